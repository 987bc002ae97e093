"""Alembic migrations, run at start-up. Each is named for its revision, as in `0002_audits.py`.

A migration only adds, because replicas of the release before keep running on the new schema.
Alembic holds 7 MiB for good once it is imported, so it is loaded only when there is a schema to upgrade.
"""

from pathlib import Path
from typing import Literal

from sqlalchemy import Column, Connection, MetaData, String, Table, inspect, select

from bot.store.tables import metadata

SchemaState = Literal["current", "behind", "ahead"]

_FOLDER = Path(__file__).parent
REVISIONS = sorted(path.name.partition("_")[0] for path in (_FOLDER / "versions").glob("[0-9]*.py"))
_version = Table("alembic_version", MetaData(), Column("version_num", String(32), primary_key=True))


def schema_state(connection: Connection) -> SchemaState:
    revision = _revision(connection)
    if revision == REVISIONS[-1]:
        return "current"
    return "behind" if revision is None or revision in REVISIONS else "ahead"


def upgrade(connection: Connection) -> None:
    if _revision(connection) is None:
        metadata.create_all(connection, checkfirst=False)
        _version.create(connection, checkfirst=True)
        connection.execute(_version.insert().values(version_num=REVISIONS[-1]))
    elif schema_state(connection) == "behind":
        run_alembic(connection, "head")


def run_alembic(connection: Connection, revision: str) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_FOLDER).replace("%", "%%"))
    command.upgrade(config, revision)


def _revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table(_version.name):
        return None
    revision: str | None = connection.scalar(select(_version.c.version_num))
    return revision
