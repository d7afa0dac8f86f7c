import pytest

from wersim.cluster.errors import RunError
from wersim.cluster.stopping import Prefix
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.results.checkpoint import Checkpoint
from wersim.pipelines.results.folder import Folder, folder_name
from wersim.pipelines.tracking.store import Store
from wersim.workers.counts import Counts


def prefix(frames):
    return Prefix(Counts(frames, 1, 2**40), 0.5, 0, (0,))


@pytest.fixture
def folder(tmp_path):
    folder, checkpoint = Folder(tmp_path), Checkpoint()
    for frames in (10, 2**60):
        checkpoint.record("point", prefix(frames), is_result=False)
        folder.write_checkpoint(checkpoint)
    return folder


def test_a_checkpoint_keeps_every_result_and_only_the_latest_progress():
    checkpoint = Checkpoint()
    for frames, is_result in [
        (5, False),
        (9, True),
        (12, False),
        (20, True),
        (25, False),
        (30, False),
    ]:
        checkpoint.record("point", prefix(frames), is_result)
    stored = Checkpoint.from_bytes(checkpoint.to_bytes()).work["point"]
    assert list(stored) == [prefix(9), prefix(20), prefix(30)]


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[:100],
        lambda data: b"",
        lambda data: data.replace(b"0.5", b"0.6"),
        lambda data: b"[]",
    ],
)
def test_a_torn_checkpoint_is_refused_and_the_one_before_it_survives(folder, damage):
    path = folder.path / "checkpoint.json"
    assert list(folder.read_checkpoint().work["point"]) == [prefix(2**60)]
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(RunError, match=r"delete it to go on from checkpoint\.previous\.json"):
        folder.read_checkpoint()
    path.unlink()
    assert list(folder.read_checkpoint().work["point"]) == [prefix(10)]


def test_a_newer_checkpoint_is_left_alone(folder):
    (folder.path / "checkpoint.json").write_text('{"format_version": 99}')
    with pytest.raises(InputError, match="newer wersim"):
        folder.read_checkpoint()


@pytest.mark.parametrize("name", ["../../etc", "/", "..", "a b/c", "$(x)"])
def test_a_sweeps_name_stays_inside_the_results_folder(name, tmp_path):
    assert (tmp_path / folder_name(name)).resolve().parent == tmp_path


@pytest.mark.parametrize(
    "uri",
    [
        "https://me:s3cr%40t@host/path",
        "https://s3cr%40t@host/path",
        "postgresql://me:s3cr@t/x@host/db",
        "postgresql://host/db?user=me&password=s3cr%40t",
    ],
)
def test_credentials_leave_no_trace(uri):
    store = Store(uri)
    text = f"{store} {store.explain(OSError(f'cannot open {uri}'))}"
    assert "s3cr" not in text
    assert text.count("host") == 2
