- code: {family: ldpc, n: 256, dv: 3, dc: 6}
  channel: {type: bec, erasure: 0.3}
  decoder: {type: bp}
- code: &nr {family: nr_ldpc, k: 8448, n: 16896}
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: bp, rule: min-sum, schedule: layered, offset: 0.5, iterations: 10}
- code: *nr
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: bp, rule: min-sum, schedule: layered, offset: 0.5, iterations: 10, bits: 16}
- code: *nr
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: bp, rule: min-sum, schedule: layered, offset: 0.5, iterations: 10, bits: 8}
