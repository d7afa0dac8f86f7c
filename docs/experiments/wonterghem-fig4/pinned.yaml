name: wonterghem-fig4
seed: 1
stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
curves:
- code: {family: bch, puncture: 0, shorten: 0, n: 256, k: 128, subcode: true}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.25, 1.5, 1.75, 2.0, 2.3, 2.65]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: BCH
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, n: 256, k: 128, ties: highest}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.4]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: RM, highest
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: polar, puncture: 0, shorten: 0, n: 256, k: 128}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 3.75, 4.0, 4.25]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: polar
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, puncture: 0, shorten: 0, n: 256, dv: 3, dc: 6, seed: 1}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.3, 2.6, 2.95, 3.3]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: LDPC
  stop: {errors: 100, max_frames: 2000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, puncture: 0, shorten: 0, n: 256, dv: 3, dc: 6, seed: 1}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 4.75]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: bp, rule: sum-product, schedule: flooding, iterations: 50, scale: 1.0, offset: 0.0}
  label: LDPC, BP
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, n: 256, k: 128, ties: balanced}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.4, 2.8, 3.15, 3.5]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: RM, balanced
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
bounds:
- type: sphere_packing
  channel:
    type: awgn
    ebn0_db: [1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5]
    modulation: bpsk
    demapper: exact
    phase: known
  n: 256
  k: 128
  approximate: false
