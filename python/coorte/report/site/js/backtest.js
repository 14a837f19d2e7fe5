// How wrong each method has been, and whether the intervals held.

function provesNothing() {
  const reason = site.dataset.is_synthetic ? "provesNothing" : site.isInSample && "inSample";
  return reason && h("p", { class: "caution" }, t(reason));
}

const classOf = (name) => site.classes.find((size) => size.size_class === name).population_from;

const beatenLines = () =>
  site.beaten.map((row) =>
    h(
      "p",
      {},
      t(`${row.unit}Beaten`, {
        name: projectionName(row.rival),
        theirs: percent(row.rival_error),
        ours: percent(row.error),
      }),
    ),
  );

const isEstimate = (row) => row.method.startsWith("estimate: ");

/** Estimates see years that no forecast does, so they are never ranked with them. */
function estimatesCard({ backtest }) {
  const all = backtest.filter((row) => row.grouped_by === "all");
  const rows = all.filter(
    (row) => row.scoring === "scaled" && /^(estimate: current,|official: |current$)/.test(row.method),
  );
  if (!rows.some(isEstimate)) return null;
  const cutOff = (row) => (isEstimate(row) ? Number(row.method.slice(-4)) : row.method === "current" ? 0 : -1);
  const name = (row) =>
    isEstimate(row)
      ? t("registersTo", { year: cutOff(row) })
      : row.method === "current"
        ? t("noRegistersSeen")
        : projectionName(row.method);
  const unscaled = (row) => all.find((other) => other.method === row.method && other.scoring === "as_forecast");
  const columns = [
    { label: t("method"), text: name },
    { label: t("medianScaled"), value: (row) => row.median, format: percent },
    { label: t("p90Scaled"), value: (row) => row.p90, format: percent },
    { label: t("medianUnscaled"), value: (row) => unscaled(row)?.median, format: percent },
  ];
  rows.sort((a, b) => cutOff(b) - cutOff(a));
  const title = t("estimatesTitle", { year: rows[0].target_year });
  return wide(card("estimates", title, provesNothing(), table(columns, rows), note(t("estimatesNote"))));
}

const isOnRaised = (row) => row.scoring === "raised";

function backtestCards(trust) {
  const backtest = trust.backtest.filter((row) => !isEstimate(row));
  if (!backtest.length) return card("backtest", t("backtestTitle"), note(t("noBacktest")));
  const score = (method, scoring, group = "all") =>
    backtest.find((row) => row.method === method && row.scoring === scoring && row.group_name === group);
  const overall = backtest
    .filter((row) => row.scoring === "scaled" && row.grouped_by === "all")
    .sort((a, b) => a.median - b.median);
  const method = {
    label: t("method"),
    text: (row) => projectionName(row.method),
    show: (row) => h(row.method === "current" ? "strong" : "span", {}, projectionName(row.method)),
  };
  const column = (label, value) => ({ label, value, format: percent });
  const current = score("current", "scaled");
  const unscaled = score("current", "as_forecast");
  const isRaised = backtest.some(isOnRaised);
  const beatenBy =
    unscaled &&
    backtest.find(
      (row) =>
        row.method.startsWith("official: ") &&
        row.scoring === "as_forecast" &&
        row.grouped_by === "all" &&
        row.median < unscaled.median,
    );
  const byGroup = (by) => {
    const groups = distinct(backtest.filter((row) => row.grouped_by === by).map((row) => row.group_name));
    if (by === "size") groups.sort((a, b) => classOf(a) - classOf(b));
    const columns = groups.map((group) =>
      column(by === "size" ? sizeName(classOf(group)) : group, (row) => score(row.method, "scaled", group)?.median),
    );
    return table([method, ...columns], overall);
  };
  return [
    wide(
      card(
        "backtest",
        t("backtestTitle"),
        provesNothing(),
        site.beaten.length && h("div", { class: "caution" }, beatenLines()),
        current &&
          h(
            "p",
            { class: "lead" },
            t("backtestLead", {
              years: current.target_year - current.base_year,
              median: percent(current.median),
              p90: percent(current.p90),
            }),
          ),
        h(
          "p",
          {},
          t("backtestMethod", { target: overall[0].target_year, areas: number((current ?? overall[0]).cases) }),
        ),
        table(
          [
            method,
            column(t("medianScaled"), (row) => row.median),
            column(t("p90Scaled"), (row) => row.p90),
            column(t("medianUnscaled"), (row) => score(row.method, "as_forecast")?.median),
            { label: t("biasUnscaled"), value: (row) => score(row.method, "as_forecast")?.bias, format: signedPercent },
            ...(isRaised ? [column(t("medianRaised"), (row) => score(row.method, "raised")?.median)] : []),
          ],
          overall,
        ),
        beatenBy &&
          h(
            "p",
            {},
            h("strong", {}, t("beaten", { ours: percent(unscaled.median), theirs: percent(beatenBy.median) })),
          ),
        isRaised && note(t("raisedNote")),
        note(t("backtestNote")),
      ),
    ),
    wide(
      card(
        "backtest-groups",
        t("groupsTitle"),
        provesNothing(),
        chooser(
          t("groupBy"),
          [
            ["size", t("inhabitants")],
            ["region", t("region")],
          ],
          byGroup,
        ),
      ),
    ),
  ];
}

function coverageCard({ backtest, coverage, regions = [] }) {
  const columns = [
    { label: t("areas"), value: (row) => row.areas },
    ...[80, 95].map((level) => ({
      label: t("within", { level }),
      value: (row) => row[`within_${level}`],
      format: percent,
    })),
  ];
  const rows = [...coverage].sort((a, b) => classOf(a.size_class) - classOf(b.size_class));
  if (!rows.length) return card("coverage", t("coverageTitle"), note(t("noBacktest")));
  return card(
    "coverage",
    t("coverageTitle"),
    provesNothing(),
    table([{ label: t("inhabitants"), text: (row) => sizeName(classOf(row.size_class)) }, ...columns], rows),
    regions.length > 1 &&
      h(
        "details",
        regions.length <= rows.length ? { open: "" } : {},
        h("summary", {}, t("region")),
        table([{ label: t("region"), text: (row) => row.region }, ...columns], regions),
      ),
    note(t(backtest.some(isOnRaised) ? "coverageRaised" : "coverageNote")),
  );
}

function limitsCard() {
  return card(
    "limits",
    t("limitsTitle"),
    h(
      "ul",
      {},
      [site.hasParentError ? "limitShared" : "limitParent", "limitHorizon", "limitEvents"].map((key) =>
        h("li", {}, t(key)),
      ),
    ),
  );
}
