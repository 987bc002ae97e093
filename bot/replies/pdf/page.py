"""The sheet's layout. The type gets smaller until all of it fits one page."""

import datetime
import io
import threading
from collections.abc import Iterator, Sequence
from importlib.metadata import version
from typing import Any
from xml.sax.saxutils import escape

from reportlab import platypus
from reportlab.lib import colors, pagesizes
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Frame, KeepInFrame, Paragraph

from bot.answers.answer import Answer
from bot.replies.model import Heading, Line, Note, Part, Steps, Table, Tone, Verdict
from bot.replies.pdf.chart import chart_drawing
from bot.replies.pdf.contents import Contents, contents_of
from bot.replies.pdf.fonts import BOLD, REGULAR, printable
from domain.units import N_PER_LBF

_TITLE = "Bearing calculation sheet"
_INDEPENDENCE = (
    "bearingbot is independent of Dodge and Rexnord and works from their published catalogs. Neither maker "
    "has reviewed this sheet."
)
_BLANKS = ("Work order", "Asset", "Checked by")
_MARGIN, _HEAD, _FOOT = 40, 28, 36
_TYPE_SIZES = (9, 8.5, 8, 7.5, 7, 6.5, 6)
_INK, _GREY = colors.HexColor("#1F3864"), colors.HexColor("#555555")
# In words, since the sheet may be printed in black.
_TONES: dict[Tone, tuple[str, str]] = {
    "ok": ("PASS", "#E2F0D9"),
    "caution": ("CAUTION", "#FFF2CC"),
    "fail": ("FAIL", "#FBE0D8"),
    "ask": ("OPEN QUESTION", "#E7ECF5"),
    "info": ("", "#E7ECF5"),
}
# A reportlab font keeps a read position while it is being embedded.
_ONE_AT_A_TIME = threading.Lock()


def calculation_sheet(answer: Answer) -> bytes:
    """One page, US Letter for an answer in inches and A4 for a metric one. A worker thread may call it."""
    contents = contents_of(answer)
    page_width, page_height = size = pagesizes.A4 if answer.units.metric else pagesizes.LETTER
    width, height = page_width - 2 * _MARGIN, page_height - 2 * _MARGIN - _HEAD - _FOOT
    buffer = io.BytesIO()
    with _ONE_AT_A_TIME:
        canvas = Canvas(buffer, pagesize=size, initialFontName=REGULAR)  # type: ignore[arg-type]
        canvas.setTitle(_TITLE)
        canvas.setAuthor("bearingbot")
        _head_and_foot(canvas, page_width, page_height)
        for type_size in _TYPE_SIZES:
            story = list(_Layout(type_size, width).story(contents, _duty_point(answer)))
            if (
                sum(
                    f.wrapOn(canvas, width, height)[1] + f.getSpaceBefore() + f.getSpaceAfter() for f in story
                )
                <= height
            ):
                break
        frame = Frame(_MARGIN, _MARGIN + _FOOT, width, height, 0, 0, 0, 0)
        frame.addFromList([KeepInFrame(width, height, story, mode="shrink")], canvas)
        canvas.save()
    return buffer.getvalue()


def _duty_point(answer: Answer) -> tuple[float, float]:
    best = answer.rated
    if not (best and best.loading and best.life_h):
        return 0, 0
    return best.loading.load_n / (1 if answer.units.metric else N_PER_LBF), best.life_h


def _head_and_foot(canvas: Canvas, page_width: float, page_height: float) -> None:
    top, right = page_height - _MARGIN - 14, page_width - _MARGIN
    canvas.setFillColor(_INK)
    canvas.setFont(BOLD, 15)
    canvas.drawString(_MARGIN, top, _TITLE)
    canvas.setFillColor(_GREY)
    canvas.setFont(REGULAR, 8)
    canvas.drawRightString(
        right, top, f"{datetime.date.today().isoformat()} · bearingbot {version('bearingbot')}"
    )
    canvas.setLineWidth(0.4)
    step = (right - _MARGIN) / len(_BLANKS)
    for index, label in enumerate(_BLANKS):
        x = _MARGIN + index * step
        canvas.drawString(x, _MARGIN + 13, label)
        canvas.line(x + stringWidth(label, REGULAR, 8) + 4, _MARGIN + 12, x + step - 10, _MARGIN + 12)
    canvas.setFont(REGULAR, 6.5)
    canvas.drawString(_MARGIN, _MARGIN - 2, _INDEPENDENCE)


