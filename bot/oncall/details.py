"""What a case shares with the on-call channel."""

from typing import Self

from bot.answers.echo import field_texts
from bot.replies.text import plain_text
from bot.slack.answering import replay
from bot.slack.state import Place, Subject, Versioned
from bot.store.cases import Case, Urgency

URGENCIES: dict[Urgency, str] = {"line-down": "Line down", "today": "Today", "no-rush": "No rush"}


class Details(Versioned):
    """Kept as words, so that the engineer sees what the technician saw, whatever changes later."""

    subject: Subject = Subject()
    reading: str = ""
    answer: str = ""
    findings: tuple[str, ...] = ()
    note: str = ""
    link: str = ""

    @classmethod
    def gather(cls, subject: Subject, note: str = "", link: str = "") -> Self:
        if subject.summary:
            return cls(subject=subject, answer=subject.summary, note=note, link=link)
        turn, query = replay(subject), subject.query
        read = list(field_texts(query, query.units or subject.units or "inch").values())
        if turn.answer.unread:
            read.append(f"not read: {', '.join(turn.answer.unread)}")
        return cls(
            subject=subject,
            reading=" · ".join(read),
            answer=plain_text(turn.reply),
            findings=tuple(
                f"{each.text} ({each.source})" if each.source else each.text for each in turn.answer.findings
            ),
            note=note,
            link=link,
        )

    @classmethod
    def of(cls, case: Case) -> Self:
        return cls.unpack(case.details)


def link_back(workspace_url: str, place: Place, ts: str) -> str:
    """Empty for a DM or a private answer, which nobody else can open."""
    if place.private or place.direct or not ts:
        return ""
    message = f"{workspace_url.rstrip('/')}/archives/{place.channel}/p{ts.replace('.', '')}"
    return f"{message}?thread_ts={place.thread}&cid={place.channel}"


def technician_place(case: Case) -> Place:
    return Place(user=case.technician, channel=case.channel, thread=case.thread)
