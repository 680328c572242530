import { existsSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const PACKAGE = path.dirname(require.resolve("@microsoft/office-js/dist/office.js"));

/** Answers for Microsoft's CDN from the pinned package, and lets no request leave the machine. */
export async function serveOfficeJs(page: Page) {
  const seen = {
    /** Requests to other hosts that the page's policy let through. */
    strayRequests: [] as string[],
    /** What the page's policy refused, as "directive origin". */
    violations: [] as string[],
    uncaught: [] as string[],
  };
  page.on("pageerror", (error) => seen.uncaught.push(error.message));
  await page.exposeFunction("reportViolation", (text: string) => void seen.violations.push(text));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) =>
      window["reportViolation"](`${effectiveDirective} ${blockedURI.split("/", 3).join("/")}`),
    ),
  );
  await page.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => {
      const url = route.request().url();
      // The CDN ignores case, and the package's names are in lower case.
      const file = path.join(PACKAGE, url.slice(CDN.length).toLowerCase());
      if (url.startsWith(CDN) && existsSync(file)) {
        return route.fulfill({ path: file, headers: { "Access-Control-Allow-Origin": "*" } });
      }
      seen.strayRequests.push(url);
      return route.abort();
    },
  );
  return seen;
}

/** Leaves the matching requests unanswered, as a silent firewall does. Gives the function that lets them through. */
export async function stall(page: Page, url: string | RegExp) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.fallback()));
  return release;
}
