"""The description of a sweep's run: progress, figure and points, in MLflow's Markdown."""

import io
import re
import zlib
from collections.abc import Sequence

from ..results.folder import FINDINGS
from ..results.table import Row
from .progress import HEADINGS, SILENCE_SECONDS, Progress, point_cells

NOTE_TAG = "mlflow.note.content"
FIGURE, PREVIEW = "figure.png", "preview.png"
_PREVIEW_PIXELS = 640, 1280
# MLflow keeps 8,000 characters of a tag. The rest is for the last line and a longer summary.
_LIMIT, _SPARE = 8000, 400
_LABEL_CHARACTERS = 100
# The UI leaves no room between columns, and trims a cell that starts with a space.
_GAP = "\N{WORD JOINER}\N{FIGURE SPACE}\N{FIGURE SPACE}"
# A browser would break a line after the minus of 1e-03, and within an interval.
_UNBROKEN = str.maketrans({"-": "-\N{WORD JOINER}", " ": "\N{NO-BREAK SPACE}"})
_FINDINGS_CHARACTERS = 3000
_BEGIN, _DETAILS, _END = "<!-- wersim -->", "<!-- wersim details -->", "<!-- wersim end -->"


def as_text(text: str) -> str:
    """Character references mean nothing to Markdown, HTML, or the UI's links and emoji."""
    return re.sub(r"(?<![^\W_])_|_(?![^\W_])|[^\w ,()=+-]", lambda it: f"&#{ord(it[0])};", text)


def preview_of(figure: bytes) -> bytes:
    """The UI shows an image at its full size, which would push the page's other parts aside."""
    from PIL import Image

    image, smaller = Image.open(io.BytesIO(figure)).convert("RGB"), io.BytesIO()
    image.thumbnail(_PREVIEW_PIXELS)
    image.save(smaller, "PNG", compress_level=1)
    return smaller.getvalue()


def _summary(progress: Progress) -> str:
    headline, figures, remark = progress.summary()
    if progress.state == "running":
        remark += (
            f" If a reload shows a time over {SILENCE_SECONDS // 60} minutes ago, the driver died."
        )
    return f"{_BEGIN}\n\n**{headline}:** {figures}\n\n{remark}\n\n{_DETAILS}"


def _line(*cells: str) -> str:
    return f"|{f'|{_GAP}'.join(cells)}|"


def _table(rows: list[Row], room: int, is_running: bool) -> str:
    lines, curve = [_line(*HEADINGS), "|---" * len(HEADINGS) + "|"], None
    room -= sum(map(len, lines))
    for shown, row in enumerate(rows):
        label, *numbers = point_cells(row, is_running)
        if len(label) > _LABEL_CHARACTERS:
            label = f"{label[: _LABEL_CHARACTERS - 21]}…{label[-20:]}"
        name, curve = as_text(label) if row["curve"] != curve else " ", row["curve"]
        line = _line(name, *(cell.translate(_UNBROKEN) for cell in numbers))
        if (room := room - len(line) - 1) < 0:
            lines.append(f"\n{len(rows) - shown} more points are in the artifact `results.csv`.")
            break
        lines.append(line)
    return "\n".join(lines)


def _listed(findings: Sequence[str], room: int) -> str:
    items = []
    for shown, finding in enumerate(findings):
        # A label that starts with a dash or a digit could open a list of its own.
        item = "- " + re.sub(r"^[-+\d]", lambda it: f"&#{ord(it[0])};", as_text(finding))
        if (room := room - len(item) - 1) < 0:
            items.append(f"- {len(findings) - shown} more lines are in the artifact `{FINDINGS}`.")
            break
        items.append(item)
    return "\n".join(items)


def described(
    note: str, progress: Progress, rows: list[Row], run_id: str, figure: bytes | None,
    findings: Sequence[str] = (),
) -> str:  # fmt: skip
    """`note` with wersim's part written afresh. What the user wrote around it stays."""
    before, _, rest = note.partition(_BEGIN)
    after = rest.partition(_END)[2]
    parts = [before.rstrip(), _summary(progress)]
    if findings:
        room = min(_FINDINGS_CHARACTERS, (_LIMIT - _SPARE - len(before) - len(after)) // 2)
        parts.append(_listed(findings, room))
    if figure:
        # The path is relative, so it holds no secret. The checksum gets past the browser's cache.
        query = f"path={PREVIEW}&run_uuid={run_id}&v={zlib.crc32(figure)}"
        parts.append(f"![The sweep's curves](get-artifact?{query})")
    room = _LIMIT - _SPARE - sum(map(len, parts)) - len(after)
    parts.append(_table(rows, room, progress.is_running))
    whole = "\n\n".join([*parts, _END]).lstrip() + after
    return whole if len(whole) <= _LIMIT else note


def with_summary(note: str, progress: Progress) -> str:
    before, _, rest = note.partition(_BEGIN)
    _, found, after = rest.partition(_DETAILS)
    if not found:
        return described(note, progress, [], "", None)
    whole = before + _summary(progress) + after
    return whole if len(whole) <= _LIMIT else note
