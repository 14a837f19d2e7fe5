"""The words of titles and headings, by what they say of the people counted. All are folded.

The lists of words that restrict a table give better messages, and catch what stands far from the word `population`.
Safety does not rest on them: next to that word, or in its absence, a word of no list stops the import too.
"""

import re

from coorte.text.words import word_set

POPULATION = re.compile(
    r"popula(cao|coes|cional|cionais|tion|tions|o)?|popul|pop|pops|poptot(al)?|poblacion|popolazione|bevolkerung|"
    r"habitant(e?s)|hab|inhabitants|einwohner|abitanti|residentes|residents"
)
# These count people, though the dead, the enrolled and the employed are people too.
PERSONS = word_set("pessoas pessoa moradores people persons personas individuos")
AMOUNTS = word_set(
    "valor valores value values obs count counts contagem quantidade qtd qtde qt numero num n v freq anzahl cantidad"
)
LINKS = word_set(
    "a o as os ao aos e ou de do da dos das d em no na nos nas para por pelo pela com segundo entre ate sobre cada "
    "seus suas the of and or in on at for by with from to per an del el la los las y en"
)
# Beside a word for people, these leave it meaning everybody.
QUALIFIERS = word_set(
    """
    residente resident total totais tot geral absoluta absoluto absolutos abs inteira estimada estimadas estimado
    estimados estimativa estimativas est estim estimate estimates estimated projetada projetado projecao projecoes proj
    projected projection projections recenseada recenseados censitaria apurada censo censos census demografico
    demograficos demografica demografia ibge datasus tcu dou ripsa oficial official ano anos year years sexo sexos sex
    sexes idade idades age ages faixa faixas etaria etarias etario etarios grupo grupos group groups ambos both all
    todos todas x atual mid midyear previa revisada revista ajustada corrigida compatibilizada interpolada contada
    habitual usual fonte meio censitario censitarios unidades nr nu vl frequencia
    """
)
GEOGRAPHY = word_set(
    """
    brasil brazil brasileira brasileiro brasileiras brasileiros brazilian nacional national municipal municipais
    estadual estaduais federal capital capitais interior territorial territoriais geografica geograficas malha limites
    regional regionais selecionados selecionadas selected principais maiores mais populosos areas regions districts
    cities counties towns acreana alagoana amapaense amazonense baiana brasiliense capixaba catarinense cearense
    fluminense gaucha goiana maranhense matogrossense mineira paraense paraibana paranaense paulista pernambucana
    piauiense potiguar rondoniense roraimense sergipana tocantinense
    """
)
# The name of a group of municipalities, or of one, starts with such a word.
KINDS_OF_PLACE = word_set(
    """
    municipio cidade distrito bairro estado regiao regional microrregiao mesorregiao consorcio associacao bacia vale
    baixada litoral serra sertao agreste triangulo reconcavo chapada planalto grande alto medio baixo centro rio zona
    oeste leste noroeste sudoeste
    """
)
# What follows such a word and `de` is no name, however it is written: `em Situação de Risco`.
CIRCUMSTANCES = word_set("area areas situacao condicao condicoes zonas territorios setores")
# The population of these is only a part of their state's.
SOME_TOWNS = re.compile(
    r"\b(capital|capitais|capitals|interior)\b|\b(municipios|cidades) (selecionad|mais populos)|"
    r"\b(principais|maiores|selected|largest) (municipios|cidades|municipalities|cities)|"
    r"\b(mais|menos|acima|abaixo) de [\d ]+(mil |milhao de )?habitantes"
)
ONLY = word_set("apenas somente exclusivamente only")
# What publishers and programs write around any table.
BOILERPLATE = word_set(
    """
    tabela tabelas table tables tab quadro anexo planilha plan sheet folha pagina page continua continuacao conclusao
    relatorio report relacao lista list listagem dados data dado base bases banco database dataset arquivo file extract
    exportacao export exportado exportados exported gerado gerada gerados generated created criado emitido emissao
    extraido extraidos extracao impresso printed atualizado atualizada atualizados atualizacao updated acesso consulta
    download downloaded versao version rev revisao revision edicao edition resultado resultados results primeiros
    definitivos definitivo finais final preliminar preliminares preliminary provisorios sinopse universo amostra sample
    caracteristicas gerais resumo summary sintese panorama perfil serie series historica historico evolucao estrutura
    composicao distribuicao piramide comparativo anual anuais annual mensal monthly trimestral quarterly periodo period
    referencia reference date dia hora time simples quinquenal quinquenais detalhada single five estudo estatistica
    estatisticas statistics informacoes informacao indicadores calculada calculadas enviada enviadas publicacao
    publicada publicadas divulgacao retroprojecao retroprojecoes intercensitarias intercensitaria fpm sidra tabnet
    sistema system titulo title codigo codigos cod code codes nome nomes name names sigla uso interno internal use
    confidencial confidential rascunho draft copia copy teste test exemplo example meus minha my our nossa ok sim nao
    vide ver see nota notas notes fonte source legenda respectivos respectivas conforme acordo ordem ordenada ranking
    tabua tabuas completa abreviada vida life levantamento tamanho retrato contingente calculo
    unidade unit units am pm utc iso q st nd rd th csv details detalhes demographic
    tribunal contas uniao considerada utilizada distribuida divulgada demographics figures numbers overview
    size abridged
    segunda terca quarta quinta sexta feira sabado domingo monday tuesday wednesday thursday friday saturday sunday
    """
)
# A title that names a classification does not thereby choose one of its classes.
CLASSIFICATIONS = re.compile(
    r"\b(?:(?:situacao|localizacao|especie|tipo|condicao) (?:d[oe]s? |no )?domicilios?|situacao(?! de\b)|cor ou raca|"
    r"forma de declaracao(?: da idade)?|data de nascimento|idade presumida|(?:urban\w*) (?:e |and |x )?rura\w+|"
    r"rura\w+ (?:e |and |x )?urban\w*|(?:regi\w+ )?concentrac\w+ urbanas?|"
    r"coletada e (?:populacao )?imputada|(?:mais|menos|acima|abaixo) de [\d ]+(?:mil |milhao de )?habitantes|"
    r"grupos de \d+ anos|\d+ year age)\b"
)
# The classes that between them hold everybody.
WHOLE_CLASSIFICATIONS = (
    (r"urb(an[ao]?)?", r"rur(al)?"),
    (r"(data )?nascimento", r"presumida"),
    (r"coletada", r"imputada"),
)
# A line with one of these dates the file, and not its figures.
STAMPS = re.compile(
    r"\b((gerad|exportad|criad|emitid|extraid|impress|atualizad)[oa]s?|exported|generated|created|printed|"
    r"updated|downloaded|acesso|emissao|extracao|atualizacao)\b.*"
)
PUBLISHERS = re.compile(
    r"prefeitura|secretaria|ministerio|governo|instituto|fundacao|universidade|departamento|diretoria|coordenacao|"
    r"gerencia|superintendencia|observatorio|institute|ministry|department|office|bureau|university|ltda|ltd|inc"
)
# The names of lines such as `Fonte: IBGE`, whose text is about the file.
CREDITS = re.compile(
    r"(fontes?|sources?|elaboracao|elaborado|autor|author|responsavel|contato|contact|prepared|usuario|user|e ?mail|"
    r"https?|url|link|site|orgao|empresa|company|setor responsavel|department|departamento|copyright)( .*)?"
)
NOTES = re.compile(r"(fontes?|notas?|sources?|notes?|legenda|obs|observac(ao|oes)|elaboracao)\b( ?\(s\))?\s*(:|$|\.|-)")

