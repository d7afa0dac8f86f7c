- code: {family: uncoded, n: 4000}
  channel: {type: awgn, ebn0_db: 14, modulation: 16qam, demapper: max-log}
  decoder: {type: algebraic}
  peer: {name: AFF3CT 3.0.2, per_yardstick: 150, target: 10}
  aff3ct: {target: 10}
- code: {family: uncoded, n: 4000}
  channel: {type: awgn, ebn0_db: 14, modulation: 16qam}
  decoder: {type: algebraic}
- code: {family: uncoded, n: 4000}
  channel: {type: awgn, ebn0_db: 24, modulation: 256qam}
  decoder: {type: algebraic}
- code: {family: uncoded, n: 4000}
  channel: {type: rayleigh, ebn0_db: 50, modulation: 16qam, demapper: max-log}
  decoder: {type: algebraic}
