"""What the name of a column hints at. Its values have the last word."""

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from coorte.text.vocabulary import POPULATION
from coorte.text.words import split_words


class Level(IntEnum):
    """Territorial levels, largest first. Those in UNREAD have no place in the tree of areas."""

    COUNTRY = 0
    REGION = 1
    STATE = 2
    GROUP_OF_TOWNS = 3
    ANY = 4
    MUNICIPALITY = 5
    PART_OF_TOWN = 6
    DISTRICT = 7
    SUBDISTRICT = 8
    NEIGHBOURHOOD = 9
    TRACT = 10


UNREAD = frozenset({Level.GROUP_OF_TOWNS, Level.PART_OF_TOWN})
DIMENSIONS = ("state", "code", "name", "when", "sex", "age")


class Hint(NamedTuple):
    role: str | None = None
    levels: frozenset[Level] = frozenset()


_FILLERS = {"de", "do", "da", "dos", "das", "del", "of", "the"}
# In this order, since `região de saúde` holds `região`.
_LEVELS = {
    Level.GROUP_OF_TOWNS: r"(?:meso|micro|macro)(?: ?r?reg\w*(?: geograficas?| ibge| saude)?)?|"
    r"(?:regi(?:ao|oes|on)|reg) ?(?:geograficas? )?"
    r"(?:imediata|intermediaria|metropol|saude|integrada|administrativa|governo|planejamento|influencia)\w*|"
    r"(?:immediate|intermediate|health|metro\w*)(?: regions?| areas?)?|(?:regional|distrito sanitario)(?: saude)?|"
    r"(?:grandes? )?concentrac\w+(?: urbanas?)?|urban concentrations?|arranjos?(?: populaciona\w+)?|"
    r"aglomerac\w+ urbanas?|rgi|rgint|rm|ride|cir|drs|corede|conc ?urb|amazonia legal|semiarido|biomas?|"
    r"recorte metropolitano|divisao administ\w* estadual|(?:faixa|zona) fronteira|"
    r"municipio extrema pobreza|territorio (?:cidadania|identidade)",
    Level.PART_OF_TOWN: r"favelas?(?: e comunidades? urbanas?)?|fcu|aglomerados? subnorma\w+|terras? indigenas?|"
    r"territorios? quilombolas?|areas? ponderacao|unidades? conservacao|udh",
    Level.MUNICIPALITY: r"municipios?|municip|munic|muni?|municipalit(?:y|ies)|cidades?|city|town|county",
    Level.STATE: r"ufs?|u f|estados?|unid(?:ades?)? federa(?:cao|tivas?)|states?",
    Level.COUNTRY: r"brasil|pais|country",
    Level.REGION: r"(?:grandes? )?regi(?:ao|oes|on)",
    Level.SUBDISTRICT: r"sub ?dist(?:ritos?|rict)?",
    Level.DISTRICT: r"dist(?:ritos?|rict)?",
    Level.NEIGHBOURHOOD: r"bairros?|neighbou?rhood",
    Level.TRACT: r"setor(?:es)?(?: censitarios?)?|(?:census )?tract",
    Level.ANY: r"area|local|localidades?|territorio|unidade (?:territorial|geografica)|province|provincia|place|"
    r"location|especificacao|geo",
}
_LEVEL_PATTERNS = {level: re.compile(rf"\b(?:{pattern})\b") for level, pattern in _LEVELS.items()}
# `Amazônia Legal por UF` is a part of each state, and `Município em favelas` a part of each municipality.
_CUT_BY = {Level.GROUP_OF_TOWNS: Level.STATE, Level.PART_OF_TOWN: Level.MUNICIPALITY}
_CODE = {"cod", "codigo", "code", "cd", "co", "id", "geocodigo", "geocode", "geocod", "geocodi", "geocodm", "ibge"}
_NAME = {"nome", "name", "nm", "no", "nombre", "sigla", "sg", "abbrev"}
_AROUND_AREAS = {"e", "res", "resid", "residencia", "completo", "6", "7", "d", "dig", "digitos", "com", "sem", "dv"}
_GLUED = re.compile(r"\b(cod|cd|id|nome|nm|sigla)(?=mun|ibge|uf|setor|dist|bairro)|\b(mun|munic|ufmun)(?=cod|res)")
_ORDER = re.compile(r" ((em|por) ordem|ordenad\w+|sorted|ordered)\b.*")

