"""Tells the sentences that ask from those that tell the story."""

from bot.language.sheet import Sheet


def asking_sentences(sheet: Sheet) -> set[int]:
    return {
        token.sentence
        for token in sheet.tokens
        if token.text == "?"
        or ("asks" in token.tags and token.before.clause != token.clause)
        or "requests" in token.tags
    }
