"""Cases for the on-call engineer, and who that is. A change of status is one conditional update."""

from dataclasses import dataclass, fields
from typing import Any, Literal, get_args

from sqlalchemy import ColumnElement, delete, select, update

from bot.store.database import Transaction, insert
from bot.store.tables import cases, oncall

Urgency = Literal["line-down", "today", "no-rush"]
Status = Literal["open", "claimed", "resolved", "undelivered"]


@dataclass(frozen=True, slots=True)
class Case:
    id: int
    technician: str
    channel: str  # where the technician hears back; empty for their DM
    thread: str
    urgency: Urgency
    status: Status
    engineer: str | None
    card_channel: str | None
    card_ts: str | None
    listen_until: float  # until then the technician's DMs are passed on to the case
    details: str
    created_at: float

    @property
    def active(self) -> bool:
        return self.status in _ACTIVE


_SOONEST_FIRST = get_args(Urgency)
_ACTIVE = ("open", "claimed")
_COLUMNS = tuple(cases.c[field.name] for field in fields(Case))
_is_active = cases.c.status.in_(_ACTIVE)


async def file(
    tx: Transaction,
    request_key: str,
    *,
    technician: str,
    channel: str,
    thread: str,
    urgency: Urgency,
    details: str,
    now: float,
) -> tuple[Case, bool]:
    """The case for this request, and whether it is new."""
    same_request = select(*_COLUMNS).where(cases.c.request_key == request_key)
    # Looking first keeps a repeat from using up a case number.
    if row := (await tx.execute(same_request)).first():
        return Case(*row), False
    statement = insert(tx, cases).values(
        request_key=request_key,
        technician=technician,
        channel=channel,
        thread=thread,
        urgency=urgency,
        status="open",
        listen_until=0,
        details=details,
        created_at=now,
        updated_at=now,
    )
    if row := (await tx.execute(statement.on_conflict_do_nothing().returning(*_COLUMNS))).first():
        return Case(*row), True
    return Case(*(await tx.execute(same_request)).one()), False


async def get(tx: Transaction, case_id: int) -> Case | None:
    row = (await tx.execute(select(*_COLUMNS).where(cases.c.id == case_id))).first()
    return Case(*row) if row else None


async def active(tx: Transaction, technician: str | None = None) -> list[Case]:
    """Oldest first: everyone's, or one technician's."""
    found = select(*_COLUMNS).where(_is_active).order_by(cases.c.id)
    if technician is not None:
        found = found.where(cases.c.technician == technician)
    return [Case(*row) for row in await tx.execute(found)]


async def claim(tx: Transaction, case_id: int, engineer: str, now: float) -> bool:
    return await _change(tx, case_id, cases.c.status == "open", now, status="claimed", engineer=engineer)


async def close(tx: Transaction, case_id: int, status: Status, engineer: str | None, now: float) -> bool:
    return await _change(tx, case_id, _is_active, now, status=status, engineer=engineer, request_key=None)


async def hasten(tx: Transaction, case_id: int, urgency: Urgency, now: float) -> bool:
    """False when the case is as urgent already."""
    slower = cases.c.urgency.in_(_SOONEST_FIRST[_SOONEST_FIRST.index(urgency) + 1 :])
    return await _change(tx, case_id, _is_active & slower, now, urgency=urgency)


async def set_card(tx: Transaction, case_id: int, channel: str, ts: str, now: float) -> None:
    await _change(tx, case_id, cases.c.card_ts.is_(None), now, card_channel=channel, card_ts=ts)


async def listen(tx: Transaction, case_id: int, until: float, now: float) -> None:
    await _change(tx, case_id, _is_active, now, listen_until=until)


async def move_to_dm(tx: Transaction, case_id: int, now: float) -> None:
    await _change(tx, case_id, _is_active, now, channel="", thread="")


async def expire(tx: Transaction, before: float) -> None:
    await tx.execute(delete(cases).where(cases.c.updated_at < before))


async def person_on_call(tx: Transaction, channel: str) -> str | None:
    person: str | None = await tx.scalar(select(oncall.c.user_id).where(oncall.c.channel == channel))
    return person


async def put_on_call(tx: Transaction, channel: str, user: str | None) -> None:
    statement = insert(tx, oncall).values(channel=channel, user_id=user)
    await tx.execute(statement.on_conflict_do_update(index_elements=["channel"], set_={"user_id": user}))


async def _change(
    tx: Transaction, case_id: int, condition: ColumnElement[bool], now: float, **values: Any
) -> bool:
    statement = update(cases).where(cases.c.id == case_id, condition).values(updated_at=now, **values)
    return (await tx.execute(statement)).rowcount == 1
