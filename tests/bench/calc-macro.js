// Times LibreOffice Calc from inside, so that its start and its reading of a file are not counted as calculation.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const macro = (book, out, runs) => `<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Measure
  Dim options(0) As New com.sun.star.beans.PropertyValue
  options(0).Name = "Hidden"
  options(0).Value = True
  Open "${pathToFileURL(out)}" For Output As #1
  start = GetSystemTicks()
  book = StarDesktop.loadComponentFromURL("${pathToFileURL(book)}", "_blank", 0, options())
  Print #1, GetSystemTicks() - start
  For round = 1 To ${runs}
    start = GetSystemTicks()
    book.calculateAll()
    Print #1, GetSystemTicks() - start
  Next
  Close #1
  book.close(True)
End Sub
</script:module>`;

/** The seconds to open a workbook, and then for each recalculation of all its formulas. */
function timeInCalc(book, runs) {
  const [profile, out] = ["profile", "times.txt"].map((name) => path.join(path.dirname(book), name));
  const soffice = (argument) =>
    execFileSync(
      process.env.SOFFICE ?? "soffice",
      [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", argument],
      { stdio: "pipe", timeout: 600_000 },
    );
  // A first start makes the profile, with an empty module to replace.
  soffice("--terminate_after_init");
  fs.writeFileSync(path.join(profile, "user/basic/Standard/Module1.xba"), macro(book, out, runs));
  fs.rmSync(out, { force: true });
  soffice("macro:///Standard.Module1.Measure");
  return fs
    .readFileSync(out, "utf8")
    .trim()
    .split(/\s+/)
    .map((ticks) => Number(ticks) / 1000);
}

module.exports = { timeInCalc };
