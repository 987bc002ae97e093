from tests.slack.faults import run_trial


async def test_nothing_acknowledged_is_lost_when_replicas_are_killed(postgres):
    quick_takeover = {"BEARINGBOT_LEASE_SECONDS": "3"}
    report = await run_trial(postgres, questions=120, kills=2, per_second=25, seed=1, settings=quick_takeover)
    assert (report.questions, report.cases, report.kills) == (120, 2, 2)
    assert (report.lost, report.threads_out_of_order) == (0, 0)
    # Only a post that was on its way at a kill can repeat, and a thread or case has one on its way at most.
    assert report.repeats <= report.kills * (30 + report.cases)
