// Why the reference design is as it is: what breaks when each of its changes is undone alone.
"use strict";

function referenceView() {
  const rows = data.undone.map(({ decision, shipped, proposed, broken }) => [
    decisionLabel(decision, named(data.decisions, decision).meaning),
    h("code", shipped),
    h("code", proposed),
    broken.length ? h("div.badges", broken.map(traceLink)) : h("strong", "Nothing"),
  ]);
  return {
    title: "The reference design",
    tab: "reference",
    content: [
      heading(
        "Why the reference design is as it is",
        "The reference design is a proposal: the newest Android, with a few decisions changed. TLC undid each change alone, and checked the safety and timed properties again.",
      ),
      named(data.designs, "reference")
        ? table(["Decision", "Android today", "Reference", "Undone, it breaks"], rows)
        : h(
            "p",
            "This page was made without the reference design. Add it to ",
            h("code", "--on"),
            ".",
          ),
    ],
  };
}
