- code: {family: ldpc, n: 96, dv: 3, dc: 6}
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: bp, rule: min-sum, schedule: layered, scale: 0.75, bits: 8}
- code: {family: ldpc, n: 150, dv: 3, k: 70, crc: nr6}
  channel: {type: bsc, p: 0.07}
  decoder: {type: bp, rule: min-sum, scale: 0.8, offset: 0.25, bits: 16}
- code: {family: nr_ldpc, k: 1300, n: 2600}
  channel: {type: awgn, ebn0_db: 1.3}
  decoder: {type: bp, rule: min-sum, offset: 0.5, iterations: 20, bits: 8}
- code: {family: nr_ldpc, k: 700, n: 1400}
  channel: {type: awgn, ebn0_db: 1.3}
  decoder: {type: bp, rule: min-sum, schedule: layered, scale: 0.75, iterations: 10, bits: 16}
