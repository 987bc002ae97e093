"""Work is recorded here before Slack gets its acknowledgement, and a worker does it afterwards."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, ClassVar, TypeVar

from bot.slack.state import Place, Versioned
from bot.store import jobs
from bot.store.database import Database, Transaction

if TYPE_CHECKING:
    from bot.slack.services import Services

T = TypeVar("T")

_KEYS_KEPT = 256

# What a job has to remember. It is written in the transaction that marks the job done.
Record = Callable[[Transaction], Awaitable[object]]


class Job(Versioned):
    """One piece of work, stored as JSON under its `kind`.

    It may be run again after a failure, so it posts at most one message and writes only through its record.
    """

    kind: ClassVar[str]

    async def run(self, services: "Services") -> Record | None:
        raise NotImplementedError

    def apologise_at(self) -> Place | None:
        """Who is waiting for it, to be told if it fails."""
        return None

    async def add(
        self, tx: Transaction, key: str, lane: str, *, position: float | None = None, delay: float = 0
    ) -> bool:
        """Queue it, unless a job with this key was queued before."""
        now = time.time()
        entry = jobs.Entry(key, lane, position or now, self.kind, self.to_json(), now + delay)
        return await jobs.add(tx, entry)


class Inbox:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._recording: dict[str, asyncio.Task[None]] = {}  # the last few, oldest first
        self.stirred = asyncio.Event()

    async def record(self, work: Callable[[Transaction], Awaitable[T]]) -> T:
        """Run a transaction that may add jobs, and wake the worker."""
        result = await self._database.promptly(work)
        self.stirred.set()
        return result

    async def record_once(self, key: str | None, work: Callable[[Transaction], Awaitable[None]]) -> None:
        """The two events of a mention share one transaction. It is a job's key that stops repeats."""
        if key is None:
            return await self.record(work)
        task = self._recording.get(key)
        if task is None or (task.done() and (task.cancelled() or task.exception())):
            task = self._recording[key] = asyncio.create_task(self.record(work))
            if len(self._recording) > _KEYS_KEPT:
                del self._recording[next(iter(self._recording))]
        return await asyncio.shield(task)
