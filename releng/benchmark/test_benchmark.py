"""Run with `python3 -m unittest discover releng/benchmark`. Both programs are played by small scripts."""

import contextlib
import io
import shlex
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import benchmark
import peer

LINE = "3\r\n2\r\n4\r\n5\r\n1,2\r\n-1,-1\r\n2,3\r\n"
PEER = "#!/bin/sh\necho 'lb1: 2 lb2: 2 lb3: 1 bpp: 2 hoffmann: 3 UB: 3 verified_optimality 0 nodes: 1 cpu: 0.01'\n"
TAKTLINE = """import pathlib, sys
if sys.argv[1] == "batch":
    folder = pathlib.Path(sys.argv[4])
    folder.mkdir(exist_ok=True)
    (folder / "a.json").write_text('{"status": "optimal", "objective": 2, "bound": 2, "seconds": 0.5}')
"""


class BenchmarkTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        files = {"a.IN2": LINE, "peer": PEER, "taktline.py": TAKTLINE, "jobs.csv": "name,file,cycle\na,a.IN2,6\n"}
        for name, text in files.items():
            (self.folder / name).write_text(text)
        (self.folder / "peer").chmod(0o755)
        self.both = ["--taktline", shlex.join([sys.executable, str(self.folder / "taktline.py")])]
        self.both += ["--peer", self.folder / "peer"]

    def run_benchmark(self, *arguments: object) -> str:
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            everything = [self.folder / "jobs.csv", "--out", self.folder, *arguments]
            benchmark.main(benchmark.parse([str(argument) for argument in everything]))
        return printed.getvalue()

    def test_compares_both_programs_and_plots_them(self) -> None:
        printed = self.run_benchmark(*self.both, "--title", "a < b")
        self.assertIn("| Proven | 1 | 0 | 0.000 |", printed)
        self.assertIn("leaves open | 2 | 3 | 1.500 |", printed)
        self.assertIn("a < b", list(ElementTree.parse(self.folder / "proven.svg").getroot().itertext()))

    def test_recorded_results_give_the_same_table_and_say_so(self) -> None:
        first = self.run_benchmark(*self.both)
        again = self.run_benchmark(
            "--taktline-results", self.folder / "taktline.csv", "--peer-results", self.folder / "peer.csv"
        )
        self.assertEqual(first[first.index("|") :], again[again.index("|") :])
        self.assertIn("The peer was not run", again)

    def test_refuses_a_goal_that_the_peer_would_ignore(self) -> None:
        (self.folder / "jobs.csv").write_text("name,file,cycle,stations\na,a.IN2,6,2\n")
        with self.assertRaisesRegex(ValueError, "job a: the peer needs"):
            self.run_benchmark(*self.both)

    def test_scales_a_cycle_of_one_digit_and_drops_arcs_after_the_end_mark(self) -> None:
        text = peer.as_alb(self.folder / "a.IN2", 6)
        self.assertIn("<cycle time>\n60\n", text)
        self.assertIn("1 20\n2 40\n3 50\n<precedence relations>\n1,2\n<end>", text)


if __name__ == "__main__":
    unittest.main()
