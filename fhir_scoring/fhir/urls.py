"""Canonical URLs: ours, and the standard ones that we read or write."""

BASE = "https://fhir-scoring.example/fhir"

ICF = "http://hl7.org/fhir/sid/icf"
LOINC = "http://loinc.org"
SNOMED = "http://snomed.info/sct"
UCUM = "http://unitsofmeasure.org"
URI = "urn:ietf:rfc:3986"
ABSENT_REASON = "http://terminology.hl7.org/CodeSystem/data-absent-reason"
INTERPRETATION = "http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation"
OBSERVATION_CATEGORY = "http://terminology.hl7.org/CodeSystem/observation-category"
US_CORE_CATEGORY = "http://hl7.org/fhir/us/core/CodeSystem/us-core-category"

_CORE = "http://hl7.org/fhir/StructureDefinition/"
_SDC = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-"

CONSTRAINT = _CORE + "targetConstraint"
CONSTRAINT_R4 = _CORE + "questionnaire-constraint"
HIDDEN = _CORE + "questionnaire-hidden"
ITEM_WEIGHT = _CORE + "itemWeight"
MAX_DECIMAL_PLACES = _CORE + "maxDecimalPlaces"
MAX_VALUE = _CORE + "maxValue"
MIN_VALUE = _CORE + "minValue"
OPTION_EXCLUSIVE = _CORE + "questionnaire-optionExclusive"
ORDINAL_VALUE = _CORE + "ordinalValue"
UNIT = _CORE + "questionnaire-unit"
UNIT_OPTION = _CORE + "questionnaire-unitOption"
VARIABLE = _CORE + "variable"
CALCULATED_EXPRESSION = _SDC + "calculatedExpression"
ENABLE_WHEN_EXPRESSION = _SDC + "enableWhenExpression"
OBSERVATION_EXTRACT = _SDC + "observationExtract"
EXTRACT_CATEGORY = _SDC + "observation-extract-category"

# Our code systems. Each answer scale has one too: see `answer_system`.
BAND_CODES = f"{BASE}/CodeSystem/band"
CATEGORY_CODES = f"{BASE}/CodeSystem/category"
COMPONENT_CODES = f"{BASE}/CodeSystem/component"
FORM_ITEM_CODES = f"{BASE}/CodeSystem/form-item"
INSTRUMENT_CODES = f"{BASE}/CodeSystem/instrument"
ITEM_CODES = f"{BASE}/CodeSystem/item"
SCORE_CODES = f"{BASE}/CodeSystem/score"
RESULT_CODES = f"{BASE}/CodeSystem/result"

# Our extensions, each described in docs/extensions.md.
_OURS = f"{BASE}/StructureDefinition/"
ABSENT_ANSWER = _OURS + "absent-answer"
ALERT = _OURS + "alert"
BODY_REGION = _OURS + "body-region"
BODY_SIDE = _OURS + "body-side"
CLASS_FLAG = _OURS + "class-flag"
EXPLANATION = _OURS + "explanation"
GUIDELINE = _OURS + "guideline"
ICF_FROM = _OURS + "icf-from"
ICF_LINK = _OURS + "icf-link"
IMPAIRMENT_PART = _OURS + "impairment-part"
ITEM_HELP = _OURS + "item-help"
OUR_READING = _OURS + "our-reading"
SAME_ANSWER = _OURS + "same-answer"
SCORE_BAND = _OURS + "score-band"
SCORE_CHANGE = _OURS + "score-change"
SCORE_COMPONENT = _OURS + "score-component"
SCORE_NORM = _OURS + "score-norm"
SCORE_RULE = _OURS + "score-rule"
SOURCE = _OURS + "source"
UNKNOWN_VALUE = _OURS + "unknown-value"
WORDING = _OURS + "wording"
WORKING = _OURS + "working"

SCORE_OBSERVATION = _OURS + "score-observation"
SCORE_IDENTIFIERS = "urn:fhir-scoring:score"


def questionnaire_url(instrument_id: str) -> str:
    return f"{BASE}/Questionnaire/{instrument_id}"


def answer_system(instrument_id: str, scale: str) -> str:
    return f"{BASE}/CodeSystem/{instrument_id}.{scale}"
