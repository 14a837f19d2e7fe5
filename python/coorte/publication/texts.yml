# The words of a publication, as [English, Portuguese]. words.py explains the fields.
# In Portuguese, {town} and {state} are always masculine.

word:
  language: [en, pt-BR]
  workbook_file: [projections.xlsx, projecoes.xlsx]
  note_file: [method-note.html, nota-metodologica.html]
  and: ["{others} and {last}", "{others} e {last}"]
  range: ["{low:,} to {high:,}", "{low:,} a {high:,}"]
  date: ["{day} {month:month} {year}", "{day:day} de {month:month} de {year}"]
  page: ["Page &P of &N", "Página &P de &N"]
  area: ["{name}", "{name}"]
  town: ["{name} - {parent}", "{name} - {parent}"]
  group: ["{name} ({level:level})", "{name} ({level:level})"]
  title:
    - "Population projections: {subject}, {base_year}-{horizon_year}"
    - "Projeções da população: {subject}, {base_year}-{horizon_year}"
  table:
    - "Table {number} - {title} - {subject} - {base_year}-{horizon_year}"
    - "Tabela {number} - {title} - {subject} - {base_year}-{horizon_year}"
  entry: ["Table {number} - {title}", "Tabela {number} - {title}"]
  release: ["{release_name}, of {release_date}", "{release_name}, de {release_date}"]
  unnamed: ["Figures of {release_date}", "Resultados de {release_date}"]
  release_only: ["{release}.", "{release}."]
  source:
    - "Source: Population projections. {release}. Calculated with Coorte {coorte_version}. See the sheet Sources and notes."
    - "Fonte: Projeções da população. {release}. Cálculos com o Coorte {coorte_version}. Ver a aba Fontes e notas."
  citation:
    - "Population projections: {subject}, {base_year}-{horizon_year}. {release}. Calculated with Coorte {coorte_version} from the data set “{dataset}”."
    - "PROJEÇÕES da população: {subject}, {base_year}-{horizon_year}. {release}. Elaboradas com o Coorte {coorte_version} a partir do conjunto de dados “{dataset}”."
  synthetic:
    - "SYNTHETIC DATA: invented figures. Do not quote them or plan with them."
    - "DADOS SINTÉTICOS: números fictícios. Não os cite nem os use no planejamento."
  not_official:
    - These projections are not the official population estimates, and do not replace them for legal purposes.
    - Estas projeções não são as estimativas oficiais de população e não as substituem para fins legais.
  untested:
    - "* Beyond any backtest: the method was tested {span} years ahead, which here reaches {tested}."
    - "* Além do horizonte testado: o método foi avaliado para {span} anos, prazo que aqui termina em {tested}."
  never_tested:
    - "* Beyond any backtest: these data allow none."
    - "* Ano sem teste retrospectivo: os dados disponíveis não permitem fazê-lo."
  signs: ["... Not available.", "... Dado numérico não disponível."]
  thinned:
    - "With so many areas, this sheet has every fifth year, the first and the last. {file} has them all."
    - "Pelo grande número de áreas, esta aba traz os anos múltiplos de cinco, o primeiro e o último. Todos estão em {file}."

day: {1: ["1", 1º]}
month:
  1: [January, janeiro]
  2: [February, fevereiro]
  3: [March, março]
  4: [April, abril]
  5: [May, maio]
  6: [June, junho]
  7: [July, julho]
  8: [August, agosto]
  9: [September, setembro]
  10: [October, outubro]
  11: [November, novembro]
  12: [December, dezembro]
one:
  municipality: [municipality, município]
  district: [district, distrito]
  other: [area, local]
  state: [state, estado]
  country: [country, país]
  whole: [larger area, território]
many:
  municipality: [municipalities, municípios]
  district: [districts, distritos]
  other: [areas, locais]
level:
  country: [Country, País]
  region: [Region, Região]
  state: [State, Estado]
  province: [Province, Província]
  municipality: [Municipality, Município]
  city: [City, Cidade]
  district: [District, Distrito]
  health_region: [Health region, Região de saúde]
  immediate_region: [Immediate region, Região imediata]
  intermediate_region: [Intermediate region, Região intermediária]
  metropolitan_area: [Metropolitan area, Região metropolitana]
  consortium: [Consortium, Consórcio]
sex:
  both: [Both, Ambos]
  male: [Men, Homens]
  female: [Women, Mulheres]
age:
  all: [Total, Total]
  one: ["Age {first}", "Idade {first}"]
  range: ["{first} to {last} years", "{first} a {last} anos"]
  open: ["{first} years or more", "{first} anos ou mais"]
type:
  text: [text, texto]
  integer: [integer, inteiro]
  decimal: [decimal, decimal]
  boolean: [true or false, lógico (true ou false)]
  date: [date (YYYY-MM-DD), data (AAAA-MM-DD)]

