name: lifted-qsc
seed: 1
stop: {errors: 100, max_frames: 100000, min_wer: null, max_seconds: null}
curves:
- code:
  - family: lifted
    base: {family: rs, q: 16, n: 16, k: 15}
    m: 2
  - family: lifted
    base: {family: rs, q: 16, n: 16, k: 15}
    m: 2
    subcode: rm
  channel:
    type: qsc
    p: [0.03, 0.04, 0.05, 0.06, 0.07, 0.08]
    erasure: 0
  decoder: {type: algebraic}
  stop: {errors: 100, max_frames: 100000, min_wer: null, max_seconds: null}
- code:
  - family: lifted
    base: {family: rs, q: 16, n: 16, k: 12}
    m: 2
  - family: lifted
    base: {family: rs, q: 16, n: 16, k: 12}
    m: 2
    subcode: rm
  channel:
    type: qsc
    p: [0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16]
    erasure: 0
  decoder: {type: algebraic}
  stop: {errors: 100, max_frames: 100000, min_wer: null, max_seconds: null}
- code:
  - family: lifted
    base: {family: rs, q: 64, n: 64, k: 62}
    m: 2
  - family: lifted
    base: {family: rs, q: 64, n: 64, k: 62}
    m: 2
    subcode: rm
  channel:
    type: qsc
    p: [0.026, 0.029, 0.032, 0.036, 0.04]
    erasure: 0
  decoder: {type: algebraic}
  stop: {errors: 50, max_frames: 4000, min_wer: null, max_seconds: null}
- code:
  - family: lifted
    base: {family: rs, q: 16, n: 16, k: 14}
    m: 3
  - family: lifted
    base: {family: rs, q: 16, n: 16, k: 14}
    m: 3
    subcode: rm
  channel:
    type: qsc
    p: [0.14, 0.15, 0.16, 0.17, 0.18]
    erasure: 0
  decoder: {type: algebraic}
  stop: {errors: 50, max_frames: 1500, min_wer: null, max_seconds: null}
