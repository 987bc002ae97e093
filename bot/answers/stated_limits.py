"""A speed, thrust or temperature that is past a limit is pointed out, whatever the question was."""

from bot.answers.answer import Answer
from bot.answers.conditions import units_meant
from bot.answers.drive import shaft_rpm
from domain.checks import speed_findings, temperature_findings, thrust_findings
from domain.duty import Duty


def warn_of_limits(answer: Answer) -> None:
    query, told = answer.query, {finding.code for finding in answer.findings}
    if "over_temperature" not in told:
        answer.report(temperature_findings(query.temperature_c))
    if answer.rated or not (query.rpm or query.motor_rpm or query.thrust_n):
        return
    # Of the units that it could be, the best decides: only then is the warning sure.
    units = units_meant(answer)
    if units and "over_speed" not in told:
        fastest = max(units, key=lambda unit: unit.ring.speed_limit_rpm)
        findings = list(speed_findings(fastest, Duty(top_rpm=shaft_rpm(answer))))
        if findings:
            answer.verdict("fail", f"Too fast for the {fastest.name if len(units) == 1 else 'bearing'}")
            answer.report(findings)
    if units and query.thrust_n:
        answer.report(thrust_findings(max(units, key=lambda unit: unit.dynamic_n), query.thrust_n))
