# Three standard codes at (128,64), counted, and the polar code estimated on to under 1e-12.
name: demo
seed: 1
figure: {title: "Standard (128,64) codes on AWGN"}
curves:
  - label: 5G NR polar, list of 8
    code: {family: nr_polar, k: 64, n: 128}
    channel: {type: awgn, ebn0_db: [1, 2, 3, 4, 5, 6, 7]}
    decoder: {type: scl, list_size: 8}
    estimator: auto
  - label: 5G NR LDPC, BP
    code: {family: nr_ldpc, k: 64, n: 128}
    channel: &counted {type: awgn, ebn0_db: [1, 2, 3, 4, 4.5]}
    decoder: &bp {type: bp, schedule: layered, iterations: 25}
  - label: CCSDS LDPC, BP
    code: {family: ccsds, k: 64, n: 128}
    channel: *counted
    decoder: *bp
bounds:
  - type: sphere_packing
    n: 128
    k: 64
    channel: {type: awgn, ebn0_db: {start: 1, stop: 5.5, step: 0.1}}
