"""Rewrite the ICF fragment that we ship from a table of the whole ICF (code, title, parent).

Usage: python -m tools.icf_fragment ICF.tsv
"""

import os
import re
import sys
from pathlib import Path

from fhir_scoring.instruments import catalogue
from fhir_scoring.terminology import icf, icf_tree

HEADING = f"""\
# From the International Classification of Functioning, Disability and Health (ICF), edition \
{icf_tree.FRAGMENT_VERSION}, English.
# (c) World Health Organization. Only the codes that our instruments use, and their ancestors.
code\ttitle\tparent
"""
_LINKS = re.compile(r"\bicf: *(\[[^\]]*\]|[\w-]+)")
_WHOLE_PERSON = ("b",)


def main(table: Path) -> int:
    whole = icf.read_table(table.read_text(encoding="utf-8"))
    wanted, faults = set(_WHOLE_PERSON), []
    for path in sorted(catalogue.FOLDER.rglob("*.yaml")):
        for code in re.findall(r"[\w-]+", " ".join(_LINKS.findall(path.read_text(encoding="utf-8")))):
            if code not in whole:
                faults.append(f"{path.name}: {code} is not in the ICF")
            while code in whole:
                wanted.add(code)
                code = whole[code].parent
    rows = [
        f"{code}\t{concept.title}\t{concept.parent}\n" for code, concept in whole.items() if code in wanted
    ]
    draft = icf.FRAGMENT.with_suffix(f".{os.getpid()}")
    draft.write_text(HEADING + "".join(rows), encoding="utf-8")
    draft.replace(icf.FRAGMENT)
    print("\n".join([*faults, f"{len(rows)} codes"]))
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
