# Three codes on AWGN down to 1e-12: counts, estimates that overlap them, and the union estimate.
name: rare-events
seed: 1
stop: {errors: 100, max_frames: 5e7, precision: 0.2}
figure: {title: "Counts and estimates on AWGN"}
curves:
  - code: &golay {family: golay, n: 24}
    channel: {type: awgn, ebn0_db: {start: 5, step: 0.5, until_wer: 1e-12}}
    decoder: &osd {type: osd, order: 2}
    estimator: splitting
    label: Golay (24,12), OSD, estimated
  - code: *golay
    channel: {type: awgn, ebn0_db: {start: 2, stop: 6, step: 0.5}}
    decoder: *osd
    label: Golay (24,12), OSD, counted
  - code: &rm {family: rm, r: 3, m: 7}
    channel: {type: awgn, ebn0_db: {start: 4, step: 0.5, until_wer: 1e-12}}
    decoder: &scl {type: scl, list_size: 8}
    estimator: splitting
    label: RM(3,7), list of 8, estimated
  - code: *rm
    channel: {type: awgn, ebn0_db: {start: 2, stop: 4.5, step: 0.5}}
    decoder: *scl
    label: RM(3,7), list of 8, counted
  - code: {family: bch, n: 127, k: 64}
    channel: {type: awgn, ebn0_db: {start: 4, step: 0.5, until_wer: 1e-12}}
    decoder: {type: algebraic}
    estimator: auto
    label: BCH (127,64), algebraic, auto
bounds:
  - {type: union, code: *golay, channel: {type: awgn, ebn0_db: {start: 3, stop: 9, step: 0.25}}}
  - {type: union, code: *rm, channel: {type: awgn, ebn0_db: {start: 3.5, stop: 7, step: 0.25}}}
