- code: {family: polar, n: 128, k: 64}
  channel: {type: awgn, ebn0_db: 3, modulation: 8psk}
  decoder: {type: sc}
- code: {family: polar, n: 100, k: 50}
  channel: {type: rayleigh, ebn0_db: 11, modulation: 64qam}
  decoder: {type: sc}
- code: {family: bch, n: 31, k: 16}
  channel: {type: awgn, ebn0_db: 3, modulation: 16qam, demapper: max-log}
  decoder: {type: ml}
- code: {family: rs, q: 32, n: 31, k: 21}
  channel: {type: awgn, ebn0_db: 16, modulation: 256qam}
  decoder: {type: algebraic}
- code: {family: uncoded, n: 75}
  channel: {type: rayleigh, ebn0_db: 15, block: 10}
  decoder: {type: algebraic}
- code: {family: golay, n: 23}
  channel: {type: rayleigh, esn0_db: 6, modulation: qpsk}
  decoder: {type: algebraic}
