"""Mends typos in keywords and chemical names, without ever turning one substance into another."""

import re
from functools import cache, lru_cache

from bot.language.lexing.number_words import NUMBER_WORDS
from bot.language.lexing.tokens import Chain, Token
from bot.language.lexing.vocabulary import stem, tags_of, vocabulary

_SHORTEST, _LONGEST = 5, 24
_TWO_SLIPS_FROM = 9

_SOUNDS = (("ph", "f"), ("ch", "c"), ("y", "i"), ("k", "c"), ("ou", "uo"))
_DOUBLED = re.compile(r"(.)\1")
# The pieces that tell substances apart: chlorite from chloride, ethyl from methyl, ferric from ferrous.
_ENDING = re.compile(r"(ide|ite|ate|ic|ous|ane|ene|yne|one|ol|al|yl|amine|ine|ium)$")
_MARKER = re.compile(r"^(?:per|hypo|bi|di|tri|tetra|poly|iso)|m?eth|thio")


def mend_slips_of_the_finger(chain: Chain) -> None:
    """A letter doubled, or two swapped, in any word that means something. Neither changes a substance."""
    for token in chain:
        if token.kind == "word" and _SHORTEST <= len(token.text) <= _LONGEST:
            token.text = _without_slip(token.text)


@lru_cache(maxsize=4096)
def _without_slip(word: str) -> str:
    known = vocabulary().words
    if stem(word) in known or word in NUMBER_WORDS or word[:-1] in NUMBER_WORDS:
        return word
    for at in range(1, len(word)):
        head, first, second, tail = word[: at - 1], word[at - 1], word[at], word[at + 1 :]
        mended = head + first + tail if first == second else head + second + first + tail
        # Short words are too often one swap from another word.
        if mended in NUMBER_WORDS or (stem(mended) in known and (first == second or len(word) > _SHORTEST)):
            return mended
    # A dropped letter turns "three hundred" into another number.
    lengthened = (name for name in NUMBER_WORDS if len(name) == len(word) + 1 and name[0] == word[0])
    return next(
        (name for name in lengthened if any(name[:i] + name[i + 1 :] == word for i in range(len(name)))), word
    )


def mend_spelling(chain: Chain) -> None:
    known = vocabulary().words
    for token in chain:
        if token.kind != "word" or not 3 <= len(token.text) <= _LONGEST or stem(token.text) in known:
            continue
        if word := _rest_of_a_name(token):
            token.text = word
        elif len(token.text) >= _SHORTEST:
            _mend(token)


def _rest_of_a_name(token: Token) -> str | None:
    """The other word of "extream duty" or "pillow blokc" allows a slip more than a word alone."""
    names = vocabulary()
    words = {*names.word_before.get(stem(token.after.text), ()), *names.word_after.get(token.before.text, ())}
    if not words:
        return None
    from rapidfuzz.distance.OSA import distance

    slips, word = min((distance(token.text, word), word) for word in words)
    return word if word[0] == token.text[0] and len(word) > 3 and slips <= 1 + (len(token.text) > 5) else None


def _mend(token: Token) -> None:
    keywords, chemical_words = _nearest(token.text)
    if keywords:
        token.text = keywords[0]
        return
    readings = {name: word for word in chemical_words if (name := _chemical_with(word, token))}
    if len(readings) > 1:
        token.rivals = tuple(readings)
    elif readings:
        (token.text,) = readings.values()
    elif len(chemical_words) == 1 and "chemical-head" in tags_of(chemical_words[0]):
        token.text = chemical_words[0]


def _chemical_with(word: str, token: Token) -> str | None:
    """The chemical that `word` names in the token's place."""
    before, after = token.before.text, token.after.text
    if after == "acid" or _nearest_acid(after):
        after = "acid"
    for words in ((before, word, after), (before, word), (word, after), (word,)):
        if name := vocabulary().lookup(*words).get("chemical"):
            return name
    return None


def _nearest_acid(word: str) -> bool:
    return len(word) == 4 and sorted(word) == sorted("acid")


@lru_cache(maxsize=4096)
def _nearest(word: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The closest keywords, or else the closest words of chemical names."""
    from rapidfuzz.distance.OSA import distance

    sound = _sound(word)
    allowed = 2 if len(word) >= _TWO_SLIPS_FROM else 1
    scored = [
        (slips, is_chemical, target)
        for target, target_sound, is_chemical in _targets().get(sound[0], ())
        if abs(len(target_sound) - len(sound)) <= allowed
        and (slips := min(distance(word, target), 2 * distance(sound, target_sound))) <= allowed
        and not (is_chemical and _differ_in_substance(word, target))
    ]
    fewest = min(scored)[0] if scored else 0
    best = [(is_chemical, target) for slips, is_chemical, target in scored if slips == fewest]
    return tuple(t for chemical, t in best if not chemical), tuple(t for chemical, t in best if chemical)


@cache
def _targets() -> dict[str, list[tuple[str, str, bool]]]:
    """By first sound, which people seldom get wrong."""
    known = vocabulary()
    by_sound: dict[str, list[tuple[str, str, bool]]] = {}
    for words, is_chemical in ((known.keywords, False), (sorted(known.chemical_words), True)):
        for word in words:
            if len(word) >= _SHORTEST + is_chemical:
                sound = _sound(word)
                by_sound.setdefault(sound[0], []).append((word, sound, is_chemical))
    return by_sound


def _sound(word: str) -> str:
    for written, heard in _SOUNDS:
        word = word.replace(written, heard)
    return _DOUBLED.sub(lambda pair: pair[1], word)


def _differ_in_substance(typed: str, known: str) -> bool:
    typed_ending, known_ending = _ENDING.search(typed), _ENDING.search(known)
    if not typed_ending or not known_ending:
        return False
    if typed_ending[0] != known_ending[0]:
        # These two only sound alike. Real pairs, such as benzine and benzene, are both in the lexicon.
        return {typed_ending[0], known_ending[0]} != {"ine", "ene"}
    typed_markers, known_markers = _MARKER.findall(typed), _MARKER.findall(known)
    return bool(typed_markers) and typed_markers != known_markers
