import time
from contextlib import closing
from dataclasses import replace

from support.simulated_cluster import FakePoint, plan
from wersim.cluster.session import ray_session
from wersim.cluster.stopping import StopRule
from wersim.workers.counts import Shard


def test_each_distinct_warning_is_shown_once_and_before_its_point_ends(monkeypatch):
    """Ray is real. The task is made up, so that its warnings are the test's own."""
    point = FakePoint.random(0.5, 10, 0)
    results = [point.run(Shard(start, start + 1, 100, 1)) for start in range(20)]
    planner, shown = plan([StopRule(100, 20)] * 3), []

    def shard(digest, identity, holder, limits):
        return replace(results[limits[0]], warning=identity or None)

    with ray_session(None, 1):
        import ray

        from wersim.cluster import driver

        monkeypatch.setattr(driver, "_remote_function", lambda: ray.remote(shard))
        points = [type("Point", (), {"identity": text}) for text in ("first", "", "second")]

        def warn(text):
            shown.append((text, len(planner.settled)))

        deadline = time.monotonic() + 120
        with closing(driver.Driver(points, planner, None, warn)) as running:
            while not planner.finished and time.monotonic() < deadline:
                running.advance()
    assert planner.finished
    assert shown == [("first", 0), ("second", 0)]
