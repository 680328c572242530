import type { Cell } from "../../cells/cell";
import { csvLines } from "../../files";

const [COMMA, CR, LF, ZERO] = [0x2c, 0x0d, 0x0a, 0x30];
const [FIRST_KANA, LAST_KANJI] = [0x3041, 0x9fff];
const MOST_BYTES_PER_CHARACTER = 3;

/** 2: an ASCII character that never needs care. 1: one that needs none unless it comes first. */
const HARMLESS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[\w./:()]/.test(character) ? 2 : /[-@ ]/.test(character) ? 1 : 0;
});

/**
 * Gives the bytes of `csvLines`. Joining a million rows into text and encoding that costs as much as auditing
 * them, so ordinary cells are encoded here, and any other is left to `csvLines`.
 */
export class CsvEncoder {
  private bytes = Buffer.allocUnsafe(2 ** 16);
  private length = 0;

  /** Adds a cell to the row in hand. */
  add(cell: Cell): void {
    const plain =
      typeof cell === "string"
        ? this.addText(cell)
        : typeof cell === "number"
          ? this.addCount(cell)
          : cell === null && this.addText("");
    if (!plain) {
      const field = csvLines([[cell]]).slice(0, -2);
      this.reserve(field.length);
      this.length += this.bytes.write(field, this.length);
    }
    this.bytes[this.length++] = COMMA;
  }

  /** Ends a row of at least one cell. */
  endRow(): void {
    this.bytes[this.length - 1] = CR;
    this.bytes[this.length++] = LF;
  }

  /** The rows since the last call. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  /** False, with nothing added, unless it is a small whole number with no sign. */
  private addCount(number: number): boolean {
    if (number < 0 || (number | 0) !== number) return false;
    let digits = 1;
    for (let power = 10; power <= number; power *= 10) digits++;
    this.reserve(digits);
    for (let at = this.length + digits - 1, rest = number; at >= this.length; at--, rest = (rest / 10) | 0)
      this.bytes[at] = ZERO + (rest % 10);
    this.length += digits;
    return true;
  }

  /** False, with nothing added, unless it is all letters, digits, kana and kanji. */
  private addText(text: string): boolean {
    const count = text.length;
    this.reserve(count);
    const { bytes } = this;
    let at = this.length;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code < 128) {
        if ((HARMLESS[code] ?? 0) < (index === 0 ? 2 : 1)) return false;
        bytes[at++] = code;
      } else if (code >= FIRST_KANA && code <= LAST_KANJI) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
        bytes[at++] = 0x80 | (code & 0x3f);
      } else return false;
    }
    this.length = at;
    return true;
  }

  /** Room for so many characters, and for the comma or line end after them. */
  private reserve(characters: number): void {
    const needed = this.length + characters * MOST_BYTES_PER_CHARACTER + 3;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], needed * 2);
  }
}
