# Ivanov and Urbanke, Fig. 5: PA with 16 projections against ML at (512,256), and RM with all 511.
name: ivanov-fig5
seed: 1
stop: {errors: 300, max_frames: 1e6, min_wer: 1e-3}
figure: {title: "Projection-aggregation against ML on the BEC, at (512,256)"}
curves:
  - label: polar
    code: {family: polar, n: 512, k: 256}
    channel: &bec {type: bec, erasure: {start: 0.32, stop: 0.46, step: 0.02}}
    decoder: &both [{type: ml}, {type: pa, projections: 16}]
  - label: t = 2
    code: {family: partially_symmetric, m: 9, t: 2, k: 256, r: 5}
    channel: *bec
    decoder: *both
  - label: t = 4
    code: {family: partially_symmetric, m: 9, t: 4, k: 256, r: 5}
    channel: *bec
    decoder: *both
  - label: t = 6
    code: {family: partially_symmetric, m: 9, t: 6, k: 256, r: 5}
    channel: *bec
    decoder: *both
  - label: t = 7
    code: {family: partially_symmetric, m: 9, t: 7, k: 256, r: 5}
    channel: *bec
    decoder: *both
  - label: RM(4,9)
    code: {family: rm, r: 4, m: 9}
    channel: *bec
    decoder: [{type: ml}, {type: pa, projections: 16}, {type: pa, projections: 511}]
