"""The words of an explanation, in English and in Portuguese."""

LANGUAGES = ("en", "pt")

STEPS = {
    "census_count": ("Counted in the census of {base_year}", "Contagem do censo de {base_year}"),
    "mid_year": ("Moving the count to 1 July", "Passagem da contagem para 1º de julho"),
    "coverage": ("Correction for people whom the census missed", "Correção da cobertura do censo"),
    "parent_growth": ("Growing at the pace of {parent}", "Crescimento no ritmo de {parent}"),
    "own_trend": ("Its own trend, above or below that pace", "Tendência própria, acima ou abaixo desse ritmo"),
    "register_births": ("What its births show since the census", "O que mostram os nascimentos desde o censo"),
    "register_deaths": ("What its deaths show since the census", "O que mostram os óbitos desde o censo"),
    "register_electorate": ("What its voters show since the census", "O que mostra o eleitorado desde o censo"),
    "register": ("What {register} shows since the census", "O que mostra {register} desde o censo"),
    "institutions": ("Keeping its prisons and the like constant", "Presídios e afins mantidos constantes"),
    "scaling": ("Making all areas add up to {parent}", "Ajuste para a soma fechar com {parent}"),
    "boundary_changes": ("Areas made or merged since the census", "Áreas criadas ou fundidas desde o censo"),
    "territory_transfers": ("Your transfers of territory", "Suas transferências de território"),
    "planned_changes": ("Your planned changes", "Suas mudanças planejadas"),
    "population_targets": ("Your population targets", "Suas metas de população"),
    "making_room": ("Making room for your changes elsewhere", "Compensação de suas mudanças em outras áreas"),
    "official_totals": ("Matching the official totals", "Ajuste aos totais oficiais"),
}

REGISTERS = {
    "births": ("births", "nascimentos"),
    "deaths": ("deaths", "óbitos"),
    "electorate": ("voters", "eleitores"),
    "turnout": ("turnout", "comparecimento às urnas"),
    "valid_votes_president": ("valid votes for president", "votos válidos para presidente"),
}

LINES = {
    "title": (
        "{name} ({area_code}), {parent}: {total:,} people on 1 July {year}",
        "{name} ({area_code}), {parent}: {total:,} habitantes em 1º de julho de {year}",
    ),
    "total": ("Population in {year}", "População em {year}"),
    "interval": (
        "80% interval: {0:,.0f} to {1:,.0f}. 95% interval: {2:,.0f} to {3:,.0f}.",
        "Intervalo de 80%: {0:,.0f} a {1:,.0f}. Intervalo de 95%: {2:,.0f} a {3:,.0f}.",
    ),
    "censuses": ("Censuses: {}.", "Censos: {}."),
    "census": ("{1:,.0f} in {0}", "{1:,.0f} em {0}"),
    "official": (
        "Official estimate for {0}: {1:,.0f}. Ours for that year: {2:,.0f}.",
        "Estimativa oficial para {0}: {1:,.0f}. A nossa para esse ano: {2:,.0f}.",
    ),
    "difference": (" Difference: {:+.1f}%.", " Diferença: {:+.1f}%."),
    "no_official": ("There is no official estimate since the census.", "Não há estimativa oficial desde o censo."),
    "cautions": ("Cautions", "Ressalvas"),
}

# The last ones are expectations of fct_quality_findings. Those without a text do not bear on an area's total.
CAUTIONS = {
    "synthetic": ("These data are synthetic, and describe no real place.", "Estes dados são sintéticos, e não reais."),
    "boundaries": (
        "Its boundaries have changed, so its censuses may be of different territories.",
        "Seus limites mudaram, e seus censos podem ser de territórios diferentes.",
    ),
    "untested": (
        "The method was tested {years} years ahead, and this year is further.",
        "O método foi testado {years} anos à frente, e este ano está mais longe.",
    ),
    "official_jump": (
        "The official figure jumps by {people:+,.0f} against ours in {year}; likely counterpart: {counterpart}. "
        "If a boundary moved, enter it in territory_transfers.csv.",
        "O número oficial salta {people:+,.0f} ante o nosso em {year}; contrapartida provável: {counterpart}. "
        "Se um limite mudou, informe-o em territory_transfers.csv.",
    ),
    "steep_change": (
        "It changed by {percent:+.0f}% between the censuses of {first_year} and {second_year}. Part of so steep a "
        "change is often one census's error, and only part of it is carried on.",
        "Variou {percent:+.0f}% entre os censos de {first_year} e {second_year}. Parte de uma variação tão forte "
        "costuma ser erro de um dos censos, e só parte dela é prolongada.",
    ),
    "inferred_institution": (
        "About {people:,.0f} men are taken to live in a prison or the like, as they far outnumber the women.",
        "Supõe-se que cerca de {people:,.0f} homens vivam em presídio ou afim, pois superam em muito as mulheres.",
    ),
    "growth_plausible": (
        "In some year its growth is {value:+.1f}%, which is rare.",
        "Em algum ano seu crescimento é de {value:+.1f}%, o que é raro.",
    ),
    "sex_ratio_plausible": (
        "In some year it has {value:,.0f} men per 100 women.",
        "Em algum ano há {value:,.0f} homens por 100 mulheres.",
    ),
    "indicator_steady": (
        "The register of {source} has a sudden step of {value:+,.0f}%, which is not taken for people.",
        "O registro de {source} tem um salto de {value:+,.0f}%, que não é tomado como variação de população.",
    ),
    "indicator_within_cap": (
        "The register of {source} strays {value:+,.0f}% from the forecast, and is followed only in part.",
        "O registro de {source} afasta-se {value:+,.0f}% do previsto, e é seguido só em parte.",
    ),
}
