"""The Slack app. `messages` and `commands` are imported by the command line, so nothing is imported here."""
