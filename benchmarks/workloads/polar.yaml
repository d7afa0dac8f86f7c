- code: {family: polar, n: 1024, k: 512}
  channel: {type: awgn, ebn0_db: 3}
  decoder: {type: sc}
  aff3ct: {target: 2.5}
- code: {family: polar, n: 1024, k: 512, crc: ccitt16}
  channel: {type: awgn, ebn0_db: 2}
  decoder: {type: scl, list_size: 8}
  aff3ct: {target: 1.5}
- code: {family: polar, n: 1024, k: 512, crc: ccitt16}
  channel: {type: awgn, ebn0_db: 2}
  decoder: {type: scl, list_size: 8, adaptive: true}
  aff3ct: {target: 2}
- code: {family: polar, n: 1024, k: 512, crc: ccitt16}
  channel: {type: awgn, ebn0_db: 2}
  decoder: {type: scl, list_size: 32}
