# Van Wonterghem et al., the caption of Fig. 2: four families at length 128 on the BEC.
name: wonterghem-128-bec
seed: 1
stop: {errors: 100, max_frames: 2e7}
figure: {title: "(128,64) codes on the BEC, under ML decoding"}
curves:
  - label: BCH (128,64)
    code: {family: bch, n: 128, k: 64}
    channel:
      type: bec
      erasure: [0.285, 0.3, 0.32, 0.34, 0.36, 0.4, 0.44, 0.48, 0.5]
    decoder: {type: ml}
  - label: RM (128,64)
    code: {family: rm, n: 128, k: 64}
    channel:
      type: bec
      erasure: [0.22, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
    decoder: {type: ml}
  - label: polar (128,64)
    code: {family: polar, n: 128, k: 64}
    channel:
      type: bec
      erasure: [0.125, 0.14, 0.18, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
    decoder: {type: ml}
  - label: LDPC (128,64)
    code: {family: ldpc, n: 128, dv: 3, dc: 6}
    channel:
      type: bec
      erasure: [0.215, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
    decoder: {type: ml}
bounds:
  - type: singleton
    n: 128
    k: 64
    channel: {type: bec, erasure: {start: 0.24, stop: 0.5, step: 0.005}}
  - type: normal_approximation
    n: 128
    k: 64
    channel: {type: bec, erasure: {start: 0.24, stop: 0.5, step: 0.005}}
  - type: berlekamp
    n: 128
    k: 64
    channel: {type: bec, erasure: {start: 0.24, stop: 0.5, step: 0.005}}
