// Why a projection was skipped, in Portuguese, by dim_projection.reason_code. The fields are its reason_values.

export const REASONS = {
  no_level: "areas.csv não tem nenhuma área do nível {level}",
  no_census: "census.csv não tem censo do nível {level}",
  no_census_of_year: "census.csv não tem o censo de {year} no nível {level}",
  one_census: "são precisos dois censos, e o nível {level} não tem nenhum antes de {year}",
  late_first_census: "seu primeiro censo não é anterior ao ano-base",
  early_horizon: "seu horizonte não é posterior ao ano-base",
  not_whole: "suas áreas não formam o todo de suas áreas maiores",
  no_parent: "as áreas do nível {level} não têm essa área maior",
  no_parent_reference: "reference_projections.csv não tem projeção das áreas maiores",
  reference_lacks_areas: "reference_projections.csv não tem {source} para {areas}",
  parent_lacks_areas: "a projeção {source}, da qual depende, não tem resultados para {areas}",
  parent_ends: "{source} termina em {year}",
  official_needs_ages: "match_official exige um método com idades",
  official_needs_small_areas: "match_official exige um método para pequenas áreas",
  no_estimate: "reference_estimates.csv não tem estimativa do nível {level} depois de {year}",
  several_tops: "ela prolonga só o país, e areas.csv tem várias áreas no topo",
  not_reconciled:
    "o censo de {year} não foi conciliado para {areas}; isso exige três censos, tábuas de vida e nascimentos",
  no_reference_base: "a projeção de referência {source} não tem a população de {year} para {areas}",
  no_census_base: "census.csv não tem a população de {year} para {areas}",
  no_fertility:
    "a hipótese de fecundidade {assumption} é desconhecida ou não tem taxas, níveis ou trajetória para {areas}",
  no_mortality:
    "a hipótese de mortalidade {assumption} é desconhecida ou não tem tábuas de vida ou níveis para {areas}",
  no_migration:
    "a hipótese de migração {assumption} é desconhecida ou não tem taxas, saldos ou par de censos para {areas}",
  no_reference: "reference_projections.csv não tem projeção do nível {level}",
  implied_needs_revision: "a migração implícita exige uma revisão em base_reference",
  needs_migration_source: "sua migração exige {source} calculada, com as mesmas áreas, idades e anos",
  needs_base: "ela exige {source} calculada, com idades, nas mesmas áreas e anos",
};
