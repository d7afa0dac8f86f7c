name: ivanov-fig4
seed: 1
stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
curves:
- code: {family: polar, puncture: 0, shorten: 0, n: 512, k: 256}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: polar, built for each point
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 1, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 1
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 2, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 2
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 3, k: 255, r: 5}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 3, k = 255
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 4, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 4
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 5, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 5
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 6, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 6
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: partially_symmetric, puncture: 0, shorten: 0, m: 9, t: 7, k: 256, r: 5}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 7
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
- code: {family: rm, puncture: 0, shorten: 0, r: 4, m: 9, ties: highest}
  channel:
    type: bec
    erasure: [0.28, 0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48]
  decoder: {type: ml}
  label: t = 8 and 9, RM(4,9)
  stop: {errors: 300, max_frames: 3000000, min_wer: 0.0002, max_seconds: null}
bounds: []
figure: {quantity: wer, ml_lower_bound: false, title: '(512,256) codes of symmetry t on the BEC, under ML'}
pinned:
  format_version: 2
  stream_version: 1
  versions: {wersim: 0.2.0, python: 3.11.7, numpy: 2.4.6, numba: 0.68.1, scipy: 1.17.1, galois: 0.4.12, ray: 2.61.0, mlflow: 3.18.2}
  points:
  - {curve: 'polar, built for each point', parameter: 0.28, code_hash: 2aef1d373b277a1b881a6f5745d54a80, frames: 2948227, word_errors: 300, bit_errors: 1189, failures: 300, ml_errors: 300, payload_errors: 144, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.3, code_hash: 03c147c6ea9301fb0c8431e2aa74473b, frames: 819441, word_errors: 300, bit_errors: 1145, failures: 300, ml_errors: 300, payload_errors: 137, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.32, code_hash: 03c147c6ea9301fb0c8431e2aa74473b, frames: 272993, word_errors: 300, bit_errors: 1395, failures: 300, ml_errors: 300, payload_errors: 167, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.34, code_hash: bbf422f4ecb86ecdfca098ec67384434, frames: 103975, word_errors: 300, bit_errors: 1270, failures: 300, ml_errors: 300, payload_errors: 157, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.36, code_hash: 0285cb1eef9897437b3cf0f46d2750df, frames: 32632, word_errors: 300, bit_errors: 1357, failures: 300, ml_errors: 300, payload_errors: 154, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.38, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 5139, word_errors: 300, bit_errors: 1072, failures: 300, ml_errors: 300, payload_errors: 152, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.4, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 2897, word_errors: 300, bit_errors: 1425, failures: 300, ml_errors: 300, payload_errors: 175, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.42, code_hash: ed40a21142ecefb8e2e4a8e73013903b, frames: 1474, word_errors: 300, bit_errors: 1671, failures: 300, ml_errors: 300, payload_errors: 167, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.44, code_hash: e8e026ad71cf3344573cf42af7b7c264, frames: 612, word_errors: 300, bit_errors: 2343, failures: 300, ml_errors: 300, payload_errors: 201, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.46, code_hash: 8dac9822e8d1749420a239329d0ba22f, frames: 440, word_errors: 300, bit_errors: 3828, failures: 300, ml_errors: 300, payload_errors: 228, stop_reason: errors, revision: 1}
  - {curve: 'polar, built for each point', parameter: 0.48, code_hash: 8dac9822e8d1749420a239329d0ba22f, frames: 350, word_errors: 300, bit_errors: 6512, failures: 300, ml_errors: 300, payload_errors: 251, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.28, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 51036, word_errors: 300, bit_errors: 1689, failures: 300, ml_errors: 300, payload_errors: 168, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.3, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 15488, word_errors: 300, bit_errors: 1742, failures: 300, ml_errors: 300, payload_errors: 150, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.32, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 4221, word_errors: 300, bit_errors: 2223, failures: 300, ml_errors: 300, payload_errors: 166, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.34, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 1676, word_errors: 300, bit_errors: 3008, failures: 300, ml_errors: 300, payload_errors: 186, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.36, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 797, word_errors: 300, bit_errors: 3772, failures: 300, ml_errors: 300, payload_errors: 221, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.38, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 477, word_errors: 300, bit_errors: 4572, failures: 300, ml_errors: 300, payload_errors: 237, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.4, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 351, word_errors: 300, bit_errors: 5458, failures: 300, ml_errors: 300, payload_errors: 259, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.42, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 319, word_errors: 300, bit_errors: 6350, failures: 300, ml_errors: 300, payload_errors: 276, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.44, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 306, word_errors: 300, bit_errors: 7330, failures: 300, ml_errors: 300, payload_errors: 291, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.46, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 301, word_errors: 300, bit_errors: 8095, failures: 300, ml_errors: 300, payload_errors: 298, stop_reason: errors, revision: 1}
  - {curve: t = 1, parameter: 0.48, code_hash: f7fdad585d8fa2f726418d83faa8c077, frames: 300, word_errors: 300, bit_errors: 8863, failures: 300, ml_errors: 300, payload_errors: 300, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.28, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 2257942, word_errors: 300, bit_errors: 1123, failures: 300, ml_errors: 300, payload_errors: 147, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.3, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 714426, word_errors: 300, bit_errors: 1129, failures: 300, ml_errors: 300, payload_errors: 142, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.32, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 254562, word_errors: 300, bit_errors: 1346, failures: 300, ml_errors: 300, payload_errors: 159, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.34, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 92467, word_errors: 300, bit_errors: 1168, failures: 300, ml_errors: 300, payload_errors: 137, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.36, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 38850, word_errors: 300, bit_errors: 1176, failures: 300, ml_errors: 300, payload_errors: 138, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.38, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 14008, word_errors: 300, bit_errors: 1261, failures: 300, ml_errors: 300, payload_errors: 153, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.4, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 7197, word_errors: 300, bit_errors: 1516, failures: 300, ml_errors: 300, payload_errors: 159, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.42, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 2759, word_errors: 300, bit_errors: 2439, failures: 300, ml_errors: 300, payload_errors: 165, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.44, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 1422, word_errors: 300, bit_errors: 3844, failures: 300, ml_errors: 300, payload_errors: 180, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.46, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 691, word_errors: 300, bit_errors: 7429, failures: 300, ml_errors: 300, payload_errors: 219, stop_reason: errors, revision: 1}
  - {curve: t = 2, parameter: 0.48, code_hash: 462542f22e0fa706487afd3e3bb8fc39, frames: 439, word_errors: 300, bit_errors: 10915, failures: 300, ml_errors: 300, payload_errors: 246, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.28, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 299674, word_errors: 300, bit_errors: 1237, failures: 300, ml_errors: 300, payload_errors: 150, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.3, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 110156, word_errors: 300, bit_errors: 1438, failures: 300, ml_errors: 300, payload_errors: 163, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.32, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 30291, word_errors: 300, bit_errors: 1438, failures: 300, ml_errors: 300, payload_errors: 162, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.34, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 12925, word_errors: 300, bit_errors: 1398, failures: 300, ml_errors: 300, payload_errors: 140, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.36, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 4628, word_errors: 300, bit_errors: 2253, failures: 300, ml_errors: 300, payload_errors: 180, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.38, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 1885, word_errors: 300, bit_errors: 2643, failures: 300, ml_errors: 300, payload_errors: 181, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.4, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 857, word_errors: 300, bit_errors: 3248, failures: 300, ml_errors: 300, payload_errors: 194, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.42, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 541, word_errors: 300, bit_errors: 4512, failures: 300, ml_errors: 300, payload_errors: 233, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.44, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 378, word_errors: 300, bit_errors: 5516, failures: 300, ml_errors: 300, payload_errors: 254, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.46, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 327, word_errors: 300, bit_errors: 6450, failures: 300, ml_errors: 300, payload_errors: 270, stop_reason: errors, revision: 1}
  - {curve: 't = 3, k = 255', parameter: 0.48, code_hash: 823a7685ea1b0ddc70a02ee4ab9ed19e, frames: 305, word_errors: 300, bit_errors: 8032, failures: 300, ml_errors: 300, payload_errors: 291, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.28, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: t = 4, parameter: 0.3, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 1803534, word_errors: 300, bit_errors: 1206, failures: 300, ml_errors: 300, payload_errors: 154, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.32, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 721667, word_errors: 300, bit_errors: 1353, failures: 300, ml_errors: 300, payload_errors: 158, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.34, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 248565, word_errors: 300, bit_errors: 1253, failures: 300, ml_errors: 300, payload_errors: 151, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.36, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 92047, word_errors: 300, bit_errors: 1178, failures: 300, ml_errors: 300, payload_errors: 146, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.38, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 44628, word_errors: 300, bit_errors: 1261, failures: 300, ml_errors: 300, payload_errors: 152, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.4, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 18305, word_errors: 300, bit_errors: 1368, failures: 300, ml_errors: 300, payload_errors: 150, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.42, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 7662, word_errors: 300, bit_errors: 1728, failures: 300, ml_errors: 300, payload_errors: 160, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.44, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 3976, word_errors: 300, bit_errors: 2653, failures: 300, ml_errors: 300, payload_errors: 159, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.46, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 1442, word_errors: 300, bit_errors: 6590, failures: 300, ml_errors: 300, payload_errors: 199, stop_reason: errors, revision: 1}
  - {curve: t = 4, parameter: 0.48, code_hash: 03eb9dacbc96846ee774d0f751d21a4e, frames: 681, word_errors: 300, bit_errors: 10935, failures: 300, ml_errors: 300, payload_errors: 232, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.28, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 687007, word_errors: 300, bit_errors: 1234, failures: 300, ml_errors: 300, payload_errors: 157, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.3, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 205297, word_errors: 300, bit_errors: 1335, failures: 300, ml_errors: 300, payload_errors: 155, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.32, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 69127, word_errors: 300, bit_errors: 1335, failures: 300, ml_errors: 300, payload_errors: 157, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.34, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 27320, word_errors: 300, bit_errors: 1269, failures: 300, ml_errors: 300, payload_errors: 135, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.36, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 9534, word_errors: 300, bit_errors: 1746, failures: 300, ml_errors: 300, payload_errors: 163, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.38, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 3887, word_errors: 300, bit_errors: 1772, failures: 300, ml_errors: 300, payload_errors: 160, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.4, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 1706, word_errors: 300, bit_errors: 2550, failures: 300, ml_errors: 300, payload_errors: 184, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.42, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 885, word_errors: 300, bit_errors: 3493, failures: 300, ml_errors: 300, payload_errors: 204, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.44, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 492, word_errors: 300, bit_errors: 4992, failures: 300, ml_errors: 300, payload_errors: 240, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.46, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 386, word_errors: 300, bit_errors: 6250, failures: 300, ml_errors: 300, payload_errors: 261, stop_reason: errors, revision: 1}
  - {curve: t = 5, parameter: 0.48, code_hash: db4f3d4d0dd1730e564fa20b319b5c92, frames: 318, word_errors: 300, bit_errors: 7416, failures: 300, ml_errors: 300, payload_errors: 273, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.28, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: t = 6, parameter: 0.3, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 3000000, word_errors: 268, bit_errors: 1031, failures: 268, ml_errors: 268, payload_errors: 128, stop_reason: max_frames, revision: 1}
  - {curve: t = 6, parameter: 0.32, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 1170098, word_errors: 300, bit_errors: 1124, failures: 300, ml_errors: 300, payload_errors: 143, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.34, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 432988, word_errors: 300, bit_errors: 1162, failures: 300, ml_errors: 300, payload_errors: 149, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.36, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 175261, word_errors: 300, bit_errors: 1324, failures: 300, ml_errors: 300, payload_errors: 153, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.38, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 72102, word_errors: 300, bit_errors: 1248, failures: 300, ml_errors: 300, payload_errors: 157, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.4, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 32551, word_errors: 300, bit_errors: 1218, failures: 300, ml_errors: 300, payload_errors: 148, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.42, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 15488, word_errors: 300, bit_errors: 1209, failures: 300, ml_errors: 300, payload_errors: 144, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.44, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 6530, word_errors: 300, bit_errors: 3283, failures: 300, ml_errors: 300, payload_errors: 170, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.46, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 2623, word_errors: 300, bit_errors: 6670, failures: 300, ml_errors: 300, payload_errors: 187, stop_reason: errors, revision: 1}
  - {curve: t = 6, parameter: 0.48, code_hash: d6fb9f47d4418137b3a6175d93a4c345, frames: 997, word_errors: 300, bit_errors: 11925, failures: 300, ml_errors: 300, payload_errors: 231, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.28, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 588456, word_errors: 300, bit_errors: 1326, failures: 300, ml_errors: 300, payload_errors: 161, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.3, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 181428, word_errors: 300, bit_errors: 1304, failures: 300, ml_errors: 300, payload_errors: 156, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.32, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 60357, word_errors: 300, bit_errors: 1284, failures: 300, ml_errors: 300, payload_errors: 152, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.34, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 22492, word_errors: 300, bit_errors: 1514, failures: 300, ml_errors: 300, payload_errors: 160, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.36, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 8118, word_errors: 300, bit_errors: 1568, failures: 300, ml_errors: 300, payload_errors: 163, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.38, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 3475, word_errors: 300, bit_errors: 1860, failures: 300, ml_errors: 300, payload_errors: 171, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.4, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 1521, word_errors: 300, bit_errors: 2163, failures: 300, ml_errors: 300, payload_errors: 175, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.42, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 894, word_errors: 300, bit_errors: 2650, failures: 300, ml_errors: 300, payload_errors: 194, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.44, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 536, word_errors: 300, bit_errors: 3520, failures: 300, ml_errors: 300, payload_errors: 211, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.46, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 394, word_errors: 300, bit_errors: 5208, failures: 300, ml_errors: 300, payload_errors: 255, stop_reason: errors, revision: 1}
  - {curve: t = 7, parameter: 0.48, code_hash: 9e372af4f8876ca65daafe003d84c77f, frames: 324, word_errors: 300, bit_errors: 6743, failures: 300, ml_errors: 300, payload_errors: 269, stop_reason: errors, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.28, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.3, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.32, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.34, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.36, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.38, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 0, word_errors: 0, bit_errors: 0, failures: 0, payload_errors: 0, stop_reason: min_wer, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.4, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 3000000, word_errors: 53, bit_errors: 1048, failures: 53, ml_errors: 53, payload_errors: 28, stop_reason: max_frames, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.42, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 988522, word_errors: 300, bit_errors: 10576, failures: 300, ml_errors: 300, payload_errors: 181, stop_reason: errors, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.44, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 61158, word_errors: 300, bit_errors: 12593, failures: 300, ml_errors: 300, payload_errors: 201, stop_reason: errors, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.46, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 6596, word_errors: 300, bit_errors: 14535, failures: 300, ml_errors: 300, payload_errors: 227, stop_reason: errors, revision: 1}
  - {curve: 't = 8 and 9, RM(4,9)', parameter: 0.48, code_hash: 6a4a9be09e2ffee3b34ac0c62102bdf2, frames: 1485, word_errors: 300, bit_errors: 16352, failures: 300, ml_errors: 300, payload_errors: 251, stop_reason: errors, revision: 1}
