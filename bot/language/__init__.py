"""Text to a query: `lexing` makes tokens, `rules` claim them, `follow_up` joins them to what came before."""

from bot.language.fields import Field, FieldError, read_field, unit_named
from bot.language.reader import explain, is_follow_up, read

__all__ = ["Field", "FieldError", "explain", "is_follow_up", "read", "read_field", "unit_named"]
