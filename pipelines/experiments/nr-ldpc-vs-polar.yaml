# 5G NR's LDPC code against its polar code at rate 1/2: the Eb/N0 that gives a WER of 1e-3.
name: nr-ldpc-vs-polar
seed: 1
stop: {errors: 100, max_frames: 5e6}
figure: {wer: 1e-3, versus: k, title: 5G NR at rate 1/2}
curves:
  - code:
      - {family: nr_ldpc, k: 32, n: 64}
      - {family: nr_ldpc, k: 64, n: 128}
      - {family: nr_ldpc, k: 128, n: 256}
      - {family: nr_ldpc, k: 256, n: 512}
      - {family: nr_ldpc, k: 512, n: 1024}
      - {family: nr_ldpc, k: 1024, n: 2048}
    channel: &search {type: awgn, modulation: qpsk, ebn0_db: {find_wer: 1e-3, start: 1}}
    decoder: {type: bp, schedule: layered, iterations: 25}
  - code:
      - {family: nr_polar, k: 32, n: 64}
      - {family: nr_polar, k: 64, n: 128}
      - {family: nr_polar, k: 128, n: 256}
      - {family: nr_polar, k: 256, n: 512}
      - {family: nr_polar, k: 512, n: 1024}
      - {family: nr_polar, k: 1024, n: 2048}
    channel: *search
    decoder: {type: scl, list_size: 8, adaptive: true}
bounds:
  - {type: normal_approximation, k: 32, n: 64, channel: &all {type: awgn, modulation: qpsk, ebn0_db: {start: 0.7, stop: 3.3, step: 0.05}}}
  - {type: normal_approximation, k: 64, n: 128, channel: *all}
  - {type: normal_approximation, k: 128, n: 256, channel: *all}
  - {type: normal_approximation, k: 256, n: 512, channel: *all}
  - {type: normal_approximation, k: 512, n: 1024, channel: *all}
  - {type: normal_approximation, k: 1024, n: 2048, channel: *all}
