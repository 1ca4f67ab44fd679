#!/usr/bin/env python3
"""Runs a jobs file on Taktline and on a peer program, and compares proofs, stations, gaps, time and memory.

DIR gets taktline.csv and peer.csv, with a row for each line, and the plot proven.svg. A later run can take
either file in place of running that program again.
"""

import argparse
import csv
import shlex
import sys
from pathlib import Path

import compare
import peer
import plot
import product
import results
from results import Result

TAKTLINE = Path(__file__).resolve().parents[2] / "taktline"


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", type=Path, help="a jobs file, as for `taktline batch`")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR")
    parser.add_argument("--time-limit", type=float, default=60, metavar="SECONDS", help="for each line (default 60)")
    parser.add_argument("--threads", type=int, default=1, metavar="N", help="for Taktline (default 1)")
    parser.add_argument("--solver", default="auto", metavar="ID")
    parser.add_argument("--shard", default="1/1", metavar="K/N", help="run only the K-th of N shares of the jobs")
    parser.add_argument("--title", help="of the plot")
    ours = parser.add_mutually_exclusive_group()
    ours.add_argument("--taktline", default=shlex.quote(str(TAKTLINE)), metavar="COMMAND")
    ours.add_argument("--taktline-results", type=Path, nargs="+", metavar="CSV", help="recorded results to reuse")
    theirs = parser.add_mutually_exclusive_group()
    theirs.add_argument("--peer", type=Path, metavar="PROGRAM", help="a program with BBR's command line")
    theirs.add_argument("--peer-results", type=Path, nargs="+", metavar="CSV", help="recorded results to reuse")
    return parser.parse_args(arguments)


def main(options: argparse.Namespace) -> None:
    with options.jobs.open(newline="", encoding="utf-8-sig") as file:
        jobs = {job.get("name"): job for job in csv.DictReader(file)}
    if not jobs or None in jobs:
        raise ValueError(f"{options.jobs}: expected jobs with a column `name`")
    if options.peer:
        check_for_peer(options.peer, jobs)
    options.out.mkdir(parents=True, exist_ok=True)
    ours = run_taktline(options, list(jobs))
    results.write(options.out / "taktline.csv", ours)
    theirs = run_peer(options, [jobs[result.name] for result in ours])
    series = {"Taktline": ours}
    if theirs:
        results.write(options.out / "peer.csv", theirs)
        series["Peer"] = theirs
    drawing = plot.svg(options.title or options.jobs.name, options.time_limit, series)
    (options.out / "proven.svg").write_text(drawing, encoding="utf-8")
    print(compare.table(ours, theirs))


def check_for_peer(program: Path, jobs: dict[str, dict[str, str]]) -> None:
    """Refuses before anything runs, rather than compare answers to different questions."""
    if not program.is_file():
        raise ValueError(f"{program}: there is no such program")
    for name, job in jobs.items():
        given = {column for column, cell in job.items() if cell and not column.startswith("ref_")}
        if given != {"name", "file", "cycle"} or not job["cycle"].isdigit():
            raise ValueError(f"job {name}: the peer needs a whole `cycle`, and takes no other option")


def run_taktline(options: argparse.Namespace, names: list[str]) -> list[Result]:
    if options.taktline_results:
        known = recorded("Taktline", options.taktline_results)
        ours = [known[name] for name in names if name in known]
    else:
        passed = ["--time-limit", f"{options.time_limit:g}", "--threads", str(options.threads)]
        passed += ["--solver", options.solver, "--shard", options.shard]
        ours = product.solve(options.taktline, options.jobs, names, options.out / "balances", passed)
    if not ours:
        raise ValueError(f"Taktline has no result for any job of {options.jobs}")
    return ours


def run_peer(options: argparse.Namespace, jobs: list[dict[str, str]]) -> list[Result]:
    if options.peer_results:
        known = recorded("The peer", options.peer_results)
        missing = [job["name"] for job in jobs if job["name"] not in known]
        if missing:
            raise ValueError(f"the peer's recorded results lack {len(missing)} jobs, such as {missing[0]}")
        return [known[job["name"]] for job in jobs]
    if not options.peer:
        return []
    folder, limit = options.jobs.parent, options.time_limit
    return [peer.solve(options.peer, job["name"], folder / job["file"], int(job["cycle"]), limit) for job in jobs]


def recorded(who: str, files: list[Path]) -> dict[str, Result]:
    print(f"{who} was not run; its results come from {', '.join(map(str, files))}.\n")
    return {result.name: result for file in files for result in results.read(file)}


if __name__ == "__main__":
    try:
        main(parse(sys.argv[1:]))
    except (OSError, ValueError) as fault:
        print(f"benchmark: {fault}", file=sys.stderr)
        sys.exit(2)
