import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { listFiles, startServer } from "../../src/cli/server";
import { DIST, ROOT, readBuilt, requireBuilt } from "../support/built";

requireBuilt("functions", "pages", "package");
jest.setTimeout(60_000);

const COMMAND = path.join(ROOT, "lib/cli.js");
const cwd = mkdtempSync(path.join(os.tmpdir(), "gas-yakkan-command-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (...args: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: "utf8", timeout: 50_000 });
const refusal = (cause: string) => ({ status: 2, stderr: expect.stringContaining(cause) });

describe("gas-yakkan site", () => {
  const out = path.join(cwd, "site");
  const read = (file: string) => readFileSync(path.join(out, file), "utf8");
  beforeAll(() => {
    expect(run("site", "--url", "https://example.test/r&d/$&", "--out", "site").status).toBe(0);
  });

  test("writes the whole site for its address", () => {
    expect(listFiles(out)).toEqual(listFiles(DIST));
    expect(read("manifest.xml")).toContain('"https://example.test/r&amp;d/$&amp;/taskpane.html"');
    expect(JSON.parse(read("functions.json")).functions[0].helpUrl).toBe(
      "https://example.test/r&d/$&/help/ja/gasbill.html",
    );
  });

  test("leaves no localhost", () => {
    expect(listFiles(out).filter((file) => /localhost/i.test(read(file)))).toEqual([]);
  });

  test("gives every page a content security policy ahead of its scripts", () => {
    const pages = listFiles(out).filter((file) => file.endsWith(".html"));
    expect(pages).toEqual(
      expect.arrayContaining(["/taskpane.html", "/sandbox.html", "/help/en/gasbill.html"]),
    );
    for (const page of pages) {
      expect(read(page).split("<script")[0]).toMatch(
        /"Content-Security-Policy" content="default-src '(self|none)'/,
      );
    }
  });

  test("lets Excel's page reach Microsoft for office.js's scripts and frame, and for nothing else", () => {
    const [, policy = ""] = /"Content-Security-Policy" content="([^"]*)"/.exec(read("taskpane.html")) ?? [];
    expect(policy.split("; ").filter((directive) => /https?:|\*/.test(directive))).toEqual([
      expect.stringMatching(
        /^script-src 'self' https:\/\/appsforoffice.microsoft.com https:\/\/ajax.aspnetcdn.com 'unsafe-eval' 'sha256-\S+'$/,
      ),
      "frame-src https://appsforoffice.microsoft.com",
    ]);
  });

  test.each(["sandbox.html", "sandbox-pane.html"])(
    "keeps Excel's allowances and advice out of %s",
    (page) => {
      expect(read(page)).not.toMatch(/https?:|unsafe-eval|frame-src|start-up/);
    },
  );

  test("does not write into a folder that has files", () => {
    expect(run("site", "--url", "https://other.test", "--out", "site")).toMatchObject(refusal("not empty"));
    expect(read("manifest.xml")).not.toContain("other.test");
  });

  test.each([
    ["http://example.test/", "https://"],
    ["example.test", "https://"],
    ["https://localhost:3000", "cannot reach"],
    ["https://example.test/?v=1", "query"],
  ])("refuses the address %s", (url, cause) => {
    expect(run("site", "--url", url, "--out", "refused")).toMatchObject(refusal(cause));
    expect(existsSync(path.join(cwd, "refused"))).toBe(false);
  });
});

describe("gas-yakkan serve", () => {
  test("prints its address and serves the sandbox there, from any folder", async () => {
    const child = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], { cwd });
    try {
      const [url] = /http:\S+/.exec(String(await once(child.stdout, "data")))!;
      expect(await (await fetch(url)).text()).toBe(readBuilt("sandbox.html"));
    } finally {
      child.kill();
      await once(child, "exit");
    }
  });

  test("says when the port is taken", async () => {
    const other = await startServer({ root: DIST, port: 0 });
    const result = run("serve", "--port", new URL(other.url).port);
    await other.close();
    expect(result).toMatchObject(refusal("in use"));
  });

  test("refuses a bad port, and half of a certificate", () => {
    expect(run("serve", "--port", "80x")).toMatchObject(refusal("0 to 65535"));
    expect(run("serve", "--cert", "a.pem")).toMatchObject(refusal("--key"));
  });
});
