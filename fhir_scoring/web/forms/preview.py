"""The engine's verdict on a form as it stands: scores, and each message beside its item."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import Issue, quote
from fhir_scoring.scoring import Options, blanks, score_request
from fhir_scoring.scoring.form import Form, Question
from fhir_scoring.scoring.library import Stored
from fhir_scoring.server.scoring import is_self_harm_flag
from fhir_scoring.web.forms.fields import is_asked
from fhir_scoring.web.forms.filling import Filling, Spot
from fhir_scoring.web.forms.texts import Texts
from fhir_scoring.web.results.score import Score, explanation_of, read_score
from fhir_scoring.web.results.units import unit_words

SELF_HARM = "Positive answer on death or self-harm. Have a clinician follow it up now, whatever the scores."
_MOST_NAMED = 3
_NO_VALUE = re.compile(r"Score .* has no value: ", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Message:
    severity: str
    """error, warning, or alert for self-harm."""
    text: str
    name: str = ""
    """The control that it is about."""


@dataclass(frozen=True, slots=True)
class Preview:
    scores: list[Score]
    messages: list[Message]
    answered: int
    asked: int

    def having(self, severity: str) -> list[Message]:
        return [message for message in self.messages if message.severity == severity]


def preview(form: Form, filling: Filling, texts: Texts, stored: Stored, *, saving: bool = False) -> Preview:
    """Blanks in required items are errors only when `saving`."""
    spots = [spot for spot in filling.spots if spot.enabled]
    messages = [_about(spot, spot.fault, texts) for spot in spots if spot.fault]
    messages += [Message("alert", SELF_HARM, spot.name) for spot in spots if _raises_flag(spot, form)]
    observations: list[Json] = []
    if "item" in filling.response:
        (result,) = score_request(filling.response, stored, Options(explain=True)).results
        messages += _messages(result.issues, filling, texts, saving)
        observations = result.replied()
    elif saving and not messages:
        messages.append(Message("error", "Nothing is answered yet, so there is nothing to save."))
    # A mistyped answer is not a blank one, so no score may be worked out without it.
    if any(message.severity == "error" for message in messages):
        observations = []
    if saving:
        messages += [_about(spot, "needs an answer.", texts) for spot in _required_blanks(filling.top)]
    questions = [spot for spot in spots if _is_question(spot)]
    scores = list(_scores(form, observations, texts))
    answered = sum(bool(spot.answers) for spot in questions)
    return Preview(scores, list(dict.fromkeys(messages)), answered, len(questions))


def _is_question(spot: Spot) -> bool:
    question = spot.question
    return spot.entries is None and question.type not in ("group", "display") and is_asked(question)


def _raises_flag(spot: Spot, form: Form) -> bool:
    """From the answer itself, so that a fault elsewhere in the form cannot hide it."""
    if spot.question not in form.alerts or not spot.answers:
        return False
    return any(map(blanks.is_positive, spot.entry.nodes.get(spot.question.link_id, {}).get("answer", ())))


def _required_blanks(spots: list[Spot]) -> Iterator[Spot]:
    for spot in spots:
        question = spot.question
        if not spot.enabled or not is_asked(question) or question.type in ("display", "attachment"):
            continue
        if question.source.get("required") is True and not spot.is_filled:
            yield spot
        # As in FHIR, an item is required only where the item around it is present.
        for instance in [spot] if spot.entries is None else spot.entries:
            if instance.is_filled:
                yield from _required_blanks(instance.children)


def _about(spot: Spot, words: str, texts: Texts, severity: str = "error") -> Message:
    return Message(severity, f"“{texts.label(spot.question).words}” {words}", spot.name)


def _messages(issues: list[Issue], filling: Filling, texts: Texts, saving: bool) -> Iterator[Message]:
    for issue in issues:
        spot = filling.spot_at(issue.expression)
        nothing_yet = issue.code == "required" and spot is None and not saving
        # A score says for itself why it has no value.
        no_value = issue.code == "incomplete" and _NO_VALUE.match(issue.message)
        if issue.severity == "information" or nothing_yet or no_value:
            continue
        # The words of a form's own check are its author's, however like the engine's they look.
        lead = f"Item {quote(spot.question.link_id)} " if spot and issue.code != "invariant" else None
        if is_self_harm_flag(issue):
            yield Message("alert", SELF_HARM, spot.name if spot else "")
        elif spot and lead and issue.message.startswith(lead):
            words = issue.message.removeprefix(lead)
            if unit := spot.question.unit:
                words = re.sub(rf"(?<=[0-9…]) {re.escape(unit)}(?=[,.])", f" {unit_words(unit)}", words)
            yield _about(spot, words, texts, issue.severity)
        else:
            yield Message(issue.severity, issue.message, spot.name if spot else "")


def _scores(form: Form, observations: list[Json], texts: Texts) -> Iterator[Score]:
    # An impairment is the end of its working, but what the examiner looks for first.
    for output in sorted(form.outputs, key=lambda one: one.question.link_id != "impairment"):
        question = output.question
        if not question.computed:
            continue
        label = texts.label(question)
        own = [found for found in observations if found["code"] == output.code]
        for number, observation in enumerate(own, 1):
            score = read_score(observation)
            name = f"{label.words}, entry {number}" if question.owner else label.words
            score = replace(score, label=name, language=label.language)
            missing = [form.questions.get(link_id) for link_id in explanation_of(observation).missing]
            if score.reason and any(missing):
                score = replace(score, reason=_still_blank([one for one in missing if one], texts))
            yield score
        if not observations and not question.owner and not question.conditional:
            yield Score(label.words, label.language)
    # A form with no rule of its own may be scored by one of our instruments.
    known = [output.code for output in form.outputs]
    yield from (read_score(found) for found in observations if found["code"] not in known)


def _still_blank(questions: list[Question], texts: Texts) -> str:
    if len(questions) > _MOST_NAMED:
        return f"Too little is answered: {len(questions)} of its items are blank or have no points."
    return f"Waiting for: {'; '.join(texts.label(question).words for question in questions)}."
