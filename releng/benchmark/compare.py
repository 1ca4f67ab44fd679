"""The table of figures for Taktline alone, or beside a peer on the same lines."""

from collections.abc import Callable

from results import Result

Figure = Callable[[list[Result]], float]


def table(ours: list[Result], theirs: list[Result]) -> str:
    """Takes the peer's results in the order of ours, or none."""
    everywhere = range(len(ours))
    rows: list[tuple[str, Figure, list[int] | range]] = [
        ("Lines", len, everywhere),
        ("Proven", _proven, everywhere),
        ("Lines with no balance", _unanswered, everywhere),
        ("Mean gap to its own bound, %", _gap, everywhere),
        ("Seconds", _seconds, everywhere),
        ("Peak memory, MB", _peak, everywhere),
    ]
    if not theirs:
        lines = [f"| {label} | {_number(figure(ours))} |" for label, figure, _ in rows]
        return "\n".join(["| | Taktline |", "|---|---:|", *lines])
    answered = [line for line in everywhere if None not in (ours[line].objective, theirs[line].objective)]
    left_open = [line for line in answered if not theirs[line].proven]
    shared = [line for line in everywhere if ours[line].proven and theirs[line].proven]
    rows += [
        (f"Stations on the {len(answered)} lines that both balance", _objective, answered),
        (f"Stations on the {len(left_open)} of them that the peer leaves open", _objective, left_open),
        (f"Seconds on the {len(shared)} lines that both prove", _seconds, shared),
    ]
    lines = ["| | Taktline | Peer | Peer / Taktline |", "|---|---:|---:|---:|"]
    for label, figure, chosen in rows:
        our, their = (figure([results[line] for line in chosen]) for results in (ours, theirs))
        lines.append(f"| {label} | {_number(our)} | {_number(their)} | {f'{their / our:.3f}' if our else ''} |")
    return "\n".join([*lines, "", *_differences(list(zip(ours, theirs)))])


def _differences(pairs: list[tuple[Result, Result]]) -> list[str]:
    balanced = [(our, their) for our, their in pairs if None not in (our.objective, their.objective)]
    losses = {
        "More stations than the peer": [our for our, their in balanced if our.objective > their.objective],
        "Proven by the peer alone": [our for our, their in pairs if their.proven and not our.proven],
        "Proven sooner by the peer": [our for our, their in pairs if their.proven and their.seconds < our.seconds],
        "A balance of one below the other's bound": [
            our for our, their in balanced if our.objective < their.bound or their.objective < our.bound
        ],
    }
    fewer = sum(our.objective < their.objective for our, their in balanced)
    return [f"Fewer stations than the peer: {fewer} lines"] + [
        f"{label}: {', '.join(result.name for result in lost) or 'none'}" for label, lost in losses.items()
    ]


def _proven(results: list[Result]) -> float:
    return sum(result.proven for result in results)


def _unanswered(results: list[Result]) -> float:
    return sum(result.objective is None for result in results)


def _gap(results: list[Result]) -> float:
    gaps = [1 - result.bound / result.objective for result in results if result.objective]
    return 100 * sum(gaps) / max(1, len(gaps))


def _objective(results: list[Result]) -> float:
    return sum(result.objective for result in results)


def _seconds(results: list[Result]) -> float:
    return sum(result.seconds for result in results)


def _peak(results: list[Result]) -> float:
    return round(max((result.peak_mb for result in results), default=0))


def _number(value: float) -> str:
    return f"{value:,.0f}" if value == round(value) else f"{value:,.2f}"
