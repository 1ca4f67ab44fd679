"""Runs a program and measures it from outside."""

import os
import subprocess
import threading
from dataclasses import dataclass

# Huge pages for malloc. Without them, a virtual machine can charge seconds of user time for the first touch of a large table.
ENVIRONMENT = {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1", **os.environ}


@dataclass(frozen=True)
class Finished:
    status: int
    output: str
    user_seconds: float
    peak_mb: float


def run(command: list[str], kill_after: float | None = None, folder: str | None = None) -> Finished:
    """Runs a command to its end, or for `kill_after` seconds of wall time."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, errors="replace", cwd=folder, env=ENVIRONMENT) as child:
        watchdog = threading.Timer(kill_after or 0, child.kill)
        if kill_after:
            watchdog.start()
        output = child.stdout.read()
        watchdog.cancel()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    return Finished(child.returncode, output, round(usage.ru_utime, 3), round(usage.ru_maxrss / 1024, 1))
