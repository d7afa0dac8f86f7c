# Van Wonterghem et al., Fig. 1: BCH (256,115) on AWGN at two efforts, with the ML lower bound.
name: wonterghem-fig1
seed: 1
stop: {errors: 100, max_frames: 4e6}
figure: {ml_lower_bound: true, title: "BCH (256,115) on AWGN under near-ML decoding"}
curves:
  - label: effort 2
    code: {family: bch, n: 256, k: 115}
    channel: {type: awgn, ebn0_db: [1, 1.5, 2, 2.25, 2.5, 2.75]}
    decoder: {type: ml, effort: 2}
    stop: {errors: 200}  # Its ML lower bound rests on the few errors that are certified.
  - label: effort 5
    code: {family: bch, n: 256, k: 115}
    channel: {type: awgn, ebn0_db: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.4, 2.55]}
    decoder: {type: ml, effort: 5}
bounds:
  - type: sphere_packing
    n: 256
    k: 115
    channel: {type: awgn, ebn0_db: {start: 1, stop: 2.5, step: 0.05}}
