name: wonterghem-fig2
seed: 1
stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
curves:
- code: {family: bch, puncture: 0, shorten: 0, n: 256, k: 131, subcode: false}
  channel:
    type: bec
    erasure: [0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48, 0.5]
  decoder: {type: ml}
  label: BCH (256,131)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, n: 256, k: 128, ties: highest}
  channel:
    type: bec
    erasure: [0.21, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
  decoder: {type: ml}
  label: RM (256,128), highest
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: polar, puncture: 0, shorten: 0, n: 256, k: 128}
  channel:
    type: bec
    erasure: [0.22, 0.24, 0.26, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.5]
  decoder: {type: ml}
  label: polar (256,128)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, puncture: 0, shorten: 0, n: 256, dv: 3, dc: 6, seed: 1}
  channel:
    type: bec
    erasure: [0.26, 0.3, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48, 0.5]
  decoder: {type: ml}
  label: LDPC (256,128)
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, puncture: 0, shorten: 0, n: 256, dv: 3, dc: 6, seed: 1}
  channel:
    type: bec
    erasure: [0.24, 0.26, 0.28, 0.3, 0.32, 0.34, 0.36, 0.4, 0.44, 0.48, 0.5]
  decoder: {type: bp, rule: sum-product, schedule: flooding, iterations: 256, scale: 1.0, offset: 0.0}
  label: LDPC (256,128), BP
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, n: 256, k: 128, ties: balanced}
  channel:
    type: bec
    erasure: [0.26, 0.29, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.48, 0.5]
  decoder: {type: ml}
  label: RM (256,128), balanced
  stop: {errors: 100, max_frames: 20000000, min_wer: null, max_seconds: null}
