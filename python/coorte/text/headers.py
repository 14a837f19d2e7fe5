"""What the name of a column says of it, in Portuguese or English."""

import re
from functools import lru_cache

from coorte.text.words import fold

_FILLERS = {"de", "do", "da", "dos", "das", "of", "the"}
_STATE = r"(?:uf|estados?|unidades? federacao|unidade federativa|state)"
_MUNICIPALITY = r"(?:municipios?|munic|mun|municipality|cidade|city)"
_PLACE = (
    rf"(?:{_MUNICIPALITY}|{_STATE}|brasil|pais|country|(?:grandes? )?regi(?:ao|oes|on)|area|local|localidade|"
    r"territorio|unidade territorial|distrito|district|bairro|province|provincia|county|place|location)"
)
_PLACES = rf"{_PLACE}(?: (?:e )?{_PLACE})*(?: res| residencia)?"
_CODE = r"(?:cod|codigo|code|cd|co|id|geocodigo|geocode|ibge)"
_PARENT = r"(?:parent|pai|superior)"
# The first that fits the whole name decides.
_ROLES = {
    "parent": rf"(?:{_CODE} )?(?:area )?{_PARENT}(?: area)?(?: {_CODE})?",
    "state": rf"sigla(?: uf)?|sg uf|(?:{_CODE} ?|nome |nm )?{_STATE}(?: {_CODE}| name)?",
    "code": rf"{_CODE}(?: ?ibge)?(?: ?{_PLACES})?(?: ibge| completo)?(?: ?[67])?|{_PLACES} {_CODE}|munic res",
    "name": rf"(?:nome |nm |no |name )?{_PLACES}(?: name| nome)?|nome|name",
    "level": r"nivel(?: territorial)?|level",
    "when": r"ano|year|periodo|period|data|date|censo|census|(?:ano|data) (?:referencia|censo)|"
    r"(?:reference|census) (?:date|year)",
    "sex": r"sexo|sex|genero|gender",
    "age_to": r"age (?:to|end)|idade (?:final|ate)",
    "age": r"idades?(?: simples| exatas?| inicial| anos)?|ages?(?: groups?| from| start| band| range)?|agegroup|"
    r"(?:faixas?|grupos?|fx) ?(?:quinquenais )?(?:etari[ao]s?|idades?)(?: \d| detalhada| det)?",
    "variable": r"variavel|variable",
    "part": r"situacao(?: domicilio)?|cor ou raca|cor raca|forma declaracao idade",
    "basis": r"basis",
    "source": r"source",
    "value": r"(?:total )?(?:populacao|population|pop|pessoas|habitantes|people|persons|residentes)"
    r"(?: (?:residente|total|estimada|projetada|recenseada|pessoas|count|estimate|hab))*|"
    r"(?:estimated|projected|resident) population|valor|value|count|contagem|quantidade|n",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
DIMENSIONS = ("state", "code", "name", "when", "sex", "age")


def plain_words(name: str) -> str:
    """`Cód. do Município (1)` is `cod municipio`."""
    words = re.findall(r"[a-z0-9]+", re.sub(r"\(\d\)|\(\*+\)", "", fold(name)))
    return " ".join(word for word in words if word not in _FILLERS)


@lru_cache(maxsize=4096)
def role_of(name: str) -> str | None:
    words = plain_words(name) if len(name) < 120 else ""
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(words)), None)


def smallness(name: str) -> int:
    """Of several columns that name areas, the one for the smallest areas scores highest."""
    words = plain_words(name)
    levels = ((r"distri|bairro", 4), (r"mun|cidade|city|county", 3), (r"\buf\b|unidade|provinc", 1))
    larger = bool(re.search(r"regi|pais|country|brasil", words))
    return next((score for pattern, score in levels if re.search(pattern, words)), 0 if larger else 2)


def names_municipalities(name: str) -> bool:
    return bool(re.fullmatch(rf"(?:nome |nm |no )?{_MUNICIPALITY}(?: name| res| residencia)?", plain_words(name)))
