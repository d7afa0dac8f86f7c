name: ivanov-fig5
seed: 1
stop: {errors: 300, max_frames: 1000000, min_wer: 0.001, max_seconds: null}
curves:
- code: {family: polar, puncture: 0, shorten: 0, n: 512, k: 256}
  channel:
    type: bec
    erasure: [0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46]
  decoder:
  - {type: ml}
  - {type: pa, projections: 16}
  label: polar
  stop: {errors: 300, max_frames: 1000000, min_wer: 0.001, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 2, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46]
  decoder:
  - {type: ml}
  - {type: pa, projections: 16}
  label: t = 2
  stop: {errors: 300, max_frames: 1000000, min_wer: 0.001, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 4, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46]
  decoder:
  - {type: ml}
  - {type: pa, projections: 16}
  label: t = 4
  stop: {errors: 300, max_frames: 1000000, min_wer: 0.001, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 6, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46]
  decoder:
  - {type: ml}
  - {type: pa, projections: 16}
  label: t = 6
  stop: {errors: 300, max_frames: 1000000, min_wer: 0.001, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 7, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46]
  decoder:
  - {type: ml}
  - {type: pa, projections: 16}
  label: t = 7
  stop: {errors: 300, max_frames: 1000000, min_wer: 0.001, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, r: 4, m: 9, ties: highest}
  channel:
    type: bec
    erasure: [0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46]
  decoder:
  - {type: ml}
  - {type: pa, projections: 16}
  - {type: pa, projections: 511}
  label: RM(4,9)
  stop: {errors: 300, max_frames: 1000000, min_wer: 0.001, max_seconds: null}
