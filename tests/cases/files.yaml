- code: {family: ldpc, n: 120, dv: 3, dc: 6, crc: nr6, puncture: 8, shorten: 6}
  channel: {type: awgn, ebn0_db: 2}
  decoder: {type: bp}
- code: {family: bch, n: 64, k: 36, puncture: 3, shorten: 10}
  channel: {type: bsc, p: 0.06}
  decoder: {type: algebraic}
- code: {family: polar, n: 128, k: 64, puncture: 6, shorten: {start: 112, stop: 127}}
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: sc}
- code: {family: matrix, parity_check: inputs/punctured.qc}
  channel: {type: awgn, ebn0_db: 2}
  decoder: {type: bp}
- code: {family: matrix, generator: inputs/golay.txt}
  channel: {type: bsc, p: 0.1}
  decoder: {type: osd, order: 2}
