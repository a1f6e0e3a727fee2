"""Units in words."""

_WORDS = {
    "1": "",
    "{score}": "",
    "score": "",
    "a": "years",
    "mo": "months",
    "wk": "weeks",
    "d": "days",
    "h": "hours",
    "min": "minutes",
    "s": "seconds",
    "deg": "degrees",
    "[in_i]": "inches",
    "[ft_i]": "feet",
    "[lb_av]": "pounds",
    "mm[Hg]": "mmHg",
    "h/d": "hours a day",
    "h/wk": "hours a week",
}


def unit_words(code: str) -> str:
    return _WORDS.get(code, code.replace("{", "").replace("}", ""))
