"""Run by Alembic, inside the transaction and the lock that the caller holds."""

from alembic import context

context.configure(connection=context.config.attributes["connection"])
context.run_migrations()
