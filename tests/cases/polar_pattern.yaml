- code: {family: polar, n: 128, k: 64, crc: nr6, puncture: 24, shorten: [70, 126, 127], design_for: pattern}
  channel: {type: awgn, ebn0_db: 2.5}
  decoder: {type: sc}
- code: {family: polar, n: 100, k: 50, crc: nr6}
  channel: {type: awgn, ebn0_db: 2.5}
  decoder: {type: sc}
- code: {family: polar, n: 100, k: 30}
  channel: {type: awgn, sigma: 1.1}
  decoder: {type: sc}
- code: {family: polar, n: 16, frozen_set: [0, 1, 2, 3, 4, 5, 8]}
  channel: {type: bsc, p: 0.08}
  decoder: {type: sc}
