- code: {family: pac, n: 128, k: 64}
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: scl, list_size: 32}
- code: {family: pac, n: 256, k: 120, profile: polar, crc: nr6}
  channel: {type: bsc, p: 0.06}
  decoder: {type: sc}