sheet:
  contents: [Contents, Sumário]
  totals: [Population, População]
  intervals: [Intervals, Intervalos]
  sex_and_age: [Sex and age, Sexo e idade]
  age_bands: [Selected ages, Faixas etárias]
  households: [Households, Domicílios]
  urban_and_rural: [Urban and rural, Urbana e rural]
  births_and_deaths: [Births and deaths, Nascimentos e óbitos]
  indicators: [Indicators, Indicadores]
  groups: [Groups, Regionalizações]
  sources: [Sources and notes, Fontes e notas]
title:
  totals: [Projected population on 1 July, População residente projetada em 1º de julho]
  intervals: [Projected population and its 80% and 95% intervals, População projetada e intervalos de 80% e 95%]
  sex_and_age: [Projected population by sex and age group, "População projetada, por sexo e grupos de idade"]
  age_bands:
    - Projected population of school, older and other selected ages
    - População projetada em idade escolar, idosa e de outras faixas etárias
  households: [Projected occupied private households, Domicílios particulares ocupados projetados]
  urban_and_rural: [Projected urban and rural population, "População projetada, por situação do domicílio"]
  births_and_deaths:
    - Projected births, deaths, net migration, fertility and life expectancy
    - Nascimentos, óbitos, saldo migratório, fecundidade e esperança de vida projetados
  indicators: [Demographic indicators of the projected population, Indicadores demográficos da população projetada]
  groups: [Projected population of groups of areas, "População projetada, segundo as regionalizações"]
  sources: ["Sources, changes, limits and how to cite", "Fontes, ajustes, limitações e como citar"]
foot:
  totals:
    - "Note: a shaded row is the exact sum of the {towns} in it. Keep one level before adding up."
    - "Nota: cada linha sombreada é a soma exata dos {towns} que a compõem. Filtre um só nível antes de somar."
  intervals: &bounds
    - "Note: bounds do not add up. Those of a larger area are its own, and narrower than the sum of its parts'."
    - "Nota: os limites não são somáveis. Os de uma área maior são calculados para ela, e não pela soma das partes."
  groups:
    - "Note: only groups that lie wholly within the area. Keep one level before adding up. Bounds do not add up."
    - "Nota: só as regiões inteiramente contidas na área. Filtre um só nível antes de somar. Os limites não são somáveis."
  sex_and_age:
    - "Note: residents on 1 July. Every total is the exact sum of its ages, sexes and areas."
    - "Nota: população residente em 1º de julho. Cada total é a soma exata das idades, dos sexos e das áreas."
  age_bands:
    - "Note: residents on 1 July. The bands need not cover all ages, and may overlap. age_bands.csv has their intervals."
    - "Nota: população residente em 1º de julho. As faixas podem sobrepor-se ou não cobrir todas as idades. Seus intervalos estão em age_bands.csv."
  households:
    - "Note: on 1 July. The yearly increase leaves out today's housing deficit, and dwellings that are replaced or stand empty. Bounds do not add up."
    - "Nota: em 1º de julho. O acréscimo anual não inclui o déficit habitacional, a reposição de moradias nem os domicílios vagos. Os limites não são somáveis."
  urban_and_rural:
    - "Note: residents on 1 July. Urban is as the last census with that figure defined it."
    - "Nota: população residente em 1º de julho. A situação do domicílio segue a definição do último censo que a informa."
  births_and_deaths:
    - "Note: from 1 July to 30 June. Net migration is the change in population that births and deaths leave unexplained. Groups have no rates, and a small place has no life expectancy unless its registered deaths allow one."
    - "Nota: de 1º de julho a 30 de junho. O saldo migratório é a variação da população que nascimentos e óbitos não explicam. Não há taxas para regionalizações, nem esperança de vida onde os óbitos registrados não permitem estimá-la."
  indicators:
    - "Note: sex ratio, men per 100 women. Ageing index, those aged 60 or more per 100 under 15. Dependency ratio, those under 15 or aged 65 or more per 100 aged 15 to 64."
    - "Nota: razão de sexo, homens por 100 mulheres. Índice de envelhecimento, pessoas de 60 anos ou mais por 100 de 0 a 14 anos. Razão de dependência, pessoas de 0 a 14 anos e de 65 ou mais por 100 de 15 a 64 anos."
