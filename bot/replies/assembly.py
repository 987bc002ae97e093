"""An answer as one neutral reply: the verdict first, the small print last."""

from bot.answers.answer import Answer
from bot.answers.echo import read_as
from bot.replies.model import Heading, Line, Note, Part, Reply, Verdict
from bot.replies.units import listed

_MOST_OPTIONS = 8
_MOST_UNREAD = 8
_LONGEST_UNREAD = 40


def main_reply(answer: Answer, changed: str = "") -> Reply:
    questions = [Verdict("ask", question) for question in answer.questions]
    parts: list[Part] = list(answer.body)
    verdicts = [part for part in parts if isinstance(part, Verdict)]
    # A failure leads, then a question, then the first verdict.
    failures = [verdict for verdict in verdicts if verdict.tone == "fail"]
    leading = failures[:1] if failures or questions else verdicts[:1]
    parts = [*leading, *questions, *(part for part in parts if part not in leading)]
    if answer.unread:
        parts.insert(1, Line(f"I did not use {_quoted(answer.unread, 'or')}.", "caution"))
    if changed:
        parts.insert(1, Note(f"Changed: {changed}."))
    if answer.small_print:
        parts.append(Note(" ".join(answer.small_print)))
    parts += reading_note(answer)
    return Reply(
        tuple(parts),
        options=tuple({option.label: option for option in answer.options}.values())[:_MOST_OPTIONS],
        has_working=bool(answer.workings),
        has_comparison=answer.rated is not None,
        urges_engineer=answer.urges_engineer,
    )


def working_reply(answer: Answer) -> Reply:
    if not answer.workings:
        return main_reply(answer)
    parts = [part for working in answer.workings for part in working()]
    return Reply((Heading("Working"), *dict.fromkeys(parts), *reading_note(answer)))


def reading_note(answer: Answer) -> list[Note]:
    read = read_as(answer.query, answer.units)
    sentences = [f"Read as: {read}."] if read and answer.status != "out_of_scope" else []
    sentences += answer.reading_notes
    if answer.asides:
        sentences.append(f"Set aside: {_quoted(answer.asides, 'and')}.")
    if answer.assumed:
        sentences.append(f"Assumed: {'; '.join(answer.assumed)}.")
    return [Note(" ".join(sentences))] if sentences else []


def _quoted(unread: tuple[str, ...], joiner: str) -> str:
    shown = [
        f"“{text[:_LONGEST_UNREAD]}{'…' * (len(text) > _LONGEST_UNREAD)}”" for text in unread[:_MOST_UNREAD]
    ]
    more = [f"{len(unread) - _MOST_UNREAD} more"] if len(unread) > _MOST_UNREAD else []
    return listed(shown + more, joiner)
