// The first view: the protocol on one screen, then every property on every design.
"use strict";

const STORY = [
  [
    "The app asks for a turn.",
    "The notification service (NMS) keeps one queue for the whole device.",
  ],
  [
    "NMS sends SHOW, and starts the clock.",
    "With it goes a token, the permit for a window. NMS never hears whether anything was drawn.",
  ],
  [
    "SHOW waits twice.",
    "First in Binder, which carries calls between processes; then on the looper, the queue of the app's main thread.",
  ],
  [
    "The app spends the token.",
    "The window manager (WMS) puts the toast on the screen. From Android 11, SystemUI does this part for plain text.",
  ],
  [
    "Time is up.",
    "NMS sends HIDE and moves on, whether or not the app has kept pace. Most of what goes wrong starts here.",
  ],
];

async function overviewView(section) {
  const trace = data.ordinary && (await traceAt(data.ordinary));
  const verdicts = verdictsSection();
  return {
    title: section === "verdicts" ? "Verdicts" : "",
    tab: section,
    content: [protocolSection(trace), verdicts],
    target: section === "verdicts" ? verdicts : undefined,
  };
}

function protocolSection(trace) {
  const story = h(
    "div",
    h("h1", "How Android shows a toast"),
    h(
      "ol.story",
      STORY.map(([first, rest]) => h("li", h("strong", first), " ", rest)),
    ),
    h(
      "p.actions",
      trace && h("a.button.primary", { href: traceRoute(data.ordinary) }, "Step through it"),
      h("a.button", { href: route("verdicts") }, "What can go wrong"),
    ),
  );
  const picture =
    trace &&
    h(
      "div.card",
      h(
        "p.caption",
        `${trace.description}: a run of the spec on ${titleOf(data.ordinary.on)}. The toast is called `,
        h("code", plain(JSON.parse(trace.itf).states[1].action).on),
        ".",
      ),
      diagramOf(trace),
    );
  return h("section.protocol", story, picture);
}

function verdictsSection() {
  const row = (property) => [
    [propertyLink(property), h("span.says", { title: proseOf(property) }, proseOf(property))],
    (design) => verdictCell(design, property),
  ];
  const isBroken = (property) =>
    data.designs.some(
      ({ verdicts }) => verdicts[property]?.trace ?? verdicts[property]?.oldTarget?.trace,
    );
  const part = (title, properties) => properties.length > 0 && matrix(title, properties.map(row));
  const unconfirmed = data.designs.some((design) => design.evidence === "unconfirmed");
  return h(
    "section.verdicts",
    h("h2", "What holds, and where"),
    h(
      "p.lead",
      "The model checker TLC tried every order of events, within bounds. Open a cell to see more.",
      data.edited && h("strong", " These results are for an edited copy of the spec."),
    ),
    part("Broken somewhere", data.properties.filter(isBroken)),
    h(
      "p.legend",
      h("span", badge("holds"), " in so many states"),
      h("span", badge("violated"), " in so many steps"),
      h("span", badge("not-applicable"), " nothing puts it to the test"),
      h("span", h("span.old.violated", "✕"), " differs for apps that target API 25 or less"),
    ),
    evidenceLegend(),
    data.designs.some((design) => design.evidence === "confirmed") &&
      h(
        "p.legend",
        "A replay covers the app, NMS and WMS, in the safety, timed, walks and race models. SystemUI is a stand-in.",
      ),
    unconfirmed && h("p.legend", h("span", howToConfirm())),
    part(
      "Never broken",
      data.properties.filter((property) => !isBroken(property)),
    ),
  );
}

function verdictCell(design, property) {
  const cell = own(design.verdicts, property);
  if (!cell) return "";
  const mark = (style, each, whom, ...content) => {
    const says = [
      `${property} on ${design.name}${whom}: ${OUTCOMES[each.outcome]}`,
      cellDetail(each),
      EVIDENCE[evidenceFor(design, each)][1],
    ]
      .filter(Boolean)
      .join(", ");
    return h(
      `a.${style}.${each.outcome}`,
      { href: cellRoute(design, property, each), title: says, "aria-label": says },
      SIGNS[each.outcome],
      content,
    );
  };
  const states = cell.states.toLocaleString("en-US", { notation: "compact" });
  return [
    mark("cell", cell, "", h("small", cell.trace?.steps ?? (cell.outcome === "holds" && states))),
    cell.oldTarget && mark("old", cell.oldTarget, " for old targets"),
  ];
}
