// Univer requires these, and they come only as ES modules, which jest cannot load as they are.
const ES_MODULES = "kdbush|franc-min|trigram-utils|n-gram|collapse-white-space";

// Each use of a global in jest's sandbox is a slow call out of the script. As locals, these halve a calculation's time.
// No module may then declare one of them at its top level with const, let or class.
const BUILT_INS =
  "Array BigInt Boolean Date Error Infinity JSON Map Math Number Object Promise Reflect RegExp Set String Symbol " +
  "Uint8Array WeakMap isFinite isNaN parseFloat parseInt";

module.exports = {
  roots: ["<rootDir>/tests"],
  // On two cores, jest's default is a single worker.
  maxWorkers: Math.max(2, require("node:os").availableParallelism() - 1),
  sandboxInjectedGlobals: BUILT_INS.split(" "),
  testMatch: ["**/*.test.ts"],
  moduleNameMapper: { "^lodash-es$": "lodash" },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES}|hucre)/)`],
  transform: {
    "\\.mjs$": "<rootDir>/tests/support/es-module.js",
    [`\\.tsx?$|/node_modules/(${ES_MODULES})/`]: [
      "ts-jest",
      { tsconfig: { module: "CommonJS", moduleResolution: "Node" } },
    ],
  },
};
