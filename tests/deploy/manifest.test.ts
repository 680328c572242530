import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { DIST, ROOT, readBuilt, requireBuilt } from "../support/built";

requireBuilt("functions", "pages");

const SITE = "https://localhost:3000/";
const xml = readBuilt("manifest.xml");
const all = (pattern: RegExp, text = xml) => [...text.matchAll(pattern)].map((match) => match[1]);
const section = (name: string) => all(new RegExp(`<${name}[ >]([^]*?)</${name}>`, "g")).join("");
const values = (text: string) => all(/Value="([^"]*)"/g, text);
const idsIn = (name: string) => all(/ id="([^"]+)"/g, section(name));
const builtFile = (url: string) => path.join(DIST, url.slice(SITE.length));

test("Microsoft's reader takes it as a task pane add-in for Excel", () => {
  // In a process of its own: the reader has an ES module among its dependencies, which jest cannot load.
  const program = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml")
    .then((info) => console.log(JSON.stringify(info)))`;
  expect(JSON.parse(String(execFileSync(process.execPath, ["-e", program], { cwd: ROOT })))).toMatchObject({
    // Saved workbooks find their functions by this id.
    id: "d01beb36-a313-4d4c-9611-c2843203efa1",
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    defaultLocale: "ja-JP",
    permissions: "ReadWriteDocument",
    version: expect.stringMatching(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/),
  });
});

test("each resource is defined once, used, and has an id of at most 32 characters", () => {
  const defined = idsIn("Resources");
  expect([...defined].sort()).toEqual([...new Set(all(/resid="([^"]+)"/g))].sort());
  expect(defined.filter((id) => id.length > 32)).toEqual([]);
});

test.each([
  ["Label|Title", "bt:ShortStrings"],
  ["Description", "bt:LongStrings"],
  ["SourceLocation|Runtime|FunctionFile|LearnMoreUrl", "bt:Urls"],
  ["bt:Image", "bt:Images"],
])("%s takes its resource from %s", (elements, kind) => {
  const used = new Set(all(new RegExp(`<(?:${elements}) [^>]*resid="([^"]+)"`, "g")));
  expect([...used].sort()).toEqual(idsIn(kind).sort());
});

test("every address is a built file", () => {
  const urls = values(xml).filter((value) => value.includes("://"));
  expect(urls).toContain(`${SITE}functions.en.json`);
  expect(urls.filter((url) => !url.startsWith(SITE) || !existsSync(builtFile(url)))).toEqual([]);
});

test.each([
  ["bt:ShortStrings", 125],
  ["bt:LongStrings", 250],
  ["Description", 250],
])("%s are at most %i characters", (name, longest) => {
  const lengths = values(section(name)).map((text) => text.length);
  expect(lengths.length).toBeGreaterThan(0);
  expect(Math.max(...lengths)).toBeLessThanOrEqual(longest);
});

test("each icon is a PNG of the size that its place needs", () => {
  const urlOf = (id) => all(new RegExp(`id="${id}" DefaultValue="([^"]+)"`, "g"))[0];
  const icons = [
    [32, all(/<IconUrl DefaultValue="([^"]+)"/g)[0]],
    [64, all(/<HighResolutionIconUrl DefaultValue="([^"]+)"/g)[0]],
    ...[...xml.matchAll(/size="(\d+)" resid="([^"]+)"/g)].map(([, size, id]) => [Number(size), urlOf(id)]),
  ];
  expect(new Set(icons.map(([size]) => size))).toEqual(new Set([16, 32, 64, 80]));
  for (const [size, url] of icons) {
    const png = readFileSync(builtFile(url as string));
    expect([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      size,
      size,
    ]);
  }
});

test("the functions and the pane share one long-lived runtime, with no namespace", () => {
  expect(xml).toContain('<Runtime resid="Taskpane.Url" lifetime="long"/>');
  expect(xml).toContain('<FunctionFile resid="Taskpane.Url"/>');
  expect(all(/resid="([^"]+)"/g, section("Page") + section("Action"))).toEqual([
    "Taskpane.Url",
    "Taskpane.Url",
  ]);
  expect(xml).not.toMatch(/<Namespace|<TaskpaneId/);
});

test("the runtime's page runs office.js, the functions and the pane in that order, from its head", () => {
  const [head = ""] = readBuilt("taskpane.html").split("</head>");
  const [office, functions, ...pane] = all(/<script ([^>]*)>/g, head);
  expect(office).toBe('defer="defer" src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"');
  expect(functions).toBe('defer="defer" src="functions.js"');
  expect(pane.length).toBeGreaterThan(0);
  for (const script of pane) expect(script).toMatch(/^defer.* src="app\//);
});
