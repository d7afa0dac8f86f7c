# Van Wonterghem et al., the caption of Fig. 2: four families at length 128, here on AWGN.
name: wonterghem-128-awgn
seed: 1
stop: {errors: 100, max_frames: 2e6}
figure: {ml_lower_bound: true, title: "(128,64) codes on AWGN, under near-ML decoding"}
curves:
  - label: BCH (128,64)
    code: {family: bch, n: 128, k: 64}
    channel: {type: awgn, ebn0_db: {start: 1, stop: 3, step: 0.5}}
    decoder: {type: ml}
  - label: RM (128,64)
    code: {family: rm, n: 128, k: 64}
    channel: {type: awgn, ebn0_db: {start: 1, stop: 3.5, step: 0.5}}
    decoder: {type: ml}
  - label: polar (128,64)
    code: {family: polar, n: 128, k: 64}
    channel: {type: awgn, ebn0_db: {start: 1, stop: 4.5, step: 0.5}}
    decoder: {type: ml}
  - label: LDPC (128,64)
    code: {family: ldpc, n: 128, dv: 3, dc: 6}
    channel: {type: awgn, ebn0_db: {start: 1, stop: 3.5, step: 0.5}}
    decoder: {type: ml}
bounds:
  - type: sphere_packing
    n: 128
    k: 64
    channel: {type: awgn, ebn0_db: {start: 1, stop: 3.5, step: 0.05}}
