// Colours TLA+ and Java. In TLA+, each defined name links to its definition.
"use strict";

const words = (list) => new RegExp(`\\b(?:${list.replaceAll(" ", "|")})\\b`);

function grammar(kinds) {
  const groups = Object.entries(kinds).map(([kind, { source }]) => `(?<${kind}>${source})`);
  return new RegExp([...groups, "(?<other>\\w+|\\s+|[^])"].join("|"), "g");
}

const TLA = grammar({
  comment: /\(\*[^]*?\*\)|\\\*.*|-{4,}|={4,}/,
  string: /"(?:\\.|[^"\\\n])*"/,
  keyword: words(
    "MODULE EXTENDS INSTANCE WITH LOCAL CONSTANTS? VARIABLES? ASSUME THEOREM RECURSIVE LET IN IF " +
      "THEN ELSE CASE OTHER CHOOSE EXCEPT DOMAIN SUBSET UNION UNCHANGED ENABLED LAMBDA",
  ),
  literal: /\b(?:\d+|TRUE|FALSE)\b/,
  operator: /\/\\|\\\/|\\[A-Za-z]+|==|\|->|~>|=>/,
  name: /\b[A-Z]\w*/,
});

const JAVA = grammar({
  comment: /\/\*[^]*?\*\/|\/\/.*/,
  string: /"(?:\\.|[^"\\\n])*"/,
  keyword: words(
    "public private static final synchronized void boolean int long if else for while switch " +
      "case default return new throw try catch finally this instanceof",
  ),
  literal: /\b(?:\d[\d_]*|true|false|null)\b/,
});

/** The elements of each line. `decorate` may replace a name's text. */
function highlight(text, language, decorate = (name) => name) {
  const lines = [[]];
  for (const { groups } of text.trimEnd().matchAll(language)) {
    const [kind, token] = Object.entries(groups).find(([, matched]) => matched !== undefined);
    token.split("\n").forEach((piece, i) => {
      if (i) lines.push([]);
      if (kind === "name") lines.at(-1).push(decorate(piece));
      else lines.at(-1).push(kind === "other" ? piece : h(`span.${kind}`, piece));
    });
  }
  return lines;
}

const moduleOf = (file) => file.replace(/.*\/|\.tla$/g, "");

/** The definition that a name in a file means. The protocol cannot see the models' names. */
function definitionOf(name, file) {
  const all = data.definitions.filter((definition) => definition.name === name);
  return (
    all.find((definition) => definition.file === file) ??
    all.find((definition) => !definition.file.includes("/")) ??
    (file.includes("/") && all.length === 1 ? all[0] : undefined)
  );
}

function highlightTla(text, file) {
  return highlight(text, TLA, (name) => {
    const definition = definitionOf(name, file);
    if (!definition) return name;
    const href = route("module", moduleOf(definition.file), name);
    return h("a", { href, title: definition.comment || undefined }, name);
  });
}

const listing = (lines) =>
  h(
    "pre.code.excerpt",
    lines.map((line) => h("span.line", line)),
  );

/** One definition of the spec, cut from its module. */
function tlaListing({ file, line, lines }) {
  const text = data.files[file]
    .split("\n")
    .slice(line - 1, line - 1 + lines)
    .join("\n");
  return listing(highlightTla(text, file));
}

const javaListing = (method) => listing(highlight(method.text, JAVA));