_AGE = r"(?:idades?|ages?|edad(?:es)?|alter|eta)"
_ROLES = {
    "parent": r"(?:(?:cod\w*|id) )?(?:area )?(?:parent|pai|superior)(?: area)?(?: code| id)?",
    "level": r"nivel(?: territorial| geografico)?|level",
    "when": r"(?:nu |nr )?(?:anos?|year|periodo|period|data|date|censo|census|annee|jahr)|"
    r"(?:ano|data) (?:ref|referencia|censo|estimativa|projecao)|(?:reference|census) (?:date|year)",
    "sex": r"(?:(?:cod|cd|cs|tp|ds|sg|id) )?(?:sexo|sex|sexe|genero|gender|geschlecht|sesso)(?: id| code)?",
    "age_to": rf"{_AGE} (?:to|end|final|fim|ate|max\w*)",
    "age": rf"{_AGE}(?: simples| exatas?| inicial| anos| em anos| groups?| from| start| min\w*| band| range)?|agegroup|"
    rf"(?:faixas?|grupos?|fx|classes?) ?(?:quinquena\w+ )?(?:etari[ao]s?|et|{_AGE})(?: \d| detalhada| det| ops)?",
    "variable": r"variavel|variable|indicador|indicator(?: name)?",
    "unit": r"unidade(?: medida)?|units?(?: measure)?",
    # A classification of people, whose Total is everybody.
    "part": r"situacao(?: domicilio| setor)?|(?:cor (?:ou |e )?)?raca(?: cor)?|race|forma declaracao(?: idade)?|"
    r"religiao|religion|nacionalidade|estado (?:civil|conjugal)|(?:nivel|grau) instrucao|condicao (?:no )?domicilio|"
    r"(?:localizacao|especie|tipo) domicilio|alfabetizacao|anos estudo|"
    r"(?:sexo|idade|grupos? idade) (?:mae|pessoa responsavel|responsavel|chefe)|tempo .*",
    # What may be one.
    "kind": r"(?:sub)?(?:grupo|group|categoria|category|tipo|type|classe|class|segmento|recorte|publico|filtro|"
    r"condicao|serie|series|medida|measure|conteudo|cor|etnia|escolaridade|universo)(?: popula\w+| name)?",
    "remark": r"obs|observac\w+|notas?|notes?|remarks?|comments?|comentarios?|status|fontes?|origem",
    "edition": r"(?:ano )?(?:edicao|revisao)(?: projecao)?",
    "basis": r"basis",
    "source": r"source",
}
_ROLE_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}


def plain_words(name: str) -> str:
    """`Cód. do Município (1)` and `codMunicipio` are `cod municipio`."""
    return " ".join(word for word in split_words(name) if word.isalnum() and word not in _FILLERS)


def split_levels(words: str) -> tuple[frozenset[Level], str]:
    """The territorial levels that plain words name, and the other words."""
    levels = set()
    for level, pattern in _LEVEL_PATTERNS.items():
        words, count = pattern.subn(" ", words)
        levels |= {level} if count else set()
    return frozenset(levels), words


@lru_cache(maxsize=4096)
def hint_of(name: str) -> Hint:
    words = _ORDER.sub("", _GLUED.sub(r"\g<0> ", plain_words(name))) if len(name) < 300 else ""
    if role := next((role for role, pattern in _ROLE_PATTERNS.items() if pattern.fullmatch(words)), None):
        return Hint(role)
    levels, others = split_levels(words)
    rest = set(others.split()) - _AROUND_AREAS
    for part in sorted(levels & UNREAD) if rest & {"por", "em"} else ():
        levels, rest = frozenset(level for level in levels if level > _CUT_BY[part]), rest - {"por", "em"}
    if not rest <= _CODE | _NAME and not (Level.GROUP_OF_TOWNS in levels and not any(map(POPULATION.fullmatch, rest))):
        return Hint()
    if levels == {Level.STATE} or (not levels and "sigla" in rest):
        return Hint("state", frozenset({Level.STATE}))
    if not levels and not rest:
        return Hint()
    return Hint("code" if rest & _CODE or words == "munic res" else "name", levels or frozenset({Level.ANY}))


def role_of(name: str) -> str | None:
    return hint_of(name).role
