"""One neutral reply, and its renderings."""