label:
  code: [Code, Código]
  name: [Name, Nome]
  level: [Level, Nível]
  parent: [Within, Pertence a]
  sex: [Sex, Sexo]
  age: [Age, Idade]
  measure: [Measure, Variável]
  population: [Population, População]
  lower_95: ["Lower bound, 95%", Limite inferior (95%)]
  lower_80: ["Lower bound, 80%", Limite inferior (80%)]
  upper_80: ["Upper bound, 80%", Limite superior (80%)]
  upper_95: ["Upper bound, 95%", Limite superior (95%)]
  households: [Households, Domicílios]
  new_households: [Increase in the year, Acréscimo no ano]
  people_per_household: [People per household, Habitantes por domicílio]
  urban: [Urban, Urbana]
  rural: [Rural, Rural]
  urban_pct: [Urban share (%), Grau de urbanização (%)]
  births: [Births, Nascimentos]
  deaths: [Deaths, Óbitos]
  net_migrants: [Net migration, Saldo migratório]
  tfr: [Total fertility rate, Taxa de fecundidade total]
  e0_male: ["Life expectancy at birth, men", "Esperança de vida ao nascer, homens"]
  e0_female: ["Life expectancy at birth, women", "Esperança de vida ao nascer, mulheres"]
  growth_rate_pct: [Growth in the year (%), Taxa de crescimento anual (%)]
  sex_ratio: [Sex ratio, Razão de sexo]
  median_age: [Median age, Idade mediana]
  share_0_14_pct: [Aged 0 to 14 (%), 0 a 14 anos (%)]
  share_60_plus_pct: [Aged 60 or more (%), 60 anos ou mais (%)]
  share_65_plus_pct: [Aged 65 or more (%), 65 anos ou mais (%)]
  ageing_index: [Ageing index, Índice de envelhecimento]
  total_dependency_ratio: [Dependency ratio, Razão de dependência total]
missing:
  age_bands: [There is no table of selected ages., Não há tabela de faixas etárias.]
  households:
    - "There is no table of households: the data have none for this area."
    - "Não há tabela de domicílios: faltam esses dados para a área."
  urban_and_rural:
    - "There is no table of urban and rural people: the data have none for this area."
    - "Não há tabela de população urbana e rural: faltam esses dados para a área."
  births_and_deaths:
    - "There is no table of births and deaths: the data lack the rates that it needs."
    - "Não há tabela de nascimentos e óbitos: faltam as taxas necessárias."
  groups:
    - "There is no table of groups: the data have none within this area."
    - "Não há tabela de regionalizações: os dados não trazem nenhuma dentro da área."

file:
  totals: [Population by area and year., População por área e ano.]
  sex_and_age:
    - Population by area, year, sex and age group. No row holds both sexes or all ages.
    - População por área, ano, sexo e grupo de idade. Não há linhas de ambos os sexos nem de todas as idades.
  age_bands: [Population of selected ages by area and year., População de faixas etárias selecionadas por área e ano.]
  households: [Households by area and year., Domicílios por área e ano.]
  urban_and_rural: [Urban and rural population by area and year., População urbana e rural por área e ano.]
  births_and_deaths: [Births and deaths by area and period., Nascimentos e óbitos por área e período.]
  indicators: [Indicators by area and year., Indicadores por área e ano.]
  groups: [Population by group of areas and year., População por região de cada regionalização e ano.]
  release: [The release that these files are from., Identificação da edição a que pertencem estes arquivos.]
  all:
    - UTF-8, commas and decimal points. An empty field is not available. Text that starts with =, +, - or @ has an apostrophe before it, so that no spreadsheet runs it.
    - UTF-8, com vírgula como separador e ponto decimal. Campo vazio é dado não disponível. Texto iniciado por =, +, - ou @ recebe um apóstrofo à frente, para que nenhuma planilha o execute.
