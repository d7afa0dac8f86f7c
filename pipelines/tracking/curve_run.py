"""What the MLflow run of one curve is known by, and how its points map to steps."""

from decimal import Decimal

from ...workers.counts import COUNT
from ..config.estimators import splitting_version
from ..config.sweep import Curve, Sweep
from ..results.table import Row
from .search import key_of


def steps_per_unit(values: tuple[float, ...]) -> int:
    """Steps are integers: the channel value times 1000, or a larger power of ten if need be."""
    decimals = max(-int(Decimal(f"{value:.12g}").as_tuple().exponent) for value in values)
    digits = max(Decimal(value).adjusted() + 1 for value in values)
    return 10 ** max(3, min(decimals, 15 - digits))


class CurveRun:
    def __init__(self, sweep: Sweep, curve: Curve) -> None:
        point = sweep.points[curve.indices[0]]
        self.curve = curve
        self.name = curve.label[:250]
        self.scale = steps_per_unit(curve.grid)
        channel = {"type": curve.channel.type} | curve.channel.fixed_settings
        # A code built for each point is known by its keys; any other by its matrices.
        code = curve.family.settings() if curve.family.depends_on_channel else point.code.digest
        meaning = [curve.label, code, channel, curve.channel.swept, point.decoder.settings()]
        # What tells this curve from the one that format 1 stored under the same keys.
        is_redesigned = curve.family.depends_on_channel and point.code.mother
        if point.revision > 1 or point.distinctions or is_redesigned:
            meaning.append([point.revision, point.distinctions, point.code.digest])
        self.key = key_of(meaning)
        groups = {
            "code": curve.family.model_dump(),
            "channel": channel | {"parameter": curve.channel.swept},
            "decoder": point.decoder.model_dump(),
            "stop": curve.stop.keys_for(curve.estimator),
        }
        params = {"n": point.code.n, "k": point.code.k, "seed": point.seed} | {
            f"{group}.{key}": getattr(value, "name", value)  # A file's name, without its folder.
            for group, settings in groups.items()
            for key, value in settings.items()
            if value is not None
        }
        if curve.estimator != COUNT:
            params |= {"estimator": curve.estimator, "splitting_version": splitting_version()}
        self.params = {key: str(v)[:6000] for key, v in params.items()}
        self.params["steps_per_unit"] = str(self.scale)
        self.run_id = ""
        self.logged: dict[int, float] = {}
        """The frames, or an estimate's decodes, at each step."""
        self.status = ""

    def step(self, row: Row) -> int:
        return round(row["parameter"] * self.scale)
