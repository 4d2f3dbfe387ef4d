// How long an app's main thread may be busy before a property fails.
"use strict";

const TOASTS = {
  drawn: "Toasts that the app draws",
  text: "Text toasts of a current app, which SystemUI draws from Android 11",
};

function stallsView() {
  const limits = data.designs.flatMap((design) => design.stalls);
  const section = (toasts) => {
    const fits = (property) => (limit) =>
      limit.toasts === toasts && limit.trace.property === property;
    const rows = data.properties
      .filter((property) => limits.some(fits(property)))
      .map((property) => [
        propertyLink(property),
        (design) => stallCell(design.stalls.find(fits(property))),
      ]);
    return h(
      "section",
      h("h2", own(TOASTS, toasts) ?? toasts),
      matrix("Longest safe stall, in ms", rows),
    );
  };
  return {
    title: "Stalls",
    tab: "stalls",
    content: [
      heading(
        "How long may the main thread stall?",
        "Two apps each show one short toast, and a message may wait on a looper for only so long. Open a cell to see what a longer one does. A property that is not listed fails under none of the stalls that were tried.",
      ),
      limits.length
        ? [...new Set(limits.map((limit) => limit.toasts))].sort().map(section)
        : h("p", "No stall breaks anything here."),
      h(
        "p.legend",
        h("span", h("span.badge.holds", "any"), " no stall breaks it"),
        h("span", h("span.badge.mixed", "n"), " safe up to n, broken at n + 1"),
        limits.some((limit) => limit.safe !== undefined && !limit.exact) &&
          h(
            "span",
            h("span.badge.mixed", "≥n"),
            " safe at n, broken at the next stall that was tried",
          ),
        h("span", h("span.badge.violated", "none"), " fails without a stall"),
      ),
      evidenceLegend(),
      h("p.legend", "The signs are about the designs. The stall model itself is not replayed."),
    ],
  };
}

function stallCell(limit) {
  if (!limit) return h("span.cell.figure.holds", "any");
  const href = traceRoute(limit.trace);
  if (limit.safe === undefined) return h("a.cell.figure.violated", { href }, "none");
  return h("a.cell.figure.mixed", { href }, limit.exact ? "" : "≥", count(limit.safe));
}
