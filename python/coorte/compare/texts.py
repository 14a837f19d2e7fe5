"""The words of a comparison, in English and in Portuguese."""

LEVELS = {"country": "país", "region": "região", "state": "UF", "municipality": "município"}

TEXTS = {
    "old": ("Old", "Antes"),
    "new": ("New", "Depois"),
    "unnamed": ("no release name", "versão sem nome"),
    "release": ("{}: {}; data set {}; Coorte {}; {}", "{}: {}; dados {}; Coorte {}; {}"),
    "synthetic": (" (SYNTHETIC)", " (SINTÉTICOS)"),
    "inputs": ("Inputs", "Entradas"),
    "same_inputs": ("No file, assumption, parameter or setting changed.", "Nenhuma entrada ou opção mudou."),
    "added": ("{} was added", "{} foi incluído"),
    "removed": ("{} was removed", "{} foi retirado"),
    "changed": ("{} changed", "{} mudou"),
    "rows": (" (rows: {})", " (linhas: {})"),
    "counts": ("{:,} added|{:,} removed|{:,} changed", "{:,} a mais|{:,} a menos|{:,} com alteração"),
    "same_rows": ("the same", "as mesmas"),
    "shipped": (
        "Assumptions and fitted parameters, with the rows that differ: {}",
        "Hipóteses e parâmetros ajustados, com as linhas que diferem: {}",
    ),
    "setting": ("{}: from {} to {}", "{}: de {} para {}"),
    "none": ("none", "nenhum"),
    "figures": ("Totals of {} in {}", "Totais de {} em {}"),
    "no_move": ("No total moved by as much as one person.", "Nenhum total variou sequer uma pessoa."),
    "sizes": (
        "Size of the moves|areas|moved|median|90th percentile|99th|largest",
        "Tamanho das variações|áreas|variaram|mediana|percentil 90|99|maior",
    ),
    "size": ("{:,.0f} ({:,.2f}%)",) * 2,
    "most": (
        "Moved most in per cent or in people, each in the year of its largest move",
        "Maiores variações em percentual ou em pessoas, cada uma no ano em que é maior",
    ),
    "move": (
        "{area_name} ({area_code}), {when}: from {before:,} to {after:,}, {people:+,}",
        "{area_name} ({area_code}), {when}: de {before:,} para {after:,}, {people:+,}",
    ),
    "percent": (" ({:+,.2f}%)",) * 2,
    "other_steps": ("Other steps", "Outras etapas"),
    "same_brackets": ("No municipality changed FPM bracket.", "Nenhum município mudou de faixa do FPM."),
    "brackets": (
        "Municipalities in another FPM bracket in some year: {:,}, the earliest first",
        "Municípios em outra faixa do FPM em algum ano: {:,}, a começar pelo ano mais próximo",
    ),
    "bracket": (
        "{area_name} ({area_code}), {when}: from {old_fpm_bracket:.1f} to {new_fpm_bracket:.1f}",
        "{area_name} ({area_code}), {when}: de {old_fpm_bracket:.1f} para {new_fpm_bracket:.1f}",
    ),
    "later": ("; differs in {:,} of the later years", "; difere em {:,} dos anos seguintes"),
    "more": ("and {:,} more", "e mais {:,}"),
    "notes": ("Notes", "Notas"),
    "same_file": ("Both are the same file.", "Os dois são o mesmo arquivo."),
    "unreal": ("One data set is synthetic and the other real.", "Um conjunto de dados é sintético, e o outro real."),
    "renamed": (
        "Codes that have another name: {:,}, such as {area_code}, from {old_name} to {area_name}.",
        "Códigos com outro nome: {:,}, como {area_code}, de {old_name} para {area_name}.",
    ),
    "not_built": (
        "Figures were not compared: {} lacks {} ({}). Try another --projection.",
        "Os números não foram comparados: {} não tem {} ({}). Tente outra --projection.",
    ),
    "not_listed": ("not in dim_projection", "não consta de dim_projection"),
    "unrelated": (
        "Figures were not compared: the two have no area and year in common.",
        "Os números não foram comparados: não há área e ano em comum.",
    ),
    "old_year": ("Years only in the old: {}.", "Anos só na versão antiga: {}."),
    "new_year": ("Years only in the new: {}.", "Anos só na versão nova: {}."),
    "old_area_code": ("Areas only in the old: {}.", "Áreas só na versão antiga: {}."),
    "new_area_code": ("Areas only in the new: {}.", "Áreas só na versão nova: {}."),
    "base_years": (
        "The base years differ, so growth between them passes from the later steps to the census count.",
        "Os anos-base diferem, e o crescimento entre eles passa das outras etapas para a contagem do censo.",
    ),
    "no_steps": ("Steps were not compared: {} has none for {}.", "Etapas não comparadas: {} não as tem para {}."),
    "no_brackets": ("FPM brackets were not compared: {} has none.", "Faixas do FPM não comparadas: {} não as tem."),
    "untested": (
        "* Years after {} are beyond any backtest.",
        "* Os anos após {} vão além de todo teste retrospectivo.",
    ),
}
