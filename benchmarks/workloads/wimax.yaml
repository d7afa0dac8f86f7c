# The matrix is that of AFF3CT's configuration_files repository. It is not part of a clone.
- code: &wimax {family: matrix, parity_check: ../../../shared/reference/matrices/WIMAX_288_576.alist}
  channel: {type: awgn, ebn0_db: 2.5}
  decoder: {type: bp, rule: min-sum, schedule: layered, scale: 0.75, iterations: 20}
  aff3ct: {target: 2}
- code: *wimax
  channel: {type: awgn, ebn0_db: 2.5}
  decoder: {type: bp, rule: sum-product, schedule: flooding, iterations: 50}
  aff3ct: {target: 2}
