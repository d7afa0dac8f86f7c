"""AFF3CT's text table, which its users keep their curves in and its plotting tools read."""

import re
from pathlib import Path

from ... import __version__
from ...codes.inputs.spec import InputError, parse_number
from ...workers.channels import CHANNELS
from ...workers.channels.constellation import BITS_PER_SYMBOL
from ..results.modulations import modulation_of
from ..results.table import Row, foreign_row, is_estimated, with_bler
from .rates import as_wer

_HEADINGS = re.compile(r"^#.*\|\s*FRA\s*\|.*\|\s*FER\b.*$", re.MULTILINE)
_COLUMNS = {
    "Es/N0": "esn0_db",
    "Eb/N0": "ebn0_db",
    "EP": "parameter",
    "FRA": "frames",
    "BE": "bit_errors",
    "FE": "word_errors",
    "BER": "ber",
    "FER": "wer",
}
_CHANNELS = {CHANNELS[name].aff3ct_name: name for name in CHANNELS.entries}
_WIDTH = 10
_OF_PAYLOADS = "wrong payloads"


def is_aff3ct_table(text: str) -> bool:
    return any("FRA" in line and _HEADINGS.match(line) for line in text.split("\n"))


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in re.split(r"\|+", line.lstrip("#"))]


def _axis(text: str, headings: list[str]) -> tuple[str, str]:
    if "EP" in headings:
        named = re.search(r"\* Channel -.*\n#\s+\*\* Type\s+= (BEC|BSC)", text)
        if not named:
            raise InputError(
                "EP may be an erasure or a flip probability; keep the header's Channel part"
            )
        channel = _CHANNELS[named[1]]
        return channel, next(iter(CHANNELS[channel].axes))
    if "Eb/N0" not in headings and "Es/N0" not in headings:
        raise InputError("the table has none of the columns Eb/N0, Es/N0 and EP")
    is_esn0 = "Eb/N0" not in headings or re.search(r"type \(E\)\s+= ESN0", text)
    fades = re.search(r"\* Channel -.*\n#\s+\*\* Type\s+= RAYLEIGH", text)
    return _CHANNELS["RAYLEIGH" if fades else "AWGN"], "esn0_db" if is_esn0 else "ebn0_db"


def _modulation(text: str) -> str | None:
    kind = re.search(r"\* Mod(?:em|ulator) -.*\n#\s+\*\* Type\s+= (PSK|QAM|PAM)\b", text)
    bits = re.search(r"\*\* Bits per symbol\s+= (\d{1,2})\b", text)
    if not kind or not bits or int(bits[1]) < 2:
        return None
    name = f"{1 << int(bits[1])}{kind[1].lower()}"
    return "qpsk" if name in ("4psk", "4qam") else name


def _modem(row: Row) -> dict[str, dict[str, object]]:
    name = modulation_of(row)
    if (bits := BITS_PER_SYMBOL.get(name, 1)) == 1:
        return {}
    return {"Modem": {"Type": name[-3:].upper(), "Bits per symbol": bits}}


def read_aff3ct_table(path: Path, text: str) -> list[Row]:
    text = re.sub(r"\x1b\[[0-9;]*m", "", text)
    title = re.search(r"^(?:title=|Curve name:\n)(.+)$", text, re.MULTILINE)
    label = title[1].strip() if title else path.stem
    rows, headings, channel, axis = {}, [], "", ""
    modem = {"modulation": _modulation(text)}
    for number, line in enumerate(text.split("\n"), 1):
        try:
            if _HEADINGS.match(line):
                headings = _cells(line)
                channel, axis = _axis(text, headings)
            elif headings and line.startswith(("[metadata]", "# Parameters")):
                raise InputError("a second simulation starts here; keep one in each file")
            elif headings and "|" in line and not line.lstrip().startswith("#"):
                if len(cells := _cells(line)) != len(headings):
                    raise InputError(f"{len(cells)} cells under {len(headings)} headings")
                pairs = zip(headings, cells, strict=True)
                row = {_COLUMNS[h]: float(parse_number(cell)) for h, cell in pairs if h in _COLUMNS}
                value = row.get("parameter", row.get(axis, 0.0))
                # AFF3CT prints a running point again and again; the last is the result.
                rows[value] = foreign_row(label, channel, axis, value, row | modem)
        except InputError as error:
            raise InputError(f"{path}:{number}: {error}") from None
    if not rows:
        raise InputError(f"{path}: the table has no rows")
    # AFF3CT's FE are wrong payloads. Those that wersim exports are word errors, unless it says so.
    is_export = re.search(r"\*\* Simulator\s+= wersim", text)
    of_words = is_export and not re.search(rf"\*\* Frame errors \(FE\)\s+= {_OF_PAYLOADS}", text)
    return [row if of_words else with_bler(row) for row in rows.values()]


