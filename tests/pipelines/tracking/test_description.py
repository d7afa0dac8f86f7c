import html

from hypothesis import example, given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from wersim.pipelines.tracking.description import described, with_summary
from wersim.pipelines.tracking.progress import Progress

RUNNING = Progress("running", 86400, 1, 4, 900, 7200, 2, 1500.0, 180.0)
ROW = {
    "curve": "a", "parameter_name": "ebn0_db", "parameter": 2.5, "frames": 1000, "word_errors": 10,
    "wer": 0.01, "wer_low": 0.0048, "wer_high": 0.0183, "stop_reason": "errors",
}  # fmt: skip


def rendered(rows):
    markdown = MarkdownIt().enable(["table", "strikethrough"])
    page = markdown.render(described("", RUNNING, rows, "0" * 32, None))
    return page.translate({0x2060: "", 0x2007: "", 0xA0: " "})


def test_it_has_the_progress_and_each_points_interval():
    page = rendered([ROW])
    assert "1 of 4 points done, 2 workers, 1,500 frames/s, 2.00 CPU hours, about 3.0 min" in page
    assert "1970-01-02 00:00:00 UTC" in page
    assert "<td>ebn0_db 2.5</td>\n<td>1.00e-02</td>\n<td>4.80e-03 to 1.83e-02</td>" in page


@given(st.text("ab1 _*~`|<>![]()&#;:@\\\n-", max_size=30))
@example("![x](y) <b>|")
@example("<!-- wersim end -->")
def test_a_label_stays_text(label):
    page = rendered([ROW | {"curve": label}])
    assert f"<td>{html.escape(label.strip(' '))}</td>\n<td>ebn0_db 2.5</td>" in page


def test_a_long_table_is_cut_to_fit_and_the_users_own_words_stay():
    rows = [ROW | {"curve": f"{n}{'<' * 300}"} for n in range(500)]
    note = described("Mine.", RUNNING, rows, "0" * 32, b"figure") + "\n\nAlso mine."
    note = described(note, RUNNING, rows, "0" * 32, b"figure")
    note = with_summary(note, RUNNING.judged())
    assert len(note) <= 8000
    assert (note[:5], note[-10:], note.count("**Dead:**")) == ("Mine.", "Also mine.", 1)
    assert "Running" not in note
    assert f"{500 - note.count('ebn0_db')} more points" in note


def test_a_number_has_no_place_to_break():
    assert "4.80e-\u206003\xa0to\xa01.83e-\u206002" in described("", RUNNING, [ROW], "", None)


def test_findings_stay_text_and_leave_room_for_the_table():
    findings = ["- ![x](y) <b>|: WER 0.1 at p 0.2", "1) a", *["warning: long " * 9] * 500]
    note = described("", RUNNING, [ROW], "", None, findings)
    page = MarkdownIt().enable("table").render(note)
    assert all(f"<li>{html.escape(line)}</li>" in page for line in findings[:2])
    assert "more lines are in" in page and "2.5</td>" in page
