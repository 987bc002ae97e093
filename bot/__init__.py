"""The bot: text to query to answer to reply. Private; the public interface is in docs/interface.md."""
