# The matrix is that of wimax.yaml.
- code: {family: matrix, parity_check: ../../../shared/reference/matrices/WIMAX_288_576.alist}
  channel: {type: awgn, ebn0_db: 2.5}
  decoder: {type: bp, rule: min-sum, schedule: layered, scale: 0.75, iterations: 20, bits: 8}
  aff3ct: {target: 2.5}
