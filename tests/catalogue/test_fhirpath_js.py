"""fhirpath.js, given only the Questionnaire that we publish, gets our scores."""

import json
import os
import subprocess

import pytest

from fhir_scoring.instruments import catalogue
from tests.support.cases import answers_of, case_file, random_answers
from tests.support.needs import PEERS, need_node
from tests.support.responses import all_items, issues, outcome, respond, values

RANDOM_RESPONSES = int(os.environ.get("PEER_RESPONSES", "24"))


@pytest.fixture(scope="module")
def engine():
    need_node("fhirpath")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(["node", "sdc-engine.js"], cwd=PEERS, text=True, **pipes) as process:
        yield process


@pytest.mark.parametrize("instrument", catalogue.ids())
def test_fhirpath_js_agrees(engine, instrument):
    questionnaire = catalogue.questionnaire(instrument)
    scores = {item["linkId"] for item in all_items(questionnaire) if item.get("readOnly")}
    worked = [answers_of(instrument, case) for case in case_file(instrument)["cases"].values()]
    compared = []
    for number, answers in enumerate([*worked, *random_answers(instrument, RANDOM_RESPONSES)]):
        response = respond(instrument, answers, authored=f"{2027 - number * 5 % 36}-03-02")
        reply = outcome(response)
        errors = {issue["code"] for issue in issues(reply, "error")}
        # Checking an answer's type, code and limits, and converting its unit, is a renderer's work.
        if errors <= {"invariant"} and "valueQuantity" not in json.dumps(response):
            ours = {name: value for name, value in values(reply).items() if name in scores}
            compared.append((response, "refused" if errors else ours))
    job = json.dumps({"questionnaire": questionnaire, "responses": [response for response, _ in compared]})
    print(job, file=engine.stdin, flush=True)
    answer = json.loads(engine.stdout.readline())
    assert "error" not in answer, answer["error"]
    assert len(compared) >= RANDOM_RESPONSES / 2
    for (response, ours), theirs in zip(compared, answer["scores"], strict=True):
        assert theirs == ours, json.dumps(response.get("item"))
