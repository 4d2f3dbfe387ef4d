// What apps do to help themselves, and what each way mends, leaves and breaks.
"use strict";

const WAYS = {
  safeHandler: "Swallows BadTokenException in the toast's handler.",
  safeWindowManager: "Swallows BadTokenException around addView.",
  sharedToast: "Uses one Toast object for every message.",
  cancelThenNew: "Cancels the old toast before it shows a new one.",
  showAgain: "Shows the same toast again, to make it last longer.",
  bypass: "Shows by reflection, with no turn and no token.",
  bypassOldTarget: "The bypass, in an app that targets API 25.",
  looperQuits: "Shows from a worker thread, whose looper may quit.",
};

const wayLabel = (name) => [h("code.decision", name), h("span.says", own(WAYS, name))];

function workaroundsView(name) {
  const design =
    name === undefined ? (named(data.designs, "7.1") ?? data.designs[0]) : designNamed(name);
  const overview = design.workarounds.map((way) => [
    wayLabel(way.name),
    (each) => effectCell(each, named(each.workarounds, way.name), each === design),
  ]);
  const badges = (items) => items.length > 0 && h("div.badges", items);
  const rows = design.workarounds.map((way) => [
    [h("code.decision", way.name), h("span.says", remarkOn(way))],
    badges(
      way.mends.map((trace) =>
        h(
          "a.badge.holds",
          { href: traceRoute(trace), title: "See what happens without it" },
          `✓ ${trace.property}`,
        ),
      ),
    ),
    badges(way.breaks.map(traceLink)),
    badges(
      way.leaves.map((trace) =>
        h("a.badge.not-applicable", { href: traceRoute(trace) }, `✕ ${trace.property}`),
      ),
    ),
  ]);
  const details = h(
    "section",
    h(
      "div.pickers",
      h("h2", "In full, on"),
      designPicker("Design", design.name, (other) => route("workarounds", other)),
      evidenceOf(design.evidence),
    ),
    table(["Workaround", "Mends", "Newly breaks", "Leaves broken"], rows),
  );
  return {
    title: `Workarounds on ${design.name}`,
    tab: "workarounds",
    target: name === undefined ? undefined : details,
    content: [
      heading(
        "Do the workarounds work?",
        "An app has two things to say. Each way of saying them is judged against simply showing two toasts.",
      ),
      matrix("Workaround", overview),
      h(
        "p.legend",
        h("span", h("b.mends", "+"), " properties mended"),
        h("span", h("b.breaks", "−"), " properties newly broken"),
        h("span", h("b", "∅"), " nothing ever appears"),
      ),
      evidenceLegend(),
      details,
    ],
  };
}

function remarkOn({ showsAnything, lastsLonger }) {
  if (!showsAnything) return "No toast ever appears.";
  return lastsLonger ? "A toast can outlast its duration." : "";
}

function effectCell(design, way, chosen) {
  const [mends, breaks] = [way.mends.length, way.breaks.length];
  const tone = mends && breaks ? "mixed" : mends ? "holds" : breaks ? "violated" : "not-applicable";
  const says = `${way.name} on ${design.name}: mends ${mends}, newly breaks ${breaks}. ${remarkOn(way)}`;
  const signs = [
    !way.showsAnything && "∅",
    mends > 0 && h("b.mends", `+${mends}`),
    breaks > 0 && h("b.breaks", `−${breaks}`),
  ].filter(Boolean);
  return h(
    `a.cell.${tone}.${chosen ? "chosen" : ""}`,
    { href: route("workarounds", design.name), title: says, "aria-label": says },
    signs.length ? signs : "·",
  );
}
