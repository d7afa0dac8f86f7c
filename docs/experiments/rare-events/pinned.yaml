name: rare-events
seed: 1
stop: {errors: 100, max_frames: 50000000, min_wer: null, max_seconds: null, precision: 0.2, max_decodes: 50000000}
curves:
- code: {family: golay, puncture: 0, shorten: 0, n: 24}
  channel:
    type: awgn
    ebn0_db: {start: 5.0, step: 0.5, until_wer: 1.0e-12}
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: osd, order: 2}
  label: Golay (24,12), OSD, estimated
  estimator: splitting
  stop: {errors: 100, max_frames: 50000000, min_wer: null, max_seconds: null, precision: 0.2, max_decodes: 50000000}
- code: {family: golay, puncture: 0, shorten: 0, n: 24}
  channel:
    type: awgn
    ebn0_db: [2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: osd, order: 2}
  label: Golay (24,12), OSD, counted
  stop: {errors: 100, max_frames: 50000000, min_wer: null, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, r: 3, m: 7}
  channel:
    type: awgn
    ebn0_db: {start: 4.0, step: 0.5, until_wer: 1.0e-12}
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: scl, list_size: 8, adaptive: false}
  label: RM(3,7), list of 8, estimated
  estimator: splitting
  stop: {errors: 100, max_frames: 50000000, min_wer: null, max_seconds: null, precision: 0.2, max_decodes: 50000000}
- code: {family: rm, puncture: 0, shorten: 0, r: 3, m: 7}
  channel:
    type: awgn
    ebn0_db: [2.0, 2.5, 3.0, 3.5, 4.0, 4.5]
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: scl, list_size: 8, adaptive: false}
  label: RM(3,7), list of 8, counted
  stop: {errors: 100, max_frames: 50000000, min_wer: null, max_seconds: null}
- code: {family: bch, puncture: 0, shorten: 0, n: 127, k: 64, subcode: false}
  channel:
    type: awgn
    ebn0_db: {start: 4.0, step: 0.5, until_wer: 1.0e-12}
    modulation: bpsk
    demapper: exact
    phase: known
  decoder: {type: algebraic}
  label: BCH (127,64), algebraic, auto
  estimator: auto
  stop: {errors: 100, max_frames: 50000000, min_wer: null, max_seconds: null, precision: 0.2, max_decodes: 50000000}
bounds:
- type: union
  channel:
    type: awgn
    ebn0_db: [3.0, 3.25, 3.5, 3.75, 4.0, 4.25, 4.5, 4.75, 5.0, 5.25, 5.5, 5.75, 6.0, 6.25, 6.5, 6.75, 7.0, 7.25, 7.5, 7.75, 8.0, 8.25, 8.5, 8.75, 9.0]
    modulation: bpsk
    demapper: exact
    phase: known
  code: {family: golay, puncture: 0, shorten: 0, n: 24}
  effort: 1.0
- type: union
  channel:
    type: awgn
    ebn0_db: [3.5, 3.75, 4.0, 4.25, 4.5, 4.75, 5.0, 5.25, 5.5, 5.75, 6.0, 6.25, 6.5, 6.75, 7.0]
    modulation: bpsk
    demapper: exact
    phase: known
  code: {family: rm, puncture: 0, shorten: 0, r: 3, m: 7}
  effort: 1.0
