"""Words that people write in Portuguese or English, compared without case or accents."""

import re
import unicodedata
from functools import lru_cache

SEXES = {
    word: sex
    for sex, words in {
        "male": "male,males,man,men,homem,homens,masculino,masc,h",
        "female": "female,females,woman,women,mulher,mulheres,feminino,fem,f",
        "both": "both,both sexes,all,total,ambos,ambos os sexos,todos,t",
    }.items()
    for word in words.split(",")
}
_MONTHS = (
    "january february march april may june july august september october november december",
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
)
MONTHS = {
    spelling: number
    for names in _MONTHS
    for number, name in enumerate(names.split(), 1)
    for spelling in (name, name[:3])
} | {"sept": 9}


@lru_cache(maxsize=1 << 16)
def fold(text: str) -> str:
    """Lower case, without accents or invisible characters, with single spaces and plain hyphens."""
    text = re.sub("[\u2010-\u2015\u2212]", "-", text).replace("\u2019", "'")
    letters = (c for c in unicodedata.normalize("NFKD", text) if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join("".join(letters).lower().split())
