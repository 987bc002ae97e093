"""Each answer given in a thread or a DM. The latest is what the conversation remembers."""

from dataclasses import dataclass, fields
from functools import cache

from sqlalchemy import Executable, bindparam, delete, or_, select

from bot.language.reading import Context
from bot.store.database import Insert, Transaction, insert
from bot.store.tables import turns


@dataclass(frozen=True, slots=True)
class StoredTurn:
    channel: str
    thread: str
    answer_ts: str
    question: str  # the user's words so far, for people to read
    context: Context
    created_at: float
    question_ts: str | None = None
    earlier: Context | None = None  # what the question followed, to read an edit of it against
    revision: float = 0  # when the question was last edited
    digest: str = ""  # of its text


_NAMES = tuple(field.name for field in fields(StoredTurn))
_LAST = (
    select(*(turns.c[name] for name in _NAMES))
    .where(turns.c.channel == bindparam("channel"))
    .order_by(turns.c.id.desc())
    .limit(1)
)
_IN_THREAD = _LAST.where(turns.c.thread == bindparam("ts"))
_ANSWERING = _LAST.where(turns.c.question_ts == bindparam("ts"))
_CONTAINING = _LAST.where(or_(turns.c.question_ts == bindparam("ts"), turns.c.answer_ts == bindparam("ts")))
_EDITABLE = ("answer_ts", "question", "context", "revision", "digest")


async def save(tx: Transaction, turn: StoredTurn) -> None:
    """An edited question keeps its place in the conversation."""
    row = {name: getattr(turn, name) for name in _NAMES}
    row["context"] = turn.context.model_dump_json(exclude_defaults=True)
    row["earlier"] = turn.earlier.model_dump_json(exclude_defaults=True) if turn.earlier else None
    await tx.execute(_upsert(insert(tx, turns)), row)


@cache  # building it costs more than running it
def _upsert(statement: Insert) -> Executable:
    edited = {name: statement.excluded[name] for name in _EDITABLE}
    return statement.on_conflict_do_update(index_elements=["channel", "question_ts"], set_=edited)


async def latest(tx: Transaction, channel: str, thread: str) -> StoredTurn | None:
    return await _find(tx, _IN_THREAD, channel, thread)


async def before(tx: Transaction, turn: StoredTurn) -> StoredTurn | None:
    return await _find(tx, _IN_THREAD.where(turns.c.created_at < turn.created_at), turn.channel, turn.thread)


async def answering(tx: Transaction, channel: str, question_ts: str) -> StoredTurn | None:
    return await _find(tx, _ANSWERING, channel, question_ts)


async def containing(tx: Transaction, channel: str, ts: str) -> StoredTurn | None:
    """The turn that a message belongs to, as its question or as its answer."""
    return await _find(tx, _CONTAINING, channel, ts)


async def expire(tx: Transaction, before: float) -> None:
    await tx.execute(delete(turns).where(turns.c.created_at < before))


async def _find(tx: Transaction, statement: Executable, channel: str, ts: str) -> StoredTurn | None:
    row = (await tx.execute(statement, {"channel": channel, "ts": ts})).mappings().first()
    if row is None:
        return None
    values = dict(row)
    values["context"] = Context.model_validate_json(row["context"])
    values["earlier"] = Context.model_validate_json(row["earlier"]) if row["earlier"] else None
    return StoredTurn(**values)
