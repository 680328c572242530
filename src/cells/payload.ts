import type { Result } from "./cell";

/** Excel on the web refuses a result over 5 MB. The rest is left for its envelope, and for other results. */
export const PAYLOAD_BYTES = 4_000_000;
/** A result that is too large for the web anyway still keeps this much of its messages. */
const LEAST_MESSAGE_BYTES = 100_000;

/** As UTF-8 in JSON, with its quotes and comma. Whatever is not plain ASCII is taken for a kanji. */
export function textBytes(text: string): number {
  let bytes = 3;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    bytes += code < 0x20 ? 6 : code > 0x7f || code === 0x22 || code === 0x5c ? 3 : 1;
  }
  return bytes;
}

/** What a result weighs on its way to Excel, apart from its errors. */
export function plainBytes(result: Result): number {
  let bytes = 0;
  for (const row of result) {
    bytes += 2;
    for (const cell of row) {
      if (typeof cell === "string") bytes += textBytes(cell);
      else if (typeof cell !== "object") bytes += String(cell).length + 1;
    }
  }
  return bytes;
}

/**
 * Which of a result's messages to keep beside `otherBytes`: all if they fit. Otherwise the first of each kind,
 * and then the others from the top.
 */
export function messagesKept(messages: readonly string[], otherBytes: number): boolean[] {
  const kept = messages.map(() => false);
  const sizes = new Map<string, number>();
  let left = Math.max(PAYLOAD_BYTES - otherBytes, LEAST_MESSAGE_BYTES);
  const keep = (index: number, bytes: number): void => {
    if (kept[index] || bytes > left) return;
    kept[index] = true;
    left -= bytes;
  };
  messages.forEach((message, index) => {
    if (sizes.has(message)) return;
    const bytes = textBytes(message) + '"message":'.length;
    sizes.set(message, bytes);
    keep(index, bytes);
  });
  messages.forEach((message, index) => keep(index, sizes.get(message) ?? Infinity));
  return kept;
}
