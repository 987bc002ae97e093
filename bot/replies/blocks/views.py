"""Modals and the Home tab."""

from collections.abc import Mapping, Sequence
from typing import Any

import slackblocks as sb

from bot.replies.blocks import kit

View = dict[str, Any]
ViewBlock = sb.Block

INPUT_ACTION = "value"  # an input is known by its block's id
MAX_INPUT_CHARS = 3_000


def paragraphs(markup: str) -> list[ViewBlock]:
    return [sb.SectionBlock(_mrkdwn(piece)) for piece in kit.split(markup)]


def small_print(markup: str) -> list[ViewBlock]:
    return [sb.ContextBlock([_mrkdwn(piece)]) for piece in kit.split(markup)]


def heading(text: str) -> ViewBlock:
    return sb.HeaderBlock(text)


def button_row(text: str, label: str, action_id: str, value: str) -> ViewBlock:
    return sb.SectionBlock(_mrkdwn(kit.escape(text)), accessory=sb.Button(label, action_id, value=value))


def menu_row(text: str, action_id: str, choices: Mapping[str, str], chosen: str) -> ViewBlock:
    options, initial = _options(choices, chosen)
    menu = sb.StaticSelectMenu(action_id, options, initial_option=initial)
    return sb.SectionBlock(_mrkdwn(kit.escape(text)), accessory=menu)


def text_input(
    key: str,
    label: str,
    *,
    value: str = "",
    example: str = "",
    multiline: bool = False,
    optional: bool = True,
    limit: int = MAX_INPUT_CHARS,
) -> ViewBlock:
    element = sb.PlainTextInput(
        INPUT_ACTION, value or None, multiline, max_length=limit, placeholder=example or None
    )
    return sb.InputBlock(label, element, block_id=key, optional=optional)


def menu_input(key: str, label: str, choices: Mapping[str, str], chosen: str) -> ViewBlock:
    options, initial = _options(choices, chosen)
    menu = sb.StaticSelectMenu(INPUT_ACTION, options, initial_option=initial)
    return sb.InputBlock(label, menu, block_id=key, optional=True)


def radio_input(key: str, label: str, choices: Mapping[str, str], chosen: str) -> ViewBlock:
    return sb.InputBlock(label, sb.RadioButtonGroup(INPUT_ACTION, *_options(choices, chosen)), block_id=key)


def form(title: str, blocks: Sequence[ViewBlock], *, submit: str, callback_id: str, metadata: str) -> View:
    return sb.ModalView(title, list(blocks), "Cancel", submit, metadata, callback_id).to_dict()


def dialog(title: str, markup: str) -> View:
    """A modal that only tells."""
    return sb.ModalView(title, paragraphs(markup), "Close").to_dict()


def home(blocks: Sequence[ViewBlock]) -> View:
    return sb.HomeTabView(list(blocks)).to_dict()


def submitted(view: View) -> dict[str, str]:
    """What each input of a submitted modal holds, by key. An empty input gives an empty string."""
    values = {}
    for key, elements in view["state"]["values"].items():
        element = elements.get(INPUT_ACTION, {})
        values[key] = ((element.get("selected_option") or element).get("value") or "").strip()
    return values


def _mrkdwn(markup: str) -> sb.Text:
    return sb.Text(markup, verbatim=True)


def _options(choices: Mapping[str, str], chosen: str) -> tuple[list[sb.Option], sb.Option | None]:
    options = {value: sb.Option(sb.PlainText(label), value) for value, label in choices.items()}
    return list(options.values()), options.get(chosen)
