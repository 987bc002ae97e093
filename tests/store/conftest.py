import pytest

from bot.store.database import Database


@pytest.fixture
async def database(database_url):
    database = Database(database_url)
    await database.migrate()
    yield database
    await database.close()


@pytest.fixture
async def replicas(database, database_url):
    """Four connections' worth of rivals for the same database."""
    others = [Database(database_url) for _ in range(3)]
    for other in others:
        await other.migrate()
    yield [database, *others]
    for other in others:
        await other.close()


@pytest.fixture
async def tx(database):
    async with database.transaction() as transaction:
        yield transaction
