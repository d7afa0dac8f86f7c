- code: {family: bch, n: 64, k: 30, crc: nr6}
  channel: {type: awgn, ebn0_db: 4}
  decoder: {type: algebraic}
- code: {family: rs, q: 64, n: 60, k: 20}
  channel: {type: bsc, p: 0.06}
  decoder: {type: algebraic}
- code: {family: rs, q: 25, n: 25, k: 15}
  channel: {type: qsc, p: 0.15, erasure: 0.1}
  decoder: {type: algebraic}
- code: {family: rs, q: 16, n: 16, k: 4}
  channel: {type: awgn, ebn0_db: 4}
  decoder: {type: list, multiplicity: 2}
- code: {family: cp, q: 13, k: 3}
  channel: {type: awgn, esn0_db: 10}
  decoder: {type: algebraic}
- code: {family: cp, q: 13, k: 2}
  channel: {type: awgn, esn0_db: 2, phase: unknown}
  decoder: {type: list}
- code: {family: cp, q: 9, k: 2}
  channel: {type: operator, errors: 2, esn0_db: 3}
  decoder: {type: exhaustive}
- code: {family: lifted, base: {family: rs, q: 8, n: 8, k: 5}, m: 2}
  channel: {type: qsc, p: 0.3}
  decoder: {type: algebraic}
- code: {family: lifted, base: {family: spc, q: 3, n: 3}, m: 4}
  channel: {type: weight, errors: 24}
  decoder: {type: majority, lines: 30}
- code: {family: rs, q: 32, n: 30, k: 20}
  channel: {type: qec, erasure: 0.3}
  decoder: {type: algebraic}
- code: {family: cp, q: 7, k: 3}
  channel: {type: qec, erasure: 0.45}
  decoder: {type: exhaustive}
