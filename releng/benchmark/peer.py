"""Runs a peer program with BBR's command line on a job that asks for the fewest stations."""

import math
import re
import tempfile
from pathlib import Path

import process
from results import Result

# BBR looks at its clock seldom and prints nothing until it ends, so it may overrun before it is killed.
OVERRUN = 4
ANSWER = re.compile(r"lb1: (\d+) lb2: (\d+) lb3: (\d+) bpp: (\d+) .* UB: (\d+) verified_optimality (\d)")


def solve(program: Path, name: str, line: Path, cycle: int, limit: float) -> Result:
    """Times the peer by its user CPU, since its own clock leaves out its first phase."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "line.alb").write_text(as_alb(line, cycle), encoding="ascii")
        command = [str(program.resolve()), "-b", "1", "-t", str(math.ceil(limit)), "line.alb"]
        done = process.run(command, OVERRUN * limit + 10, folder)
    answer = ANSWER.search(done.output)
    if not answer:
        return Result(name, False, None, None, done.user_seconds, done.peak_mb)
    *bounds, stations, proven = map(int, answer.groups())
    return Result(name, proven == 1, stations, stations if proven else max(bounds), done.user_seconds, done.peak_mb)


def as_alb(line: Path, cycle: int) -> str:
    """Rewrites an .alb or .IN2 file in the one layout that the peer reads."""
    times, arcs = _read(line)
    scale = 10 if cycle < 10 else 1  # The peer skips a cycle time of one digit.
    rows = ["<number of tasks>", len(times), "<cycle time>", cycle * scale, "<order strength>", "0.5", "<task times>"]
    rows += [f"{task} {time * scale}" for task, time in enumerate(times, 1)]
    rows += ["<precedence relations>", *arcs, "<end>", ""]
    return "\n".join(map(str, rows))


def _read(line: Path) -> tuple[list[int], list[str]]:
    text = line.read_text(encoding="latin-1")
    if line.suffix.lower() == ".alb":
        times = re.findall(r"^\d+[ \t]+(\d+)\s*$", text, re.MULTILINE)
        arcs = text.partition("<precedence relations>")[2]
    elif line.suffix.lower() == ".in2":
        arcs = text.partition("-1,-1")[0]
        count, *times = re.findall(r"^\s*(\d+)\s*$", arcs, re.MULTILINE)
        times = times[: int(count)]
    else:
        raise ValueError(f"{line}: the peer takes only .alb and .IN2 files")
    return [int(time) for time in times], [f"{a},{b}" for a, b in re.findall(r"(\d+)\s*,\s*(\d+)", arcs)]