bounds:
- type: singleton
  channel:
    type: bec
    erasure: [0.3, 0.305, 0.31, 0.315, 0.32, 0.325, 0.33, 0.335, 0.34, 0.345, 0.35, 0.355, 0.36, 0.365, 0.37, 0.375, 0.38, 0.385, 0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 131
- type: berlekamp
  channel:
    type: bec
    erasure: [0.3, 0.305, 0.31, 0.315, 0.32, 0.325, 0.33, 0.335, 0.34, 0.345, 0.35, 0.355, 0.36, 0.365, 0.37, 0.375, 0.38, 0.385, 0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 131
- type: singleton
  channel:
    type: bec
    erasure: [0.3, 0.305, 0.31, 0.315, 0.32, 0.325, 0.33, 0.335, 0.34, 0.345, 0.35, 0.355, 0.36, 0.365, 0.37, 0.375, 0.38, 0.385, 0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 128
- type: normal_approximation
  channel:
    type: bec
    erasure: [0.3, 0.305, 0.31, 0.315, 0.32, 0.325, 0.33, 0.335, 0.34, 0.345, 0.35, 0.355, 0.36, 0.365, 0.37, 0.375, 0.38, 0.385, 0.39, 0.395, 0.4, 0.405, 0.41, 0.415, 0.42, 0.425, 0.43, 0.435, 0.44, 0.445, 0.45, 0.455, 0.46, 0.465, 0.47, 0.475, 0.48, 0.485, 0.49, 0.495, 0.5]
  n: 256
  k: 128
figure: {quantity: wer, ml_lower_bound: false, title: 'Length 256 on the BEC, without a CRC'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'BCH (256,131)', parameter: 0.34, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 20000000, word_errors: 58, bit_errors: 854, failures: 58, ml_errors: 58, payload_errors: 27, stop_reason: max_frames, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.36, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 2668865, word_errors: 100, bit_errors: 1907, failures: 100, ml_errors: 100, payload_errors: 60, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.38, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 203348, word_errors: 100, bit_errors: 2066, failures: 100, ml_errors: 100, payload_errors: 65, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.4, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 21295, word_errors: 100, bit_errors: 1972, failures: 100, ml_errors: 100, payload_errors: 63, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.42, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 5074, word_errors: 100, bit_errors: 2141, failures: 100, ml_errors: 100, payload_errors: 66, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.44, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 1266, word_errors: 100, bit_errors: 2455, failures: 100, ml_errors: 100, payload_errors: 76, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.46, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 491, word_errors: 100, bit_errors: 2464, failures: 100, ml_errors: 100, payload_errors: 77, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.48, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 201, word_errors: 100, bit_errors: 2860, failures: 100, ml_errors: 100, payload_errors: 84, stop_reason: errors, revision: 1}
  - {curve: 'BCH (256,131)', parameter: 0.5, code_hash: 884906b3342f194a9f09ef79352704ec, frames: 142, word_errors: 100, bit_errors: 2994, failures: 100, ml_errors: 100, payload_errors: 88, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.21, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 20000000, word_errors: 66, bit_errors: 245, failures: 66, ml_errors: 66, payload_errors: 32, stop_reason: max_frames, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.24, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 4780973, word_errors: 100, bit_errors: 334, failures: 100, ml_errors: 100, payload_errors: 43, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.28, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 353248, word_errors: 100, bit_errors: 346, failures: 100, ml_errors: 100, payload_errors: 45, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.32, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 45215, word_errors: 100, bit_errors: 406, failures: 100, ml_errors: 100, payload_errors: 48, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.36, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 6007, word_errors: 100, bit_errors: 478, failures: 100, ml_errors: 100, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.4, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 1117, word_errors: 100, bit_errors: 611, failures: 100, ml_errors: 100, payload_errors: 52, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.44, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 318, word_errors: 100, bit_errors: 1014, failures: 100, ml_errors: 100, payload_errors: 78, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.48, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 145, word_errors: 100, bit_errors: 1542, failures: 100, ml_errors: 100, payload_errors: 84, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), highest', parameter: 0.5, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 121, word_errors: 100, bit_errors: 2015, failures: 100, ml_errors: 100, payload_errors: 89, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.22, code_hash: 3a13e012869250498028ca354191bef6, frames: 20000000, word_errors: 31, bit_errors: 130, failures: 31, ml_errors: 31, payload_errors: 15, stop_reason: max_frames, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.24, code_hash: 3a13e012869250498028ca354191bef6, frames: 12792272, word_errors: 100, bit_errors: 380, failures: 100, ml_errors: 100, payload_errors: 46, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.26, code_hash: 25b353028f8296a8c90993249a15d64d, frames: 147204, word_errors: 100, bit_errors: 240, failures: 100, ml_errors: 100, payload_errors: 55, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.28, code_hash: 25b353028f8296a8c90993249a15d64d, frames: 76752, word_errors: 100, bit_errors: 178, failures: 100, ml_errors: 100, payload_errors: 48, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.32, code_hash: 24ae3c97d82c3f5f61431e1395fd4605, frames: 8551, word_errors: 100, bit_errors: 212, failures: 100, ml_errors: 100, payload_errors: 47, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.36, code_hash: fff66d57eb3c5b265eff30344cf193f6, frames: 1342, word_errors: 100, bit_errors: 231, failures: 100, ml_errors: 100, payload_errors: 50, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.4, code_hash: fff66d57eb3c5b265eff30344cf193f6, frames: 581, word_errors: 100, bit_errors: 408, failures: 100, ml_errors: 100, payload_errors: 59, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.44, code_hash: 70fb55a663012898fd8e091349fc66e1, frames: 185, word_errors: 100, bit_errors: 632, failures: 100, ml_errors: 100, payload_errors: 70, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.48, code_hash: 70fb55a663012898fd8e091349fc66e1, frames: 122, word_errors: 100, bit_errors: 1276, failures: 100, ml_errors: 100, payload_errors: 82, stop_reason: errors, revision: 1}
  - {curve: 'polar (256,128)', parameter: 0.5, code_hash: 70fb55a663012898fd8e091349fc66e1, frames: 111, word_errors: 100, bit_errors: 1709, failures: 100, ml_errors: 100, payload_errors: 90, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.26, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 20000000, word_errors: 35, bit_errors: 112, failures: 35, ml_errors: 35, payload_errors: 21, stop_reason: max_frames, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.3, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 12480029, word_errors: 100, bit_errors: 208, failures: 100, ml_errors: 100, payload_errors: 39, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.34, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 2180393, word_errors: 100, bit_errors: 631, failures: 100, ml_errors: 100, payload_errors: 52, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.36, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 534144, word_errors: 100, bit_errors: 1080, failures: 100, ml_errors: 100, payload_errors: 59, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.38, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 84620, word_errors: 100, bit_errors: 1279, failures: 100, ml_errors: 100, payload_errors: 61, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.4, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 16036, word_errors: 100, bit_errors: 1601, failures: 100, ml_errors: 100, payload_errors: 60, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.42, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 3460, word_errors: 100, bit_errors: 1782, failures: 100, ml_errors: 100, payload_errors: 66, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.44, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 910, word_errors: 100, bit_errors: 2136, failures: 100, ml_errors: 100, payload_errors: 81, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.46, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 433, word_errors: 100, bit_errors: 2375, failures: 100, ml_errors: 100, payload_errors: 86, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.48, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 211, word_errors: 100, bit_errors: 2208, failures: 100, ml_errors: 100, payload_errors: 75, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128)', parameter: 0.5, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 138, word_errors: 100, bit_errors: 2645, failures: 100, ml_errors: 100, payload_errors: 89, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.24, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 20000000, word_errors: 32, bit_errors: 169, failures: 32, payload_errors: 32, work: 71057797, stop_reason: max_frames, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.26, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 12719970, word_errors: 100, bit_errors: 752, failures: 100, payload_errors: 100, work: 50597032, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.28, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 1636010, word_errors: 100, bit_errors: 1061, failures: 100, payload_errors: 100, work: 7356714, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.3, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 205021, word_errors: 100, bit_errors: 1261, failures: 100, payload_errors: 100, work: 1056735, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.32, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 34799, word_errors: 100, bit_errors: 1423, failures: 100, payload_errors: 100, work: 209581, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.34, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 5306, word_errors: 100, bit_errors: 1384, failures: 100, payload_errors: 100, work: 37883, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.36, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 1881, word_errors: 100, bit_errors: 1448, failures: 100, payload_errors: 100, work: 16241, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.4, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 286, word_errors: 100, bit_errors: 1763, failures: 100, payload_errors: 100, work: 2977, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.44, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 120, word_errors: 100, bit_errors: 1977, failures: 100, payload_errors: 100, work: 913, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.48, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 102, word_errors: 100, bit_errors: 2561, failures: 100, payload_errors: 100, work: 470, stop_reason: errors, revision: 1}
  - {curve: 'LDPC (256,128), BP', parameter: 0.5, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 100, word_errors: 100, bit_errors: 2822, failures: 100, payload_errors: 100, work: 309, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.26, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 20000000, word_errors: 51, bit_errors: 230, failures: 51, ml_errors: 51, payload_errors: 30, stop_reason: max_frames, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.29, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 7454818, word_errors: 100, bit_errors: 513, failures: 100, ml_errors: 100, payload_errors: 60, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.32, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 1915462, word_errors: 100, bit_errors: 429, failures: 100, ml_errors: 100, payload_errors: 56, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.34, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 482915, word_errors: 100, bit_errors: 382, failures: 100, ml_errors: 100, payload_errors: 48, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.36, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 197465, word_errors: 100, bit_errors: 320, failures: 100, ml_errors: 100, payload_errors: 37, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.38, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 75243, word_errors: 100, bit_errors: 481, failures: 100, ml_errors: 100, payload_errors: 45, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.4, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 24177, word_errors: 100, bit_errors: 938, failures: 100, ml_errors: 100, payload_errors: 49, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.42, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 7449, word_errors: 100, bit_errors: 1426, failures: 100, ml_errors: 100, payload_errors: 60, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.44, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 2087, word_errors: 100, bit_errors: 1829, failures: 100, ml_errors: 100, payload_errors: 62, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.48, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 264, word_errors: 100, bit_errors: 2213, failures: 100, ml_errors: 100, payload_errors: 70, stop_reason: errors, revision: 1}
  - {curve: 'RM (256,128), balanced', parameter: 0.5, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 177, word_errors: 100, bit_errors: 2836, failures: 100, ml_errors: 100, payload_errors: 88, stop_reason: errors, revision: 1}
