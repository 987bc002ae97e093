"""Follow-ups in threads and DMs, and edited questions."""

import pytest

from tests.running_bot import SENTENCE
from tests.standin import GENERAL, Person

pytestmark = pytest.mark.usefixtures("slack")


async def test_a_thread_takes_follow_ups_without_a_mention_from_anyone(bot, slack, tech):
    thread = (await tech.say(f"@bearingbot {SENTENCE}")).thread
    faster = await tech.say("same but 3600 rpm", thread=thread)
    bigger = await Person(slack, "UMATE").say("what about a 209", thread=thread)
    assert faster.thread == bigger.thread == thread
    for fact in ("209", "3600 rpm", "400 lb"):
        assert fact in bigger.shown


async def test_talk_between_people_is_not_answered_or_stored(bot, slack, tech):
    thread = (await tech.say(f"@bearingbot {SENTENCE}")).thread
    await tech.say("zebra says the 210 ran at 900 rpm")
    for typed, where in [
        ("zebra lunch is here", thread),
        ("@UMATE zebra, what about a 209", thread),
        ("zebra what about a 209", tech.last_said.ts),
    ]:
        await tech.say(typed, thread=where)
    await tech.edit(tech.last_said, "zebra what about a 210")
    assert len(slack.from_bot()) == 1
    assert "zebra" not in await bot.stored()


@pytest.mark.parametrize("mark", [{"bot_id": "BOTHER"}, {"subtype": "channel_join"}, {"user": "UBOT"}])
async def test_bots_and_notices_get_no_answer(bot, slack, tech, mark):
    [envelope] = tech.write(SENTENCE, tech.dm)
    envelope["event"] |= mark
    await slack.send(envelope)
    await bot.settle()
    assert slack.from_bot() == []


async def test_a_mention_that_arrives_only_as_a_message_is_answered(bot, slack, tech):
    slack.events.remove("app_mention")
    assert "58,700" in (await tech.say(f"@bearingbot {SENTENCE}")).shown


async def test_each_thread_and_dm_keeps_its_own_context(bot, tech):
    await tech.say(SENTENCE, tech.dm)
    await tech.say(f"@bearingbot {SENTENCE}")
    assert "400 lb" not in (await tech.say("@bearingbot what about a 209")).shown
    assert "400 lb" in (await tech.say("what about a 209", tech.dm)).shown


async def test_a_bare_number_answers_the_bots_question_after_a_restart(start_bot, tech):
    bot = await start_bot()
    await tech.say("how long will a 208 last with 400 lb radial", tech.dm)
    await bot.stop()
    await start_bot()
    answer = await tech.say("1750", tech.dm)
    assert "1750 rpm" in answer.shown
    assert "400 lb" in answer.shown


async def test_a_dm_forgets_after_a_while_but_a_thread_under_an_answer_does_not(start_bot, tech):
    await start_bot(dm_context_minutes=1e-9)
    first = await tech.say(SENTENCE, tech.dm)
    assert "400 lb" not in (await tech.say("what about a 209", tech.dm)).shown
    threaded = await tech.say("what about a 209", tech.dm, thread=first.ts)
    assert "400 lb" in threaded.shown
    assert threaded.thread == first.ts


@pytest.mark.parametrize("where", [GENERAL, "DUTECH"])
async def test_an_edit_updates_the_answer_and_what_follow_ups_build_on(bot, slack, tech, where):
    answer = await tech.say(f"@bearingbot {SENTENCE}", where)
    assert await tech.edit(tech.last_said, f"@bearingbot {SENTENCE}".replace("400", "500")) is None
    assert "500 lb" in answer.shown
    assert "edited" in answer.shown
    assert len(slack.calls_to("chat.update")) == 1
    assert "500 lb" in (await tech.say("what about a 209", where, answer.thread)).shown


async def test_an_edited_follow_up_is_read_against_what_it_followed(bot, tech):
    thread = (await tech.say(f"@bearingbot {SENTENCE}")).thread
    answer = await tech.say("same but 3600 rpm", thread=thread)
    await tech.edit(tech.last_said, "what about a 209")
    assert "1750 rpm" in answer.shown
    assert "3600 rpm" not in answer.shown


async def test_editing_an_earlier_question_says_that_later_answers_stand(bot, tech):
    first = await tech.say(SENTENCE, tech.dm)
    question = tech.last_said
    await tech.say("what about a 209", tech.dm)
    await tech.edit(question, SENTENCE.replace("400", "500"))
    assert "still go by the old wording" in first.shown


async def test_a_change_that_leaves_the_text_alone_does_nothing(bot, slack, tech):
    await tech.say(f"@bearingbot {SENTENCE}")
    assert await tech.edit(tech.last_said, f"@bearingbot {SENTENCE}") is None
    assert slack.calls_to("chat.update") == []


async def test_a_mention_added_by_an_edit_is_answered_once(bot, slack, tech):
    await tech.say(SENTENCE)
    await tech.edit(tech.last_said, f"@bearingbot {SENTENCE}")
    assert ["58,700" in message.shown for message in slack.from_bot()] == [True]


async def test_an_edit_whose_answer_was_deleted_gets_a_new_one(bot, slack, tech):
    slack.messages.remove(await tech.say(SENTENCE, tech.dm))
    assert "500 lb" in (await tech.edit(tech.last_said, SENTENCE.replace("400", "500"))).shown


async def test_in_a_dm_a_follow_up_goes_by_the_private_answer_above_it(bot, tech):
    await tech.say(SENTENCE, tech.dm)
    private = await tech.command("210 at 500 rpm, 100 lb", tech.dm)
    await tech.command("help", tech.dm)
    assert "ring 209 · 500 rpm · 100 lb" in (await tech.say("what about a 209", tech.dm)).shown
    await tech.tap(private, "Change inputs")
    await tech.submit(rpm="600")
    assert "ring 209 · 600 rpm · 100 lb" in (await tech.say("what about a 209", tech.dm)).shown


async def test_an_edited_follow_up_keeps_the_words_before_it(bot, tech):
    thread = (await tech.say(f"@bearingbot {SENTENCE}")).thread
    answer = await tech.say("what about a 209", thread=thread)
    await tech.edit(tech.last_said, "what about a 210")
    await tech.tap(answer, "Ask an engineer")
    assert f"> {SENTENCE}\n> what about a 210" in tech.modal_text
