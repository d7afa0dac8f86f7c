- code: {family: bch, n: 128, k: 64}
  channel: {type: awgn, ebn0_db: 1}
  decoder: {type: ml, effort: 2}
- code: {family: polar, n: 256, k: 128}
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: ml, effort: 2}
- code: {family: ldpc, n: 96, dv: 3, dc: 6}
  channel: {type: bsc, p: 0.07}
  decoder: {type: ml, effort: 2}
- code: {family: bch, n: 63, k: 36}
  channel: {type: weight, errors: 7}
  decoder: {type: ml}
- code: {family: rm, n: 128, k: 50, crc: nr6, puncture: 5}
  channel: {type: awgn, ebn0_db: 0.5}
  decoder: {type: ml, effort: 2}
- code: {family: ldpc, n: 192, dv: 3, dc: 6, puncture: 8}
  channel: {type: awgn, ebn0_db: 1}
  decoder: {type: ml, effort: 2}
