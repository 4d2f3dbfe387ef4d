// The spec itself: its modules, and each action beside its Java method.
"use strict";

function withModules(current, ...content) {
  const files = Object.keys(data.files);
  const entry = (file) =>
    h(
      "a",
      {
        href: route("module", moduleOf(file)),
        "aria-current": file === current ? "page" : undefined,
      },
      moduleOf(file),
    );
  const group = (title, members) => [h("h3", title), h("div", members.map(entry))];
  return h(
    "div.spec",
    h(
      "nav.modules",
      { "aria-label": "Modules" },
      h(
        "div",
        h(
          "a",
          { href: route("spec"), "aria-current": current ? undefined : "page" },
          "All actions",
        ),
      ),
      group(
        "Protocol",
        files.filter((file) => !file.includes("/")),
      ),
      group(
        "Bounds",
        files.filter((file) => file.includes("/")),
      ),
    ),
    h("div", content),
  );
}

/** The list of actions; or, given a name, its definition in its module. */
function specView(name) {
  if (name !== undefined) {
    return moduleView(
      moduleOf(must(named(data.definitions, name), `definition of ${name}`).file),
      name,
    );
  }
  const rows = data.actions.map(({ name, java }) => [
    h("a.property", { href: route("action", name) }, name),
    proseOf(name),
    java && link(route("action", name), h("code", java.name)),
  ]);
  return {
    title: "The spec",
    tab: "spec",
    content: withModules(
      undefined,
      heading(
        "The spec",
        "Each action is one atomic step of the real system, and has a Java method of the same name. To read the TLA+, start at ",
        link(route("module", "Toast"), "Toast"),
        ".",
      ),
      table(["Action", "What happens", "In Java"], rows),
    ),
  };
}

/** A module, with one line or one definition marked. */
function moduleView(module, place) {
  const file = must(
    Object.keys(data.files).find((each) => moduleOf(each) === module),
    `module ${module}`,
  );
  const definitions = data.definitions.filter((definition) => definition.file === file);
  const marked =
    place === undefined || /^\d+$/.test(place)
      ? { line: Number(place), lines: 1 }
      : must(named(definitions, place), `definition of ${place}`);
  const lines = highlightTla(data.files[file], file).map((content, i) => {
    const number = i + 1;
    const action = named(data.actions, definitions.find(({ line }) => line === number)?.name);
    const isMarked = marked.line <= number && number < marked.line + marked.lines;
    return h(
      `span.line.${isMarked ? "marked" : ""}`,
      h("a.line-number", { href: route("module", module, number), tabindex: -1 }, number),
      content,
      action?.java &&
        h("a.java", { href: route("action", action.name) }, `Java: ${action.java.name}`),
    );
  });
  return {
    title: file,
    tab: "spec",
    content: withModules(file, h("h1", `spec/${file}`), h("pre.code", lines)),
    target: lines[marked.line - 1],
  };
}

function actionView(name) {
  const { java } = must(named(data.actions, name), `action ${name}`);
  const definition = named(data.definitions, name);
  return {
    title: name,
    tab: "spec",
    content: [
      heading(name, definition.comment),
      h(
        "div.pair",
        h(
          "section",
          h("h2", "In the spec"),
          h("p.caption", link(route("spec", name), `spec/${definition.file}:${definition.line}`)),
          tlaListing(definition),
        ),
        h(
          "section",
          h("h2", "In Java"),
          java
            ? [h("p.caption", `${java.file}:${java.line}`), javaListing(java)]
            : h("p", "No method has this action's name."),
        ),
      ),
      h("h2", "All actions"),
      h(
        "p.actions",
        data.actions.map((other) =>
          h(
            `a.button.${other.name === name ? "primary" : ""}`,
            { href: route("action", other.name) },
            other.name,
          ),
        ),
      ),
    ],
  };
}
