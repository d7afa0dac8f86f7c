"""Codes and points from config mappings, and simulation without Ray."""

import numpy as np

from wersim.codes import FAMILIES
from wersim.codes.algebra.gf2 import pack, unpack
from wersim.codes.binary import BinaryCode
from wersim.decoders import DECODERS
from wersim.decoders.pairing import check_pairing
from wersim.workers.chain import Chain
from wersim.workers.channels import CHANNELS
from wersim.workers.counts import Shard
from wersim.workers.point import Point
from wersim.workers.shard import run_shard


def build(code, channel=None):
    if not isinstance(code, dict):
        return code
    design = None
    if channel:
        parsed = CHANNELS.parse(channel)
        design = parsed.for_design(parsed.values[0])
    return FAMILIES.parse(code).build(design)


def chain(code, channel, decoder, seed=1):
    point = Point(seed, build(code, channel), CHANNELS.parse(channel), DECODERS.parse(decoder))
    check_pairing(point.decoder, point.code, point.channel.output(point.code))
    return Chain(point)


def simulate(code, channel, decoder, frames, seed=1):
    result = run_shard(chain(code, channel, decoder, seed), Shard(0, frames, frames, np.inf))
    assert result.traceback is None, result.traceback
    return result.totals


def random_code(n, k, seed=0):
    """Of dimension exactly k, with its information positions scattered."""
    rng = np.random.default_rng(seed)
    bits = np.hstack([np.eye(k, dtype=np.uint8), rng.integers(0, 2, (k, n - k), np.uint8)])
    return BinaryCode("random", n, pack(bits[:, rng.permutation(n)])).systematic()


def generator_bits(code):
    return unpack(code.generator, code.n)


def all_codewords(code):
    messages = np.arange(1 << code.k)[:, None] >> np.arange(code.k) & 1
    return (messages @ generator_bits(code) % 2).astype(np.uint8)
