"""Jobs, turns, cases, preferences and the person on call."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    identifier = sa.BigInteger().with_variant(sa.Integer, "sqlite")
    unfinished = sa.text("finished_at IS NULL")

    op.create_table(
        "jobs",
        sa.Column("id", identifier, primary_key=True),
        sa.Column("key", sa.Text, nullable=False),
        sa.Column("lane", sa.Text, nullable=False),
        sa.Column("position", sa.Double, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("payload", sa.Text),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("owner", sa.Text),
        sa.Column("first_due_at", sa.Double, nullable=False),
        sa.Column("due_at", sa.Double, nullable=False),
        sa.Column("finished_at", sa.Double),
        sa.Column("outcome", sa.Text),
    )
    op.create_index("jobs_key", "jobs", ["key"], unique=True)
    op.create_index("jobs_due", "jobs", ["due_at"], sqlite_where=unfinished, postgresql_where=unfinished)
    op.create_index(
        "jobs_lane", "jobs", ["lane", "position"], sqlite_where=unfinished, postgresql_where=unfinished
    )

    op.create_table(
        "turns",
        sa.Column("id", identifier, primary_key=True),
        sa.Column("channel", sa.Text, nullable=False),
        sa.Column("thread", sa.Text, nullable=False),
        sa.Column("question_ts", sa.Text),
        sa.Column("answer_ts", sa.Text, nullable=False),
        sa.Column("revision", sa.Double, nullable=False),
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("question", sa.Text, nullable=False),
        sa.Column("earlier", sa.Text),
        sa.Column("context", sa.Text, nullable=False),
        sa.Column("created_at", sa.Double, nullable=False),
    )
    op.create_index("turns_thread", "turns", ["channel", "thread", "id"])
    op.create_index("turns_question", "turns", ["channel", "question_ts"], unique=True)

    op.create_table(
        "cases",
        sa.Column("id", identifier, primary_key=True),
        sa.Column("request_key", sa.Text),
        sa.Column("technician", sa.Text, nullable=False),
        sa.Column("channel", sa.Text, nullable=False),
        sa.Column("thread", sa.Text, nullable=False),
        sa.Column("urgency", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("engineer", sa.Text),
        sa.Column("card_channel", sa.Text),
        sa.Column("card_ts", sa.Text),
        sa.Column("listen_until", sa.Double, nullable=False),
        sa.Column("details", sa.Text, nullable=False),
        sa.Column("created_at", sa.Double, nullable=False),
        sa.Column("updated_at", sa.Double, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_index("cases_request", "cases", ["request_key"], unique=True)
    op.create_index("cases_technician", "cases", ["technician"])

    op.create_table(
        "preferences",
        sa.Column("user_id", sa.Text, primary_key=True),
        sa.Column("units", sa.Text),
        sa.Column("hours_per_day", sa.Double),
        sa.Column("updated_at", sa.Double, nullable=False),
    )

    op.create_table(
        "oncall",
        sa.Column("channel", sa.Text, primary_key=True),
        sa.Column("user_id", sa.Text),
    )
