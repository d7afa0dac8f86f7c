- code: {family: polar, n: 128, k: 64, crc: nr6, puncture: 24, shorten: [70, 126, 127], design_for: pattern}
  channel: {type: awgn, ebn0_db: 2.5}
  decoder: {type: sc}
