// Plays Excel for Windows to the real office.js, through `window.external`. The messages between the two are
// undocumented, which is why @microsoft/office-js is pinned.
import { expect, type Page } from "@playwright/test";

/** The last field asks for a shared runtime with custom functions. */
const HOST_INFO = "Excel$Win32$16.01$ja-JP$$$$3";
/** The batches that are not about the workbook. */
const OFFICE_JS_OWN = /Microsoft\.(ExcelServices\.CustomFunctions|InternalService|Telemetry)/;
const [FUNCTIONS, INVOKE, ALLOW_ERRORS] = [1, 1000, 4];
const ERRORS = { 1: "#N/A", 7: "#VALUE!" };
const REFUSAL = { Error: { Code: "GeneralException", Message: "The stand-in has no workbook." } };

/** Runs in the page, before its scripts. */
function installHost(hostInfo: string) {
  const [BATCH, MESSAGES, SUCCESS] = [93, 33, 0];
  const safeArray = (...items: unknown[]) => ({ toArray: () => items });
  const sets = { ExcelApi: "1.14", CustomFunctions: "1.7", SharedRuntime: "1.1", DelayForCellEdit: "1.1" };
  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "ja-JP",
    GetAppDataLocale: () => "ja-JP",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSolutionRef: () => "stand-in",
    GetDocUrl: () => "",
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: 0xffffff }),
    GetHostFullVersion: () => "16.0.17932.20000",
    GetSettings: () => ({ Read: () => undefined }),
    GetSupportedMatrix: () => JSON.stringify(sets),
  };
  const external = {
    GetHostInfo: () => hostInfo,
    GetContext: () => context,
    async Execute(method: number, [request]: string[][], done: (result: unknown) => void) {
      if (method !== BATCH) return done(safeArray(SUCCESS));
      done(safeArray(SUCCESS, 200, [], await window["answerBatch"](request![4])));
    },
    RegisterEvent(event: number, _target: string, handler, done: (result: unknown) => void) {
      if (event === MESSAGES) window["sendEntry"] = (entry: unknown[]) => handler(event, safeArray(entry));
      done(safeArray(SUCCESS));
    },
  };
  Object.defineProperty(window, "external", { value: external, writable: true });
}

/** It calls functions, and has no workbook: every workbook batch is answered with an error. */
export class WindowsExcel {
  /** Whether office.js has told Excel to send its calls. */
  functionsReady = false;
  /** The workbook batches that are waiting for `releaseWorkbook`. */
  heldBatches = 0;

  private held?: { until: Promise<void>; release: () => void };
  private readonly results = new Map<number, unknown>();
  private lastCall = 0;

  private constructor(private readonly page: Page) {}

  static async install(page: Page) {
    const excel = new WindowsExcel(page);
    await page.exposeFunction("answerBatch", async (body: string) =>
      JSON.stringify(await excel.answer(body)),
    );
    await page.addInitScript(installHost, HOST_INFO);
    return excel;
  }

  /** Waits for no script, since a test may be stalling one. */
  open() {
    return this.page.goto(`/taskpane.html?_host_Info=${HOST_INFO}`, { waitUntil: "commit" });
  }

  /** Leaves workbook batches unanswered, as Excel does while a cell is being edited. */
  holdWorkbook() {
    let release!: () => void;
    this.held ??= { until: new Promise((resolve) => (release = resolve)), release };
  }

  releaseWorkbook() {
    this.held?.release();
    this.held = undefined;
  }

  /** Takes every parameter as Excel sends it: rows of cells, null if omitted, and a list for the repeating one. */
  async call(functionName: string, parameterValues: unknown[]) {
    await expect.poll(() => this.functionsReady, "office.js asks for calls").toBe(true);
    const invocationId = ++this.lastCall;
    const message = JSON.stringify({ invocationId, functionName, parameterValues, flags: ALLOW_ERRORS });
    const entry = [FUNCTIONS, INVOKE, "", message];
    await this.page.evaluate((sent) => window["sendEntry"](sent), entry);
    await expect.poll(() => this.results.has(invocationId), `${functionName} answers`).toBe(true);
    return this.results.get(invocationId);
  }

  /** =GASBILL("okayama-heating",usage,DATE(2020,1,15),53430,52990), for a column of usages. */
  exampleBill(...usages: number[]) {
    const column = usages.map((usage) => [usage]);
    return this.call("GASBILL", [[["okayama-heating"]], column, [[43845]], [[53430]], [[52990]], []]);
  }

  private async answer(body: string) {
    if (!OFFICE_JS_OWN.test(body)) {
      this.heldBatches++;
      await this.held?.until;
      this.heldBatches--;
      return REFUSAL;
    }
    for (const { Name, ArgumentInfo } of JSON.parse(body).Actions) {
      if (Name.endsWith("ReadyForCustomFunctions")) this.functionsReady = true;
      if (Name !== "SetInvocationArrayResults") continue;
      for (const [id, succeeded, value, errorCode] of ArgumentInfo.Arguments[0]) {
        this.results.set(id, succeeded ? value : { error: ERRORS[errorCode], message: value });
      }
    }
    return { Results: [] };
  }
}
