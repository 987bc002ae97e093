"""A chart as Slack's data visualization block."""

import json

from slackblocks import AxisConfig, DataPoint, DataSeries, DataVisualizationBlock, LineChart

from bot.replies.blocks.kit import Block, clip, inert
from bot.replies.model import Chart

_MAX_SERIES = 6  # Slack takes 12, but a phone's legend does not
_MAX_POINTS = 20
_MAX_NAME_CHARS = 20
_MAX_TITLE_CHARS = 50


def chart_block(chart: Chart) -> Block:
    step = -(-len(chart.x_values) // _MAX_POINTS)
    categories = _distinct([f"{_rounded(x, 4):,}" for x in chart.x_values[::step]])
    lines = [*chart.series[: _MAX_SERIES - 1], chart.target]
    series = [
        DataSeries(
            name, [DataPoint(x, _rounded(y, 3)) for x, y in zip(categories, line.values[::step], strict=True)]
        )
        for name, line in zip(_distinct([line.name for line in lines]), lines, strict=True)
    ]
    axes = AxisConfig(categories, _title(chart.x_label), _title(chart.y_label))
    block: Block = json.loads(repr(DataVisualizationBlock(_title(chart.title), LineChart(series, axes))))
    del block["block_id"]  # a random one, and the same words should give the same payload
    return block


def _rounded(value: float, figures: int) -> float:
    rounded = float(f"{value:.{figures}g}")
    return int(rounded) if rounded.is_integer() else rounded


def _title(text: str) -> str:
    return clip(inert(text), _MAX_TITLE_CHARS)


def _distinct(names: list[str]) -> list[str]:
    """Names short enough for Slack, which also refuses two that are alike."""
    shown: list[str] = []
    for number, name in enumerate(names, 1):
        short = inert(name)
        if len(short) > _MAX_NAME_CHARS:
            # Units differ at the end of their names, by ring or housing.
            short = f"{short[:11]}…{short[-8:]}"
        shown.append(f"{short[:15]} ({number})" if short in shown else short)
    return shown
