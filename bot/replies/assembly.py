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
    # A failure outranks a question; anything else waits for it.
    after_failure = bool(parts) and isinstance(parts[0], Verdict) and parts[0].tone == "fail"
    parts[after_failure:after_failure] = questions
    first_verdict = next((part for part in parts if isinstance(part, Verdict)), None)
    if first_verdict and first_verdict is not parts[0]:
        parts.insert(0, parts.pop(parts.index(first_verdict)))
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
