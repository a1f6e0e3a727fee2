"""What scoring may ask about a subject's earlier results."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime

from fhir_scoring.fhir import Json, dates

History = Callable[[str, str, str, Sequence[str]], Iterable[Json]]
"""From a subject, `code` or `category`, a system and its codes, to the stored Observations that have one."""


def effective(observation: Json) -> datetime:
    """For ordering. One without a date is the oldest."""
    return dates.start_of(observation.get("effectiveDateTime", "")) or dates.EARLIEST


def stored_at(observation: Json) -> datetime:
    """For ordering those of one date. An EHR may stamp them in several time zones."""
    return dates.start_of(observation.get("meta", {}).get("lastUpdated", "")) or dates.EARLIEST
