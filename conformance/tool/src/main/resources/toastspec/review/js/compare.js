// Two designs side by side: the decisions that differ, and the verdicts that differ with them.
"use strict";

function compareView(
  first = (data.designs.at(-2) ?? data.designs[0]).name,
  second = data.designs.at(-1).name,
) {
  const pair = [designNamed(first), designNamed(second)];
  const differs = (valueOf) => valueOf(pair[0]) !== valueOf(pair[1]);
  const decisions = data.decisions
    .filter(({ name }) => differs((design) => design.decisions[name]))
    .map(({ name, meaning }) => [
      decisionLabel(name, meaning),
      ...pair.map((design) => h("code", design.decisions[name])),
    ]);
  const outcomes = (cell) => `${cell?.outcome} ${cell?.oldTarget?.outcome}`;
  const verdicts = data.properties
    .filter((property) => pair.every((design) => own(design.verdicts, property)))
    .filter((property) => differs((design) => outcomes(design.verdicts[property])))
    .map((property) => [
      [propertyLink(property), h("span.says", proseOf(property))],
      ...pair.map((design) => verdictInWords(design, property)),
    ]);
  const part = (noun, rows) =>
    h(
      "section",
      h(
        "h2",
        `${plural(rows.length, noun.toLowerCase())} ${rows.length === 1 ? "differs" : "differ"}`,
      ),
      rows.length > 0 && table([noun, first, second], rows),
    );
  const side = (label, design, target) =>
    h("div", designPicker(label, design.name, target), evidenceOf(design.evidence));
  return {
    title: `${first} and ${second}`,
    tab: "compare",
    content: [
      heading(
        "Compare two designs",
        `A design is one answer to each of ${data.decisions.length} decisions.`,
      ),
      h(
        "div.pickers",
        side("First design", pair[0], (name) => route("compare", name, second)),
        side("Second design", pair[1], (name) => route("compare", first, name)),
      ),
      h("div.pair", part("Decision", decisions), part("Verdict", verdicts)),
    ],
  };
}

const decisionLabel = (name, meaning) => [h("code.decision", name), h("span.says", meaning)];
