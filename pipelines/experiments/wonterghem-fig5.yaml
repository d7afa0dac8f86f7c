# Van Wonterghem et al., Fig. 5: four families at length 256 on AWGN, with CRC-CCITT inside.
name: wonterghem-fig5
seed: 1
stop: {errors: 100, max_frames: 4e6}
figure: {ml_lower_bound: true, title: "Length 256 on AWGN, with CRC-CCITT"}
curves:
  - label: BCH (256,115)
    code: {family: bch, n: 256, k: 115, crc: ccitt16}
    channel: {type: awgn, ebn0_db: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.4, 2.55]}
    decoder: {type: ml}
  - label: RM (256,112), highest
    code: {family: rm, n: 256, k: 112, crc: ccitt16}
    channel: {type: awgn, ebn0_db: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.8]}
    decoder: {type: ml}
  - label: polar (256,112)
    code: {family: polar, n: 256, k: 112, crc: ccitt16}
    channel: {type: awgn, ebn0_db: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.8]}
    decoder: {type: ml}
  - label: LDPC (256,112)
    code: {family: ldpc, n: 256, dv: 3, dc: 6, crc: ccitt16}
    channel: {type: awgn, ebn0_db: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.6]}
    decoder: {type: ml}
  - label: RM (256,112), balanced
    code: {family: rm, n: 256, k: 112, ties: balanced, crc: ccitt16}
    channel: {type: awgn, ebn0_db: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.6]}
    decoder: {type: ml}
bounds:
  - {type: sphere_packing, n: 256, k: 115, channel: &all {type: awgn, ebn0_db: {start: 1, stop: 2.5, step: 0.05}}}
  - {type: sphere_packing, n: 256, k: 112, channel: *all}
