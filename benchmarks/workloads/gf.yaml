- code: {family: bch, n: 255, k: 131}
  channel: {type: bsc, p: 0.045}
  decoder: {type: algebraic}
  aff3ct: {target: 4}
- code: {family: rs, q: 256, n: 255, k: 223}
  channel: {type: awgn, ebn0_db: 6}
  decoder: {type: algebraic}
  aff3ct: {target: 4}
- code: {family: rs, q: 16, n: 15, k: 7}
  channel: {type: weight, errors: 5}
  decoder: {type: list, radius: 5}
- code: {family: rs, q: 47, n: 46, k: 24}
  channel: {type: weight, errors: 13}
  decoder: {type: list, radius: 13}
- code: {family: lifted, base: {family: rs, q: 16, n: 16, k: 12}, m: 2}
  channel: {type: qsc, p: 0.12}
  decoder: {type: algebraic}
- code: {family: lifted, base: {family: rs, q: 16, n: 16, k: 13}, m: 3}
  channel: {type: qsc, p: 0.15}
  decoder: {type: algebraic}
- code: {family: lifted, base: {family: rs, q: 64, n: 64, k: 56}, m: 2}
  channel: {type: qsc, p: 0.06}
  decoder: {type: algebraic}
- code: {family: lifted, base: {family: spc, q: 4, n: 4}, m: 5}
  channel: {type: qsc, p: 0.28}
  decoder: {type: majority}