bounds: []
figure: {quantity: wer, ml_lower_bound: false, title: 'Projection-aggregation against ML on the BEC, at (512,256)'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: polar ml, parameter: 0.32, code_hash: 03c147c6ea9301fb0c8431e2aa74473b, frames: 272993, word_errors: 300, bit_errors: 1395, failures: 300, ml_errors: 300, payload_errors: 167, stop_reason: errors, revision: 1}
  - {curve: polar ml, parameter: 0.34, code_hash: bbf422f4ecb86ecdfca098ec67384434, frames: 103975, word_errors: 300, bit_errors: 1270, failures: 300, ml_errors: 300, payload_errors: 157, stop_reason: errors, revision: 1}
  - {curve: polar ml, parameter: 0.36, code_hash: 0285cb1eef9897437b3cf0f46d2750df, frames: 32632, word_errors: 300, bit_errors: 1357, failures: 300, ml_errors: 300, payload_errors: 154, stop_reason: errors, revision: 1}
  - {curve: polar ml, parameter: 0.38, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 5139, word_errors: 300, bit_errors: 1072, failures: 300, ml_errors: 300, payload_errors: 152, stop_reason: errors, revision: 1}
  - {curve: polar ml, parameter: 0.4, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 2897, word_errors: 300, bit_errors: 1425, failures: 300, ml_errors: 300, payload_errors: 175, stop_reason: errors, revision: 1}
  - {curve: polar ml, parameter: 0.42, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 1474, word_errors: 300, bit_errors: 1671, failures: 300, ml_errors: 300, payload_errors: 167, stop_reason: errors, revision: 1}
  - {curve: polar ml, parameter: 0.44, code_hash: e8e026ad71cf3344573cf42af7b7c264, frames: 612, word_errors: 300, bit_errors: 2343, failures: 300, ml_errors: 300, payload_errors: 201, stop_reason: errors, revision: 1}
  - {curve: polar ml, parameter: 0.46, code_hash: 8dac9822e8d1749420a239329d0ba22f, frames: 440, word_errors: 300, bit_errors: 3828, failures: 300, ml_errors: 300, payload_errors: 228, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.32, code_hash: 03c147c6ea9301fb0c8431e2aa74473b, frames: 272993, word_errors: 300, bit_errors: 1280, failures: 300, payload_errors: 298, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.34, code_hash: bbf422f4ecb86ecdfca098ec67384434, frames: 103975, word_errors: 300, bit_errors: 1252, failures: 300, payload_errors: 298, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.36, code_hash: 0285cb1eef9897437b3cf0f46d2750df, frames: 32632, word_errors: 300, bit_errors: 1430, failures: 300, payload_errors: 297, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.38, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 5139, word_errors: 300, bit_errors: 1103, failures: 300, payload_errors: 281, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.4, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 2897, word_errors: 300, bit_errors: 1300, failures: 300, payload_errors: 288, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.42, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 1474, word_errors: 300, bit_errors: 1696, failures: 300, payload_errors: 292, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.44, code_hash: e8e026ad71cf3344573cf42af7b7c264, frames: 612, word_errors: 300, bit_errors: 2324, failures: 300, payload_errors: 293, stop_reason: errors, revision: 1}
  - {curve: polar pa(projections=16), parameter: 0.46, code_hash: 8dac9822e8d1749420a239329d0ba22f, frames: 440, word_errors: 300, bit_errors: 3747, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.32, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 254562, word_errors: 300, bit_errors: 1346, failures: 300, ml_errors: 300, payload_errors: 159, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.34, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 92467, word_errors: 300, bit_errors: 1168, failures: 300, ml_errors: 300, payload_errors: 137, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.36, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 38850, word_errors: 300, bit_errors: 1176, failures: 300, ml_errors: 300, payload_errors: 138, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.38, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 14008, word_errors: 300, bit_errors: 1261, failures: 300, ml_errors: 300, payload_errors: 153, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.4, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 7197, word_errors: 300, bit_errors: 1516, failures: 300, ml_errors: 300, payload_errors: 159, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.42, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 2759, word_errors: 300, bit_errors: 2439, failures: 300, ml_errors: 300, payload_errors: 165, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.44, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 1422, word_errors: 300, bit_errors: 3844, failures: 300, ml_errors: 300, payload_errors: 180, stop_reason: errors, revision: 1}
  - {curve: t = 2 ml, parameter: 0.46, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 691, word_errors: 300, bit_errors: 7429, failures: 300, ml_errors: 300, payload_errors: 219, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.32, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 254562, word_errors: 300, bit_errors: 1255, failures: 300, payload_errors: 295, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.34, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 92467, word_errors: 300, bit_errors: 1262, failures: 300, payload_errors: 292, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.36, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 38850, word_errors: 300, bit_errors: 1251, failures: 300, payload_errors: 296, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.38, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 14008, word_errors: 300, bit_errors: 1326, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.4, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 7197, word_errors: 300, bit_errors: 1627, failures: 300, payload_errors: 297, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.42, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 2737, word_errors: 300, bit_errors: 2750, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.44, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 1307, word_errors: 300, bit_errors: 5267, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 2 pa(projections=16), parameter: 0.46, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 663, word_errors: 300, bit_errors: 8860, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.32, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 721667, word_errors: 300, bit_errors: 1353, failures: 300, ml_errors: 300, payload_errors: 158, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.34, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 248565, word_errors: 300, bit_errors: 1253, failures: 300, ml_errors: 300, payload_errors: 151, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.36, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 92047, word_errors: 300, bit_errors: 1178, failures: 300, ml_errors: 300, payload_errors: 146, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.38, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 44628, word_errors: 300, bit_errors: 1261, failures: 300, ml_errors: 300, payload_errors: 152, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.4, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 18305, word_errors: 300, bit_errors: 1368, failures: 300, ml_errors: 300, payload_errors: 150, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.42, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 7662, word_errors: 300, bit_errors: 1728, failures: 300, ml_errors: 300, payload_errors: 160, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.44, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 3976, word_errors: 300, bit_errors: 2653, failures: 300, ml_errors: 300, payload_errors: 159, stop_reason: errors, revision: 1}
  - {curve: t = 4 ml, parameter: 0.46, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 1442, word_errors: 300, bit_errors: 6590, failures: 300, ml_errors: 300, payload_errors: 199, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.32, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 721667, word_errors: 300, bit_errors: 1228, failures: 300, payload_errors: 292, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.34, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 248565, word_errors: 300, bit_errors: 1237, failures: 300, payload_errors: 297, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.36, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 92047, word_errors: 300, bit_errors: 1194, failures: 300, payload_errors: 293, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.38, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 44628, word_errors: 300, bit_errors: 1294, failures: 300, payload_errors: 293, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.4, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 18245, word_errors: 300, bit_errors: 1388, failures: 300, payload_errors: 298, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.42, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 7463, word_errors: 300, bit_errors: 2297, failures: 300, payload_errors: 297, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.44, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 3589, word_errors: 300, bit_errors: 5169, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 4 pa(projections=16), parameter: 0.46, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 1288, word_errors: 300, bit_errors: 9254, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 6 ml, parameter: 0.32, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: t = 6 ml, parameter: 0.34, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 432988, word_errors: 300, bit_errors: 1162, failures: 300, ml_errors: 300, payload_errors: 149, stop_reason: errors, revision: 1}
  - {curve: t = 6 ml, parameter: 0.36, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 175261, word_errors: 300, bit_errors: 1324, failures: 300, ml_errors: 300, payload_errors: 153, stop_reason: errors, revision: 1}
  - {curve: t = 6 ml, parameter: 0.38, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 72102, word_errors: 300, bit_errors: 1248, failures: 300, ml_errors: 300, payload_errors: 157, stop_reason: errors, revision: 1}
  - {curve: t = 6 ml, parameter: 0.4, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 32551, word_errors: 300, bit_errors: 1218, failures: 300, ml_errors: 300, payload_errors: 148, stop_reason: errors, revision: 1}
  - {curve: t = 6 ml, parameter: 0.42, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 15488, word_errors: 300, bit_errors: 1209, failures: 300, ml_errors: 300, payload_errors: 144, stop_reason: errors, revision: 1}
  - {curve: t = 6 ml, parameter: 0.44, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 6530, word_errors: 300, bit_errors: 3283, failures: 300, ml_errors: 300, payload_errors: 170, stop_reason: errors, revision: 1}
  - {curve: t = 6 ml, parameter: 0.46, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 2623, word_errors: 300, bit_errors: 6670, failures: 300, ml_errors: 300, payload_errors: 187, stop_reason: errors, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.32, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.34, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 432988, word_errors: 300, bit_errors: 1245, failures: 300, payload_errors: 297, stop_reason: errors, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.36, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 175261, word_errors: 300, bit_errors: 1289, failures: 300, payload_errors: 293, stop_reason: errors, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.38, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 71119, word_errors: 300, bit_errors: 1327, failures: 300, payload_errors: 294, stop_reason: errors, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.4, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 30798, word_errors: 300, bit_errors: 1948, failures: 300, payload_errors: 294, stop_reason: errors, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.42, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 12084, word_errors: 300, bit_errors: 5567, failures: 300, payload_errors: 293, stop_reason: errors, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.44, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 3151, word_errors: 300, bit_errors: 11888, failures: 300, payload_errors: 295, stop_reason: errors, revision: 1}
  - {curve: t = 6 pa(projections=16), parameter: 0.46, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 1083, word_errors: 300, bit_errors: 15281, failures: 300, payload_errors: 297, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.32, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 60357, word_errors: 300, bit_errors: 1284, failures: 300, ml_errors: 300, payload_errors: 152, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.34, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 22492, word_errors: 300, bit_errors: 1514, failures: 300, ml_errors: 300, payload_errors: 160, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.36, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 8118, word_errors: 300, bit_errors: 1568, failures: 300, ml_errors: 300, payload_errors: 163, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.38, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 3475, word_errors: 300, bit_errors: 1860, failures: 300, ml_errors: 300, payload_errors: 171, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.4, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 1521, word_errors: 300, bit_errors: 2163, failures: 300, ml_errors: 300, payload_errors: 175, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.42, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 894, word_errors: 300, bit_errors: 2650, failures: 300, ml_errors: 300, payload_errors: 194, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.44, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 536, word_errors: 300, bit_errors: 3520, failures: 300, ml_errors: 300, payload_errors: 211, stop_reason: errors, revision: 1}
  - {curve: t = 7 ml, parameter: 0.46, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 394, word_errors: 300, bit_errors: 5208, failures: 300, ml_errors: 300, payload_errors: 255, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.32, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 60357, word_errors: 300, bit_errors: 1307, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.34, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 22492, word_errors: 300, bit_errors: 1483, failures: 300, payload_errors: 298, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.36, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 8118, word_errors: 300, bit_errors: 1543, failures: 300, payload_errors: 295, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.38, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 3475, word_errors: 300, bit_errors: 1847, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.4, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 1521, word_errors: 300, bit_errors: 2334, failures: 300, payload_errors: 298, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.42, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 894, word_errors: 300, bit_errors: 2629, failures: 300, payload_errors: 299, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.44, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 536, word_errors: 300, bit_errors: 3441, failures: 300, payload_errors: 298, stop_reason: errors, revision: 1}
  - {curve: t = 7 pa(projections=16), parameter: 0.46, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 394, word_errors: 300, bit_errors: 4988, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.32, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.34, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.36, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.38, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.4, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.42, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 988522, word_errors: 300, bit_errors: 10576, failures: 300, ml_errors: 300, payload_errors: 181, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.44, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 61158, word_errors: 300, bit_errors: 12593, failures: 300, ml_errors: 300, payload_errors: 201, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) ml', parameter: 0.46, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 6596, word_errors: 300, bit_errors: 14535, failures: 300, ml_errors: 300, payload_errors: 227, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.32, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.34, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.36, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.38, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 371274, word_errors: 300, bit_errors: 17000, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.4, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 21504, word_errors: 300, bit_errors: 17326, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.42, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 3363, word_errors: 300, bit_errors: 17406, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.44, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 915, word_errors: 300, bit_errors: 17666, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=16)', parameter: 0.46, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 462, word_errors: 300, bit_errors: 18113, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.32, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.34, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.36, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.38, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.4, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 371503, word_errors: 300, bit_errors: 18026, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.42, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 26348, word_errors: 300, bit_errors: 17947, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.44, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 3212, word_errors: 300, bit_errors: 18348, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: 'RM(4,9) pa(projections=511)', parameter: 0.46, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 941, word_errors: 300, bit_errors: 18431, failures: 300, payload_errors: 300, stop_reason: errors, revision: 1}