def _line(start: str, groups: list[list[str]]) -> str:
    text = "||".join("|".join(f"{cell} ".rjust(_WIDTH) for cell in group) for group in groups)
    return start + text.rstrip()


def _elapsed(seconds: float) -> str:
    minutes, seconds = divmod(round(seconds), 60)
    return f"{minutes // 60:02}h{minutes % 60:02}'{seconds:02}"


def aff3ct_table(curve: list[Row], quantity: str = "wer") -> str:
    """The points of one curve that have frames. Speed and time are those of one core."""
    first = curve[0]
    channel, axis = first["channel"], first["parameter_name"]
    # AFF3CT has no column for sigma, which is Es/N0 in other units.
    order, axis = (-1, "esn0_db") if axis == "sigma" else (1, axis)
    is_snr = axis in _COLUMNS.values()
    if not (theirs := CHANNELS[channel].aff3ct_name):
        raise InputError(f"AFF3CT has no {channel} channel, so {first['curve']} has no such table")
    if any(map(is_estimated, curve)) and not any(row["frames"] for row in curve):
        raise InputError(
            f"AFF3CT's table holds counts, and {first['curve']} has only estimates; "
            "results.csv has them"
        )
    if quantity == "bler" and any(row["frames"] and row.get("bler") is None for row in curve):
        raise InputError(
            f"no payload errors were stored for some points of {first['curve']}; "
            "`wersim rerun` counts them"
        )
    curve = as_wer(curve, quantity)
    noise_type = axis.removesuffix("_db").upper() if is_snr else "EP"
    headings = [["Es/N0", "Eb/N0"] if is_snr else ["EP"], list(_COLUMNS)[3:], ["SIM_THR", "ET/RT"]]
    units = [["(dB)", "(dB)"] if is_snr else [""], [""] * 5, ["(Mb/s)", "(hhmmss)"]]
    rule = "# " + "||".join("|".join("-" * _WIDTH for _ in group) for group in headings)
    header = {
        "Simulation": {
            "Type": "BFER",
            "Simulator": f"wersim {__version__}",
            "Noise type (E)": noise_type,
            **({"Frame errors (FE)": _OF_PAYLOADS} if quantity == "bler" else {}),
        },
        "Codec": {
            "Type": first["code"],
            "Info. bits (K)": first["k"],
            "Frame size (N)": first["n"],
        },
        "Decoder": {"Type (D)": first["decoder"]},
        **_modem(first),
        "Channel": {"Type": theirs},
    }
    lines = [
        "[metadata]",
        f"title={' '.join(first['curve'].split())}",
        "",
        "[trace]",
        "# Parameters:",
    ]
    for section, entries in header.items():
        lines.append(f"# * {section} ".ljust(49, "-"))
        lines += [f"#    ** {key:22} = {' '.join(str(v).split())}" for key, v in entries.items()]
    lines += ["#", "# The simulation is running...", rule]
    lines += [_line("# ", headings), _line("# ", units), rule]
    for row in sorted((r for r in curve if r["frames"]), key=lambda row: order * row["parameter"]):
        noise = [row["esn0_db"], row["ebn0_db"]] if is_snr else [row["parameter"]]
        counts = [str(row[name]) for name in ("frames", "bit_errors", "word_errors")]
        seconds = max(row["cpu_seconds"], 1e-9)
        groups = [
            [f"{value:.6g}" for value in noise],
            [*counts, f"{row['ber']:.2e}", f"{row['wer']:.2e}"],
            [f"{row['frames'] * row['k'] / seconds / 1e6:.3f}", _elapsed(seconds)],
        ]
        lines.append(_line("  ", groups))
    return "\n".join([*lines, "# End of the simulation.", ""])
