// The scripts of package.json. This file runs on a fresh clone, so packages are required only after the install.
const { PARTS, build, ensureBuilt } = require("./build");
const { ensureInstalled } = require("./install");
const { inCheckout, run, runScripts, runTool } = require("./run");

/** `npm test` must stay under ten minutes on two cores, so it leaves these files to `test:long`. */
const LONG = {
  jest: "(robustness|files.properties)\\.test\\.ts$",
  browser: "(filing|what-if|taskpane-(prices|settings|shell|tariffs|tools))\\.spec\\.ts",
};

/** @param {string[]} args */
function jestTests(args) {
  // The tests make much short-lived garbage, and jest's workers leave no core free to collect it.
  const flags = ["--min-semi-space-size=128", "--max-semi-space-size=128", "--single-threaded-gc"];
  run(process.execPath, [...flags, require.resolve("jest/bin/jest"), ...args]);
}

/** @param {string[]} args */
function browserTests(args) {
  require("./get-browser").ensureBrowser();
  ensureBuilt(["functions", "pages"]);
  // Playwright matches a name anywhere in the path, which includes the checkout's own folder.
  const isName = (/** @type {number} */ index) =>
    args.slice(0, index + 1).every((arg) => /^\w[\w-]*$/.test(arg));
  const filters = args.map((arg, index) => (isName(index) ? `${arg}[\\w-]*\\.spec\\.ts$` : arg));
  runTool("@playwright/test", "playwright", ["test", ...filters]);
}

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const TASKS = {
  build(args) {
    const parts = args.filter((arg) => arg !== "--quick");
    build(parts.length > 0 ? parts : PARTS, { quick: args.includes("--quick") });
  },
  bench(args) {
    ensureBuilt(["functions"]);
    for (const name of args.length > 0 ? args : ["functions", "audit", "estimate"]) {
      run(process.execPath, ["--expose-gc", inCheckout("tests", "bench", `${name}.js`)]);
    }
  },
  // Always afresh, so that a quick build or a leftover file is never packed.
  prepare: () => build(PARTS),
  record() {
    ensureBuilt(["functions"]);
    require("./record").record();
    // Recording may have raised the version in the manifest.
    ensureBuilt(["functions"]);
  },
  start(args) {
    const port = require("office-addin-cli").parseNumber(
      process.env.PORT || undefined,
      "PORT must be a number.",
    );
    ensureBuilt(PARTS);
    // In this process, so that stopping it stops the server.
    process.argv.splice(
      2,
      Infinity,
      "serve",
      ...(port === undefined ? [] : ["--port", String(port)]),
      ...args,
    );
    require(inCheckout("lib", "cli.js"));
  },
  "start:excel"(args) {
    ensureBuilt(["functions", "pages"]);
    return require("./excel").startInExcel(args);
  },
  async test() {
    // Each uses one core, and none reads what another writes.
    await runScripts(["lint", "typecheck", "build"]);
    jestTests(["--testPathIgnorePatterns", LONG.jest]);
    browserTests(["--grep-invert", LONG.browser]);
  },
  "test:long"() {
    jestTests([LONG.jest]);
    browserTests(["--grep", LONG.browser]);
  },
  "test:e2e": browserTests,
  "test:libreoffice": (args) => jestTests(["--config", "tests/libreoffice/jest.config.js", ...args]),
};

/** @param {string[]} argv */
async function main([name = "", ...args]) {
  const task = TASKS[name];
  if (!task) throw new Error(`There is no task "${name}". Choose from: ${Object.keys(TASKS).join(", ")}.`);
  ensureInstalled();
  const { logErrorMessage } = require("office-addin-cli");
  try {
    await task(args);
  } catch (error) {
    logErrorMessage(error);
    process.exitCode = 1;
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
