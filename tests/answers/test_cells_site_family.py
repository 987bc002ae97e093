"""The made-up family in the docs, asked about through the command line as a site would."""

import json
import os
import subprocess
import sys

import pytest

from tests.catalogs.printed import example_family

QUESTIONS = {
    "name": "Acme HD 208 at 1000 rpm, 3 kN",
    "alias": "acme on a 40 mm shaft, 1000 rpm, 3 kN",
    "open": "208 at 1000 rpm, 3 kN",
    "chemical": "Acme HD 208 at 1000 rpm, 3 kN, caustic washdown",
    "torque": "torque for an M8 setscrew on an Acme HD 208",
}


def _ask(folder, family_text, questions):
    (folder / "acme.toml").write_text(family_text, encoding="utf-8")
    return subprocess.run(
        [sys.executable, "-c", "from bot.cli import main; main()", "ask", "--json", "--stdin"],
        input="".join(f"{json.dumps([question])}\n" for question in questions),
        env={**os.environ, "BEARINGBOT_CATALOG_DIR": str(folder)},
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    done = _ask(tmp_path_factory.mktemp("site"), example_family(), QUESTIONS.values())
    assert done.returncode == 0, done.stderr
    return dict(zip(QUESTIONS, map(json.loads, done.stdout.splitlines()), strict=True))


@pytest.mark.parametrize("by", ["name", "alias"])
def test_it_is_asked_for_by(answers, by):
    (bearing,) = answers[by]["bearings"]
    assert (bearing["family"], bearing["ring"]) == ("acme-hd", 208)
    assert bearing["l10_h"] == pytest.approx((30 / 3) ** 3 * 16_667 / 1000)
    assert "16,700 h" in answers[by]["text"]


def test_it_takes_part_in_an_open_question(answers):
    assert {"acme-hd", "uc"} <= {bearing["family"] for bearing in answers["open"]["bearings"]}


def test_it_borrows_neither_grades_nor_torques_from_dodge(answers):
    (bearing,) = answers["chemical"]["bearings"]
    assert "chemical_no_data" in {finding["code"] for finding in bearing["findings"]}
    assert answers["torque"]["torques"] == []
    assert "No data" in answers["torque"]["text"]


def test_a_faulty_file_stops_the_bot_in_plain_words(tmp_path):
    done = _ask(tmp_path, example_family().replace("speed_limit_rpm = 3000\n", ""), [QUESTIONS["open"]])
    assert (done.returncode != 0, done.stdout) == (True, "")
    assert "acme.toml: rings[2].speed_limit_rpm: Field required" in done.stderr
    assert "Traceback" not in done.stderr
