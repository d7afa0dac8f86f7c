name: nr-ldpc-vs-polar
seed: 1
stop: {errors: 100, max_frames: 5000000, min_wer: null, max_seconds: null}
curves:
- code:
  - {family: nr_ldpc, puncture: 0, shorten: 0, k: 32, n: 64, rv: 0, interleave: true}
  - {family: nr_ldpc, puncture: 0, shorten: 0, k: 64, n: 128, rv: 0, interleave: true}
  - {family: nr_ldpc, puncture: 0, shorten: 0, k: 128, n: 256, rv: 0, interleave: true}
  - {family: nr_ldpc, puncture: 0, shorten: 0, k: 256, n: 512, rv: 0, interleave: true}
  - {family: nr_ldpc, puncture: 0, shorten: 0, k: 512, n: 1024, rv: 0, interleave: true}
  - {family: nr_ldpc, puncture: 0, shorten: 0, k: 1024, n: 2048, rv: 0, interleave: true}
  channel:
    type: awgn
    ebn0_db: {find_wer: 0.001, start: 1.0}
    modulation: qpsk
    demapper: exact
    phase: known
  decoder: {type: bp, rule: sum-product, schedule: layered, iterations: 25, scale: 1.0, offset: 0.0}
  stop: {errors: 100, max_frames: 5000000, min_wer: null, max_seconds: null}
- code:
  - {family: nr_polar, puncture: 0, shorten: 0, k: 32, n: 64, link: uplink, rnti: 0}
  - {family: nr_polar, puncture: 0, shorten: 0, k: 64, n: 128, link: uplink, rnti: 0}
  - {family: nr_polar, puncture: 0, shorten: 0, k: 128, n: 256, link: uplink, rnti: 0}
  - {family: nr_polar, puncture: 0, shorten: 0, k: 256, n: 512, link: uplink, rnti: 0}
  - {family: nr_polar, puncture: 0, shorten: 0, k: 512, n: 1024, link: uplink, rnti: 0}
  - {family: nr_polar, puncture: 0, shorten: 0, k: 1024, n: 2048, link: uplink, rnti: 0}
  channel:
    type: awgn
    ebn0_db: {find_wer: 0.001, start: 1.0}
    modulation: qpsk
    demapper: exact
    phase: known
  decoder: {type: scl, list_size: 8, adaptive: true}
  stop: {errors: 100, max_frames: 5000000, min_wer: null, max_seconds: null}
bounds:
- type: normal_approximation
  channel:
    type: awgn
    ebn0_db: [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3.0, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3]
    modulation: qpsk
    demapper: exact
    phase: known
  n: 64
  k: 32
- type: normal_approximation
  channel:
    type: awgn
    ebn0_db: [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3.0, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3]
    modulation: qpsk
    demapper: exact
    phase: known
  n: 128
  k: 64
- type: normal_approximation
  channel:
    type: awgn
    ebn0_db: [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3.0, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3]
    modulation: qpsk
    demapper: exact
    phase: known
  n: 256
  k: 128
- type: normal_approximation
  channel:
    type: awgn
    ebn0_db: [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3.0, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3]
    modulation: qpsk
    demapper: exact
    phase: known
  n: 512
  k: 256
- type: normal_approximation
  channel:
    type: awgn
    ebn0_db: [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3.0, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3]
    modulation: qpsk
    demapper: exact
    phase: known
  n: 1024
  k: 512
- type: normal_approximation
  channel:
    type: awgn
    ebn0_db: [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2.0, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3.0, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3]
    modulation: qpsk
    demapper: exact
    phase: known
  n: 2048
  k: 1024
