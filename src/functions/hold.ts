// office.js asks Excel for calls as soon as it is ready, even while a deferred functions.js is on its way. Those
// calls would fail, and Excel does not rerun them. This flag is the one that office.js's own
// CustomFunctions.delayInitialization sets. It is undocumented, but an office.js that ignores it still starts.

const page = globalThis as { CustomFunctionMappings?: { __delay__?: boolean } };

/** For taskpane.html, to run before office.js does. */
export const HOLD_CALLS_SCRIPT = "window.CustomFunctionMappings={__delay__:true}";

export function releaseCalls(): void {
  delete page.CustomFunctionMappings?.__delay__;
}

/** True until functions.js has run to its end. */
export function callsAreHeld(): boolean {
  return page.CustomFunctionMappings?.__delay__ === true;
}
