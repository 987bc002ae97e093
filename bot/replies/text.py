"""A reply as plain text."""

from bot.replies.model import MARKS, Chart, Heading, Line, Note, Part, Reply, Steps, Table, Verdict


def plain_text(reply: Reply) -> str:
    lines = [text for part in reply.parts if (text := part_text(part))]
    if reply.options:
        lines.append(options_text(reply))
    return "\n".join(lines)


def options_text(reply: Reply) -> str:
    return "Choose: " + " | ".join(option.label for option in reply.options)


def part_text(part: Part) -> str:
    match part:
        case Verdict() | Line():
            return f"{MARKS[part.tone]} {part.text}" if part.tone else part.text
        case Heading() | Note():
            return part.text
        case Steps():
            return "\n".join(f"{number}. {item}" for number, item in enumerate(part.items, 1))
        case Table():
            rows = (part.header, *part.rows)
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            return "\n".join("  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
        case Chart():
            return ""