figure: {quantity: wer, ml_lower_bound: true, title: '(256,128) codes on AWGN, without a CRC'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: BCH, parameter: 1.0, code_hash: 29dd4c5ee0f57ff441b0d0b1da29145e, frames: 1960, word_errors: 100, bit_errors: 2898, failures: 0, ml_errors: 96, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: BCH, parameter: 1.25, code_hash: 29dd4c5ee0f57ff441b0d0b1da29145e, frames: 4026, word_errors: 100, bit_errors: 2978, failures: 0, ml_errors: 97, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: BCH, parameter: 1.5, code_hash: 29dd4c5ee0f57ff441b0d0b1da29145e, frames: 12511, word_errors: 100, bit_errors: 2912, failures: 0, ml_errors: 90, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: BCH, parameter: 1.75, code_hash: 29dd4c5ee0f57ff441b0d0b1da29145e, frames: 38261, word_errors: 100, bit_errors: 2866, failures: 0, ml_errors: 96, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: BCH, parameter: 2.0, code_hash: 29dd4c5ee0f57ff441b0d0b1da29145e, frames: 156607, word_errors: 100, bit_errors: 2876, failures: 0, ml_errors: 93, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: BCH, parameter: 2.3, code_hash: 29dd4c5ee0f57ff441b0d0b1da29145e, frames: 1345175, word_errors: 100, bit_errors: 2844, failures: 0, ml_errors: 94, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: BCH, parameter: 2.65, code_hash: 29dd4c5ee0f57ff441b0d0b1da29145e, frames: 4000000, word_errors: 17, bit_errors: 489, failures: 0, ml_errors: 14, payload_errors: 17, stop_reason: max_frames, revision: 2}
  - {curve: 'RM, highest', parameter: 1.0, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 400, word_errors: 100, bit_errors: 1303, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, highest', parameter: 1.5, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 890, word_errors: 100, bit_errors: 1130, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, highest', parameter: 2.0, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 2858, word_errors: 100, bit_errors: 1041, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, highest', parameter: 2.5, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 13729, word_errors: 100, bit_errors: 907, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, highest', parameter: 3.0, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 65105, word_errors: 100, bit_errors: 879, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, highest', parameter: 3.5, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 547257, word_errors: 100, bit_errors: 869, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, highest', parameter: 4.0, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 4000000, word_errors: 83, bit_errors: 686, failures: 0, ml_errors: 83, payload_errors: 83, stop_reason: max_frames, revision: 2}
  - {curve: 'RM, highest', parameter: 4.4, code_hash: 8d7c51d822634751c667e0ebcb8ccf08, frames: 4000000, word_errors: 11, bit_errors: 80, failures: 0, ml_errors: 11, payload_errors: 11, stop_reason: max_frames, revision: 2}
  - {curve: polar, parameter: 1.0, code_hash: 89af5dab55b1fbcb61092c28aad7b01b, frames: 368, word_errors: 100, bit_errors: 1170, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: polar, parameter: 1.5, code_hash: 52bc034ba2b2bfb051709c3ddeb7557e, frames: 1163, word_errors: 100, bit_errors: 965, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: polar, parameter: 2.0, code_hash: 24ae3c97d82c3f5f61431e1395fd4605, frames: 3139, word_errors: 100, bit_errors: 754, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: polar, parameter: 2.5, code_hash: 37ba7c180e8a2ab1117214c75c500463, frames: 10973, word_errors: 100, bit_errors: 578, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: polar, parameter: 3.0, code_hash: 6ac5b3d2e3dd290f267195b43c72a0ff, frames: 58645, word_errors: 100, bit_errors: 552, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: polar, parameter: 3.5, code_hash: 6ac5b3d2e3dd290f267195b43c72a0ff, frames: 235460, word_errors: 100, bit_errors: 517, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: polar, parameter: 3.75, code_hash: 3a13e012869250498028ca354191bef6, frames: 4000000, word_errors: 94, bit_errors: 764, failures: 0, ml_errors: 94, payload_errors: 94, stop_reason: max_frames, revision: 2}
  - {curve: polar, parameter: 4.0, code_hash: 3a13e012869250498028ca354191bef6, frames: 4000000, word_errors: 31, bit_errors: 243, failures: 0, ml_errors: 31, payload_errors: 31, stop_reason: max_frames, revision: 2}
  - {curve: polar, parameter: 4.25, code_hash: 3a13e012869250498028ca354191bef6, frames: 4000000, word_errors: 11, bit_errors: 82, failures: 0, ml_errors: 11, payload_errors: 11, stop_reason: max_frames, revision: 2}
  - {curve: LDPC, parameter: 1.0, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 922, word_errors: 100, bit_errors: 2340, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: LDPC, parameter: 1.5, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 4673, word_errors: 100, bit_errors: 2195, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: LDPC, parameter: 2.0, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 38569, word_errors: 100, bit_errors: 2074, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: LDPC, parameter: 2.3, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 161409, word_errors: 100, bit_errors: 2034, failures: 0, ml_errors: 99, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: LDPC, parameter: 2.6, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 936933, word_errors: 100, bit_errors: 1754, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: LDPC, parameter: 2.95, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 2000000, word_errors: 34, bit_errors: 406, failures: 0, ml_errors: 34, payload_errors: 34, stop_reason: max_frames, revision: 2}
  - {curve: LDPC, parameter: 3.3, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 2000000, word_errors: 8, bit_errors: 63, failures: 0, ml_errors: 8, payload_errors: 8, stop_reason: max_frames, revision: 2}
  - {curve: 'LDPC, BP', parameter: 1.0, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 146, word_errors: 100, bit_errors: 1183, failures: 100, ml_errors: 0, payload_errors: 100, work: 5613, stop_reason: errors, revision: 1}
  - {curve: 'LDPC, BP', parameter: 1.5, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 292, word_errors: 100, bit_errors: 1177, failures: 100, ml_errors: 0, payload_errors: 100, work: 7027, stop_reason: errors, revision: 1}
  - {curve: 'LDPC, BP', parameter: 2.0, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 868, word_errors: 100, bit_errors: 1089, failures: 100, ml_errors: 0, payload_errors: 100, work: 11086, stop_reason: errors, revision: 1}
  - {curve: 'LDPC, BP', parameter: 2.5, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 2965, word_errors: 100, bit_errors: 900, failures: 100, ml_errors: 0, payload_errors: 100, work: 22276, stop_reason: errors, revision: 1}
  - {curve: 'LDPC, BP', parameter: 3.0, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 15945, word_errors: 100, bit_errors: 793, failures: 100, ml_errors: 0, payload_errors: 98, work: 73368, stop_reason: errors, revision: 1}
  - {curve: 'LDPC, BP', parameter: 3.5, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 104792, word_errors: 100, bit_errors: 784, failures: 100, ml_errors: 0, payload_errors: 98, work: 350179, stop_reason: errors, revision: 1}
  - {curve: 'LDPC, BP', parameter: 4.0, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 781609, word_errors: 100, bit_errors: 857, failures: 100, ml_errors: 0, payload_errors: 98, work: 2054649, stop_reason: errors, revision: 1}
  - {curve: 'LDPC, BP', parameter: 4.5, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 4000000, word_errors: 69, bit_errors: 519, failures: 69, ml_errors: 0, payload_errors: 68, work: 8635455, stop_reason: max_frames, revision: 1}
  - {curve: 'LDPC, BP', parameter: 4.75, code_hash: 2850851fc6c64047deb7d46a03965408, frames: 4000000, word_errors: 23, bit_errors: 175, failures: 23, ml_errors: 0, payload_errors: 21, work: 7872935, stop_reason: max_frames, revision: 1}
  - {curve: 'RM, balanced', parameter: 1.0, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 1390, word_errors: 100, bit_errors: 2520, failures: 0, ml_errors: 94, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, balanced', parameter: 1.5, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 7286, word_errors: 100, bit_errors: 2109, failures: 0, ml_errors: 95, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, balanced', parameter: 2.0, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 51787, word_errors: 100, bit_errors: 1284, failures: 0, ml_errors: 97, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, balanced', parameter: 2.4, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 225314, word_errors: 100, bit_errors: 1008, failures: 0, ml_errors: 98, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, balanced', parameter: 2.8, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 974836, word_errors: 100, bit_errors: 852, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM, balanced', parameter: 3.15, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 4000000, word_errors: 99, bit_errors: 803, failures: 0, ml_errors: 99, payload_errors: 99, stop_reason: max_frames, revision: 2}
  - {curve: 'RM, balanced', parameter: 3.5, code_hash: 66fef7b68f3772af16bc31af665a2c14, frames: 4000000, word_errors: 27, bit_errors: 242, failures: 0, ml_errors: 27, payload_errors: 27, stop_reason: max_frames, revision: 2}