figure: {quantity: wer, ml_lower_bound: false, title: 5G NR at rate 1/2, wer: 0.001, versus: k}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.0, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 39, word_errors: 21, bit_errors: 148, failures: 19, ml_errors: 1, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.0, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 124, word_errors: 21, bit_errors: 144, failures: 21, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 4.0, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 2709, word_errors: 21, bit_errors: 101, failures: 14, ml_errors: 2, payload_errors: 20, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 4.638, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 84645, word_errors: 116, bit_errors: 524, failures: 58, ml_errors: 26, payload_errors: 116, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 4.732, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 629853, word_errors: 823, bit_errors: 3529, failures: 456, ml_errors: 159, payload_errors: 813, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 4.86, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 16130, word_errors: 21, bit_errors: 99, failures: 10, ml_errors: 4, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 4.914, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 134049, word_errors: 105, bit_errors: 519, failures: 59, ml_errors: 16, payload_errors: 104, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 5.287, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 296577, word_errors: 116, bit_errors: 442, failures: 44, ml_errors: 32, payload_errors: 116, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(64,32) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 5.583, code_hash: 7d0fccb327d01295a452a60d4fe6e043, frames: 20021, word_errors: 3, bit_errors: 8, failures: 0, ml_errors: 1, payload_errors: 3, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.0, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 49, word_errors: 21, bit_errors: 255, failures: 21, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.0, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 163, word_errors: 21, bit_errors: 245, failures: 20, ml_errors: 1, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.4, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 6511, word_errors: 21, bit_errors: 207, failures: 19, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.492, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 12186, word_errors: 31, bit_errors: 372, failures: 30, ml_errors: 0, payload_errors: 31, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.635, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 46232, word_errors: 64, bit_errors: 724, failures: 61, ml_errors: 1, payload_errors: 64, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.77, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 126636, word_errors: 100, bit_errors: 1079, failures: 96, ml_errors: 1, payload_errors: 99, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 4.0, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 20021, word_errors: 10, bit_errors: 111, failures: 10, ml_errors: 0, payload_errors: 10, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(128,64) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 4.087, code_hash: d559665c41ca8774d7116885e81b7dd8, frames: 90091, word_errors: 30, bit_errors: 310, failures: 29, ml_errors: 1, payload_errors: 29, stop_reason: under_target, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.0, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 37, word_errors: 21, bit_errors: 485, failures: 21, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.0, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 504, word_errors: 21, bit_errors: 421, failures: 21, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.79, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 15792, word_errors: 31, bit_errors: 472, failures: 30, ml_errors: 1, payload_errors: 31, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.875, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 32217, word_errors: 61, bit_errors: 904, failures: 59, ml_errors: 1, payload_errors: 61, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.89, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 13196, word_errors: 21, bit_errors: 303, failures: 21, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.958, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 66002, word_errors: 100, bit_errors: 1662, failures: 94, ml_errors: 3, payload_errors: 99, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.021, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 107437, word_errors: 100, bit_errors: 1663, failures: 97, ml_errors: 2, payload_errors: 100, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.188, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 128395, word_errors: 61, bit_errors: 920, failures: 56, ml_errors: 3, payload_errors: 61, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.221, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 90091, word_errors: 30, bit_errors: 589, failures: 28, ml_errors: 1, payload_errors: 29, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(256,128) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 3.271, code_hash: ee5277f2e0f7370daf27d698233e6cc6, frames: 20021, word_errors: 6, bit_errors: 99, failures: 5, ml_errors: 0, payload_errors: 6, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(512,256) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.0, code_hash: 5743326042fef1a4088f388ed10c5fbc, frames: 61, word_errors: 21, bit_errors: 775, failures: 21, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(512,256) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.0, code_hash: 5743326042fef1a4088f388ed10c5fbc, frames: 1969, word_errors: 21, bit_errors: 616, failures: 20, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(512,256) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.241, code_hash: 5743326042fef1a4088f388ed10c5fbc, frames: 14576, word_errors: 31, bit_errors: 842, failures: 30, ml_errors: 1, payload_errors: 31, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(512,256) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.397, code_hash: 5743326042fef1a4088f388ed10c5fbc, frames: 99147, word_errors: 100, bit_errors: 2769, failures: 95, ml_errors: 2, payload_errors: 100, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(512,256) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.401, code_hash: 5743326042fef1a4088f388ed10c5fbc, frames: 20021, word_errors: 18, bit_errors: 598, failures: 18, ml_errors: 0, payload_errors: 18, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(512,256) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.536, code_hash: 5743326042fef1a4088f388ed10c5fbc, frames: 62473, word_errors: 31, bit_errors: 782, failures: 30, ml_errors: 0, payload_errors: 30, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(512,256) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.749, code_hash: 5743326042fef1a4088f388ed10c5fbc, frames: 20021, word_errors: 2, bit_errors: 37, failures: 2, ml_errors: 0, payload_errors: 2, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(1024,512) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.0, code_hash: 4bca179c6d040b20349770464b4f4882, frames: 85, word_errors: 21, bit_errors: 1190, failures: 20, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(1024,512) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.7, code_hash: 4bca179c6d040b20349770464b4f4882, frames: 4977, word_errors: 21, bit_errors: 1217, failures: 20, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(1024,512) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.764, code_hash: 4bca179c6d040b20349770464b4f4882, frames: 15666, word_errors: 31, bit_errors: 1485, failures: 31, ml_errors: 0, payload_errors: 31, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(1024,512) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.852, code_hash: 4bca179c6d040b20349770464b4f4882, frames: 79851, word_errors: 100, bit_errors: 4845, failures: 98, ml_errors: 0, payload_errors: 99, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(1024,512) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.975, code_hash: 4bca179c6d040b20349770464b4f4882, frames: 83316, word_errors: 31, bit_errors: 1375, failures: 31, ml_errors: 0, payload_errors: 30, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(1024,512) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.0, code_hash: 4bca179c6d040b20349770464b4f4882, frames: 20021, word_errors: 6, bit_errors: 112, failures: 6, ml_errors: 0, payload_errors: 6, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(2048,1024) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.0, code_hash: 506a8376647a089cf5521b4271c57e4d, frames: 167, word_errors: 21, bit_errors: 1851, failures: 21, ml_errors: 0, payload_errors: 21, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(2048,1024) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.395, code_hash: 506a8376647a089cf5521b4271c57e4d, frames: 8540, word_errors: 31, bit_errors: 2333, failures: 31, ml_errors: 0, payload_errors: 31, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(2048,1024) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.402, code_hash: 506a8376647a089cf5521b4271c57e4d, frames: 9136, word_errors: 21, bit_errors: 1655, failures: 21, ml_errors: 0, payload_errors: 20, stop_reason: errors, revision: 1}
  - {curve: 'nr_ldpc(2048,1024) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.5, code_hash: 506a8376647a089cf5521b4271c57e4d, frames: 112878, word_errors: 100, bit_errors: 7796, failures: 100, ml_errors: 0, payload_errors: 100, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(2048,1024) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.575, code_hash: 506a8376647a089cf5521b4271c57e4d, frames: 20021, word_errors: 11, bit_errors: 1067, failures: 11, ml_errors: 0, payload_errors: 11, stop_reason: under_target, revision: 1}
  - {curve: 'nr_ldpc(2048,1024) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 1.619, code_hash: 506a8376647a089cf5521b4271c57e4d, frames: 90091, word_errors: 20, bit_errors: 1351, failures: 20, ml_errors: 0, payload_errors: 20, stop_reason: under_target, find_wer: 0.001, revision: 1}
  - {curve: 'nr_ldpc(2048,1024) bp(schedule=layered,iterations=25) modulation=qpsk', parameter: 2.0, code_hash: 506a8376647a089cf5521b4271c57e4d, frames: 20021, word_errors: 0, bit_errors: 0, failures: 0, ml_errors: 0, payload_errors: 0, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 1.0, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 36, word_errors: 21, bit_errors: 276, failures: 20, ml_errors: 1, payload_errors: 21, work: 210, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.0, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 75, word_errors: 21, bit_errors: 289, failures: 21, ml_errors: 0, payload_errors: 21, work: 317, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 4.0, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 5063, word_errors: 21, bit_errors: 243, failures: 21, ml_errors: 0, payload_errors: 21, work: 6221, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 4.426, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 18134, word_errors: 31, bit_errors: 340, failures: 29, ml_errors: 0, payload_errors: 31, work: 20043, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 4.454, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 9828, word_errors: 21, bit_errors: 264, failures: 21, ml_errors: 0, payload_errors: 21, work: 10999, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 4.554, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 100783, word_errors: 105, bit_errors: 1251, failures: 104, ml_errors: 0, payload_errors: 105, work: 109136, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 4.82, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 90091, word_errors: 28, bit_errors: 266, failures: 28, ml_errors: 0, payload_errors: 28, work: 94299, stop_reason: under_target, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(64,32) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 5.0, code_hash: cd508c5d6e6954414611d857bcb6d95b, frames: 20021, word_errors: 3, bit_errors: 35, failures: 3, ml_errors: 0, payload_errors: 3, work: 20613, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(128,64) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 1.0, code_hash: 949035300413a3cc258805cf99078a0b, frames: 41, word_errors: 21, bit_errors: 568, failures: 21, ml_errors: 0, payload_errors: 21, work: 224, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(128,64) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.0, code_hash: 949035300413a3cc258805cf99078a0b, frames: 200, word_errors: 21, bit_errors: 522, failures: 21, ml_errors: 0, payload_errors: 21, work: 559, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(128,64) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 3.4, code_hash: 949035300413a3cc258805cf99078a0b, frames: 7655, word_errors: 21, bit_errors: 489, failures: 21, ml_errors: 0, payload_errors: 21, work: 9073, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(128,64) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 3.426, code_hash: 949035300413a3cc258805cf99078a0b, frames: 12968, word_errors: 31, bit_errors: 676, failures: 29, ml_errors: 0, payload_errors: 31, work: 15158, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(128,64) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 3.614, code_hash: 949035300413a3cc258805cf99078a0b, frames: 125375, word_errors: 105, bit_errors: 2204, failures: 100, ml_errors: 0, payload_errors: 105, work: 139358, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(128,64) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 3.82, code_hash: 949035300413a3cc258805cf99078a0b, frames: 83611, word_errors: 31, bit_errors: 630, failures: 30, ml_errors: 0, payload_errors: 31, work: 89334, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(128,64) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 4.0, code_hash: 949035300413a3cc258805cf99078a0b, frames: 20021, word_errors: 3, bit_errors: 61, failures: 3, ml_errors: 0, payload_errors: 3, work: 20943, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(256,128) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 1.0, code_hash: 10edd1c047ed3bfd4324d10f10b274a4, frames: 63, word_errors: 21, bit_errors: 945, failures: 21, ml_errors: 0, payload_errors: 21, work: 324, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(256,128) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.0, code_hash: 10edd1c047ed3bfd4324d10f10b274a4, frames: 645, word_errors: 21, bit_errors: 806, failures: 21, ml_errors: 0, payload_errors: 21, work: 1200, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(256,128) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.693, code_hash: 10edd1c047ed3bfd4324d10f10b274a4, frames: 17107, word_errors: 31, bit_errors: 1052, failures: 30, ml_errors: 0, payload_errors: 31, work: 20289, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(256,128) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.822, code_hash: 10edd1c047ed3bfd4324d10f10b274a4, frames: 88938, word_errors: 111, bit_errors: 3433, failures: 108, ml_errors: 0, payload_errors: 111, work: 101187, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(256,128) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.867, code_hash: 10edd1c047ed3bfd4324d10f10b274a4, frames: 18321, word_errors: 21, bit_errors: 801, failures: 21, ml_errors: 0, payload_errors: 21, work: 20701, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(256,128) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 3.115, code_hash: 10edd1c047ed3bfd4324d10f10b274a4, frames: 90091, word_errors: 22, bit_errors: 682, failures: 21, ml_errors: 0, payload_errors: 22, work: 95527, stop_reason: under_target, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(256,128) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 3.502, code_hash: 10edd1c047ed3bfd4324d10f10b274a4, frames: 20021, word_errors: 1, bit_errors: 30, failures: 1, ml_errors: 0, payload_errors: 1, work: 20433, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(512,256) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 1.0, code_hash: 29f6e99f61ff731fa6cb0d4aaa21d098, frames: 57, word_errors: 21, bit_errors: 1670, failures: 21, ml_errors: 0, payload_errors: 21, work: 293, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(512,256) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.0, code_hash: 29f6e99f61ff731fa6cb0d4aaa21d098, frames: 2397, word_errors: 21, bit_errors: 1647, failures: 21, ml_errors: 0, payload_errors: 21, work: 3461, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(512,256) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.263, code_hash: 29f6e99f61ff731fa6cb0d4aaa21d098, frames: 11413, word_errors: 31, bit_errors: 2179, failures: 31, ml_errors: 0, payload_errors: 31, work: 13959, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(512,256) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.333, code_hash: 29f6e99f61ff731fa6cb0d4aaa21d098, frames: 14856, word_errors: 21, bit_errors: 1349, failures: 20, ml_errors: 0, payload_errors: 21, work: 17299, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(512,256) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.421, code_hash: 29f6e99f61ff731fa6cb0d4aaa21d098, frames: 115477, word_errors: 100, bit_errors: 5122, failures: 91, ml_errors: 0, payload_errors: 100, work: 130093, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(512,256) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.497, code_hash: 29f6e99f61ff731fa6cb0d4aaa21d098, frames: 51310, word_errors: 31, bit_errors: 1903, failures: 28, ml_errors: 0, payload_errors: 31, work: 56633, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(512,256) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.647, code_hash: 29f6e99f61ff731fa6cb0d4aaa21d098, frames: 20021, word_errors: 2, bit_errors: 65, failures: 2, ml_errors: 0, payload_errors: 2, work: 21121, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 1.0, code_hash: b91e65784c0184e8415281253ce8d287, frames: 62, word_errors: 21, bit_errors: 3621, failures: 21, ml_errors: 0, payload_errors: 21, work: 304, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.0, code_hash: b91e65784c0184e8415281253ce8d287, frames: 8217, word_errors: 21, bit_errors: 2981, failures: 20, ml_errors: 0, payload_errors: 21, work: 10097, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.005, code_hash: b91e65784c0184e8415281253ce8d287, frames: 20532, word_errors: 31, bit_errors: 3587, failures: 28, ml_errors: 0, payload_errors: 31, work: 24981, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.078, code_hash: b91e65784c0184e8415281253ce8d287, frames: 76928, word_errors: 100, bit_errors: 10481, failures: 90, ml_errors: 3, payload_errors: 100, work: 90154, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.15, code_hash: b91e65784c0184e8415281253ce8d287, frames: 20021, word_errors: 10, bit_errors: 1220, failures: 9, ml_errors: 0, payload_errors: 10, work: 22525, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.169, code_hash: b91e65784c0184e8415281253ce8d287, frames: 87232, word_errors: 55, bit_errors: 6062, failures: 47, ml_errors: 3, payload_errors: 55, work: 97513, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.175, code_hash: b91e65784c0184e8415281253ce8d287, frames: 55549, word_errors: 31, bit_errors: 2196, failures: 29, ml_errors: 0, payload_errors: 31, work: 61947, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(1024,512) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.5, code_hash: b91e65784c0184e8415281253ce8d287, frames: 20021, word_errors: 0, bit_errors: 0, failures: 0, ml_errors: 0, payload_errors: 0, work: 20628, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(2048,1024) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 1.0, code_hash: ba78bc8d38f01aeddafb8f4d43c25433, frames: 45, word_errors: 21, bit_errors: 4067, failures: 21, ml_errors: 0, payload_errors: 21, work: 266, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(2048,1024) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.0, code_hash: ba78bc8d38f01aeddafb8f4d43c25433, frames: 5306, word_errors: 21, bit_errors: 1861, failures: 21, ml_errors: 0, payload_errors: 21, work: 7529, stop_reason: errors, revision: 1}
  - {curve: 'nr_polar(2048,1024) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.075, code_hash: ba78bc8d38f01aeddafb8f4d43c25433, frames: 10791, word_errors: 31, bit_errors: 2636, failures: 29, ml_errors: 1, payload_errors: 31, work: 14381, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(2048,1024) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.201, code_hash: ba78bc8d38f01aeddafb8f4d43c25433, frames: 20021, word_errors: 20, bit_errors: 1887, failures: 19, ml_errors: 0, payload_errors: 20, work: 23946, stop_reason: under_target, revision: 1}
  - {curve: 'nr_polar(2048,1024) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.204, code_hash: ba78bc8d38f01aeddafb8f4d43c25433, frames: 110088, word_errors: 100, bit_errors: 10173, failures: 88, ml_errors: 3, payload_errors: 100, work: 131866, stop_reason: errors, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(2048,1024) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.334, code_hash: ba78bc8d38f01aeddafb8f4d43c25433, frames: 90091, word_errors: 30, bit_errors: 2930, failures: 26, ml_errors: 0, payload_errors: 30, work: 100752, stop_reason: under_target, find_wer: 0.001, revision: 1}
  - {curve: 'nr_polar(2048,1024) uplink scl(list_size=8,adaptive) modulation=qpsk', parameter: 2.5, code_hash: ba78bc8d38f01aeddafb8f4d43c25433, frames: 20021, word_errors: 2, bit_errors: 178, failures: 2, ml_errors: 0, payload_errors: 2, work: 21271, stop_reason: under_target, revision: 1}
