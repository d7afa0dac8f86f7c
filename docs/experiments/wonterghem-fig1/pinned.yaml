name: wonterghem-fig1
seed: 1
stop: {errors: 100, max_frames: 4000000, min_wer: null, max_seconds: null}
curves:
- code: {family: bch, puncture: 0, shorten: 0, n: 256, k: 115, subcode: false}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.5, 2.0, 2.25, 2.5, 2.75]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml, effort: 2}
  label: effort 2
  stop: {errors: 200, max_frames: 4000000, min_wer: null, max_seconds: null}
- code: {family: bch, puncture: 0, shorten: 0, n: 256, k: 115, subcode: false}
  channel:
    type: awgn
    ebn0_db: [1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.4, 2.55]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: ml, effort: 5}
  label: effort 5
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
figure: {quantity: wer, ml_lower_bound: true, title: 'BCH (256,115) on AWGN under near-ML decoding'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: effort 2, parameter: 1.0, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 3133, word_errors: 200, bit_errors: 5684, failures: 0, ml_errors: 67, payload_errors: 200, stop_reason: errors, revision: 2}
  - {curve: effort 2, parameter: 1.5, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 12872, word_errors: 200, bit_errors: 5597, failures: 0, ml_errors: 41, payload_errors: 200, stop_reason: errors, revision: 2}
  - {curve: effort 2, parameter: 2.0, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 120690, word_errors: 200, bit_errors: 5641, failures: 0, ml_errors: 14, payload_errors: 200, stop_reason: errors, revision: 2}
  - {curve: effort 2, parameter: 2.25, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 597557, word_errors: 200, bit_errors: 5511, failures: 0, ml_errors: 21, payload_errors: 200, stop_reason: errors, revision: 2}
  - {curve: effort 2, parameter: 2.5, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 4000000, word_errors: 167, bit_errors: 4482, failures: 0, ml_errors: 15, payload_errors: 167, stop_reason: max_frames, revision: 2}
  - {curve: effort 2, parameter: 2.75, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 4000000, word_errors: 20, bit_errors: 525, failures: 0, ml_errors: 3, payload_errors: 20, stop_reason: max_frames, revision: 2}
  - {curve: effort 5, parameter: 1.0, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 3422, word_errors: 100, bit_errors: 2897, failures: 0, ml_errors: 91, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: effort 5, parameter: 1.25, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 7701, word_errors: 100, bit_errors: 2900, failures: 0, ml_errors: 87, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: effort 5, parameter: 1.5, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 24908, word_errors: 100, bit_errors: 2866, failures: 0, ml_errors: 89, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: effort 5, parameter: 1.75, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 100914, word_errors: 100, bit_errors: 2793, failures: 0, ml_errors: 89, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: effort 5, parameter: 2.0, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 368283, word_errors: 100, bit_errors: 2932, failures: 0, ml_errors: 88, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: effort 5, parameter: 2.25, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 2399451, word_errors: 100, bit_errors: 2826, failures: 0, ml_errors: 85, payload_errors: 100, stop_reason: errors, revision: 2}
  - {curve: effort 5, parameter: 2.4, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 4000000, word_errors: 45, bit_errors: 1318, failures: 0, ml_errors: 38, payload_errors: 45, stop_reason: max_frames, revision: 2}
  - {curve: effort 5, parameter: 2.55, code_hash: 1a5c428026faf32fa95d7f2108fc570b, frames: 4000000, word_errors: 15, bit_errors: 438, failures: 0, ml_errors: 15, payload_errors: 15, stop_reason: max_frames, revision: 2}
