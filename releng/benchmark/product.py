"""Runs a jobs file on Taktline, as one batch in one process."""

import json
import shlex
from pathlib import Path

import process
from results import Result


def solve(command: str, jobs: Path, names: list[str], folder: Path, options: list[str]) -> list[Result]:
    """Each line's time is the batch's own wall time for it; its memory is the peak of the whole process."""
    taktline = shlex.split(command)
    process.run([*taktline, "solvers"])  # Builds the product if it is stale, outside the measurement.
    answers = {name: folder / f"{name}.json" for name in names}
    for answer in answers.values():
        answer.unlink(missing_ok=True)
    done = process.run([*taktline, "batch", str(jobs), "--out", str(folder), *options])
    if done.status != 0:
        raise ValueError(f"the batch ended with status {done.status}")
    print(f"Taktline's whole process took {done.user_seconds:.1f} s of user CPU, with start-up and compilation.\n")
    return [_read(name, answer, done.peak_mb) for name, answer in answers.items() if answer.exists()]


def _read(name: str, answer: Path, peak_mb: float) -> Result:
    result = json.loads(answer.read_text(encoding="utf-8"))
    proven = result["status"] in ("optimal", "infeasible")
    return Result(name, proven, result.get("objective"), result.get("bound"), result["seconds"], peak_mb)