meaning:
  area_code: ["The area's or group's code, as text.", "Código da área ou da região, como texto."]
  area_name: [Its name., Nome da área ou da região.]
  level:
    - Its level, or its grouping. Keep one before adding up.
    - Nível territorial ou regionalização (state é estado; municipality, município). Filtre um só antes de somar.
  year: [The figures are for 1 July of this year., Ano. Os valores referem-se a 1º de julho.]
  period_start: [The period starts on 1 July of this year., O período começa em 1º de julho deste ano.]
  period_end: [The period ends on 30 June of this year., O período termina em 30 de junho deste ano.]
  sex: [male or female; empty for both., "Sexo: male (homens) ou female (mulheres); vazio para ambos."]
  age_from: ["First age of the group, in completed years.", "Idade inicial do grupo, em anos completos."]
  age_to: ["Last age of the group, inclusive; empty for the open group.", "Idade final, inclusive; vazia no grupo aberto."]
  band: [The band's name., Nome da faixa etária.]
  population: [Residents., População residente.]
  lower_95: [Lower bound of the 95% interval. It does not add up., Limite inferior do intervalo de 95%. Não é somável.]
  lower_80: [Lower bound of the 80% interval. It does not add up., Limite inferior do intervalo de 80%. Não é somável.]
  upper_80: [Upper bound of the 80% interval. It does not add up., Limite superior do intervalo de 80%. Não é somável.]
  upper_95: [Upper bound of the 95% interval. It does not add up., Limite superior do intervalo de 95%. Não é somável.]
  households: [Occupied private households., Domicílios particulares ocupados.]
  new_households: [Their change since the year before., Variação do número de domicílios desde o ano anterior.]
  people_per_household: [All residents over households., População residente dividida pelo número de domicílios.]
  urban: [Urban residents., População urbana.]
  rural: [Rural residents., População rural.]
  urban_pct: [Urban residents in percent of all., "População urbana, em percentual do total."]
  births: [Live births in the period., Nascidos vivos no período.]
  deaths: [Deaths in the period., Óbitos no período.]
  net_migrants:
    - The change in population that births and deaths leave unexplained.
    - "Saldo migratório: variação da população que nascimentos e óbitos não explicam."
  tfr: ["Total fertility rate, in children per woman.", "Taxa de fecundidade total (TFT), em filhos por mulher."]
  e0_male: ["Men's life expectancy at birth, in years.", "Esperança de vida ao nascer dos homens, em anos."]
  e0_female: ["Women's life expectancy at birth, in years.", "Esperança de vida ao nascer das mulheres, em anos."]
  growth_rate_pct: ["Growth since the year before, in percent.", "Crescimento desde o ano anterior, em percentual."]
  sex_ratio: [Men per 100 women., "Razão de sexo: homens por 100 mulheres."]
  median_age: ["Median age, in years.", "Idade mediana, em anos."]
  share_0_14_pct: [Percent aged 0 to 14., Percentual da população com 0 a 14 anos.]
  share_60_plus_pct: [Percent aged 60 or more., Percentual da população com 60 anos ou mais.]
  share_65_plus_pct: [Percent aged 65 or more., Percentual da população com 65 anos ou mais.]
  ageing_index:
    - Those aged 60 or more per 100 under 15.
    - "Índice de envelhecimento: pessoas de 60 anos ou mais por 100 de 0 a 14 anos."
  total_dependency_ratio:
    - Those under 15 or aged 65 or more per 100 aged 15 to 64.
    - "Razão de dependência: pessoas de 0 a 14 anos e de 65 ou mais por 100 de 15 a 64 anos."
  is_beyond_backtest:
    - Whether the year is further ahead than the method was ever tested.
    - Indica se o ano está além do horizonte para o qual o método foi testado.
  is_synthetic: [Whether the figures are invented., Indica se os números são fictícios.]
  release_name: [The release's name., Nome da edição.]
  release_date: [The day on which it was calculated., Data do cálculo.]
  dataset: [The data set's name., Nome do conjunto de dados.]
  coorte_version: [The version of Coorte that calculated it., Versão do Coorte usada no cálculo.]
  base_year: [The year of the census that it starts from., Ano do censo de partida.]
  horizon_year: [The last year projected., Último ano projetado.]
  last_backtested_year:
    - Later years are beyond any backtest. Empty if there is none.
    - Último ano dentro do horizonte testado. Vazio se não houve teste.

heading:
  note: [Method note, Nota metodológica]
  results: [Main results, Principais resultados]
  sources: [Sources, Fontes]
  changes: [Changes made for this release, Ajustes próprios desta edição]
  method: [Method, Método]
  errors: [Measured errors, Erros medidos]
  limits: [Limits, Limitações]
  citation: [How to cite, Como citar]
result:
  growth:
    - "{name}: the projected population goes from {first:,} in {base_year} to {last:,} in {year}."
    - "{name}: a população projetada passa de {first:,} habitantes em {base_year} para {last:,} em {year}."
  interval:
    - "The 80% interval for that year is {lower_80:,} to {upper_80:,}."
    - "Para o último ano, o intervalo de 80% vai de {lower_80:,} a {upper_80:,}."
  peak: ["It peaks in {year}, at {population:,}.", "O máximo ocorre em {year}, com {population:,} habitantes."]
  ageing:
    - "The share aged 60 or more goes from {first:.1f}% to {last:.1f}%."
    - "A proporção de pessoas de 60 anos ou mais passa de {first:.1f}% para {last:.1f}%."
  areas:
    - "The tables with this note give each of its {count:,} {towns}."
    - "As tabelas que acompanham esta nota detalham os {count:,} {towns}."
caption:
  chart: ["Projected population and its intervals - {name}", "População projetada e seus intervalos - {name}"]
  chart_key:
    - The dark band is the 80% interval, and the light one the 95%. The line is dashed beyond any backtest. The axis may not start at zero.
    - A faixa escura é o intervalo de 80%; a clara, o de 95%. A linha é tracejada além do horizonte testado. O eixo pode não partir de zero.
  results: ["Population on 1 July and its ages - {name}", "População em 1º de julho e estrutura etária - {name}"]
  errors:
    - "Errors in the totals of {towns}, in percent - backtest from {base_year} to {target_year}"
    - "Erros na população total dos {towns}, em % - teste de {base_year} a {target_year}"
  errors_key:
    - The median, mean and 90th percentile are of absolute errors. Bias is the mean with signs, positive if the forecast was too high.
    - Mediana, média e percentil 90 referem-se aos erros absolutos. O viés é a média com sinal, positiva quando houve superestimação.
  worst: ["The largest errors of the backtest, in {target_year}", "Os maiores erros do teste, em {target_year}"]
  own: ["This {town} in the backtest, in {target_year}", "Resultado do teste para este {town}, em {target_year}"]
  worst_key:
    - "Scoring: {scoring:scoring}. The census is moved to 1 July. A miss may also be an error of one of the censuses."
    - "Critério: {scoring:scoring}. Censo deslocado para 1º de julho. A diferença também pode vir de erro de um dos censos."
  files: ["Input files, with the start of their SHA-256", "Arquivos de entrada, com o início do código SHA-256"]
column:
  year: [Year, Ano]
  population: [Population, População]
  interval_80: [80% interval, Intervalo de 80%]
  interval_95: [95% interval, Intervalo de 95%]
  children: [0 to 14 (%), 0 a 14 anos (%)]
  older: [60 or more (%), 60 anos ou mais (%)]
  median_age: [Median age, Idade mediana]
  scoring: [Scoring, Critério]
  forecast: [Figures, Origem]
  ours: [This method, Este método]
  official: ["Official estimate ({name:publisher})", "Estimativa oficial ({name:publisher})"]
  median: [Median, Mediana]
  mean: [Mean, Média]
  p90: [90th percentile, Percentil 90]
  bias: [Bias, Viés]
  town: [Name and code, Nome e código]
  projected: [Projected, Projeção]
  census: [Census, Censo]
  error: [Error (%), Erro (%)]
  official_error: [Official estimate's error (%), Erro da estimativa oficial (%)]
scoring:
  as_forecast: [Census as counted, Censo sem correção]
  raised: [Corrected census, Censo corrigido]
  scaled: [Split alone, Só a distribuição]
scoring_note:
  as_forecast:
    - "Census as counted: the forecast adds up to the revision {reference:publisher}, the last before the census, and is set against the count."
    - "Censo sem correção: a projeção soma os totais da revisão {reference:publisher}, a última antes do censo, e é comparada à contagem."
  raised:
    - "Corrected census: the count is first raised for those whom it missed, by a later revision."
    - "Censo corrigido: a contagem é antes corrigida da omissão, segundo uma revisão posterior."
  scaled:
    - "Split alone: the forecast is first scaled to the {state}'s census, which takes out the {state}'s own error."
    - "Só a distribuição: a projeção é antes ajustada ao censo do {state}, o que exclui o erro deste."

source:
  dataset:
    - "The data set “{dataset}”, processed with Coorte {coorte_version} on {release_date}."
    - "Conjunto de dados “{dataset}”, processado com o Coorte {coorte_version} em {release_date}."
  censuses:
    - "The censuses of {years}. The projection starts from that of {reference_date}."
    - "Censos demográficos de {years}. A projeção parte do censo com data de referência em {reference_date}."
  fitted_ages:
    - "In {years}, some or all of the figures by sex and age are fitted or from a sample, and not counts."
    - "Em {years}, os dados por sexo e idade são, no todo ou em parte, ajustados ou amostrais, e não contagens."
  area_changes:
    - "{name} ({area_code}) was created after the census. Its figures are cut out of those of {origins}, whose ages and growth it takes."
    - "O {town} de {name} ({area_code}) foi criado depois do censo. Seus números são desmembrados dos de {origins}, com a estrutura etária e o crescimento da origem."
  reference:
    - "The revision {parent_reference:publisher} of the projection by sex and age, to which the {towns} of each {state} add up."
    - "Projeção de população por sexo e idade, revisão {parent_reference:publisher}, à qual se ajusta a soma dos {towns} de cada {state}."
  own_parents:
    - "The {towns} add up to “{parent_projection}”, a projection of the {state} made from these data, and not a published revision."
    - "A soma dos {towns} ajusta-se a “{parent_projection}”, projeção do {state} feita com estes dados, e não a uma revisão publicada."
  coverage:
    - "The official estimates for {year}, to share the census's undercount among {towns} by their size."
    - "Estimativas oficiais de {year}, usadas para repartir a omissão do censo segundo o porte dos {towns}."
  followed:
    - "The register of {indicator:register}, {first_year} to {last_year}, which the totals follow since the census."
    - "Registros de {indicator:register}, de {first_year} a {last_year}, que atualizam os totais depois do censo."
  checking:
    - "Registers up to the census, to check its count: {indicators:register}."
    - "Registros anteriores ao censo, usados para avaliar sua contagem: {indicators:register}."
  no_registers:
    - No register from after the census went in.
    - Não foi usado nenhum registro administrativo posterior ao censo.
  households: ["Households counted in {years}.", "Domicílios recenseados em {years}."]
  urban: ["Urban population counted in {years}.", "População urbana recenseada em {years}."]
  inferred:
    - "From a marked excess of men, {people:,.0f} people are taken to live in prisons and the like. The largest numbers: {names}."
    - "Pelo forte excesso de homens, supõe-se que {people:,.0f} pessoas vivam em presídios e afins. Maiores contingentes: {names}."
change:
  none:
    - None. The method, its parameters and the horizon are Coorte's own.
    - Nenhum. O método, os parâmetros e o horizonte são os padrões do Coorte.
  horizon:
    - "The horizon is {horizon_year}, in place of the default, {usual}."
    - "A projeção vai até {horizon_year}, em vez de {usual}, que seria o horizonte padrão."
  projection:
    - "The projection “{name}” has settings of its own in projections.csv: {settings}."
    - "A projeção “{name}” tem configuração própria em projections.csv: {settings}."
  other_projections:
    - "projections.csv also defines or changes {names}, which this publication does not show."
    - "O arquivo projections.csv também define ou altera {names}, cujos resultados não constam desta publicação."
  constant:
    - "The constant {constant} is {value:g}, in place of {usual:g}."
    - "A constante {constant} vale {value:g}, em vez de {usual:g}."
  population_targets:
    - "{name} ({area_code}) was set to {population:,.0f} people in {year}. The {state}'s other {towns} make up the difference."
    - "A população de {name} ({area_code}) foi fixada em {population:,.0f} habitantes em {year}. Os demais {towns} do {state} compensam a diferença."
  planned_changes:
    - "A planned change of {people:+,.0f} people in {name} ({area_code}), in {year}."
    - "Mudança prevista de {people:+,.0f} habitantes em {name} ({area_code}), em {year}."
  territory_transfers:
    - "A territory with {people:,.0f} residents passed from {giver} to {taker} in {year}. The whole series is on the new boundary."
    - "Um território com {people:,.0f} moradores passou de {giver} para {taker} em {year}. Toda a série segue os novos limites."
  institutional_population:
    - "{people:,.0f} people are listed in institutions, and held at their ages. The largest numbers: {names}."
    - "Foram informados {people:,.0f} moradores de domicílios coletivos, mantidos constantes por idade. Maiores contingentes: {names}."
  more: ["And {count:,} more such in {file}.", "Outros casos como esses em {file}: {count:,}."]
  model:
    - "Parameters of the data set's own replace Coorte's: {files}."
    - "Parâmetros próprios substituem os do Coorte: {files}."
  assumptions:
    - "The data set has assumptions of its own, which act on the projections that name them: {files}."
    - "O conjunto de dados traz hipóteses próprias, que valem para as projeções que as adotam: {files}."

method:
  base:
    - "The start. Each {town}'s count in the census of {base_year} is moved to 1 July and fitted to the {state}'s projection, which may include people whom the census missed. So the figure for {base_year} differs from the count."
    - "População de partida. A contagem de cada {town} no censo de {base_year} é deslocada para 1º de julho e ajustada à projeção do {state}, que pode incluir pessoas omitidas pelo censo. Por isso, o valor de {base_year} difere do recenseado."
  totals:
    - "Totals. Each {town} grows with its {state}, and gains or loses share of it by a weighted average of several forecasts: two that carry on its trend from {first_census} to {base_year}, and one that follows its cohorts."
    - "Totais. Cada {town} acompanha o crescimento do {state} e ganha ou perde participação nele conforme a média ponderada de várias projeções: duas que prolongam a tendência de {first_census} a {base_year} e uma que segue as coortes."
  regression:
    - A fourth, a regression, draws on what followed in places like it.
    - Uma quarta, por regressão, baseia-se no que ocorreu em lugares semelhantes.
  damping:
    - A steep fall is carried on only in part, since some of it is usually a census's error.
    - Quedas acentuadas são prolongadas só em parte, pois costumam refletir também erros dos censos.
  registers:
    - "Registers. Where a {town}'s registers since the census depart from what was forecast, its total follows them in part."
    - "Registros recentes. Quando os registros de um {town} posteriores ao censo se afastam do previsto, o total os acompanha em parte."
  ages:
    - "Sex and age. Cohorts move on by the cohort-ratio method, with past migration damped and fertility converging on the {state}'s. They are then scaled to both each {town}'s total and the {state}'s people of each sex and age. People in prisons and the like keep their number and ages."
    - "Sexo e idade. Usa-se o método da relação de coortes, com a migração passada atenuada e a fecundidade convergindo para a do {state}. Os resultados são ajustados, ao mesmo tempo, ao total de cada {town} e à população do {state} por sexo e idade. A população de presídios e afins é mantida constante, em número e idade."
  other:
    - "This release replaces Coorte's recommended method by “{method}”, from the censuses of {first_census} and {base_year}. Coorte's manual describes it."
    - "Esta edição substitui o método recomendado do Coorte por “{method}”, com os censos de {first_census} e {base_year}. O manual do Coorte o descreve."
  rounding:
    - "Whole numbers. Rounding is controlled, so that sexes, ages and {towns} add up exactly to their totals."
    - "Números inteiros. O arredondamento é controlado, de modo que sexos, idades e {towns} somem exatamente os totais."
  intervals:
    - "Intervals. They join three errors: in the starting population, in the {state}'s future, and in each {town}'s share of it. An 80% interval is meant to hold the true population four times in five."
    - "Intervalos. Combinam três erros: o da população de partida, o da evolução do {state} e o da participação de cada {town}. Espera-se que o intervalo de 80% contenha a população real em quatro de cada cinco casos."
  households:
    - Households. Headship rates by age are applied to the people outside institutions, and fitted to the last census's household size.
    - Domicílios. Taxas de chefia por idade são aplicadas à população fora de domicílios coletivos e calibradas pelo tamanho médio dos domicílios no último censo.
  urban_and_rural:
    - Urban and rural. The urban share goes on at its pace between past censuses, ever more slowly. With one census, it stays.
    - População urbana e rural. O grau de urbanização segue o ritmo observado entre os censos, cada vez mais devagar. Havendo um só censo, fica constante.
  births_and_deaths:
    - "Births and deaths. The {state}'s are shared among its {towns} by their ages and their levels of fertility and mortality. Net migration is the remainder."
    - "Nascimentos e óbitos. Os do {state} são repartidos entre os {towns} conforme a estrutura etária e os níveis de fecundidade e mortalidade de cada um. O saldo migratório é obtido por resíduo."

error:
  no_backtest:
    - "No error was measured: a backtest takes three censuses of the {towns} by age, which these data lack. The intervals rest on errors measured elsewhere."
    - "Nenhum erro foi medido: o teste retrospectivo exige três censos dos {towns} por idade, de que estes dados não dispõem. Os intervalos baseiam-se em erros medidos em outros lugares."
  not_scored:
    - "No error was measured here: the backtest scores only {towns} whose boundaries held, and that share their {state} with others."
    - "Nenhum erro foi medido nesta área: o teste retrospectivo só avalia {towns} de limites inalterados e que não sejam os únicos do {state}."
  backtest:
    - "In a backtest, the method ran from the censuses of {first_census} and {base_year}, and was scored on that of {target_year}, in {cases:,} {towns} whose boundaries held."
    - "Em um teste retrospectivo, o método foi aplicado aos censos de {first_census} e {base_year} e comparado ao de {target_year}, em {cases:,} {towns} de limites inalterados."
  siblings:
    - "These figures include the rest of the {state}, as this area alone has too few cases."
    - "O cálculo inclui os demais {towns} do {state}, pois a área, sozinha, tem poucos casos."
  own: ["For {name} itself, the error was {error:+.1f}%.", "Em {name}, o erro foi de {error:+.1f}%."]
  none_own:
    - This area itself was not scored, as its boundaries changed.
    - A própria área não foi avaliada, pois seus limites mudaram.
  headline:
    - "Half of them were off by more than {median:.1f}%, and one in ten by more than {p90:.1f}% (scoring: “{scoring:scoring}”)."
    - "Em metade deles o erro passou de {median:.1f}% e, em um de cada dez, de {p90:.1f}% (critério “{scoring:scoring}”)."
  in_sample:
    - "In sample: the method was fitted on the very {towns} that score it. These errors are too small, and the intervals' coverage is no test."
    - "Avaliação dentro da amostra: o método foi ajustado com os mesmos {towns} que o avaliam. Os erros estão subestimados, e a cobertura dos intervalos não vale como teste."
  official_won_once:
    - "The official estimate's median error was smaller than this method's by one scoring: {scorings:scoring}."
    - "A estimativa oficial teve erro mediano menor que o deste método em um critério: {scorings:scoring}."
  official_won:
    - "The official estimate's median error was smaller than this method's by these scorings: {scorings:scoring}."
    - "A estimativa oficial teve erro mediano menor que o deste método nos seguintes critérios: {scorings:scoring}."
  official_lost:
    - By no scoring was the official estimate's median error smaller than this method's.
    - Em nenhum critério o erro mediano da estimativa oficial foi menor que o deste método.
  official_year:
    - It is the last before the census, and is not brought forward to that year.
    - Usa-se a última estimativa anterior ao censo, sem atualizá-la para o ano censitário.
  no_official:
    - The data have no official estimate from before that census to compare with.
    - Os dados não trazem estimativa oficial anterior a esse censo para comparação.
  rivals:
    - "Other methods of Coorte split the population better here, with median errors down to {best:.1f}%: {names}."
    - "Outros métodos do Coorte distribuíram melhor a população nesta área, com erro mediano a partir de {best:.1f}%: {names}."
  cells:
    - "For a five-year age group of one sex, the median error of the split was {median:.1f}%."
    - "Em grupos quinquenais de idade, por sexo, o erro mediano da distribuição foi de {median:.1f}%."
  coverage:
    - "The 80% interval held {within_80:.0f}% of the totals, and the 95% one {within_95:.0f}% (scoring: “{scoring:scoring}”)."
    - "O intervalo de 80% conteve {within_80:.0f}% dos totais, e o de 95%, {within_95:.0f}% (critério “{scoring:scoring}”)."
  count_coverage:
    - "Of the counts themselves, the 80% interval held {count_within_80:.0f}%."
    - "Sem a correção do censo, o de 80% conteve {count_within_80:.0f}%."
  revision:
    - "{name} as a whole: for {year}, the revision {old:publisher} was off by {error:+.1f}% against {new:publisher}."
    - "{name}, no total: para {year}, a revisão {old:publisher} diferiu em {error:+.1f}% da revisão {new:publisher}."
  households:
    - "Households, over all {cases:,} {towns} scored in the data set: a median error of {ours:.1f}%, against {constant:.1f}% with a constant household size."
    - "Domicílios, nos {cases:,} {towns} avaliados de todo o conjunto de dados: erro mediano de {ours:.1f}%, contra {constant:.1f}% com tamanho médio constante."
  households_scaled:
    - "Households, once the {state}'s own error is taken out: {ours:.1f}%, against {constant:.1f}% with a constant size."
    - "Domicílios, excluído o erro do {state}: {ours:.1f}%, contra {constant:.1f}% com tamanho médio constante."
  urban_share:
    - "The urban share, over all {cases:,} {towns} scored in the data set: a median error of {ours:.1f} points, against {constant:.1f} with a constant share."
    - "Grau de urbanização, nos {cases:,} {towns} avaliados de todo o conjunto de dados: erro mediano de {ours:.1f} pontos percentuais, contra {constant:.1f} com grau constante."
  not_blind:
    - "This is one period, and no blind test: the method's constants were chosen with backtests in view, Brazil's among them."
    - "O teste cobre um só período e não é cego: as constantes do método foram escolhidas à vista de testes retrospectivos, entre eles o do Brasil."

limit:
  projection:
    - "A projection carries past trends on. A new mine, dam, prison or housing estate can move a {town} far outside its interval."
    - "Uma projeção prolonga tendências passadas. Uma nova mina, barragem, presídio ou conjunto habitacional pode levar um {town} para muito além de seu intervalo."
  small:
    - Whole numbers make the tables add up, and are not that precise. The smaller the place or the age group, the larger the error.
    - Os números são inteiros para que as tabelas fechem, e não porque tenham essa precisão. Quanto menor o lugar ou o grupo de idade, maior o erro relativo.
  untested:
    - "The years after {tested} are beyond any backtest: the method was tested {span} years ahead. Their intervals are extrapolated too."
    - "Os anos posteriores a {tested} estão além do horizonte testado, de {span} anos. Seus intervalos também são extrapolados."
  never_tested:
    - No projected year was backtested on these data.
    - Nenhum ano projetado passou por teste retrospectivo com estes dados.
  official:
    - "For {year}, the official estimate is {official:,.0f} and this projection has {ours:,.0f} ({gap:+.1f}%)."
    - "Para {year}, a estimativa oficial é de {official:,.0f} habitantes, e esta projeção indica {ours:,.0f} ({gap:+.1f}%)."
  far:
    - "They differ by over 5% in {far:,} of the {count:,} {towns}."
    - "A diferença passa de 5% em {far:,} dos {count:,} {towns}."
  moved:
    - "All figures are on the latest boundaries. In {moved:,} of the {towns} these changed, which makes the trend less sure."
    - "Os resultados seguem os limites territoriais mais recentes. Em {moved:,} dos {towns} os limites mudaram, o que torna a tendência menos segura."
