# Van Wonterghem et al., Fig. 4: four families at (256,128) on AWGN, without a CRC.
name: wonterghem-fig4
seed: 1
stop: {errors: 100, max_frames: 4e6}
figure: {ml_lower_bound: true, title: "(256,128) codes on AWGN, without a CRC"}
curves:
  - label: BCH
    code: {family: bch, n: 256, k: 128, subcode: true}
    channel: {type: awgn, ebn0_db: [1, 1.25, 1.5, 1.75, 2, 2.3, 2.65]}
    decoder: {type: ml}
  - label: RM, highest
    code: {family: rm, n: 256, k: 128}
    channel: {type: awgn, ebn0_db: [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.4]}
    decoder: {type: ml}
  - label: polar
    code: {family: polar, n: 256, k: 128}
    channel: {type: awgn, ebn0_db: [1, 1.5, 2, 2.5, 3, 3.5, 3.75, 4, 4.25]}
    decoder: {type: ml}
  - label: LDPC
    code: {family: ldpc, n: 256, dv: 3, dc: 6}
    channel: {type: awgn, ebn0_db: [1, 1.5, 2, 2.3, 2.6, 2.95, 3.3]}
    decoder: {type: ml}
    stop: {max_frames: 2e6}
  - label: LDPC, BP
    code: {family: ldpc, n: 256, dv: 3, dc: 6}
    channel: {type: awgn, ebn0_db: [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 4.75]}
    decoder: {type: bp}
  - label: RM, balanced
    code: {family: rm, n: 256, k: 128, ties: balanced}
    channel: {type: awgn, ebn0_db: [1, 1.5, 2, 2.4, 2.8, 3.15, 3.5]}
    decoder: {type: ml}
bounds:
  - type: sphere_packing
    n: 256
    k: 128
    channel: {type: awgn, ebn0_db: {start: 1, stop: 2.5, step: 0.05}}
