"""Whether a curve can have the estimator that it asks for. Counting loads nothing of the others."""

from ...codes.code import Code
from ...codes.inputs.spec import InputError
from ...workers.channels.channel import Channel
from ...workers.channels.values import Find
from ...workers.counts import COUNT, PAYLOAD, SPLITTING
from ...workers.point import Point

ESTIMATORS = {
    COUNT: "Simulates frames until stop.errors of them fail. The default.",
    SPLITTING: "Estimates rates too low to count, to stop.precision or stop.max_decodes.",
    "auto": "Counts a point's first frames, and then goes on in the cheaper way.",
}


def _check(channel: Channel, code: Code, by: str) -> None:
    from ...workers.estimation.laws import check_channel

    if by == PAYLOAD:
        raise InputError(
            "stop.by: payload needs counted frames, as an estimate has no BLER; use estimator: "
            "count, or stop.by: word"
        )
    check_channel(channel, code)
    if isinstance(channel.open_range, Find):
        raise InputError(
            "find_wer places its points by counted errors; use estimator: count, or estimate the "
            "curve with until_wer and read the value off with `wersim compare --wer`"
        )


def usable(estimator: str, channel: Channel, code: Code, by: str) -> tuple[str, str | None]:
    """The curve's estimator, and if `auto` can only count, why. `splitting` is refused instead."""
    try:
        if estimator != COUNT:
            _check(channel, code, by)
    except InputError as error:
        if estimator == SPLITTING:
            raise
        return COUNT, str(error)
    return estimator, None


def jobs_identity(point: Point) -> str:
    from ...workers.estimation.method import identity

    return identity(point)


def splitting_version() -> int:
    from ...workers.estimation.method import VERSION

    return VERSION
