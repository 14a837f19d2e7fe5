// Why a projection was skipped, as [dim_projection.reason, Portuguese]. `{}` is whatever the warehouse put there.

const REASONS = [
  ["areas.csv has no area of level {}", "areas.csv não tem nenhuma área do nível {0}"],
  ["census.csv has no census of level {}", "census.csv não tem censo do nível {0}"],
  ["census.csv has no census of {} at level {}", "census.csv não tem o censo de {0} no nível {1}"],
  [
    "it needs two censuses, and level {} has none before {}",
    "são precisos dois censos, e o nível {0} não tem nenhum antes de {1}",
  ],
  ["its first census is not before its base year", "seu primeiro censo não é anterior ao ano-base"],
  ["its horizon is not after its base year", "seu horizonte não é posterior ao ano-base"],
  ["its areas are not the whole of their parents", "suas áreas não formam o todo de suas áreas maiores"],
  ["areas of level {} have no such parent", "as áreas do nível {0} não têm essa área maior"],
  [
    "reference_projections.csv has no projection of the parent areas",
    "reference_projections.csv não tem projeção das áreas maiores",
  ],
  ["reference_projections.csv has no {} for {}", "reference_projections.csv não tem {0} para {1}"],
  ["its parent projection {} has no results for {}", "a projeção {0}, da qual depende, não tem resultados para {1}"],
  ["{} ends in {}", "{0} termina em {1}"],
  ["match_official needs a method with ages", "match_official exige um método com idades"],
  ["match_official needs a method for small areas", "match_official exige um método para pequenas áreas"],
  [
    "reference_estimates.csv has no {} estimate after {}",
    "reference_estimates.csv não tem estimativa do nível {0} depois de {1}",
  ],
  [
    "it continues the country alone, and areas.csv has several top areas",
    "ela prolonga só o país, e areas.csv tem várias áreas no topo",
  ],
  [
    "the census of {} is not reconciled for {}; that needs three censuses, life tables and births",
    "o censo de {0} não foi conciliado para {1}; isso exige três censos, tábuas de vida e nascimentos",
  ],
  [
    "reference projection {} has no population of {} for {}",
    "a projeção de referência {0} não tem a população de {1} para {2}",
  ],
  ["{} has no population of {} for {}", "{0} não tem a população de {1} para {2}"],
  [
    "fertility assumption {} is unknown or lacks its fertility rates, levels or path for {}",
    "a hipótese de fecundidade {0} é desconhecida ou não tem taxas, níveis ou trajetória para {1}",
  ],
  [
    "mortality assumption {} is unknown or lacks its life tables or levels for {}",
    "a hipótese de mortalidade {0} é desconhecida ou não tem tábuas de vida ou níveis para {1}",
  ],
  [
    "migration assumption {} is unknown or lacks its rates, balances or pair of censuses for {}",
    "a hipótese de migração {0} é desconhecida ou não tem taxas, saldos ou par de censos para {1}",
  ],
  ["reference_projections.csv has no projection of level {}", "reference_projections.csv não tem projeção do nível {0}"],
  ["implied migration needs a revision in base_reference", "a migração implícita exige uma revisão em base_reference"],
  [
    "its migration needs {} built, on the same areas, ages and years",
    "sua migração exige {0} calculada, com as mesmas áreas, idades e anos",
  ],
  [
    "it needs {} built, with ages, on the same areas and years",
    "ela exige {0} calculada, com idades, nas mesmas áreas e anos",
  ],
  // Parts of the above.
  ["area {} and {} more", "a área {0} e mais {1}"],
  ["area {}", "a área {0}"],
  ["(none given)", "(não informada)"],
];
