"""Pages as headless Chromium shows them to someone who has never opened them.

It is driven over a pipe, in real time: with `--virtual-time-budget` MLflow draws no chart.
"""

import json
import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager

from support.command import kill_tree, wait_for

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
_QUIET = (
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
    "--disable-background-networking", "--disable-component-update", "--window-size=1280,1000",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--remote-debugging-pipe",
)  # fmt: skip


class Page:
    def __init__(self, process, link):
        self._process, self._unread, self._session = process, b"", {}
        target = self.call("Target.createTarget", url=link)
        self._session = self.call("Target.attachToTarget", **target, flatten=True)

    def call(self, method, **params):
        request = {"id": 1, "method": method, "params": params} | self._session
        self._process.stdin.write(json.dumps(request).encode() + b"\0")
        while True:
            while b"\0" not in self._unread:
                more = self._process.stdout.read(1 << 16)
                assert more, "Chromium has ended"
                self._unread += more
            message, _, self._unread = self._unread.partition(b"\0")
            if "id" in (answer := json.loads(message)):
                return answer.get("result", {})

    def value(self, script):
        """Waits until the JavaScript expression is true, and returns it."""

        def evaluate():
            answer = self.call("Runtime.evaluate", expression=script, returnByValue=True)
            return answer.get("result", {}).get("value")

        return wait_for(evaluate, 90)


@contextmanager
def page_at(link):
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        # Chromium reads descriptor 3 and writes 4.
        command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", CHROMIUM, *_QUIET]
        command += [*as_root, f"--user-data-dir={profile}"]
        with subprocess.Popen(command, 0, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            try:
                yield Page(process, link)
            finally:
                kill_tree(process)
