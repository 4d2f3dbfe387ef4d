// Builds elements. A string is always added as text, and never parsed as HTML.
"use strict";

/** An element such as `h("a.button", { href }, "Next")`. Empty children are left out. */
function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  for (const name of classes.filter(Boolean)) element.classList.add(name);
  if (children[0]?.constructor === Object) {
    for (const [name, value] of Object.entries(children.shift())) {
      if (typeof value === "function") element.addEventListener(name, value);
      else if (value !== undefined) element.setAttribute(name, value);
    }
  }
  return fill(element, children);
}

function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

const link = (href, ...children) => h("a", { href }, children);
const heading = (title, ...lead) => [h("h1", title), h("p.lead", lead)];

/** A table with a heading for each column. On a phone, each row becomes a card. */
function table(headings, rows) {
  const cell = (content, i) =>
    i ? h("td", { "data-label": headings[i] }, content) : h("th", { scope: "row" }, content);
  return h(
    "table.list",
    h(
      "thead",
      h(
        "tr",
        headings.map((text) => h("th", { scope: "col" }, text)),
      ),
    ),
    h(
      "tbody",
      rows.map((row) => h("tr", row.map(cell))),
    ),
  );
}

/** A choice of design, which leads to the link that `target` makes of it. */
function designPicker(label, chosen, target) {
  const options = data.designs.map(({ name }) =>
    h("option", { value: name, selected: name === chosen ? "" : undefined }, titleOf(name)),
  );
  const change = (event) => location.assign(target(event.target.value));
  return h("select", { id: label.replaceAll(" ", "-"), "aria-label": label, change }, options);
}

/** A diagram from Diagram.java, which scales with the page's text. */
function diagramOf(trace) {
  const svg = new DOMParser().parseFromString(trace.svg, "image/svg+xml").documentElement;
  return h(
    "figure",
    { style: `--width: ${svg.viewBox.baseVal.width}` },
    h("div.frame", svg),
    h(
      "figcaption.legend",
      h("span", h("i.key.call"), "call"),
      h("span", h("i.key.send"), "one-way call"),
      h("span", h("i.key.waiting"), "waiting"),
      h("span", h("i.key.showing"), "on the screen"),
    ),
  );
}
