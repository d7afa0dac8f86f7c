import errno
import fcntl
import os

import pytest

from wersim.cluster.errors import RunError
from wersim.cluster.stopping import Prefix
from wersim.codes.inputs.spec import InputError
from wersim.pipelines.results.checkpoint import Checkpoint
from wersim.pipelines.results.folder import Folder, folder_name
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


def holding(*entries):
    return Checkpoint(work={"point": {prefix(frames): kept for frames, kept in entries}})


def test_a_merge_drops_nothing_and_tells_whether_it_gained():
    ours = holding((5, True), (15, False), (20, False))
    assert not ours.merge(holding((5, True), (10, False)))
    assert ours.merge(holding((20, True), (900, False)))
    assert ours.work == holding((5, True), (15, False), (20, True), (900, False)).work
    assert ours.merge(holding((7, True)))


def test_a_used_folder_is_refused_until_it_is_free(folder):
    with folder.locked(), pytest.raises(InputError, match="wait for it") as refusal:
        Folder(folder.path).locked().__enter__()
    assert "delete" not in str(refusal.value)
    with folder.locked():
        assert folder.holds_work


@pytest.mark.parametrize("number", [errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP])
def test_without_flock_another_hosts_lock_names_its_remedy(folder, monkeypatch, number):
    def flock(*_):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(fcntl, "flock", flock)
    lock = folder.path / ".lock"
    lock.write_text("4242\nanother-host\n")
    with pytest.raises(InputError, match=f"delete {lock} and run again"):
        folder.locked().__enter__()
    lock.unlink()
    with folder.locked(), pytest.raises(InputError, match="another wersim is running"):
        Folder(folder.path).locked().__enter__()
    assert not lock.exists()


def test_links_in_a_folder_are_neither_written_through_nor_copied(folder, tmp_path_factory):
    private = tmp_path_factory.mktemp("home") / "private.txt"
    private.write_text("mine")
    (folder.path / "inputs").mkdir()
    for name in (".results.csv.partial", "inputs/link"):
        (folder.path / name).symlink_to(private)
    folder.write("results.csv", b"table")
    assert private.read_text() == "mine"
    assert (folder.set_outputs_aside() / "inputs/link").is_symlink()
