// Changes the text that markup.tsx put in the page.
import { startUpWording } from "../../messages/pane/start-up";

export function removeStartUpNotice(): void {
  document.getElementById("start-up")?.remove();
}

/** Shows the advice without its delay, and with the cause. */
export function showStartUpFailure(cause: "notLoaded" | "failed", detail: string): void {
  document.getElementById("start-up")?.classList.add("failed");
  for (const [language, words] of Object.entries(startUpWording)) {
    document.querySelector(`#start-up .cause:lang(${language})`)?.replaceChildren(words[cause](detail));
  }
}
