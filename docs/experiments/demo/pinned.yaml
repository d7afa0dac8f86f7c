name: demo
seed: 1
stop: {errors: 100, max_frames: 10000000, min_wer: null, max_seconds: null, precision: 0.3, max_decodes: 50000000}
curves:
- code: {family: nr_polar, puncture: 0, shorten: 0, k: 64, n: 128, link: uplink, rnti: 0}
  channel:
    type: awgn
    ebn0_db: [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: scl, list_size: 8, adaptive: false}
  label: 5G NR polar, list of 8
  estimator: auto
  stop: {errors: 100, max_frames: 10000000, min_wer: null, max_seconds: null, precision: 0.3, max_decodes: 50000000}
- code: {family: nr_ldpc, puncture: 0, shorten: 0, k: 64, n: 128, rv: 0, interleave: true}
  channel:
    type: awgn
    ebn0_db: [1.0, 2.0, 3.0, 4.0, 4.5]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: bp, rule: sum-product, schedule: layered, iterations: 25, scale: 1.0, offset: 0.0}
  label: 5G NR LDPC, BP
  stop: {errors: 100, max_frames: 10000000, min_wer: null, max_seconds: null}
- code: {family: ccsds, puncture: 0, shorten: 0, n: 128, k: 64}
  channel:
    type: awgn
    ebn0_db: [1.0, 2.0, 3.0, 4.0, 4.5]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: bp, rule: sum-product, schedule: layered, iterations: 25, scale: 1.0, offset: 0.0}
  label: CCSDS LDPC, BP
  stop: {errors: 100, max_frames: 10000000, min_wer: null, max_seconds: null}
bounds:
- type: sphere_packing
  channel:
    type: awgn
    ebn0_db: [1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.0, 2.1, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3, 3.4, 3.5, 3.6, 3.7, 3.8, 3.9, 4.0, 4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9, 5.0, 5.1, 5.2, 5.3, 5.4, 5.5]
    modulation: bpsk
    demapper: exact
    phase: known
  n: 128
  k: 64
  approximate: false
figure: {quantity: wer, ml_lower_bound: false, title: 'Standard (128,64) codes on AWGN'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: '5G NR polar, list of 8', parameter: 1.0, code_hash: 949035300413a3cc258805cf99078a0b, frames: 231, word_errors: 100, bit_errors: 2656, failures: 100, ml_errors: 0, payload_errors: 100, work: 1848, stop_reason: errors, revision: 1}
  - {curve: '5G NR polar, list of 8', parameter: 2.0, code_hash: 949035300413a3cc258805cf99078a0b, frames: 910, word_errors: 100, bit_errors: 2363, failures: 99, ml_errors: 1, payload_errors: 100, work: 7280, stop_reason: errors, revision: 1}
  - {curve: '5G NR polar, list of 8', parameter: 3.0, code_hash: 949035300413a3cc258805cf99078a0b, frames: 11959, word_errors: 100, bit_errors: 2179, failures: 99, ml_errors: 1, payload_errors: 100, work: 95672, stop_reason: errors, revision: 1}
  - {curve: '5G NR polar, list of 8', parameter: 4.0, code_hash: 949035300413a3cc258805cf99078a0b, frames: 655407, word_errors: 100, bit_errors: 2172, failures: 100, ml_errors: 0, payload_errors: 100, work: 5243256, stop_reason: errors, revision: 1}
  - {curve: '5G NR polar, list of 8', parameter: 5.0, code_hash: 949035300413a3cc258805cf99078a0b, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 1132895, wer: 5.46219304833e-07, wer_low: 4.88185266418e-07, wer_high: 6.11152260209e-07}
  - {curve: '5G NR polar, list of 8', parameter: 6.0, code_hash: 949035300413a3cc258805cf99078a0b, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 1243392, wer: 3.94104708751e-10, wer_low: 3.23900310955e-10, wer_high: 4.79525694193e-10}
  - {curve: '5G NR polar, list of 8', parameter: 7.0, code_hash: 949035300413a3cc258805cf99078a0b, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 16, decodes: 2159000, wer: 1.22217391659e-13, wer_low: 9.64997448116e-14, wer_high: 1.54788915276e-13}
  - {curve: '5G NR LDPC, BP', parameter: 1.0, code_hash: 04541e5d750a64b67c233bdb07f13174, frames: 213, word_errors: 100, bit_errors: 1117, failures: 99, ml_errors: 1, payload_errors: 99, work: 3131, stop_reason: errors, revision: 1}
  - {curve: '5G NR LDPC, BP', parameter: 2.0, code_hash: 04541e5d750a64b67c233bdb07f13174, frames: 744, word_errors: 100, bit_errors: 1088, failures: 98, ml_errors: 0, payload_errors: 99, work: 5468, stop_reason: errors, revision: 1}
  - {curve: '5G NR LDPC, BP', parameter: 3.0, code_hash: 04541e5d750a64b67c233bdb07f13174, frames: 8101, word_errors: 100, bit_errors: 1176, failures: 98, ml_errors: 1, payload_errors: 99, work: 28161, stop_reason: errors, revision: 1}
  - {curve: '5G NR LDPC, BP', parameter: 4.0, code_hash: 04541e5d750a64b67c233bdb07f13174, frames: 230234, word_errors: 100, bit_errors: 1183, failures: 95, ml_errors: 0, payload_errors: 98, work: 544964, stop_reason: errors, revision: 1}
  - {curve: '5G NR LDPC, BP', parameter: 4.5, code_hash: 04541e5d750a64b67c233bdb07f13174, frames: 1375316, word_errors: 100, bit_errors: 1078, failures: 90, ml_errors: 3, payload_errors: 96, work: 2930296, stop_reason: errors, revision: 1}
  - {curve: 'CCSDS LDPC, BP', parameter: 1.0, code_hash: feaadedc3787b9d9a8df15d52ba44452, frames: 135, word_errors: 100, bit_errors: 755, failures: 100, ml_errors: 0, payload_errors: 100, work: 2681, stop_reason: errors, revision: 1}
  - {curve: 'CCSDS LDPC, BP', parameter: 2.0, code_hash: feaadedc3787b9d9a8df15d52ba44452, frames: 313, word_errors: 100, bit_errors: 684, failures: 100, ml_errors: 0, payload_errors: 100, work: 3276, stop_reason: errors, revision: 1}
  - {curve: 'CCSDS LDPC, BP', parameter: 3.0, code_hash: feaadedc3787b9d9a8df15d52ba44452, frames: 1849, word_errors: 100, bit_errors: 674, failures: 100, ml_errors: 0, payload_errors: 99, work: 6741, stop_reason: errors, revision: 1}
  - {curve: 'CCSDS LDPC, BP', parameter: 4.0, code_hash: feaadedc3787b9d9a8df15d52ba44452, frames: 44176, word_errors: 100, bit_errors: 661, failures: 100, ml_errors: 0, payload_errors: 98, work: 70573, stop_reason: errors, revision: 1}
  - {curve: 'CCSDS LDPC, BP', parameter: 4.5, code_hash: feaadedc3787b9d9a8df15d52ba44452, frames: 260570, word_errors: 100, bit_errors: 590, failures: 100, ml_errors: 0, payload_errors: 98, work: 334629, stop_reason: errors, revision: 1}
