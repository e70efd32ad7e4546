"""Draws time against program length, on logarithmic axes, as SVG."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

Curves = Mapping[str, Mapping[int, float]]

WIDTH, HEIGHT = 760, 460
LEFT, RIGHT, TOP, BOTTOM = 70, 600, 20, 410
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"]
DASHED = ' stroke-dasharray="6 4"'


@dataclass(frozen=True)
class Axis:
    """Whole decades, spread between two coordinates."""

    decades: range
    start: int
    end: int

    @staticmethod
    def covering(values: list[float], start: int, end: int) -> "Axis":
        return Axis(range(math.floor(math.log10(min(values))), math.floor(math.log10(max(values) * 0.999)) + 2), start, end)

    def place(self, value: float) -> int:
        fraction = (math.log10(value) - self.decades[0]) / (len(self.decades) - 1)
        return round(self.start + fraction * (self.end - self.start))

    def ticks(self) -> list[tuple[int, str]]:
        return [(self.place(10.0**decade), f"{10.0**decade:,g}") for decade in self.decades]


def text(x: int, y: int, words: str, anchor: str = "start") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>'


def line(points: list[tuple[int, int]], colour: str, style: str = "", width: int = 2) -> str:
    path = " ".join(f"{x},{y}" for x, y in points)
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{style}/>'


def grid(sizes: Axis, times: Axis) -> Iterator[str]:
    for x, label in sizes.ticks():
        yield line([(x, TOP), (x, BOTTOM)], "#ddd", width=1) + text(x, BOTTOM + 18, label, "middle")
    for y, label in times.ticks():
        yield line([(LEFT, y), (RIGHT, y)], "#ddd", width=1) + text(LEFT - 8, y + 4, label, "end")
    yield text((LEFT + RIGHT) // 2, HEIGHT - 10, "program length (the family's size)", "middle")
    yield f'<g transform="rotate(-90)">{text(-(TOP + BOTTOM) // 2, 18, "CPU seconds beyond start-up", "middle")}</g>'


def draw(ours: Curves, isabelle: Curves) -> str:
    points = [point for curves in (ours, isabelle) for curve in curves.values() for point in curve.items()]
    sizes = Axis.covering([size for size, _ in points], LEFT, RIGHT)
    times = Axis.covering([seconds for _, seconds in points], BOTTOM, TOP)
    parts = list(grid(sizes, times))
    for family, colour in zip(ours, COLOURS):
        for curves, style in ((ours, ""), (isabelle, DASHED)):
            placed = [(sizes.place(n), times.place(seconds)) for n, seconds in sorted(curves.get(family, {}).items())]
            if placed:
                parts.append(line(placed, colour, style))
            parts += [f'<circle cx="{x}" cy="{y}" r="3" fill="{colour}"/>' for x, y in placed]
    legend = [("Scholium", "#777", ""), ("Isabelle", "#777", DASHED), *((f, c, "") for f, c in zip(ours, COLOURS))]
    for index, (label, colour, style) in enumerate(legend):
        y = TOP + 10 + 22 * index
        parts.append(line([(RIGHT + 24, y), (RIGHT + 54, y)], colour, style) + text(RIGHT + 62, y + 4, label))
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="13">'
    return "\n".join([opening, f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>', *parts, "</svg>", ""])
