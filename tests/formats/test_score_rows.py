import pytest

from fhir_scoring import score
from fhir_scoring.formats.score_rows import row_of
from tests.support import forms
from tests.support.responses import bundle, resources, respond


@pytest.mark.parametrize("url", [forms.URL, f"{forms.URL}#draft"])
@pytest.mark.parametrize("key", ["visit", "visit#2", "left#left", "#"])
@pytest.mark.parametrize("link_id", ["total", "left#total", "#1", "left  arm # 2#total"])
def test_a_hash_in_the_key_or_the_link_id_stays_on_its_own_side(key, link_id, url):
    questionnaire = forms.form(forms.question("a"), forms.calculated(link_id, forms.answer("a")), url=url)
    response = respond(questionnaire, {"a": 1}, identifier={"value": key})
    row = row_of(resources(score(bundle(questionnaire, response)))[0])
    assert (row.response, row.score) == (key, link_id)
