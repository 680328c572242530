const { loadSource } = require("./load-source");
const { OFFICE_HOST, OFFICE_HOSTS, officePolicy } = require("./policy");

/**
 * What page.ejs needs for the page that Excel opens, and for no other.
 * @returns {{ policy: string, head: string, body: string }}
 */
function excelPage() {
  const { HOLD_CALLS_SCRIPT } = /** @type {typeof import("../functions/hold")} */ (
    loadSource("functions/hold")
  );
  const { START_UP_STYLE, startUpMarkup } = /** @type {typeof import("../taskpane/start-up/markup")} */ (
    loadSource("taskpane/start-up/markup")
  );
  return {
    policy: officePolicy(HOLD_CALLS_SCRIPT),
    // Microsoft asks for office.js first in the head. A browser paints nothing while a script there blocks, so
    // these are deferred. They still run in order, and the pane's bundle after them.
    head: [
      `<script defer src="https://${OFFICE_HOST}/lib/1/hosted/office.js"></script>`,
      `<script defer src="functions.js"></script>`,
      `<script>${HOLD_CALLS_SCRIPT}</script>`,
      `<style>${START_UP_STYLE}</style>`,
    ].join(""),
    body: startUpMarkup(OFFICE_HOSTS),
  };
}

module.exports = { excelPage };
