- code: {family: hamming, n: 72, k: 64}
  channel: {type: bsc, p: 0.015}
  decoder: {type: algebraic}
- code: {family: golay, n: 24}
  channel: {type: awgn, sigma: 0.8}
  decoder: {type: algebraic}
- code: {family: repetition, n: 40, k: 8}
  channel: {type: bsc, p: 0.15}
  decoder: {type: algebraic}
- code: {family: uncoded, n: 16}
  channel: {type: awgn, ebn0_db: 3}
  decoder: {type: osd, order: 1}
