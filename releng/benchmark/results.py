"""One program's result on one line, and the CSV file that records a run."""

import csv
from dataclasses import astuple, dataclass, fields
from pathlib import Path


@dataclass(frozen=True)
class Result:
    """What a program made of one job. `objective` and `bound` are None where it gave none."""

    name: str
    proven: bool
    objective: float | None
    bound: float | None
    seconds: float
    peak_mb: float


def write(path: Path, results: list[Result]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(field.name for field in fields(Result))
        table.writerows(astuple(result) for result in results)


def read(path: Path) -> list[Result]:
    with path.open(newline="", encoding="utf-8") as file:
        rows = csv.DictReader(file)
        try:
            return [_parse(row) for row in rows]
        except (KeyError, TypeError, ValueError) as fault:
            raise ValueError(f"{path}, line {rows.line_num}: not a recorded result ({fault})") from fault


def _parse(row: dict[str, str]) -> Result:
    objective, bound = (float(row[column]) if row[column] else None for column in ("objective", "bound"))
    return Result(row["name"], row["proven"] == "True", objective, bound, float(row["seconds"]), float(row["peak_mb"]))
