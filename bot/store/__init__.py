"""State in SQLite or PostgreSQL: a module a table, each a set of functions on an open transaction."""
