// Runs dist/functions.js under Microsoft's own custom functions runtime, with this file in Excel's place.
// The messages between the two are undocumented, which is why @microsoft/office-js is pinned.
import { readFileSync } from "node:fs";
import vm from "node:vm";
import { readBuilt, requireBuilt } from "./built";

const RUNTIME = require.resolve("@microsoft/office-js/dist/custom-functions-runtime.js");
const MESSAGE = { request: 1, response: 2, event: 3 };
const INVOKE = 1000;
const FLAG = { allowErrors: 4, dataTypes: 8 };
const ERROR_CODES = { 1: "#N/A", 7: "#VALUE!" };

export type Shown = number | string | boolean | { error: string; message: string };

/** An error cell as an argument. */
export const errorCell = (code: string) => ({ type: "CustomFunctionError", code });

/** One of Excel's data types as an argument. */
export const dataType = (value: object) => ({ value: JSON.stringify(value) });

function page(bridge: object, timers: Set<NodeJS.Timeout>) {
  const script = { src: "https://localhost/custom-functions-runtime.js", getAttribute: () => null };
  const ignore = () => undefined;
  const context = vm.createContext({
    _richApiNativeBridge: bridge,
    console,
    clearTimeout,
    setTimeout: (...args: Parameters<typeof setTimeout>) => {
      const timer = setTimeout(...args);
      timers.add(timer);
      return timer;
    },
    addEventListener: ignore,
    history: {},
    location: { href: "https://localhost/", search: "", hash: "", hostname: "localhost", protocol: "https:" },
    navigator: { userAgent: "" },
    // The runtime adds script elements, for telemetry among others. This document never loads them.
    document: {
      readyState: "loading",
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore }),
      getElementsByTagName: (tag: string) => [tag === "script" ? script : { appendChild: ignore }],
    },
  });
  vm.runInContext("var window = this, self = this;", context);
  return context;
}

const asMatrix = (value: unknown) => (value === null || Array.isArray(value) ? value : [[value]]);

function shown(cell): Shown {
  return cell?.valueType === "CustomFunctionError" ? { error: cell.code, message: cell.message ?? "" } : cell;
}

export function startDispatcher() {
  requireBuilt("functions");
  const metadata = JSON.parse(readBuilt("functions.json"));
  const waiting = new Map<number, (cells: Shown[][]) => void>();
  const timers = new Set<NodeJS.Timeout>();
  let lastId = 0;
  let lastBytes = 0;

  const bridge = {
    onMessageFromHost: undefined as unknown as (text: string) => void,
    sendMessageToHost(text: string) {
      const { id, type, message } = JSON.parse(text);
      if (type !== MESSAGE.request) return;
      lastBytes = Buffer.byteLength(text);
      const body = typeof message.body === "string" ? JSON.parse(message.body) : message.body;
      const results = body.Actions.flatMap((action) => action.ArgumentInfo?.Arguments?.[0] ?? []);
      for (const [invocation, succeeded, value, code] of results) {
        waiting.get(invocation)?.(
          succeeded ? value.map((row) => row.map(shown)) : [[{ error: ERROR_CODES[code], message: value }]],
        );
      }
      const response = { statusCode: 200, headers: {}, body: JSON.stringify({ Results: [] }) };
      queueMicrotask(() =>
        bridge.onMessageFromHost(JSON.stringify({ id, type: MESSAGE.response, message: response })),
      );
    },
  };
  const context = page(bridge, timers);
  // Otherwise a failure would print the whole minified line.
  const quiet = { displayErrors: false };
  vm.runInContext(readFileSync(RUNTIME, "utf8"), context, quiet);
  vm.runInContext(readBuilt("functions.js"), context, quiet);

  /** Sends parameter values exactly as given. A failed call comes back as one error cell. */
  function send(name: string, parameters: unknown[], { dataTypes = false } = {}) {
    const id = ++lastId;
    const flags =
      (metadata.allowErrorForDataTypeAny ? FLAG.allowErrors : 0) | (dataTypes ? FLAG.dataTypes : 0);
    const entries = [[1, INVOKE, "", [id, name, parameters, null, flags], id]];
    return new Promise<Shown[][]>((resolve) => {
      waiting.set(id, resolve);
      bridge.onMessageFromHost(JSON.stringify({ type: MESSAGE.event, message: { entries } }));
    });
  }

  /** Takes arguments as typed in a cell, and shapes them by the built metadata, as Excel does. */
  function call(name: string, ...args: unknown[]) {
    const { parameters } = metadata.functions.find(({ id }) => id === name);
    const values = parameters.map(({ repeating }, index) =>
      repeating ? args.slice(index).map(asMatrix) : asMatrix(args[index] ?? null),
    );
    return send(name, values);
  }

  return { call, send, lastBytes: () => lastBytes, stop: () => timers.forEach(clearTimeout) };
}
