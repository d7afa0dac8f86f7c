"""The list and lifted decoders against their slow twins in tests/twins, on the same frames."""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.points import chain
from twins import guruswami_sudan, lifted
from wersim.codes.algebra.list_radius import cheapest_interpolation
from wersim.workers.chain import Chain


def seconds_per_frame(decode: Callable[[Any], object], frames: Any, count: int) -> float:
    decode(frames)
    began = time.process_time()
    decode(frames)
    return (time.process_time() - began) / count


def compare(link: Chain, twin: Callable[[Any, Any], object]) -> None:
    """`twin` takes a word and its seed."""

    def slowly(received: Any) -> object:
        seeds = [0] * received.frames if received.seeds is None else received.seeds
        return list(map(twin, received.symbols, seeds))

    ours = seconds_per_frame(link.decode, link.send(0, 300)[1], 300)
    theirs = seconds_per_frame(slowly, link.send(0, 4)[1], 4)
    point = link.point
    print(
        f"| {point.code.name}, {point.channel.type} {point.value:g}, {point.decoder.name} "
        f"| {1 / ours:,.0f} | {1 / theirs:,.1f} | {theirs / ours:,.0f}x |",
        flush=True,
    )


def list_workload(q: int, k: int, radius: int) -> None:
    code = {"family": "rs", "q": q, "n": q - 1, "k": k}
    link = chain(code, {"type": "weight", "errors": radius}, {"type": "list", "radius": radius})
    multiplicity = cheapest_interpolation(q - 1, k, radius).multiplicity
    twin = partial(guruswami_sudan.decode, link.point.code)
    compare(link, lambda word, _: twin(word, radius, multiplicity))


def lifted_workloads(q: int, k: int, p: float) -> None:
    base = {"family": "rs", "q": q, "n": q, "k": k}
    code, channel = {"family": "lifted", "base": base, "m": 2}, {"type": "qsc", "p": p}
    link, words = chain(code, channel, {"type": "algebraic"}), lifted.base_words(base)
    built = link.point.code
    compare(link, lambda word, _: lifted.theorem_one(built, 2, words, word))
    link = chain(code, channel, {"type": "majority"})
    compare(link, lambda word, seed: lifted.theorem_two(built, 2, word, seed, q + 1))


if __name__ == "__main__":
    print("| workload | frames/s | its twin | ratio |\n| --- | ---: | ---: | ---: |")
    list_workload(16, 7, radius=5)
    list_workload(17, 9, radius=4)
    lifted_workloads(8, 4, p=0.2)
    lifted_workloads(8, 3, p=0.25)
