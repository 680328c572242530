const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const ALWAYS = 0;

/** Recalculates files of `folder`, and saves them in its `saved/`. By default Calc would trust the results that they carry. */
function convert(folder, names, format) {
  const profile = path.join(folder, "profile");
  fs.mkdirSync(path.join(profile, "user"), { recursive: true });
  fs.writeFileSync(
    path.join(profile, "user", "registrymodifications.xcu"),
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">' +
      `<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>${ALWAYS}</value></prop></item></oor:items>`,
  );
  const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", "--outdir", "saved"];
  execFileSync(process.env.SOFFICE ?? "soffice", ["--convert-to", format, ...options, ...names], {
    cwd: folder,
    stdio: "pipe",
  });
}

module.exports = { convert };
