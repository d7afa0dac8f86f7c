name: features
seed: 1
stop: {errors: 20, max_frames: 300, min_wer: null, max_seconds: null}
curves:
- code:
  - {family: polar, crc: nr6, puncture: 20, shorten: 0, n: 64, k: 20}
  - family: polar
    puncture: 0
    shorten: [3, 40, 63]
    n: 64
    k: 32
    design_at: 2.0
  channel:
    type: awgn
    ebn0_db: [2.0, 5.0]
    phase: known
  decoder: {type: sc}
  stop: {errors: 20, max_frames: 300, min_wer: null, max_seconds: null}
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
  stop: {errors: 20, max_frames: 300, min_wer: null, max_seconds: null}
- code:
    family: lifted
    base: {family: rs, q: 8, n: 8, k: 5}
    m: 2
  channel:
    type: qsc
    p: [0.3]
    erasure: 0
  decoder: {type: algebraic}
  stop: {errors: 20, max_frames: 300, min_wer: null, max_seconds: null}
- code: {family: bch, puncture: 0, shorten: 0, n: 63, k: 36, subcode: false}
  channel:
  - type: awgn
    ebn0_db: [1.0]
    phase: known
  - type: bsc
    p: [0.08]
  decoder: {type: ml}
  stop: {errors: 20, max_frames: 300, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, r: 2, m: 6}
  channel:
    type: bec
    erasure: [0.3]
  decoder: {type: ml}
  stop: {errors: 1000000, max_frames: 1000000000000, min_wer: null, max_seconds: 0.02}
- code: {family: 'lab:repeated', crc: null, puncture: 0, shorten: 0, file: inputs/92d4afe5b255/lab.py, sha256: 92d4afe5b255486550832ee6417a6a40569ff82e9594906e3e1794c91bc3a025, k: 4, times: 3}
  channel:
    type: bsc
    p: [0.05, 0.1]
  decoder: {type: 'lab:vote', file: inputs/92d4afe5b255/lab.py, sha256: 92d4afe5b255486550832ee6417a6a40569ff82e9594906e3e1794c91bc3a025}
  stop: {errors: 20, max_frames: 300, min_wer: null, max_seconds: null}
bounds: []
figure: {quantity: wer, ml_lower_bound: false}
pinned:
  format_version: 1
  stream_version: 1
  versions: {wersim: 0.1.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc', parameter: 2.0, code_hash: 9cfea36dbcef47f0950b858333f93583, frames: 44, word_errors: 20, bit_errors: 70, failures: 20, ml_errors: 0, stop_reason: errors}
  - {curve: 'polar(64,20)+nr6 punctured to (44,20) sc', parameter: 5.0, code_hash: 334f3afc83aa76261eff98763f027eb9, frames: 36, word_errors: 20, bit_errors: 3, failures: 20, ml_errors: 0, stop_reason: errors}
  - {curve: 'polar(64,32) at 2 shortened to (61,29) sc', parameter: 2.0, code_hash: babef3de445e73f530fd0f15340f0dd3, frames: 174, word_errors: 20, bit_errors: 112, failures: 0, ml_errors: 8, stop_reason: errors}
  - {curve: 'polar(64,32) at 2 shortened to (61,29) sc', parameter: 5.0, code_hash: babef3de445e73f530fd0f15340f0dd3, frames: 300, word_errors: 0, bit_errors: 0, failures: 0, ml_errors: 0, stop_reason: max_frames}
  - {curve: 'lifted(rm(r=1,m=2),m=6) algebraic', parameter: 13.0, code_hash: c22e348543cca0efce3dbf16e0972698, frames: 35, word_errors: 20, bit_errors: 34, failures: 0, stop_reason: errors}
  - {curve: 'lifted(rm(r=1,m=3),m=6) algebraic', parameter: 13.0, code_hash: c22e348543cca0efce3dbf16e0972698, frames: 35, word_errors: 20, bit_errors: 34, failures: 0, stop_reason: errors}
  - {curve: 'lifted(rs(8,5),m=2) algebraic', parameter: 0.3, code_hash: 2f86eabd4bcd5897bdf68d1574d684b2, frames: 34, word_errors: 20, bit_errors: 66, failures: 0, ml_errors: 0, stop_reason: errors}
  - {curve: 'bch(63,36) ml', parameter: 1.0, code_hash: d9508d0f9a21598441bcb328977381bf, frames: 129, word_errors: 20, bit_errors: 160, failures: 0, ml_errors: 20, stop_reason: errors}
  - {curve: 'bch(63,36) ml on bsc', parameter: 0.08, code_hash: d9508d0f9a21598441bcb328977381bf, frames: 72, word_errors: 20, bit_errors: 168, failures: 0, ml_errors: 16, stop_reason: errors}
  - {curve: 'rm(r=2,m=6) ml', parameter: 0.3, code_hash: a75e2c4a8ef472ddb4110cfd1a0af381, frames: 49151, word_errors: 0, bit_errors: 0, failures: 0, ml_errors: 0, stop_reason: max_seconds}
  - {curve: 'lab:repeated(12,4) lab:vote', parameter: 0.05, code_hash: 02b04baf3efd0727fb601554b3e1f5e5, frames: 300, word_errors: 9, bit_errors: 9, failures: 0, ml_errors: 9, stop_reason: max_frames}
  - {curve: 'lab:repeated(12,4) lab:vote', parameter: 0.1, code_hash: 02b04baf3efd0727fb601554b3e1f5e5, frames: 181, word_errors: 20, bit_errors: 20, failures: 0, ml_errors: 20, stop_reason: errors}
