# Van Wonterghem et al., Fig. 2: four families at length 256 on the BEC, without a CRC.
name: wonterghem-fig2
seed: 1
stop: {errors: 100, max_frames: 2e7}
figure: {title: "Length 256 on the BEC, without a CRC"}
curves:
  - label: BCH (256,131)
    code: {family: bch, n: 256, k: 131}
    channel: {type: bec, erasure: [0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48, 0.5]}
    decoder: {type: ml}
  - label: RM (256,128), highest
    code: {family: rm, n: 256, k: 128}
    channel: {type: bec, erasure: [0.21, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]}
    decoder: {type: ml}
  - label: polar (256,128)
    code: {family: polar, n: 256, k: 128}
    channel: {type: bec, erasure: [0.22, 0.24, 0.26, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]}
    decoder: {type: ml}
  - label: LDPC (256,128)
    code: {family: ldpc, n: 256, dv: 3, dc: 6}
    channel: {type: bec, erasure: [0.26, 0.3, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48, 0.5]}
    decoder: {type: ml}
  - label: LDPC (256,128), BP
    code: {family: ldpc, n: 256, dv: 3, dc: 6}
    channel: {type: bec, erasure: [0.24, 0.26, 0.28, 0.3, 0.32, 0.34, 0.36, 0.4, 0.44, 0.48, 0.5]}
    decoder: {type: bp, iterations: 256}
  - label: RM (256,128), balanced
    code: {family: rm, n: 256, k: 128, ties: balanced}
    channel: {type: bec, erasure: [0.26, 0.29, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.48, 0.5]}
    decoder: {type: ml}
bounds:
  - {type: singleton, n: 256, k: 131, channel: &all {type: bec, erasure: {start: 0.3, stop: 0.5, step: 0.005}}}
  - {type: berlekamp, n: 256, k: 131, channel: *all}
  - {type: singleton, n: 256, k: 128, channel: *all}
  - {type: normal_approximation, n: 256, k: 128, channel: *all}