def _markup(text: str, tone: Tone | None = None) -> str:
    label = _TONES[tone][0] if tone else ""
    return (f"<b>{label}:</b> " if label else "") + escape(printable(text))


class _Layout:
    def __init__(self, size: float, width: float) -> None:
        self._size, self._width = size, width
        self._body = ParagraphStyle(
            "body", fontName=REGULAR, fontSize=size, leading=size * 1.3, spaceAfter=size / 5
        )
        self._bold = self._body.clone("bold", fontName=BOLD)
        self._small = self._body.clone("small", fontSize=size - 1, leading=size * 1.15, textColor=_GREY)
        self._section = self._bold.clone("section", fontSize=size + 1, textColor=_INK, spaceBefore=size)
        self._item = self._body.clone(
            "item", leftIndent=size * 2, bulletFontName=REGULAR, bulletFontSize=size
        )

    def story(self, contents: Contents, duty: tuple[float, float]) -> Iterator[Flowable]:
        if contents.verdict:
            yield self._verdict(contents.verdict)
        given = [
            *self._titled("Inputs", [Line(" · ".join(contents.inputs) or "None.")]),
            *self._titled("Assumptions", [Line(" ".join(contents.assumptions) or "None.")]),
        ]
        if contents.chart:
            half = self._width / 2
            chart = chart_drawing(contents.chart, half, 60 + 12 * self._size, duty)
            pads = [(f"{side}PADDING", (0, 0), (-1, -1), 0) for side in ("LEFT", "RIGHT", "BOTTOM")]
            style = [*pads, ("TOPPADDING", (0, 0), (-1, -1), self._size), ("VALIGN", (0, 0), (-1, -1), "TOP")]
            yield platypus.Table([[given, "", chart]], colWidths=[half - 12, 12, half], style=style)
        else:
            yield from given
        for title, parts in contents.sections.items():
            if parts:
                yield from self._titled(title, parts)

    def _verdict(self, verdict: Verdict) -> Flowable:
        style = self._bold.clone("verdict", fontSize=self._size + 2, leading=(self._size + 2) * 1.3)
        box: list[Any] = [
            ("BACKGROUND", (0, 0), (0, 0), colors.HexColor(_TONES[verdict.tone][1])),
            ("BOX", (0, 0), (0, 0), 0.6, _INK),
            *((f"{side}PADDING", (0, 0), (0, 0), 6) for side in ("TOP", "BOTTOM")),
        ]
        text = Paragraph(_markup(verdict.text, verdict.tone), style)
        return platypus.Table([[text]], colWidths=[self._width], style=box)

    def _titled(self, title: str, parts: Sequence[Part]) -> Iterator[Flowable]:
        yield Paragraph(_markup(title), self._section)
        yield platypus.HRFlowable(width="100%", thickness=0.4, color=_INK, spaceBefore=0, spaceAfter=3)
        for part in parts:
            match part:
                case Verdict():
                    yield Paragraph(_markup(part.text, part.tone), self._bold)
                case Line():
                    yield Paragraph(_markup(part.text, part.tone), self._body)
                case Heading():
                    yield Paragraph(_markup(part.text), self._bold)
                case Note():
                    yield Paragraph(_markup(part.text), self._small)
                case Steps():
                    for number, item in enumerate(part.items, 1):
                        yield Paragraph(_markup(item), self._item, bulletText=f"{number}.")
                case Table():
                    yield self._table(part)

    def _table(self, table: Table) -> Flowable:
        rows = (table.header, *table.rows)
        wanted = [
            min(max(stringWidth(printable(cell), BOLD, self._size) for cell in column) + 14, self._width / 2)
            for column in zip(*rows, strict=True)
        ]
        scale = min(self._width / sum(wanted), 1)
        cells = [
            [Paragraph(_markup(cell), self._body if index else self._bold) for cell in row]
            for index, row in enumerate(rows)
        ]
        style: list[Any] = [
            ("LINEBELOW", (0, 0), (-1, -1), 0.25, colors.HexColor("#BBBBBB")),
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (-1, -1), 0),
            *((f"{side}PADDING", (0, 0), (-1, -1), 1) for side in ("TOP", "BOTTOM")),
        ]
        return platypus.Table(
            cells,
            colWidths=[w * scale for w in wanted],
            style=style,
            hAlign="LEFT",
            spaceBefore=2,
            spaceAfter=4,
        )
