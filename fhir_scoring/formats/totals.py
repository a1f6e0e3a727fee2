"""Totals and classes, which input that could not be read puts in doubt."""

from fhir_scoring.formats.inputs import Inputs
from fhir_scoring.scoring import combine_results
from fhir_scoring.scoring.doubts import MAY_LACK_A_PART as MAY_LACK_A_PART
from fhir_scoring.scoring.results import Scored


def combine(scored: Scored, *, may_lack_a_part: bool) -> None:
    """For a stream, which combines one subject at a time, and warns once at its end."""
    scored.has_unread_input = may_lack_a_part
    combine_results(scored)
    scored.issues = [issue for issue in scored.issues if issue is not MAY_LACK_A_PART]


def combine_inputs(scored: Scored, inputs: Inputs) -> None:
    """For input that was read whole."""
    scored.has_unread_input = bool(inputs.unreadable)
    combine_results(scored)
