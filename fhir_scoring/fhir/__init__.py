"""What every layer needs of FHIR itself: issues, URLs, references, extensions and dates."""

from typing import Any

Json = dict[str, Any]
"""A resource or an element, as parsed JSON."""

RESPONSE = "QuestionnaireResponse"
RETRACTED = "entered-in-error"
"""The status of a withdrawn response, and of its Observations."""
