name: features
stop: {errors: 20, max_frames: 300}
curves:
  - code:
      - {family: polar, n: 64, k: 20, crc: nr6, puncture: 20}
      - {family: polar, n: 64, k: 32, shorten: [3, 40, 63], design_at: 2}
    channel: {type: awgn, ebn0_db: [2, 5]}
    decoder: {type: sc}
  - code: [{family: lifted, base: {family: rm, r: 1, m: 2}, m: 6}, {family: lifted, base: {family: rm, r: 1, m: 3}, m: 6}]
    channel: {type: weight, errors: [13]}
    decoder: {type: algebraic}
  - code: {family: lifted, base: {family: rs, q: 8, n: 8, k: 5}, m: 2}
    channel: {type: qsc, p: 0.3}
    decoder: {type: algebraic}
  - code: {family: bch, n: 63, k: 36}
    channel: [{type: awgn, ebn0_db: 1}, {type: bsc, p: 0.08}]
    decoder: {type: ml}
  - code: {family: rm, r: 2, m: 6}
    channel: {type: bec, erasure: 0.3}
    decoder: {type: ml}
    stop: {errors: 1e6, max_frames: 1e12, max_seconds: 0.02}
  - code: {family: "lab:repeated", k: 4, times: 3}
    channel: {type: bsc, p: [0.05, 0.1]}
    decoder: {type: "lab:vote"}
