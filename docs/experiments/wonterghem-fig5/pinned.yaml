name: wonterghem-fig5
seed: 1
stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
curves:
- code: {family: bch, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 115, subcode: false}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.4, 2.55]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: BCH (256,115)
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: rm, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 112, ties: highest}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 2.8]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: RM (256,112), highest
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: polar, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 112}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 2.8]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: polar (256,112)
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: ldpc, crc: ccitt16, puncture: 0, shorten: 0, n: 256, dv: 3, dc: 6, seed: 1}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.6]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: LDPC (256,112)
  stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: rm, crc: ccitt16, puncture: 0, shorten: 0, n: 256, k: 112, ties: balanced}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.6]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml}
  label: RM (256,112), balanced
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
  k: 115
  approximate: false
- type: sphere_packing
  channel:
    type: awgn
    ebn0_db: [1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5]
    modulation: bpsk
    demapper: exact
    phase: known
  n: 256
  k: 112
  approximate: false
figure: {quantity: wer, ml_lower_bound: true, title: 'Length 256 on AWGN, with CRC-CCITT'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'BCH (256,115)', parameter: 1.0, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 2732, word_errors: 100, bit_errors: 2864, failures: 0, ml_errors: 93, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (256,115)', parameter: 1.25, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 7802, word_errors: 100, bit_errors: 2906, failures: 0, ml_errors: 96, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (256,115)', parameter: 1.5, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 26180, word_errors: 100, bit_errors: 2912, failures: 0, ml_errors: 97, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (256,115)', parameter: 1.75, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 78442, word_errors: 100, bit_errors: 2844, failures: 0, ml_errors: 86, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (256,115)', parameter: 2.0, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 470356, word_errors: 100, bit_errors: 2909, failures: 0, ml_errors: 80, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (256,115)', parameter: 2.25, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 2593260, word_errors: 100, bit_errors: 2867, failures: 0, ml_errors: 84, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'BCH (256,115)', parameter: 2.4, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 4000000, word_errors: 53, bit_errors: 1539, failures: 0, ml_errors: 47, payload_errors: 53, stop_reason: max_frames, revision: 2}
  - {curve: 'BCH (256,115)', parameter: 2.55, code_hash: a855c41217f24b9afd9f9582ff783abc, frames: 4000000, word_errors: 8, bit_errors: 217, failures: 0, ml_errors: 8, payload_errors: 8, stop_reason: max_frames, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 1.0, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 2790, word_errors: 100, bit_errors: 2319, failures: 0, ml_errors: 97, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 1.25, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 5712, word_errors: 100, bit_errors: 2258, failures: 0, ml_errors: 92, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 1.5, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 14223, word_errors: 100, bit_errors: 2213, failures: 0, ml_errors: 94, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 1.75, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 46516, word_errors: 100, bit_errors: 2011, failures: 0, ml_errors: 93, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 2.0, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 137182, word_errors: 100, bit_errors: 1990, failures: 0, ml_errors: 96, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 2.25, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 570886, word_errors: 100, bit_errors: 1907, failures: 0, ml_errors: 98, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 2.5, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 2787780, word_errors: 100, bit_errors: 1828, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), highest', parameter: 2.8, code_hash: 4aff7e3af82689106c7d274f8c777f3e, frames: 4000000, word_errors: 20, bit_errors: 332, failures: 0, ml_errors: 20, payload_errors: 20, stop_reason: max_frames, revision: 2}
  - {curve: 'polar (256,112)', parameter: 1.0, code_hash: 1aea6a4ce251a82289e15055121ebfb2, frames: 2450, word_errors: 100, bit_errors: 2547, failures: 0, ml_errors: 98, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (256,112)', parameter: 1.25, code_hash: 1aea6a4ce251a82289e15055121ebfb2, frames: 5027, word_errors: 100, bit_errors: 2344, failures: 0, ml_errors: 93, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (256,112)', parameter: 1.5, code_hash: 1aea6a4ce251a82289e15055121ebfb2, frames: 13489, word_errors: 100, bit_errors: 2291, failures: 0, ml_errors: 95, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (256,112)', parameter: 1.75, code_hash: 1aea6a4ce251a82289e15055121ebfb2, frames: 50167, word_errors: 100, bit_errors: 2223, failures: 0, ml_errors: 95, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (256,112)', parameter: 2.0, code_hash: b3676825ebbe29c110f55c7019b19967, frames: 203683, word_errors: 100, bit_errors: 2340, failures: 0, ml_errors: 91, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (256,112)', parameter: 2.25, code_hash: b3676825ebbe29c110f55c7019b19967, frames: 835138, word_errors: 100, bit_errors: 2104, failures: 0, ml_errors: 99, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'polar (256,112)', parameter: 2.5, code_hash: 8c1012981d9a7d274fa2de7ab2b37cd9, frames: 4000000, word_errors: 75, bit_errors: 1492, failures: 0, ml_errors: 74, payload_errors: 75, stop_reason: max_frames, revision: 2}
  - {curve: 'polar (256,112)', parameter: 2.8, code_hash: c27e478dc6de56d5c8076e85c88db1b5, frames: 4000000, word_errors: 10, bit_errors: 135, failures: 0, ml_errors: 10, payload_errors: 10, stop_reason: max_frames, revision: 2}
  - {curve: 'LDPC (256,112)', parameter: 1.0, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 2267, word_errors: 100, bit_errors: 2618, failures: 0, ml_errors: 98, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (256,112)', parameter: 1.25, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 6085, word_errors: 100, bit_errors: 2596, failures: 0, ml_errors: 99, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (256,112)', parameter: 1.5, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 18008, word_errors: 100, bit_errors: 2625, failures: 0, ml_errors: 97, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (256,112)', parameter: 1.75, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 65265, word_errors: 100, bit_errors: 2518, failures: 0, ml_errors: 94, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (256,112)', parameter: 2.0, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 271704, word_errors: 100, bit_errors: 2574, failures: 0, ml_errors: 98, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (256,112)', parameter: 2.25, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 1204523, word_errors: 100, bit_errors: 2529, failures: 0, ml_errors: 95, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'LDPC (256,112)', parameter: 2.6, code_hash: 09709f9da77e1e597ff4e7fb52d80e70, frames: 4000000, word_errors: 20, bit_errors: 508, failures: 0, ml_errors: 19, payload_errors: 20, stop_reason: max_frames, revision: 2}
  - {curve: 'RM (256,112), balanced', parameter: 1.0, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 2767, word_errors: 100, bit_errors: 2920, failures: 0, ml_errors: 78, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), balanced', parameter: 1.25, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 8466, word_errors: 100, bit_errors: 2833, failures: 0, ml_errors: 71, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), balanced', parameter: 1.5, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 17729, word_errors: 100, bit_errors: 2869, failures: 0, ml_errors: 68, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), balanced', parameter: 1.75, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 68220, word_errors: 100, bit_errors: 2854, failures: 0, ml_errors: 68, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), balanced', parameter: 2.0, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 290100, word_errors: 100, bit_errors: 2840, failures: 0, ml_errors: 56, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), balanced', parameter: 2.25, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 1884672, word_errors: 100, bit_errors: 2793, failures: 0, ml_errors: 76, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: 'RM (256,112), balanced', parameter: 2.6, code_hash: 93a58edc2993d6115d6df541a45d0728, frames: 4000000, word_errors: 12, bit_errors: 301, failures: 0, ml_errors: 10, payload_errors: 12, stop_reason: max_frames, revision: 2}
