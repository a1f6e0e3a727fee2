"""What scoring gives back."""

from dataclasses import dataclass, field, replace
from hashlib import blake2b

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, operation_outcome
from fhir_scoring.scoring.explanation import Explanation


def digest(*parts: str) -> str:
    """A stable name for `parts` that is also a valid resource id."""
    return blake2b("\0".join(parts).encode(errors="replace"), digest_size=16).hexdigest()


def version_number(version_id: str) -> int | None:
    """FHIR lets a version id be any text. Only counting ones have an order."""
    return int(version_id) if version_id.isascii() and version_id.isdigit() and len(version_id) < 19 else None


def is_outdated(version: int, earlier_version: int) -> bool:
    """Of two responses with one key the later counts, but a history has the newest first."""
    return 0 < version < earlier_version


# Not frozen, which would triple the cost of making one for every response.
@dataclass(unsafe_hash=True, slots=True)
class Key:
    """What makes two responses the same one: its identifier, else its id, else a hash of its content."""

    system: str
    value: str

    @property
    def digest(self) -> str:
        return digest(self.system, self.value)


@dataclass(frozen=True, slots=True)
class Part:
    """A response's place in a whole-person total."""

    guideline: str
    instrument: str
    rated: str = ""
    """The body system, on a form that carries a settled rating."""
    side: str = ""
    systems: tuple[str, ...] = ()
    limbs: tuple[str, ...] = ()

    @property
    def slot(self) -> tuple[str, str, str]:
        """Of two parts in one slot, the newer counts."""
        return self.instrument, self.rated, self.side


@dataclass(slots=True)
class Result:
    """One response, scored or refused."""

    path: str
    """Where the response stood in the request, as FHIRPath."""
    response: Json
    """The response as it would be stored: with an id, and its references resolved."""
    key: Key
    subject: str | None
    """`target_of` its subject."""
    observations: list[Json] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)
    refused: bool = False
    part: Part | None = None
    encounter: str | None = None
    origin: str = ""
    extras: dict[str, Json] = field(default_factory=dict)
    """By Observation id, list elements that the reply has and the store does not."""
    worksheet: Explanation | None = None

    @property
    def version(self) -> int:
        """The response's `meta.versionId` if that is a number, else 0."""
        meta = self.response.get("meta")
        if not isinstance(meta, dict) or "versionId" not in meta:
            return 0
        return version_number(str(meta["versionId"])) or 0

    @property
    def is_accepted(self) -> bool:
        """Sent and not refused. A stored result that only joins a total has no response."""
        return bool(self.response) and not self.refused

    def refuse(self, code: str, message: str, element: str = "") -> None:
        self.issues.append(Issue("error", code, message, self.path + element))
        self.observations = []
        self.refused = True

    def replied(self) -> list[Json]:
        """The Observations with their extras."""
        return [
            found
            | {name: found.get(name, []) + more for name, more in self.extras.get(found["id"], {}).items()}
            for found in self.observations
        ]

    def take_ids_from_identifiers(self) -> None:
        """For a store or a chart, where one identifier is one Observation even if its linkId holds a `#`."""
        for found in self.observations:
            own, identifier = found["id"], found["identifier"][0]
            found["id"] = digest(identifier["system"], identifier["value"])
            if own in self.extras:
                self.extras[found["id"]] = self.extras.pop(own)

    def stored_as(self, response_id: str) -> "Result":
        """This result for a response that the store knows by another id."""
        source = [{"reference": f"QuestionnaireResponse/{response_id}"}]
        return replace(
            self,
            response={**self.response, "id": response_id},
            observations=[{**observation, "derivedFrom": source} for observation in self.observations],
        )


@dataclass(slots=True)
class Scored:
    """One request's results."""

    results: list[Result]
    atomic: bool = False
    """True for a transaction Bundle, which one refusal sinks."""
    combined: list[Json] = field(default_factory=list)
    """Observations that span several responses, such as the whole person."""
    issues: list[Issue] = field(default_factory=list)
    """What there is to say of the request as a whole."""
    wants_report: bool = False
    has_unread_input: bool = False
    """Whether a line, row or message could not be read, and so may have been anyone's part."""
    size: int = 0
    """How many responses were sent together, where they are to be stored. For a batch, its whole job's."""
    has_nobodys_part: bool = False
    """Whether a part outside `results` was refused before its subject was known. Streams see few at once."""
    joins_encounters: bool = False
    """Whether `results` has all the stored parts of its encounters, as it does beside an EHR."""

    def raise_if_refused(self) -> None:
        """Raise where nothing may be kept: 409 if conflicts alone are the cause, else 422."""
        refused = [result for result in self.results if result.refused]
        if refused and (self.atomic or len(refused) == len(self.results)):
            issues = [issue for result in refused for issue in result.issues]
            conflicts = all(issue.code == "conflict" for issue in issues if issue.severity == "error")
            raise FhirError(409 if conflicts else 422, issues + self.issues)

    def resources(self) -> list[Json]:
        """The Observations, each response's followed by its OperationOutcome, then the combined ones."""
        resources: list[Json] = []
        for result in self.results:
            resources += result.replied() if result.extras else result.observations
            if result.issues:
                resources.append(operation_outcome(result.issues))
        resources += self.combined
        if self.issues:
            resources.append(operation_outcome(self.issues))
        return resources
