// The spec's variables after a step, with what came and what went marked.
"use strict";

const ALARMS = {
  HandleTimeout: "timeout",
  HandleFiredTimeout: "fired",
  HandleKillTokenTimeout: "kill",
  WindowHideTimeout: "limit on",
  OnAnimationEnd: "fade of",
};

const seconds = (ms) => `${ms / 1000}\u00a0s`;
const flags = (record) => Object.keys(record).filter((key) => record[key] === true);
const withToken = (text, token) => (token ? `${text} · token ${token}` : text);
const callWords = ({ what, toast, token }) => withToken(`${what.toUpperCase()} ${toast}`, token);

/** Each row: whose it is, the spec's name for it, and its value as a list of short texts. */
function stateRows(state) {
  const each = (party, variable, describe) =>
    Object.entries(state[variable]).map(([key, value]) => [
      party,
      `${variable}[${key}]`,
      describe(value),
    ]);
  return [
    [
      "NMS",
      "queue",
      state.queue.map(({ id, toast, isLong }) => `${id}: ${toast}${isLong ? " (long)" : ""}`),
    ],
    [
      "NMS",
      "timers",
      state.timers.map(({ kind, id, delay }) => `${kind} ${id} · ${seconds(delay)}`),
    ],
    ["NMS", "important", state.important],
    ["NMS", "overQuota", state.overQuota],
    ["WMS", "tokens", state.tokens.map(String)],
    [
      "WMS",
      "windows",
      state.windows.map(
        ({ toast, token, timed, limit }) =>
          withToken(toast, token) + (timed ? ` · ${seconds(limit)}` : ""),
      ),
    ],
    ["WMS", "dialogs", state.dialogs],
    ...each("Binder", "transit", (calls) => calls.map(callWords)),
    ...each("Apps", "looper", (messages) => messages.map(callWords)),
    ...each("Apps", "client", (client) => [
      ...flags(client),
      ...(client.root === "none" ? [] : [client.root]),
    ]),
    ...each("Apps", "process", (life) =>
      life.alive
        ? [
            life.focused ? "in front" : "in the background",
            !life.activity && "no activity",
            !life.looping && "looper quit",
          ].filter(Boolean)
        : ["dead"],
    ),
    ["SystemUI", "inbox", state.systemUi.inbox.map(callWords)],
    ["SystemUI", "current", state.systemUi.current ? [state.systemUi.current] : []],
    ["SystemUI", "fading", state.systemUi.fading ? [state.systemUi.fading] : []],
    ["SystemUI", "waiting", state.systemUi.waiting.map(callWords)],
    [
      "Clock",
      "deadlines",
      (state.deadlines ?? []).map(
        ({ alarm, left }) => `${ALARMS[alarm.name]} ${alarm.n || alarm.on} in ${seconds(left)}`,
      ),
    ],
  ];
}

/** The items of a value before and after a step: those that went, then those that are there. */
function changes(before, after) {
  const gone = [...before];
  const present = after.map((item) => {
    const kept = gone.lastIndexOf(item);
    if (kept < 0) return h("ins.chip", item);
    gone.splice(kept, 1);
    return h("span.chip", item);
  });
  return [gone.map((item) => h("del.chip", item)), present];
}

/** Rows that never change in the trace are left out. */
function stateTable(states, step) {
  const history = states.map(stateRows);
  let lastParty;
  const rows = history[step].map(([party, name, after], row) => {
    if (history.every((rows) => rows[row][2].join() === after.join())) return undefined;
    const before = history[Math.max(step - 1, 0)][row][2];
    const opens = party !== lastParty;
    lastParty = party;
    return h(
      `tr.${opens ? "opens" : ""}.${before.join() === after.join() ? "" : "changed"}`,
      h("td.party", opens && party),
      h("th", { scope: "row" }, name),
      h("td", changes(before, after)),
    );
  });
  return h("table.state", { "aria-label": "The state after this step" }, h("tbody", rows));
}
