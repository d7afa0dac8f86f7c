"""Fixed-point min-sum as the manual states it, in Python's unbounded integers."""

import math

DEFAULTS = {
    8: {"fraction_bits": 2, "input_limit": 31, "message_limit": 63},
    16: {"fraction_bits": 6, "input_limit": 2047, "message_limit": 16383},
}


def decode(checks, llr, bits, schedule, iterations, scale=1, offset=0, **keys):
    """The hard decisions, whether they fail a check, and the iterations used."""
    fraction_bits, input_limit, message_limit = (DEFAULTS[bits] | keys).values()
    scale, offset = round(256 * scale), int(offset * 2**fraction_bits)

    def saturate(value):
        return max(-(2 ** (bits - 1)), min(value, 2 ** (bits - 1) - 1))

    steps = [round(float(each) * 2**fraction_bits) for each in llr]
    beliefs = [max(-input_limit, min(each, input_limit)) for each in steps]
    messages = [[0] * len(check) for check in checks]
    for used in range(1, iterations + 1):
        seen = beliefs if schedule == "layered" else beliefs.copy()
        for check, answers in zip(checks, messages, strict=True):
            incoming = [saturate(seen[v] - r) for v, r in zip(check, answers, strict=True)]
            for index, position in enumerate(check):
                others = incoming[:index] + incoming[index + 1 :]
                least = min(map(abs, others), default=2**bits - 1)
                size = min(max((least * scale + 127) // 256 - offset, 0), message_limit)
                wanted = size * math.prod(-1 if each < 0 else 1 for each in others)
                updated = saturate(beliefs[position] + wanted - answers[index])
                answers[index] += updated - beliefs[position]
                beliefs[position] = updated
        word = [each < 0 for each in beliefs]
        if not any(sum(word[v] for v in check) % 2 for check in checks):
            return word, False, used
    return word, True, iterations
