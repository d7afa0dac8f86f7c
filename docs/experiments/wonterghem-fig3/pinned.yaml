name: wonterghem-fig3
seed: 1
stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
curves:
- code: {family: bch, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 115, subcode: false}
  channel:
    type: bec
    erasure: [0.4, 0.42, 0.44, 0.455, 0.47, 0.485, 0.5]
  decoder: {type: ml}
  label: BCH (256,115)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: rm, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 112, ties: highest}
  channel:
    type: bec
    erasure: [0.385, 0.4, 0.42, 0.44, 0.455, 0.47, 0.485, 0.5]
  decoder: {type: ml}
  label: RM (256,112), highest
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: polar, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 112}
  channel:
    type: bec
    erasure: [0.385, 0.4, 0.42, 0.44, 0.455, 0.47, 0.485, 0.5]
  decoder: {type: ml}
  label: polar (256,112)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, crc: ccitt16, puncture: 0, shorten: 0, n: 256, dv: 3, dc: 6, seed: 1}
  channel:
    type: bec
    erasure: [0.4, 0.42, 0.44, 0.455, 0.47, 0.485, 0.5]
  decoder: {type: ml}
  label: LDPC (256,112)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: rm, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 112, ties: balanced}
  channel:
    type: bec
    erasure: [0.4, 0.42, 0.44, 0.455, 0.47, 0.485, 0.5]
  decoder: {type: ml}
  label: RM (256,112), balanced
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
bounds:
- type: singleton
  channel:
    type: bec
    erasure: [0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 115
- type: singleton
  channel:
    type: bec
    erasure: [0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 112
- type: normal_approximation
  channel:
    type: bec
    erasure: [0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 115
- type: normal_approximation
  channel:
    type: bec
    erasure: [0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 112
figure: {quantity: wer, ml_lower_bound: false, title: 'Length 256 on the BEC, with CRC-CCITT'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'BCH (256,115)', parameter: 0.4, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 20000000, word_errors: 42, bit_errors: 721, failures: 42, ml_errors: 42, payload_errors: 23, stop_reason: max_frames, revision: 1}
  - {curve: 'BCH (256,115)', parameter: 0.42, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 2561417, word_errors: 100, bit_errors: 1654, failures: 100, ml_errors: 100, payload_errors: 54, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,115)', parameter: 0.44, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 232151, word_errors: 100, bit_errors: 2160, failures: 100, ml_errors: 100, payload_errors: 67, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,115)', parameter: 0.455, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 45690, word_errors: 100, bit_errors: 2032, failures: 100, ml_errors: 100, payload_errors: 62, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,115)', parameter: 0.47, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 12356, word_errors: 100, bit_errors: 2090, failures: 100, ml_errors: 100, payload_errors: 65, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,115)', parameter: 0.485, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 3674, word_errors: 100, bit_errors: 2141, failures: 100, ml_errors: 100, payload_errors: 66, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,115)', parameter: 0.5, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 1472, word_errors: 100, bit_errors: 2109, failures: 100, ml_errors: 100, payload_errors: 66, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.385, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 20000000, word_errors: 55, bit_errors: 270, failures: 55, ml_errors: 55, payload_errors: 20, stop_reason: max_frames, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.4, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 8621861, word_errors: 100, bit_errors: 839, failures: 100, ml_errors: 100, payload_errors: 52, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.42, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 1356143, word_errors: 100, bit_errors: 1052, failures: 100, ml_errors: 100, payload_errors: 54, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.44, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 261655, word_errors: 100, bit_errors: 1159, failures: 100, ml_errors: 100, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.455, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 59302, word_errors: 100, bit_errors: 1421, failures: 100, ml_errors: 100, payload_errors: 55, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.47, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 18770, word_errors: 100, bit_errors: 1652, failures: 100, ml_errors: 100, payload_errors: 62, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.485, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 5243, word_errors: 100, bit_errors: 1923, failures: 100, ml_errors: 100, payload_errors: 66, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), highest', parameter: 0.5, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 2034, word_errors: 100, bit_errors: 1972, failures: 100, ml_errors: 100, payload_errors: 67, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.385, code_hash: 1991ae92a0d531e7a250ca24d9227785, frames: 20000000, word_errors: 88, bit_errors: 381, failures: 88, ml_errors: 88, payload_errors: 43, stop_reason: max_frames, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.4, code_hash: 1991ae92a0d531e7a250ca24d9227785, frames: 10389179, word_errors: 100, bit_errors: 830, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.42, code_hash: 69ffe6f07f70e7676f9e65645382b0d0, frames: 1179040, word_errors: 100, bit_errors: 1023, failures: 100, ml_errors: 100, payload_errors: 51, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.44, code_hash: 69ffe6f07f70e7676f9e65645382b0d0, frames: 200794, word_errors: 100, bit_errors: 1138, failures: 100, ml_errors: 100, payload_errors: 52, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.455, code_hash: 69ffe6f07f70e7676f9e65645382b0d0, frames: 52260, word_errors: 100, bit_errors: 1250, failures: 100, ml_errors: 100, payload_errors: 48, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.47, code_hash: 69ffe6f07f70e7676f9e65645382b0d0, frames: 14425, word_errors: 100, bit_errors: 1590, failures: 100, ml_errors: 100, payload_errors: 61, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.485, code_hash: 69ffe6f07f70e7676f9e65645382b0d0, frames: 4249, word_errors: 100, bit_errors: 1683, failures: 100, ml_errors: 100, payload_errors: 61, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,112)', parameter: 0.5, code_hash: 69ffe6f07f70e7676f9e65645382b0d0, frames: 1729, word_errors: 100, bit_errors: 2097, failures: 100, ml_errors: 100, payload_errors: 74, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,112)', parameter: 0.4, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 20000000, word_errors: 33, bit_errors: 364, failures: 33, ml_errors: 33, payload_errors: 13, stop_reason: max_frames, revision: 1}
  - {curve: 'LDPC (256,112)', parameter: 0.42, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 4238625, word_errors: 100, bit_errors: 1631, failures: 100, ml_errors: 100, payload_errors: 58, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,112)', parameter: 0.44, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 312872, word_errors: 100, bit_errors: 1730, failures: 100, ml_errors: 100, payload_errors: 64, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,112)', parameter: 0.455, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 78361, word_errors: 100, bit_errors: 1792, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,112)', parameter: 0.47, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 21962, word_errors: 100, bit_errors: 1736, failures: 100, ml_errors: 100, payload_errors: 58, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,112)', parameter: 0.485, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 6154, word_errors: 100, bit_errors: 1809, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,112)', parameter: 0.5, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 2037, word_errors: 100, bit_errors: 2232, failures: 100, ml_errors: 100, payload_errors: 76, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), balanced', parameter: 0.4, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 20000000, word_errors: 24, bit_errors: 417, failures: 24, ml_errors: 24, payload_errors: 19, stop_reason: max_frames, revision: 1}
  - {curve: 'RM (256,112), balanced', parameter: 0.42, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 7876107, word_errors: 100, bit_errors: 1804, failures: 100, ml_errors: 100, payload_errors: 61, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), balanced', parameter: 0.44, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 642846, word_errors: 100, bit_errors: 1682, failures: 100, ml_errors: 100, payload_errors: 53, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), balanced', parameter: 0.455, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 144747, word_errors: 100, bit_errors: 1981, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), balanced', parameter: 0.47, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 29277, word_errors: 100, bit_errors: 2119, failures: 100, ml_errors: 100, payload_errors: 68, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), balanced', parameter: 0.485, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 6760, word_errors: 100, bit_errors: 2396, failures: 100, ml_errors: 100, payload_errors: 73, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,112), balanced', parameter: 0.5, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 2641, word_errors: 100, bit_errors: 2195, failures: 100, ml_errors: 100, payload_errors: 69, stop_reason: errors, revision: 1}