figure: {quantity: wer, ml_lower_bound: false, title: Counts and estimates on AWGN}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 5.0, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 197440, wer: 0.000160731243332, wer_low: 0.000152166468454, wer_high: 0.00016977809136}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 5.5, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 185885, wer: 3.27772528415e-05, wer_low: 3.01912837754e-05, wer_high: 3.55847174908e-05}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 6.0, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 235329, wer: 5.8430440497e-06, wer_low: 5.01111177801e-06, wer_high: 6.81309164097e-06}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 6.5, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 243853, wer: 8.63883106169e-07, wer_low: 8.19273848921e-07, wer_high: 9.10921326377e-07}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 7.0, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 360669, wer: 9.40023405302e-08, wer_low: 7.80466304345e-08, wer_high: 1.13220006757e-07}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 7.5, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 394288, wer: 7.85522709639e-09, wer_low: 7.17444742874e-09, wer_high: 8.60060560046e-09}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 8.0, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 37, decodes: 1035501, wer: 4.96467958742e-10, wer_low: 4.13250669173e-10, wer_high: 5.9644291575e-10}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 8.5, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 382583, wer: 2.27221190022e-11, wer_low: 2.01268192811e-11, wer_high: 2.56520757076e-11}
  - {curve: 'Golay (24,12), OSD, estimated', parameter: 9.0, code_hash: 75954a4df4689864fbfd5d91675cea99, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 389654, wer: 6.54084956373e-13, wer_low: 5.95544219011e-13, wer_high: 7.18380124423e-13}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 2.0, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 2052, word_errors: 100, bit_errors: 400, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 2.5, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 3639, word_errors: 100, bit_errors: 414, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 3.0, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 6695, word_errors: 100, bit_errors: 402, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 3.5, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 16090, word_errors: 100, bit_errors: 400, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 4.0, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 43779, word_errors: 100, bit_errors: 420, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 4.5, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 148984, word_errors: 100, bit_errors: 411, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 5.0, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 659828, word_errors: 100, bit_errors: 404, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 5.5, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 3786463, word_errors: 100, bit_errors: 372, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'Golay (24,12), OSD, counted', parameter: 6.0, code_hash: 75954a4df4689864fbfd5d91675cea99, frames: 18210635, word_errors: 100, bit_errors: 389, failures: 0, ml_errors: 100, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'RM(3,7), list of 8, estimated', parameter: 4.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 332119, wer: 0.000107775729272, wer_low: 8.96046908916e-05, wer_high: 0.000129631693435}
  - {curve: 'RM(3,7), list of 8, estimated', parameter: 4.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 354765, wer: 6.71381869908e-06, wer_low: 5.51364572015e-06, wer_high: 8.17523718643e-06}
  - {curve: 'RM(3,7), list of 8, estimated', parameter: 5.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 695292, wer: 3.17814733552e-07, wer_low: 2.61426632242e-07, wer_high: 3.86365398186e-07}
  - {curve: 'RM(3,7), list of 8, estimated', parameter: 5.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 21, decodes: 863058, wer: 8.32362289455e-09, wer_low: 7.12710734288e-09, wer_high: 9.72101229258e-09}
  - {curve: 'RM(3,7), list of 8, estimated', parameter: 6.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 12, decodes: 1064885, wer: 1.42910671478e-10, wer_low: 1.17172394488e-10, wer_high: 1.74302659867e-10}
  - {curve: 'RM(3,7), list of 8, estimated', parameter: 6.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 65, decodes: 4374703, wer: 1.68961103878e-12, wer_low: 1.4061942321e-12, wer_high: 2.03015017215e-12}
  - {curve: 'RM(3,7), list of 8, estimated', parameter: 7.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 28, decodes: 2233272, wer: 1.64750322666e-14, wer_low: 1.40307185243e-14, wer_high: 1.93451737852e-14}
  - {curve: 'RM(3,7), list of 8, counted', parameter: 2.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 1509, word_errors: 100, bit_errors: 1046, failures: 0, ml_errors: 9, payload_errors: 100, work: 12072, stop_reason: errors, revision: 1}
  - {curve: 'RM(3,7), list of 8, counted', parameter: 2.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 4686, word_errors: 100, bit_errors: 960, failures: 0, ml_errors: 12, payload_errors: 100, work: 37488, stop_reason: errors, revision: 1}
  - {curve: 'RM(3,7), list of 8, counted', parameter: 3.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 15958, word_errors: 100, bit_errors: 914, failures: 0, ml_errors: 6, payload_errors: 100, work: 127664, stop_reason: errors, revision: 1}
  - {curve: 'RM(3,7), list of 8, counted', parameter: 3.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 124378, word_errors: 100, bit_errors: 916, failures: 0, ml_errors: 12, payload_errors: 100, work: 995024, stop_reason: errors, revision: 1}
  - {curve: 'RM(3,7), list of 8, counted', parameter: 4.0, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 928213, word_errors: 100, bit_errors: 863, failures: 0, ml_errors: 7, payload_errors: 100, work: 7425704, stop_reason: errors, revision: 1}
  - {curve: 'RM(3,7), list of 8, counted', parameter: 4.5, code_hash: 79e768b21dfc691723ed79dbedc7daf2, frames: 12022378, word_errors: 100, bit_errors: 853, failures: 0, ml_errors: 11, payload_errors: 100, work: 96179024, stop_reason: errors, revision: 1}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 4.0, code_hash: f59206eb6d05464451f65506c965cc58, frames: 922, word_errors: 100, bit_errors: 601, failures: 100, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 4.5, code_hash: f59206eb6d05464451f65506c965cc58, frames: 3909, word_errors: 100, bit_errors: 589, failures: 100, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 5.0, code_hash: f59206eb6d05464451f65506c965cc58, frames: 10785, word_errors: 100, bit_errors: 592, failures: 100, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 5.5, code_hash: f59206eb6d05464451f65506c965cc58, frames: 73923, word_errors: 100, bit_errors: 585, failures: 100, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 6.0, code_hash: f59206eb6d05464451f65506c965cc58, frames: 692256, word_errors: 100, bit_errors: 546, failures: 100, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 6.5, code_hash: f59206eb6d05464451f65506c965cc58, frames: 8647828, word_errors: 100, bit_errors: 572, failures: 100, ml_errors: 0, payload_errors: 100, stop_reason: errors, revision: 1}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 7.0, code_hash: f59206eb6d05464451f65506c965cc58, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 21, decodes: 2895281, wer: 6.61580892631e-07, wer_low: 5.62917229813e-07, wer_high: 7.77537538938e-07}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 7.5, code_hash: f59206eb6d05464451f65506c965cc58, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 16, decodes: 3071127, wer: 1.6872813337e-08, wer_low: 1.39878867355e-08, wer_high: 2.0352740574e-08}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 8.0, code_hash: f59206eb6d05464451f65506c965cc58, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 37, decodes: 3844914, wer: 3.42123365657e-10, wer_low: 2.85472369924e-10, wer_high: 4.10016553825e-10}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 8.5, code_hash: f59206eb6d05464451f65506c965cc58, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 21, decodes: 3716127, wer: 3.31465051646e-12, wer_low: 2.74722967587e-12, wer_high: 3.99926811464e-12}
  - {curve: 'BCH (127,64), algebraic, auto', parameter: 9.0, code_hash: f59206eb6d05464451f65506c965cc58, stop_reason: precision, revision: 1, splitting_version: 2, replicas: 28, decodes: 6534564, wer: 1.93246289626e-14, wer_low: 1.58862222553e-14, wer_high: 2.35072428512e-14}
