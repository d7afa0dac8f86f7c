name: wonterghem-128-awgn
seed: 1
stop: {errors: 100, max_frames: 2000000, min_wer: null, max_seconds: null}
curves:
- code: {family: bch, puncture: 0, shorten: 0, n: 128, k: 64, subcode: false}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.5, 3.0]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: BCH (128,64)
  stop: {errors: 100, max_frames: 2000000, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, n: 128, k: 64, ties: highest}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: RM (128,64)
  stop: {errors: 100, max_frames: 2000000, min_wer: null, max_seconds: null}
- code: {family: polar, puncture: 0, shorten: 0, n: 128, k: 64}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: polar (128,64)
  stop: {errors: 100, max_frames: 2000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, puncture: 0, shorten: 0, n: 128, dv: 3, dc: 6, seed: 1}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: LDPC (128,64)
  stop: {errors: 100, max_frames: 2000000, min_wer: null, max_seconds: null}
bounds:
- type: sphere_packing
  channel:
    type: awgn
    ebn0_db: [1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3.0, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3, 3.35, 3.4, 3.45, 3.5]
    modulation: bpsk
    demapper: exact
    phase: known
  n: 128
  k: 64
  approximate: false
figure: {quantity: wer, ml_lower_bound: true, title: '(128,64) codes on AWGN, under near-ML decoding'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'BCH (128,64)', parameter: 1.0, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 942, word_errors: 100, bit_errors: 1515, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (128,64)', parameter: 1.5, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 2779, word_errors: 100, bit_errors: 1462, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (128,64)', parameter: 2.0, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 13586, word_errors: 100, bit_errors: 1485, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (128,64)', parameter: 2.5, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 121193, word_errors: 100, bit_errors: 1439, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (128,64)', parameter: 3.0, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 1188633, word_errors: 100, bit_errors: 1433, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (128,64)', parameter: 1.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 729, word_errors: 100, bit_errors: 1134, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (128,64)', parameter: 1.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 1684, word_errors: 100, bit_errors: 1102, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (128,64)', parameter: 2.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 5958, word_errors: 100, bit_errors: 996, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (128,64)', parameter: 2.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 27215, word_errors: 100, bit_errors: 944, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (128,64)', parameter: 3.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 152596, word_errors: 100, bit_errors: 839, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (128,64)', parameter: 3.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 1045834, word_errors: 100, bit_errors: 837, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 1.0, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 357, word_errors: 100, bit_errors: 651, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 1.5, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 488, word_errors: 100, bit_errors: 651, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 2.0, code_hash: 8e0d45d21921f57cfa5dccb241585b63, frames: 1498, word_errors: 100, bit_errors: 613, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 2.5, code_hash: e6fab2b1d6318608cb534b7f3db665ec, frames: 3753, word_errors: 100, bit_errors: 514, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 3.0, code_hash: e6fab2b1d6318608cb534b7f3db665ec, frames: 11175, word_errors: 100, bit_errors: 410, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 3.5, code_hash: e6fab2b1d6318608cb534b7f3db665ec, frames: 33340, word_errors: 100, bit_errors: 406, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 4.0, code_hash: e6fab2b1d6318608cb534b7f3db665ec, frames: 99193, word_errors: 100, bit_errors: 434, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (128,64)', parameter: 4.5, code_hash: f4523c6dc6e6284902bb84563f0223c2, frames: 568242, word_errors: 100, bit_errors: 412, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (128,64)', parameter: 1.0, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 611, word_errors: 100, bit_errors: 1239, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (128,64)', parameter: 1.5, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 1933, word_errors: 100, bit_errors: 1141, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (128,64)', parameter: 2.0, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 6029, word_errors: 100, bit_errors: 1139, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (128,64)', parameter: 2.5, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 29652, word_errors: 100, bit_errors: 1062, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (128,64)', parameter: 3.0, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 171451, word_errors: 100, bit_errors: 960, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (128,64)', parameter: 3.5, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 1213357, word_errors: 100, bit_errors: 830, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
