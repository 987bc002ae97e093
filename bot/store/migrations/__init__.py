"""Alembic migrations, run at start-up.

A migration only adds, because replicas of the release before keep running on the new schema.
"""

from pathlib import Path
from typing import Literal

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

SchemaState = Literal["current", "behind", "ahead"]


def schema_state(connection: Connection) -> SchemaState:
    scripts = ScriptDirectory.from_config(_config(connection))
    revision = MigrationContext.configure(connection).get_current_revision()
    if revision == scripts.get_current_head():
        return "current"
    known = {script.revision for script in scripts.walk_revisions()}
    return "behind" if revision is None or revision in known else "ahead"


def upgrade(connection: Connection) -> None:
    if schema_state(connection) == "behind":
        command.upgrade(_config(connection), "head")


def _config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    return config
