- code: {family: nr_polar, n: 108, k: 16}
  channel: {type: awgn, ebn0_db: 1.5}
  decoder: {type: scl, list_size: 8, adaptive: true}
- code: {family: nr_polar, n: 108, k: 40, link: downlink, rnti: 17921}
  channel: {type: bsc, p: 0.04}
  decoder: {type: scl, list_size: 8}
- code: {family: nr_polar, n: 600, k: 32, link: broadcast}
  channel: {type: bec, erasure: 0.8}
  decoder: {type: sc}
