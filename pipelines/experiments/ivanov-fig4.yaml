# Ivanov and Urbanke, Fig. 4: ML on the BEC at (512,256) for each symmetry t, against polar and RM.
name: ivanov-fig4
seed: 1
stop: {errors: 300, max_frames: 3e6, min_wer: 2e-4}
figure: {title: "(512,256) codes of symmetry t on the BEC, under ML"}
curves:
  - label: polar, built for each point
    code: {family: polar, n: 512, k: 256}
    channel: &bec {type: bec, erasure: {start: 0.28, stop: 0.48, step: 0.02}}
    decoder: &ml {type: ml}
  - label: t = 1
    code: {family: partially_symmetric, m: 9, t: 1, k: 256, r: 5}
    channel: *bec
    decoder: *ml
  - label: t = 2
    code: {family: partially_symmetric, m: 9, t: 2, k: 256, r: 5}
    channel: *bec
    decoder: *ml
  # Three equal derivatives cannot reach k = 256.
  - label: t = 3, k = 255
    code: {family: partially_symmetric, m: 9, t: 3, k: 255, r: 5}
    channel: *bec
    decoder: *ml
  - label: t = 4
    code: {family: partially_symmetric, m: 9, t: 4, k: 256, r: 5}
    channel: *bec
    decoder: *ml
  - label: t = 5
    code: {family: partially_symmetric, m: 9, t: 5, k: 256, r: 5}
    channel: *bec
    decoder: *ml
  - label: t = 6
    code: {family: partially_symmetric, m: 9, t: 6, k: 256, r: 5}
    channel: *bec
    decoder: *ml
  - label: t = 7
    code: {family: partially_symmetric, m: 9, t: 7, k: 256, r: 5}
    channel: *bec
    decoder: *ml
  - label: t = 8 and 9, RM(4,9)
    code: {family: rm, r: 4, m: 9}
    channel: *bec
    decoder: *ml
