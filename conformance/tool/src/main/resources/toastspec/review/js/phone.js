// What the user sees after a step.
"use strict";

function phone(cast, states, step) {
  const state = states[step];
  const sofar = states.slice(0, step + 1);
  const apps = cast.filter((app) => state.process[app].focused);
  const crash = sofar
    .flatMap(({ events }) => events)
    .findLast(({ what }) => what.endsWith("Exception"));
  const elapsed = sofar.reduce(
    (ms, { action }) => ms + (action.name === "Elapse" ? action.n : 0),
    0,
  );
  return h(
    "div.phone",
    { role: "group", "aria-label": "What the user sees" },
    h("div.status", state.deadlines && `${count(elapsed)} ms`),
    apps.length ? apps.map((app) => h("div.app", h("b", app))) : h("div.home"),
    h(
      "div.dialogs",
      state.dialogs.map((dialog) => h("div.dialog", dialog)),
      crash && h("div.dialog.crash", `${crash.who} has stopped`),
    ),
    h(
      "div.toasts",
      state.windows.map(({ toast }) => h("div.toast", toast)),
    ),
  );
}
