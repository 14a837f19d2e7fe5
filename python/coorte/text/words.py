"""Words that people write in Portuguese or English, compared without case or accents."""

import re
import unicodedata
from functools import lru_cache

SEXES = {
    word: sex
    for sex, words in {
        "male": "male,males,man,men,homem,homens,masculino,masculina,masculinos,masc,h,"
        "hombre,hombres,homme,hommes,masculin,mannlich,maschi",
        "female": "female,females,woman,women,mulher,mulheres,feminino,feminina,femininos,fem,f,"
        "mujer,mujeres,femenino,femme,femmes,feminin,weiblich,femmine",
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

# What stands for no value in R, pandas and databases.
BLANKS = frozenset({"", "na", "n/a", "#n/a", "#n/d", "nan", "<na>", "null", "none"})
# A footnote's mark, in a syntax that both Python and Arrow take: (1), (1, 2), [a], (*), ** or a raised character.
_RAISED = "\u00b9\u00b2\u00b3\u2070\u2074-\u2079\u207d\u207e\u1d43-\u1d5b\u2020\u2021\u00a7"
MARK = rf"(?:[(\[] ?(?:\d\d?(?:[,;] ?\d\d?)*|[a-zA-Z]|[*{_RAISED}]+|[Nn]ot[ae] \d\d?) ?[)\]]|[*{_RAISED}]+)"
_MARKS = re.compile(rf"^(?:{MARK}\s*)+|(?:\s*{MARK})+$")


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


def strip_marks(text: str) -> str:
    """`2010 (1)` is `2010`. A mark that is the whole text stays."""
    return _MARKS.sub("", text) or text


@lru_cache(maxsize=1 << 16)
def fold(text: str) -> str:
    """Lower case, without accents or invisible characters, with single spaces and plain hyphens."""
    if text.isascii():
        return " ".join(text.lower().split())
    text = re.sub("[\u2010-\u2015\u2212]", "-", text).replace("\u2019", "'")
    letters = (c for c in unicodedata.normalize("NFKD", text) if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join("".join(letters).lower().split())


@lru_cache(maxsize=1 << 16)
def letters_of(name: str) -> str:
    """What two spellings of a name share: `Olho-d'Água` is `olhodagua`."""
    return re.sub(r"[\W_]", "", fold(name.casefold()))


@lru_cache(maxsize=1 << 16)
def name_key(name: str) -> str:
    """The letters of a name in a table, where a footnote's mark may follow it."""
    return letters_of(strip_marks(name))


def split_words(text: str) -> list[str]:
    """Folded words, numbers and the signs `+<>%`: `popTotal_80+` is `pop`, `total`, `80` and `+`."""
    text = re.sub(r"(?<=[a-z\u00e0-\u00fa]{2})(?=[A-Z])|[\u00ba\u00aa\u00b0]|\(\d\)", " ", strip_marks(text))
    return re.findall(r"[^\W\d_]+|\d+|[+<>%]", fold(text))
