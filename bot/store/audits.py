"""The last audit asked for in each thread or DM, so that a reply can complete it."""

from typing import NamedTuple

from sqlalchemy import delete, select

from bot.store.database import Transaction, insert
from bot.store.tables import audits


class StoredAudit(NamedTuple):
    request: str
    created_at: float


async def save(tx: Transaction, channel: str, thread: str, request: str, now: float) -> None:
    values = {"request": request, "created_at": now}
    statement = insert(tx, audits).values(channel=channel, thread=thread, **values)
    await tx.execute(statement.on_conflict_do_update(index_elements=["channel", "thread"], set_=values))


async def latest(tx: Transaction, channel: str, thread: str) -> StoredAudit | None:
    here = (audits.c.channel == channel, audits.c.thread == thread)
    row = (await tx.execute(select(audits.c.request, audits.c.created_at).where(*here))).first()
    return StoredAudit(*row) if row else None


async def expire(tx: Transaction, before: float) -> None:
    await tx.execute(delete(audits).where(audits.c.created_at < before))
