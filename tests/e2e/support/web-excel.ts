// Plays Excel on the web to the real office.js, from an address that office.js does not list. It goes only as far
// as the start: it answers every request with success and nothing else.
import type { Page } from "@playwright/test";

export const WEB_HOST = "excel.example.test";
const SITE = "https://addin.example.test/";

/** Runs in the host's page. */
function answerFrame() {
  const context = {
    _id: "pane",
    _appName: 16,
    _appVersion: 16,
    _appUILocale: "ja-JP",
    _dataLocale: "ja-JP",
    _docUrl: "",
    _hostFullVersion: "16.0.17932.20000",
    _clientMode: 0,
    _settings: [],
    _reason: "inserted",
  };
  addEventListener("message", ({ data, source, origin }) => {
    const request = JSON.parse(data);
    if (data.includes("ReadyForCustomFunctions")) document.title = "functions ready";
    const answer = request._actionName.endsWith("getAppContextAsync")
      ? context
      : { Error: 0, Data: [200, [], '{"Results":[]}'] };
    const response = { ...request, _messageType: 1, _responseType: 0, _errorCode: 0, _data: answer };
    // None once the frame has left for another page.
    (source as Window | null)?.postMessage(JSON.stringify(response), origin);
  });
}

/** Gives the pane's frame. The page's title becomes "functions ready" when office.js asks for calls. */
export async function openInWebExcel(page: Page) {
  const name = JSON.stringify({
    hostInfo: "Excel$Web$16.00$ja-JP$$$$3",
    xdmInfo: `conversation|pane|https://${WEB_HOST}`,
    serializerVersion: 1,
  });
  await page.route(`https://${WEB_HOST}/`, (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<script>(${answerFrame})()</script>
        <iframe name='${name}' src="${SITE}taskpane.html" width="350" height="600"></iframe>`,
    }),
  );
  // The built site under an HTTPS address, as it is deployed.
  await page.route(`${SITE}**`, async (route) =>
    route.fulfill({ response: await page.request.get(route.request().url().slice(SITE.length)) }),
  );
  await page.goto(`https://${WEB_HOST}/`, { waitUntil: "commit" });
  return page.frameLocator("iframe");
}
