// The body of a function for BrowserTest: follows every link, and takes every step of every trace.
const main = document.querySelector("main");
const faults = [];
const addresses = new Set(["#/protocol"]);

function inspect() {
  const fault = (what) => faults.push(`${location.hash}: ${what}`);
  if (main.querySelector("h1").textContent === "Not on this page") fault("leads nowhere");
  if (/undefined|NaN|\[object /.test(main.textContent)) fault("shows a missing value");
  if (document.documentElement.scrollWidth > innerWidth) fault("is wider than the screen");
  for (const label of main.querySelectorAll("text.label")) {
    const room = label.parentNode.querySelector("rect").getBBox().width;
    if (label.getBBox().width > room + 2) fault(`has no room for ${label.textContent}`);
  }
}

for (const address of addresses) {
  location.hash = address;
  while (main.dataset.address !== address) await new Promise((resume) => setTimeout(resume));
  inspect();
  const forward = main.querySelector("button[title='Next step']");
  while (forward && !forward.disabled) {
    forward.click();
    inspect();
  }
  for (const { hash } of document.querySelectorAll("a[href^='#']")) {
    // A module has a link for each line and name; the module itself stands for them.
    addresses.add(hash.replace(/^(#\/module\/\w+)\/.*/, "$1"));
  }
}
return { faults, views: addresses.size };
