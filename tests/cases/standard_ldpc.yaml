- code: {family: nr_ldpc, k: 50, n: 70, rv: [0, 3], crc: nr6}
  channel: {type: awgn, ebn0_db: 2}
  decoder: {type: bp, iterations: 20}
- code: {family: nr_ldpc, k: 40, n: 100}
  channel: {type: bec, erasure: 0.5}
  decoder: {type: bp}
- code: {family: ccsds, n: 128, k: 64}
  channel: {type: awgn, ebn0_db: 2}
  decoder: {type: osd, order: 1}
- code: {family: wifi, n: 648, k: 540}
  channel: {type: bsc, p: 0.012}
  decoder: {type: bp, rule: min-sum, scale: 0.75, schedule: layered, iterations: 10}
- code: {family: wimax, n: 672, k: 448, variant: A}
  channel: {type: bec, erasure: 0.28}
  decoder: {type: bp}
- code: {family: dvbs2, n: 16200, k: 14400, bch: true}
  channel: {type: awgn, ebn0_db: 4.1}
  decoder: {type: bp, rule: min-sum, scale: 0.75, schedule: layered, iterations: 4}
