name: wonterghem-128-bec
seed: 1
stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
curves:
- code: {family: bch, puncture: 0, shorten: 0, n: 128, k: 64, subcode: false}
  channel:
    type: bec
    erasure: [0.285, 0.3, 0.32, 0.34, 0.36, 0.4, 0.44, 0.48, 0.5]
  decoder: {type: ml}
  label: BCH (128,64)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, n: 128, k: 64, ties: highest}
  channel:
    type: bec
    erasure: [0.22, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
  decoder: {type: ml}
  label: RM (128,64)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: polar, puncture: 0, shorten: 0, n: 128, k: 64}
  channel:
    type: bec
    erasure: [0.125, 0.14, 0.18, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
  decoder: {type: ml}
  label: polar (128,64)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, puncture: 0, shorten: 0, n: 128, dv: 3, dc: 6, seed: 1}
  channel:
    type: bec
    erasure: [0.215, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
  decoder: {type: ml}
  label: LDPC (128,64)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
bounds:
- type: singleton
  channel:
    type: bec
    erasure: [0.24, 0.245, 0.25, 0.255, 0.26, 0.265, 0.27, 0.275, 0.28, 0.285, 0.29, 0.295, 0.3, 0.305, 0.31, 0.315, 0.32, 0.325, 0.33, 0.335, 0.34, 0.345, 0.35, 0.355, 0.36, 0.365, 0.37, 0.375, 0.38, 0.385, 0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 128
  k: 64
- type: normal_approximation
  channel:
    type: bec
    erasure: [0.24, 0.245, 0.25, 0.255, 0.26, 0.265, 0.27, 0.275, 0.28, 0.285, 0.29, 0.295, 0.3, 0.305, 0.31, 0.315, 0.32, 0.325, 0.33, 0.335, 0.34, 0.345, 0.35, 0.355, 0.36, 0.365, 0.37, 0.375, 0.38, 0.385, 0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 128
  k: 64
- type: berlekamp
  channel:
    type: bec
    erasure: [0.24, 0.245, 0.25, 0.255, 0.26, 0.265, 0.27, 0.275, 0.28, 0.285, 0.29, 0.295, 0.3, 0.305, 0.31, 0.315, 0.32, 0.325, 0.33, 0.335, 0.34, 0.345, 0.35, 0.355, 0.36, 0.365, 0.37, 0.375, 0.38, 0.385, 0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 128
  k: 64
figure: {quantity: wer, ml_lower_bound: false, title: '(128,64) codes on the BEC, under ML decoding'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'BCH (128,64)', parameter: 0.285, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 20000000, word_errors: 77, bit_errors: 549, failures: 77, ml_errors: 77, payload_errors: 36, stop_reason: max_frames, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.3, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 6135051, word_errors: 100, bit_errors: 679, failures: 100, ml_errors: 100, payload_errors: 46, stop_reason: errors, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.32, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 1046747, word_errors: 100, bit_errors: 816, failures: 100, ml_errors: 100, payload_errors: 56, stop_reason: errors, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.34, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 189369, word_errors: 100, bit_errors: 859, failures: 100, ml_errors: 100, payload_errors: 56, stop_reason: errors, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.36, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 46501, word_errors: 100, bit_errors: 968, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.4, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 4560, word_errors: 100, bit_errors: 1001, failures: 100, ml_errors: 100, payload_errors: 64, stop_reason: errors, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.44, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 868, word_errors: 100, bit_errors: 1074, failures: 100, ml_errors: 100, payload_errors: 64, stop_reason: errors, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.48, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 273, word_errors: 100, bit_errors: 1298, failures: 100, ml_errors: 100, payload_errors: 77, stop_reason: errors, revision: 1}
  - {curve: 'BCH (128,64)', parameter: 0.5, code_hash: e4b770bbd0c4680b5ecff239d048ceaf, frames: 187, word_errors: 100, bit_errors: 1480, failures: 100, ml_errors: 100, payload_errors: 88, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.22, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 20000000, word_errors: 46, bit_errors: 223, failures: 46, ml_errors: 46, payload_errors: 28, stop_reason: max_frames, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.24, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 8316776, word_errors: 100, bit_errors: 467, failures: 100, ml_errors: 100, payload_errors: 59, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.28, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 655673, word_errors: 100, bit_errors: 295, failures: 100, ml_errors: 100, payload_errors: 37, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.32, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 80932, word_errors: 100, bit_errors: 471, failures: 100, ml_errors: 100, payload_errors: 48, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.36, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 11136, word_errors: 100, bit_errors: 572, failures: 100, ml_errors: 100, payload_errors: 54, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.4, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 1581, word_errors: 100, bit_errors: 658, failures: 100, ml_errors: 100, payload_errors: 56, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.44, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 626, word_errors: 100, bit_errors: 831, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.48, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 224, word_errors: 100, bit_errors: 1165, failures: 100, ml_errors: 100, payload_errors: 78, stop_reason: errors, revision: 1}
  - {curve: 'RM (128,64)', parameter: 0.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 152, word_errors: 100, bit_errors: 1115, failures: 100, ml_errors: 100, payload_errors: 79, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.125, code_hash: 6719f1b1e6b14562cad32efda5acf32e, frames: 13700103, word_errors: 100, bit_errors: 178, failures: 100, ml_errors: 100, payload_errors: 49, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.14, code_hash: 6719f1b1e6b14562cad32efda5acf32e, frames: 6410731, word_errors: 100, bit_errors: 223, failures: 100, ml_errors: 100, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.18, code_hash: e6fab2b1d6318608cb534b7f3db665ec, frames: 335197, word_errors: 100, bit_errors: 210, failures: 100, ml_errors: 100, payload_errors: 53, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.24, code_hash: 31651ed7b66b21b3858442cd3a765339, frames: 21820, word_errors: 100, bit_errors: 230, failures: 100, ml_errors: 100, payload_errors: 56, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.28, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 4159, word_errors: 100, bit_errors: 211, failures: 100, ml_errors: 100, payload_errors: 52, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.32, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 1604, word_errors: 100, bit_errors: 205, failures: 100, ml_errors: 100, payload_errors: 54, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.36, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 599, word_errors: 100, bit_errors: 244, failures: 100, ml_errors: 100, payload_errors: 59, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.4, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 283, word_errors: 100, bit_errors: 369, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.44, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 209, word_errors: 100, bit_errors: 587, failures: 100, ml_errors: 100, payload_errors: 73, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.48, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 126, word_errors: 100, bit_errors: 742, failures: 100, ml_errors: 100, payload_errors: 79, stop_reason: errors, revision: 1}
  - {curve: 'polar (128,64)', parameter: 0.5, code_hash: 64e4b3e61dbe07b188f04e5fbcd07345, frames: 111, word_errors: 100, bit_errors: 846, failures: 100, ml_errors: 100, payload_errors: 79, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.215, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 20000000, word_errors: 85, bit_errors: 219, failures: 85, ml_errors: 85, payload_errors: 38, stop_reason: max_frames, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.24, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 6101188, word_errors: 100, bit_errors: 310, failures: 100, ml_errors: 100, payload_errors: 52, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.28, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 824215, word_errors: 100, bit_errors: 322, failures: 100, ml_errors: 100, payload_errors: 49, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.32, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 101315, word_errors: 100, bit_errors: 514, failures: 100, ml_errors: 100, payload_errors: 51, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.36, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 12148, word_errors: 100, bit_errors: 581, failures: 100, ml_errors: 100, payload_errors: 54, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.4, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 1920, word_errors: 100, bit_errors: 793, failures: 100, ml_errors: 100, payload_errors: 64, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.44, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 425, word_errors: 100, bit_errors: 998, failures: 100, ml_errors: 100, payload_errors: 74, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.48, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 199, word_errors: 100, bit_errors: 1162, failures: 100, ml_errors: 100, payload_errors: 75, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (128,64)', parameter: 0.5, code_hash: 86250051828b58c6b748f6ef9fdaf503, frames: 146, word_errors: 100, bit_errors: 1219, failures: 100, ml_errors: 100, payload_errors: 79, stop_reason: errors, revision: 1}
