name: stored
seed: 1
stop: {errors: 20, max_frames: 2000, min_wer: null, max_seconds: null}
curves:
- code:
  - {family: polar, crc: nr6, puncture: 20, shorten: 0, n: 64, k: 20}
  - {family: polar, crc: nr6, puncture: 20, shorten: 0, n: 64, k: 20, design_for: mother}
  channel:
    type: awgn
    ebn0_db: [1.0, 2.0, 3.0]
    phase: known
  decoder: {type: sc}
  stop: {errors: 20, max_frames: 2000, min_wer: null, max_seconds: null}
- code: {family: polar, puncture: 0, shorten: 0, n: 256, k: 128}
  channel:
    type: awgn
    ebn0_db: [1.0, 2.0]
    phase: known
  decoder: {type: ml, effort: 1}
  stop: {errors: 20, max_frames: 2000, min_wer: null, max_seconds: null}
- code:
  - family: lifted
    base: {family: rm, puncture: 0, shorten: 0, r: 1, m: 2}
    m: 6
  - family: lifted
    base: {family: rm, puncture: 0, shorten: 0, r: 1, m: 3}
    m: 6
  channel:
    type: weight
    errors: [13.0]
    erasures: 0
  decoder: {type: algebraic}
  stop: {errors: 20, max_frames: 2000, min_wer: null, max_seconds: null}
bounds: []
figure: {quantity: wer, ml_lower_bound: false}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.1.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc', parameter: 1.0, code_hash: 04e4b4ae72ea64a09732acc17c17df04, frames: 37, word_errors: 20, bit_errors: 95, failures: 20, ml_errors: 0, stop_reason: errors, revision: 1}
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc', parameter: 2.0, code_hash: 04e4b4ae72ea64a09732acc17c17df04, frames: 54, word_errors: 20, bit_errors: 56, failures: 20, ml_errors: 0, stop_reason: errors, revision: 1}
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc', parameter: 3.0, code_hash: 04e4b4ae72ea64a09732acc17c17df04, frames: 87, word_errors: 20, bit_errors: 57, failures: 20, ml_errors: 0, stop_reason: errors, revision: 1}
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc #2', parameter: 1.0, code_hash: 9cfea36dbcef47f0950b858333f93583, frames: 26, word_errors: 20, bit_errors: 87, failures: 20, ml_errors: 0, stop_reason: errors, revision: 1}
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc #2', parameter: 2.0, code_hash: 9cfea36dbcef47f0950b858333f93583, frames: 44, word_errors: 20, bit_errors: 70, failures: 20, ml_errors: 0, stop_reason: errors, revision: 1}
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc #2', parameter: 3.0, code_hash: 9cfea36dbcef47f0950b858333f93583, frames: 80, word_errors: 20, bit_errors: 57, failures: 20, ml_errors: 0, stop_reason: errors, revision: 1}
  - {curve: 'polar(256,128) ml(effort=1)', parameter: 1.0, code_hash: 89af5dab55b1fbcb61092c28aad7b01b, frames: 56, word_errors: 20, bit_errors: 242, failures: 0, ml_errors: 10, stop_reason: errors, revision: 1}
  - {curve: 'polar(256,128) ml(effort=1)', parameter: 2.0, code_hash: 24ae3c97d82c3f5f61431e1395fd4605, frames: 325, word_errors: 20, bit_errors: 151, failures: 0, ml_errors: 8, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rm(r=1,m=2),m=6) algebraic', parameter: 13.0, code_hash: c22e348543cca0efce3dbf16e0972698, frames: 35, word_errors: 20, bit_errors: 34, failures: 0, stop_reason: errors, revision: 1}
  - {curve: 'lifted(rm(r=1,m=3),m=6) algebraic', parameter: 13.0, code_hash: c22e348543cca0efce3dbf16e0972698, frames: 2000, word_errors: 0, bit_errors: 0, failures: 0, stop_reason: max_frames, revision: 1}
