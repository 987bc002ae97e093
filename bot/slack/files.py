"""Files from and to Slack."""

import io
from typing import Any

import aiohttp
from slack_sdk.web.async_slack_response import AsyncSlackResponse
from yarl import URL

from bot.logs import log
from bot.slack.api import TIMEOUT_SECONDS, Refused, SlackApi, failure_of
from bot.slack.state import Place, SharedFile

_FILE_HOST = "https://files.slack.com"
_TRANSFER = aiohttp.ClientTimeout(total=120, sock_connect=TIMEOUT_SECONDS, sock_read=3 * TIMEOUT_SECONDS)

_NOT_IN_SLACK = "it is a link to a file kept outside Slack. Save it as CSV or XLSX, and send that."
_WITHHELD = (
    "Slack would not give it to me. If it has not been deleted, ask whoever runs me to run "
    "`bearingbot doctor`: I may lack the files:read scope."
)


class NotFetched(Exception):
    """The message completes "I could not check that file: ..."."""


async def download(api: SlackApi, file: SharedFile, limit: int) -> bytes:
    """The token goes only to Slack, and never along a redirect. No more than `limit` bytes are taken."""
    too_large = NotFetched(f"it is over {limit // 2**20} MB. Split it, or leave out columns.")
    if file.size > limit:
        raise too_large
    try:
        url = file.url or await _look_up(api, file)
        if not _is_slacks(api, url):
            raise NotFetched(_NOT_IN_SLACK)
        content = await api.call("file_download", _fetch, api=api, url=url, limit=limit)
    except Refused as refusal:
        log.warning("file_withheld", code=refusal.code)
        raise NotFetched(_WITHHELD) from None
    if len(content) > limit:
        raise too_large
    return content


async def upload(api: SlackApi, place: Place, name: str, content: bytes, comment: str) -> bool:
    """Where they asked, or else in their DM, since a file cannot be private in a channel.

    True when it went where they asked. `comment` is markup.
    """
    if place.channel and (place.direct or not place.private):
        try:
            await _share(
                api, name, content, comment, channel_id=place.channel, thread_ts=place.thread or None
            )
        except Refused as refusal:
            log.warning("upload_refused", channel=place.channel, code=refusal.code)
        else:
            return True
    await _share(api, name, content, comment, channels=place.user)
    return not place.channel


async def _look_up(api: SlackApi, file: SharedFile) -> str:
    """In a channel shared with another organisation, an event gives only the file's id."""
    response = await api.call("files.info", api.client.files_info, file=file.id)
    return SharedFile.of(response.get("file") or {}).url


def _is_slacks(api: SlackApi, url: str) -> bool:
    try:
        return URL(url).origin() in (URL(_FILE_HOST), URL(api.client.base_url).origin())
    except ValueError:
        return False


async def _fetch(api: SlackApi, url: str, limit: int) -> bytes:
    headers = {"Authorization": f"Bearer {api.client.token}"}
    async with api.session.get(
        URL(url).with_user(None),
        headers=headers,
        allow_redirects=False,
        proxy=api.client.proxy,
        timeout=_TRANSFER,
    ) as response:
        if response.status != 200:
            raise failure_of("file_download", response.status, "", response.headers)
        if response.content_type == "text/html" and "Content-Disposition" not in response.headers:
            raise Refused("file_download", "sign_in_page")
        content = bytearray()
        while len(content) <= limit and (chunk := await response.content.read(2**16)):
            content += chunk
        return bytes(content)


async def _share(api: SlackApi, name: str, content: bytes, comment: str, **where: Any) -> None:
    # In steps, because the SDK's `files_upload_v2` raises the same error for an outage and for a refusal.
    slot: AsyncSlackResponse = await api.call(
        "files.getUploadURLExternal",
        api.client.files_getUploadURLExternal,
        filename=name,
        length=len(content),
    )
    if not (url := slot.get("upload_url")):
        raise Refused("files.getUploadURLExternal", "no_upload_url")
    await api.call("file_upload", _send, api=api, url=url, content=content)
    await api.call(
        "files.completeUploadExternal",
        api.client.files_completeUploadExternal,
        files=[{"id": slot.get("file_id", ""), "title": name}],
        initial_comment=comment,
        **where,
    )


async def _send(api: SlackApi, url: str, content: bytes) -> None:
    async with api.session.post(
        url, data=io.BytesIO(content), proxy=api.client.proxy, timeout=_TRANSFER
    ) as response:
        if response.status != 200:
            raise failure_of("file_upload", response.status, "", response.headers)
