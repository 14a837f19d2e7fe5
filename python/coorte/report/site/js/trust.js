// The page on how far the numbers can be trusted.

import {
  backtestCard,
  coverageCard,
  estimatesCard,
  groupsCard,
  householdErrorsCard,
  limitsCard,
  rivalsCard,
} from "./backtest.js";
import { evenly } from "./card.js";
import { grid, h } from "./dom.js";
import { projectionsCard, qualityCard, replicationCard, sexRatiosCard, sourcesCard, survivalCard } from "./evidence.js";
import { t } from "./language.js";
import { load } from "./load.js";
import { heading } from "./population.js";

export async function trustPage() {
  const trust = await load("trust");
  const methods = [
    rivalsCard,
    estimatesCard,
    householdErrorsCard,
    replicationCard,
    survivalCard,
    sexRatiosCard,
    qualityCard,
    sourcesCard,
    projectionsCard,
  ];
  return [
    heading(t("trustTitle"), t("trustSubtitle")),
    grid(backtestCard(trust), groupsCard(trust), evenly([coverageCard(trust), limitsCard()])),
    h("h2", { class: "part" }, t("moreAndMethods")),
    h(
      "div",
      { class: "folded" },
      methods.map((draw) => draw(trust)),
    ),
  ];
}
