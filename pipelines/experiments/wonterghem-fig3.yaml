# Van Wonterghem et al., Fig. 3: four families at length 256 on the BEC, with CRC-CCITT inside.
name: wonterghem-fig3
seed: 1
stop: {errors: 100, max_frames: 2e7}
figure: {title: "Length 256 on the BEC, with CRC-CCITT"}
curves:
  - label: BCH (256,115)
    code: {family: bch, n: 256, k: 115, crc: ccitt16}
    channel: &bec {type: bec, erasure: [0.4, 0.42, 0.44, 0.455, 0.47, 0.485, 0.5]}
    decoder: {type: ml}
  - label: RM (256,112), highest
    code: {family: rm, n: 256, k: 112, crc: ccitt16}
    channel: &lower {type: bec, erasure: [0.385, 0.4, 0.42, 0.44, 0.455, 0.47, 0.485, 0.5]}
    decoder: {type: ml}
  - label: polar (256,112)
    code: {family: polar, n: 256, k: 112, crc: ccitt16}
    channel: *lower
    decoder: {type: ml}
  - label: LDPC (256,112)
    code: {family: ldpc, n: 256, dv: 3, dc: 6, crc: ccitt16}
    channel: *bec
    decoder: {type: ml}
  - label: RM (256,112), balanced
    code: {family: rm, n: 256, k: 112, ties: balanced, crc: ccitt16}
    channel: *bec
    decoder: {type: ml}
bounds:
  - {type: singleton, n: 256, k: 115, channel: &all {type: bec, erasure: {start: 0.39, stop: 0.5, step: 0.005}}}
  - {type: singleton, n: 256, k: 112, channel: *all}
  - {type: normal_approximation, n: 256, k: 115, channel: *all}
  - {type: normal_approximation, n: 256, k: 112, channel: *all}