SOME_PEOPLE = re.compile(
    r"urban[ao]?s?|urb|rura(l|is)|rur|favelas?|slums?|subnorma(l|is)|indigen\w+|indios|quilomb\w+|pret(as?|os)|"
    r"pard(as?|os)|branc(as?|os)|negr(as?|os)|amarel(as?|os)|black|white|hispanic|idos[ao]s?|elderly|criancas?|"
    r"children|infantil|jove(m|ns)|youth|adult[ao]?s?|adolescentes?|fertil|escolar|votante|(an)?alfabet(iz)?(ad)?[ao]s?|"
    r"(des)?ocupad[ao]s?|(un)?employed|(in)?ativa|economicamente|working|pea|pia|deficien\w+|disab\w+|"
    r"(i|e|im)?migrantes?|(im)?migrants?|estrangeir[ao]s?|foreign|naturais|catolic[ao]s?|evangelic[ao]s?|rua|homeless|"
    r"carcerari[ao]|prisional|pres[ao]s|prison\w*|pobres?|pobreza|poor|vulnerave\w+|beneficiari[ao]s?|cadastrad[ao]s?|"
    r"cadunico|cobert[ao]s?|atendid[ao]s?|vacinad[ao]s?|gestantes?|particular(es)?|coletivos|private|"
    r"coletada|imputada|ribeirinh[ao]s?|assentad[ao]s?|casad[ao]s|solteir[ao]s|aposentad[ao]s|estudantes|students|"
    r"flutuante|alvo|sus|exclusive|exceto|excluindo|excluding|except"
)
OTHER_SUBJECTS = re.compile(
    r"pib|gdp|domicilios?|households?|heads|dwellings?|familias|obitos?|mortes?|deaths?|mortalidade|nascid[ao]s|nascim\w*|"
    r"births?|casos|cases|internac\w+|matriculas?|alunos|eleitor\w*|votos|voters|renda|rendimento|income|salarios?|"
    r"receitas?|despesas?|precos|reais|frota|veiculos|empregos?|vinculos|empresas|rebanho|producao|idhm?|densidade|"
    r"density|taxas?|rates?|indices?|index|razao|ratio|medi[ao]|mediana|mean|median|variacao|crescimento|growth|km|"
    r"coeficiente|esperanca|expectativa|saldo|doses|leitos|homicidios"
)
EVENTS = {"births": word_set("nascidos nasc nascimentos births"), "deaths": word_set("obitos mortes deaths")}
AROUND_EVENTS = word_set("vivos live residencia mae sinasc")
OTHER_UNITS = re.compile(r"mil|milhar(es)?|milhao|milhoes|thousands?|millions?|percent\w*|pct|porcent\w+|proporc\w+|%")
