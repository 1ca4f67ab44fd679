"""Draws the lines proven against the time for each line, as SVG."""

import math
from html import escape

from results import Result

WIDTH, HEIGHT = 640, 340
LEFT, RIGHT, TOP, BOTTOM = 60, 620, 60, 290
SHORTEST = 0.001
STYLES = ('stroke="#0b62a4"', 'stroke="#c4520a" stroke-dasharray="6 3"')


def svg(title: str, limit: float, series: dict[str, list[Result]]) -> str:
    """One step curve for each of up to two programs, over a logarithmic time axis."""
    lines = max(len(results) for results in series.values())
    longest = max(limit, 10 * SHORTEST, *(r.seconds for results in series.values() for r in results if r.proven))

    def x(seconds: float) -> float:
        return LEFT + (RIGHT - LEFT) * math.log(max(seconds, SHORTEST) / SHORTEST) / math.log(longest / SHORTEST)

    def y(count: int) -> float:
        return BOTTOM - (BOTTOM - TOP) * count / lines

    parts = [_text(LEFT, 22, title, "start", 'font-weight="bold"'), _text((LEFT + RIGHT) / 2, 330, "Seconds for a line")]
    parts.append(_text(-(TOP + BOTTOM) / 2, 18, "Lines proven", "middle", 'transform="rotate(-90)"'))
    for power in range(round(math.log10(SHORTEST)), math.floor(math.log10(longest)) + 1):
        at = x(10.0**power)
        parts += [_path(f"M{at:.1f} {TOP}V{BOTTOM}"), _text(at, BOTTOM + 18, f"{10.0 ** power:g}")]
    for count in sorted({round(lines * step / 5) for step in range(6)}):
        parts += [_path(f"M{LEFT} {y(count):.1f}H{RIGHT}"), _text(LEFT - 8, y(count) + 4, str(count), "end")]
    for index, (name, results) in enumerate(series.items()):
        times = sorted(result.seconds for result in results if result.proven)
        steps = "".join(f"H{x(time):.1f}V{y(count):.1f}" for count, time in enumerate(times, 1))
        style, key = f'{STYLES[index]} stroke-width="2"', LEFT + 240 * index
        parts += [_path(f"M{LEFT} {BOTTOM}{steps}H{RIGHT}", style), _path(f"M{key} 42h28", style)]
        parts.append(_text(key + 36, 46, f"{name}: {len(times)} of {len(results)}", "start"))
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" role="img"'
    head += f' font-family="sans-serif" font-size="13"><title>{escape(title)}</title>'
    return "\n".join([head, '<rect width="100%" height="100%" fill="#fff"/>', *parts, "</svg>", ""])


def _path(outline: str, style: str = 'stroke="#ddd"') -> str:
    return f'<path d="{outline}" fill="none" {style}/>'


def _text(x: float, y: float, text: str, anchor: str = "middle", style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {style}>{escape(text)}</text>'