bounds: []
figure: {quantity: wer, ml_lower_bound: false, title: Lifted RS codes and their RM subcodes}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'lifted(rs(16,15),m=2) algebraic', parameter: 0.03, code_hash: 18cd5f3399a8aeedded19fc7c4249dd6, frames: 66561, word_errors: 100, bit_errors: 346, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) algebraic', parameter: 0.04, code_hash: 18cd5f3399a8aeedded19fc7c4249dd6, frames: 4998, word_errors: 100, bit_errors: 442, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) algebraic', parameter: 0.05, code_hash: 18cd5f3399a8aeedded19fc7c4249dd6, frames: 1077, word_errors: 100, bit_errors: 644, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) algebraic', parameter: 0.06, code_hash: 18cd5f3399a8aeedded19fc7c4249dd6, frames: 425, word_errors: 100, bit_errors: 992, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) algebraic', parameter: 0.07, code_hash: 18cd5f3399a8aeedded19fc7c4249dd6, frames: 238, word_errors: 100, bit_errors: 1360, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) algebraic', parameter: 0.08, code_hash: 18cd5f3399a8aeedded19fc7c4249dd6, frames: 137, word_errors: 100, bit_errors: 1882, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) rm subcode algebraic', parameter: 0.03, code_hash: b68f632436b1a8210149966af68d9829, frames: 84435, word_errors: 100, bit_errors: 332, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) rm subcode algebraic', parameter: 0.04, code_hash: b68f632436b1a8210149966af68d9829, frames: 6165, word_errors: 100, bit_errors: 382, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) rm subcode algebraic', parameter: 0.05, code_hash: b68f632436b1a8210149966af68d9829, frames: 1206, word_errors: 100, bit_errors: 458, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) rm subcode algebraic', parameter: 0.06, code_hash: b68f632436b1a8210149966af68d9829, frames: 474, word_errors: 100, bit_errors: 698, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) rm subcode algebraic', parameter: 0.07, code_hash: b68f632436b1a8210149966af68d9829, frames: 210, word_errors: 100, bit_errors: 1012, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,15),m=2) rm subcode algebraic', parameter: 0.08, code_hash: b68f632436b1a8210149966af68d9829, frames: 144, word_errors: 100, bit_errors: 1373, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.09, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 100000, word_errors: 41, bit_errors: 115, failures: 0, ml_errors: 0, payload_errors: 41, stop_reason: max_frames, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.1, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 42263, word_errors: 100, bit_errors: 363, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.11, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 8692, word_errors: 100, bit_errors: 572, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.12, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 2731, word_errors: 100, bit_errors: 691, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.13, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 977, word_errors: 100, bit_errors: 845, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.14, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 489, word_errors: 100, bit_errors: 1036, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.15, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 286, word_errors: 100, bit_errors: 1342, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) algebraic', parameter: 0.16, code_hash: 11cfd6807400313b6f1bc04cb72e0ca8, frames: 179, word_errors: 100, bit_errors: 1915, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.09, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 100000, word_errors: 27, bit_errors: 68, failures: 0, ml_errors: 0, payload_errors: 27, stop_reason: max_frames, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.1, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 52179, word_errors: 100, bit_errors: 356, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.11, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 11680, word_errors: 100, bit_errors: 478, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.12, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 2796, word_errors: 100, bit_errors: 539, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.13, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 1143, word_errors: 100, bit_errors: 778, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.14, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 562, word_errors: 100, bit_errors: 941, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.15, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 313, word_errors: 100, bit_errors: 1011, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,12),m=2) rm subcode algebraic', parameter: 0.16, code_hash: 23db92c5e27bbe34cc18a50c418a512f, frames: 210, word_errors: 100, bit_errors: 1553, failures: 0, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) algebraic', parameter: 0.026, code_hash: 94a663fa29c1ec29884849201bc3da5d, frames: 4000, word_errors: 18, bit_errors: 61, failures: 0, ml_errors: 0, payload_errors: 18, stop_reason: max_frames, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) algebraic', parameter: 0.029, code_hash: 94a663fa29c1ec29884849201bc3da5d, frames: 989, word_errors: 50, bit_errors: 236, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) algebraic', parameter: 0.032, code_hash: 94a663fa29c1ec29884849201bc3da5d, frames: 249, word_errors: 50, bit_errors: 491, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) algebraic', parameter: 0.036, code_hash: 94a663fa29c1ec29884849201bc3da5d, frames: 74, word_errors: 50, bit_errors: 995, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) algebraic', parameter: 0.04, code_hash: 94a663fa29c1ec29884849201bc3da5d, frames: 51, word_errors: 50, bit_errors: 4038, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) rm subcode algebraic', parameter: 0.026, code_hash: 0c157d3c3c31d299966e681dc7e90d4a, frames: 4000, word_errors: 12, bit_errors: 42, failures: 0, ml_errors: 0, payload_errors: 12, stop_reason: max_frames, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) rm subcode algebraic', parameter: 0.029, code_hash: 0c157d3c3c31d299966e681dc7e90d4a, frames: 1354, word_errors: 50, bit_errors: 222, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) rm subcode algebraic', parameter: 0.032, code_hash: 0c157d3c3c31d299966e681dc7e90d4a, frames: 255, word_errors: 50, bit_errors: 225, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) rm subcode algebraic', parameter: 0.036, code_hash: 0c157d3c3c31d299966e681dc7e90d4a, frames: 83, word_errors: 50, bit_errors: 506, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(64,62),m=2) rm subcode algebraic', parameter: 0.04, code_hash: 0c157d3c3c31d299966e681dc7e90d4a, frames: 53, word_errors: 50, bit_errors: 2423, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) algebraic', parameter: 0.14, code_hash: 2dfadf720bc9d7e4d3998b29abb64d6a, frames: 1500, word_errors: 4, bit_errors: 7, failures: 0, ml_errors: 0, payload_errors: 4, stop_reason: max_frames, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) algebraic', parameter: 0.15, code_hash: 2dfadf720bc9d7e4d3998b29abb64d6a, frames: 339, word_errors: 50, bit_errors: 136, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) algebraic', parameter: 0.16, code_hash: 2dfadf720bc9d7e4d3998b29abb64d6a, frames: 76, word_errors: 50, bit_errors: 409, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) algebraic', parameter: 0.17, code_hash: 2dfadf720bc9d7e4d3998b29abb64d6a, frames: 55, word_errors: 50, bit_errors: 1415, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) algebraic', parameter: 0.18, code_hash: 2dfadf720bc9d7e4d3998b29abb64d6a, frames: 50, word_errors: 50, bit_errors: 4994, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) rm subcode algebraic', parameter: 0.14, code_hash: 0f8aae67f7f0b14b5ebd0def3d7daaae, frames: 1500, word_errors: 8, bit_errors: 18, failures: 0, ml_errors: 0, payload_errors: 8, stop_reason: max_frames, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) rm subcode algebraic', parameter: 0.15, code_hash: 0f8aae67f7f0b14b5ebd0def3d7daaae, frames: 528, word_errors: 50, bit_errors: 146, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) rm subcode algebraic', parameter: 0.16, code_hash: 0f8aae67f7f0b14b5ebd0def3d7daaae, frames: 90, word_errors: 50, bit_errors: 320, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) rm subcode algebraic', parameter: 0.17, code_hash: 0f8aae67f7f0b14b5ebd0def3d7daaae, frames: 54, word_errors: 50, bit_errors: 1010, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rs(16,14),m=3) rm subcode algebraic', parameter: 0.18, code_hash: 0f8aae67f7f0b14b5ebd0def3d7daaae, frames: 50, word_errors: 50, bit_errors: 4187, failures: 0, ml_errors: 0, payload_errors: 50, stop_reason: errors, revision: 1}
