// Times the workbook of built-in formulas: writing it, and recalculating it in LibreOffice. Run: npm run bench -- workbook
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { ensureBuilt } = require("../../src/tooling/build");
const { inCheckout } = require("../../src/tooling/run");
const { timeInCalc } = require("./calc-macro");

const RUNS = 3;

const median = (times) => times.sort((a, b) => a - b)[Math.floor(times.length / 2)].toFixed(1);

function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

ensureBuilt(["package"]);
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "gas-yakkan-bench-"));
const months = Array.from({ length: 12 }, (_, index) => `2020/${index + 1},${50_000 + index * 1230},60000`);
fs.writeFileSync(path.join(cwd, "prices.csv"), ["検針月,LNG,LPG", ...months].join("\n"));
for (const count of [2500, 5000, 10_000]) {
  const bills = Array.from(
    { length: count },
    (_, index) => `2020/${(index % 12) + 1}/${(index % 28) + 1},${(index * 37) % 300}`,
  );
  fs.writeFileSync(path.join(cwd, "ledger.csv"), ["検針日,使用量", ...bills].join("\n"));
  const flags = ["--prices", "prices.csv", "--tariff", "okayama-heating", "--out", "book.xlsx"];
  const command = [
    "--max-old-space-size=512",
    inCheckout("lib", "cli.js"),
    "workbook",
    "ledger.csv",
    ...flags,
  ];
  const writing = Array.from({ length: RUNS }, () =>
    secondsOf(() => execFileSync(process.execPath, command, { cwd, stdio: "pipe" })),
  );
  const [opening, ...recalculating] = timeInCalc(path.join(cwd, "book.xlsx"), RUNS);
  const megabytes = fs.statSync(path.join(cwd, "book.xlsx")).size / 1e6;
  console.log(
    `${count} bills: written in ${median(writing)} s, ${megabytes.toFixed(1)} MB; ` +
      `opened in ${opening.toFixed(1)} s, recalculated in ${median(recalculating)} s`,
  );
}
fs.rmSync(cwd, { recursive: true });
