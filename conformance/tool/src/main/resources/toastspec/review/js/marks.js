// How a verdict, a counterexample and a design's evidence look, wherever they appear.
"use strict";

const SIGNS = { holds: "✓", violated: "✕", "not-applicable": "–" };
const OUTCOMES = { holds: "holds", violated: "violated", "not-applicable": "not applicable" };

/** For each kind of evidence: its sign, and what may be claimed. */
const EVIDENCE = {
  confirmed: ["●", "confirmed on Android's bytecode"],
  unconfirmed: ["○", "not replayed on bytecode here"],
  aside: ["○", "from a model that is not replayed on bytecode"],
  source: ["∗", "read from source; not replayed on bytecode"],
  unshipped: ["◇", "never shipped, so there is no bytecode"],
};

const badge = (outcome) => h(`span.badge.${outcome}`, `${SIGNS[outcome]} ${OUTCOMES[outcome]}`);
const traceRoute = (trace, ...step) =>
  route("trace", trace.on, trace.property, trace.about, ...step);
const traceLink = (trace) =>
  h(
    "a.badge.violated",
    { href: traceRoute(trace), title: proseOf(trace.property) },
    `✕ ${trace.property}`,
  );
const propertyLink = (name) => h("a.property", { href: route("spec", name) }, name);

/** A replay vouches only for the cells and traces of the graphs that it covers. */
const evidenceFor = ({ evidence }, { replayable }) =>
  !replayable && ["confirmed", "unconfirmed"].includes(evidence) ? "aside" : evidence;

const evidenceOf = (kind) => h(`span.evidence.${kind}`, EVIDENCE[kind].join(" "));

const cellRoute = (design, property, cell) =>
  cell.trace ? traceRoute(cell.trace) : route("verdict", design.name, property);

function cellDetail(cell) {
  if (cell.trace) return plural(cell.trace.steps, "step");
  return cell.outcome === "holds" ? plural(cell.states, "state") : "";
}

/** A verdict in words, for tables with room for them. */
function verdictInWords(design, property) {
  const cell = own(design.verdicts, property);
  if (!cell) return h("span.muted", "not checked");
  const one = (each) => link(cellRoute(design, property, each), badge(each.outcome));
  return [
    one(cell),
    h("small", " ", cellDetail(cell)),
    cell.oldTarget && h("div.aside", h("small", "for old targets: "), one(cell.oldTarget)),
  ];
}

/** A table with a column for each design. A row is its label, and what makes its cells. */
function matrix(corner, rows) {
  const column = (design) => {
    const [sign, words] = EVIDENCE[design.evidence];
    return h(
      "th",
      { scope: "col", title: `${titleOf(design.name)}: ${words}` },
      design.name,
      h(`span.evidence.${design.evidence}`, sign),
    );
  };
  const cell = (design, content) =>
    h("td", { "data-label": `${design.name} ${EVIDENCE[design.evidence][0]}` }, content);
  const row = ([label, cellOf]) =>
    h(
      "tr",
      h("th", { scope: "row" }, label),
      data.designs.map((design) => cell(design, cellOf(design))),
    );
  return h(
    "div.scroll",
    h(
      "table.matrix",
      h("thead", h("tr", h("th", { scope: "col" }, corner), data.designs.map(column))),
      h("tbody", rows.map(row)),
    ),
  );
}

/** What the signs above a matrix's columns mean. */
function evidenceLegend() {
  const isUsed = (kind) => data.designs.some((design) => design.evidence === kind);
  return h("p.legend", Object.keys(EVIDENCE).filter(isUsed).map(evidenceOf));
}
