// What the runs found. The shapes are the records of PageData.java and Archive.java.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);

/** A link leads to something that this page does not have. */
class NotFound extends Error {}

function must(value, what) {
  if (value === undefined) throw new NotFound(what);
  return value;
}

const named = (list, name) => list.find((each) => each.name === name);
const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
const designNamed = (name) => must(named(data.designs, name), `design ${name}`);
const proseOf = (name) => named(data.definitions, name)?.comment ?? "";
const titleOf = (name) => (name === "reference" ? "The reference design" : `Android ${name}`);
const count = (n) => n.toLocaleString("en-US");
const plural = (n, noun) => `${count(n)} ${noun}${n === 1 ? "" : "s"}`;

/** A link within the page. */
const route = (...parts) => "#/" + parts.map(encodeURIComponent).join("/");

let unpacked;

/** The traces and the bounds, which are bulky and so come compressed. */
function archive() {
  unpacked ??= new Response(
    new Blob([Uint8Array.from(atob(data.archive), (letter) => letter.charCodeAt(0))])
      .stream()
      .pipeThrough(new DecompressionStream("gzip")),
  ).json();
  return unpacked;
}

async function traceAt({ on, property, about }) {
  const { traces } = await archive();
  return must(own(traces, [property, about, on].join("/")), `trace ${on}/${property}/${about}`);
}

/** An ITF value as plain numbers, arrays and objects. */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object") return value;
  if ("#bigint" in value) return Number(value["#bigint"]);
  if ("#set" in value) return plain(value["#set"]);
  const entries = value["#map"] ?? Object.entries(value);
  return Object.fromEntries(entries.map(([key, entry]) => [key, plain(entry)]));
}
