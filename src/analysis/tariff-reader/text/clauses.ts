// A text as numbered clauses, in the styles that 約款 use: 第8条, 第8 and 8.
import { isSentence, type Line } from "./lines";

export type Part = "cover" | "main" | "supplement" | "schedule";

/** The lines from one number to the next. */
export interface Passage {
  readonly part: Part;
  /** Such as 第8条2(1) or 別表1(4). Empty where the text has no numbers. */
  readonly clause: string;
  /** Passages of one article share this number and its heading. */
  readonly article: number;
  readonly heading: string;
  readonly lines: Line[];
  /** The length of the number, and any bracketed heading, that opens its first line. */
  readonly marker: number;
}

const LONGEST_HEADING = 30;
/** After a number, these make it a reference to a clause, at the start of a wrapped line. */
const REFERS = /^ ?(?:[のにをはがとでも、,~]|及び|および|又は|または|から|まで|第\d|[①-⑳]の)/;
const PART = /^[(<【[〔]?([附付]則(?:別表)?|別表)(?: ?(第? ?\d{1,2})(?![\d,.]))?[)>】\]〕]?(.*)$/;
const ARTICLE_STYLES = [/^第\d{1,3}条(?:の\d)?/, /^第\d{1,3}(?![\d条章節位項号種回段.,])/];
const NUMBERED = /^(\d{1,3})\.(?!\d)/;
const SPACED = /^\d{1,2}(?:\.(?!\d)| (?![\d~円]))/;
/** In a 約款, a heading's number may have no dot. */
const HEADED = /^\d{1,3}(?:\.(?!\d)| (?=[^\d。、]{2,20}$))/;
const TITLE_LINES = 5;
/** From paragraphs down. */
const LEVELS = [
  /^\d{1,2}(?:\.(?!\d)| (?![\d~円])|$)/,
  /^\(\d{1,2}\)|^[一二三四五六七八九十]{1,3} /,
  /^[①-⑳]/,
];
const BULLET = /^[※■□●○◆◇・*]|^(?=【)/;
const FORMER = /旧|改[定正]前|変更前|経過|[附付]則/;

export const refersOn = (afterNumber: string): boolean => REFERS.test(afterNumber);

const follows = (text: string, marker: string): string => text.slice(marker.length).trim();

function markerIn(text: string, pattern: RegExp): string | undefined {
  const marker = pattern.exec(text)?.[0];
  return marker === undefined || REFERS.test(text.slice(marker.length)) ? undefined : marker;
}

/** The title in brackets, or the rest of a short line, or the line before or after. */
function headingOf(rest: string, before = "", after = ""): string {
  const bracketed = (text: string): string | undefined => /^\(([^()。]{1,30})\)/.exec(text)?.[1];
  const short = (text: string): string | undefined =>
    text && text.length <= LONGEST_HEADING && !isSentence(text) && !/は、/.test(text) ? text : undefined;
  return (
    bracketed(rest) ??
    short(rest) ??
    (/\)$/.test(before) ? bracketed(before) : undefined) ??
    (rest ? "" : (short(after) ?? ""))
  );
}

class Outline {
  readonly passages: Passage[] = [];
  private part: Part = "cover";
  private prefix = "";
  private numbers: string[] = [];
  private lastNumber = 0;
  private article = 0;
  private heading = "";

  constructor(
    private readonly style: RegExp | undefined,
    private readonly numbered: RegExp,
  ) {}

  add(line: Line, before?: Line, after?: Line): void {
    const { text } = line;
    const title = (marker: string): string => headingOf(follows(text, marker), before?.text, after?.text);
    const marker =
      this.openPart(text, after?.text) ??
      this.openArticle(text, title) ??
      this.openLevel(text) ??
      BULLET.exec(text)?.[0];
    const last = this.passages.at(-1);
    if (marker === undefined && last) return void last.lines.push(line);
    const { part, article, heading } = this;
    const [top = "", paragraph = "", ...items] = this.numbers;
    const clause =
      part === "cover"
        ? ""
        : [
            this.prefix,
            /\d$/.test(this.prefix) && top ? "-" : "",
            top,
            /\d$/.test(top) && paragraph ? "-" : "",
            paragraph,
            ...items,
          ].join("");
    this.passages.push({ part, clause, article, heading, lines: [line], marker: marker?.length ?? 0 });
  }

  private openPart(text: string, next = ""): string | undefined {
    const [, name, number = "", after = ""] = PART.exec(text) ?? [];
    // A short 附則 may stand on its heading's line.
    const rest = name !== "別表" && /^ ?(?:この|本)[^。]{0,12}約款は/.test(after) ? "" : after;
    if (
      !name ||
      REFERS.test(rest) ||
      /^\(\d+\)|^\./.test(rest) ||
      isSentence(rest) ||
      rest.length > LONGEST_HEADING
    )
      return undefined;
    // A 附則 may have a table of its own, of the former figures.
    this.part =
      name === "別表" && !FORMER.test(rest || (isSentence(next) ? "" : next)) ? "schedule" : "supplement";
    this.prefix = name + number.replace(" ", "");
    this.begin("", 0, rest.trim());
    return "";
  }

  private openArticle(text: string, title: (marker: string) => string): string | undefined {
    const isBody = this.part === "cover" || this.part === "main";
    const styled = this.style && markerIn(text, this.style);
    const numbered = isBody && this.style ? undefined : markerIn(text, isBody ? this.numbered : SPACED);
    const number = parseInt(numbered ?? "", 10);
    // A text may have lost a number or two, and an extract goes from heading to heading.
    const isNext =
      number > this.lastNumber &&
      (number <= this.lastNumber + 3 || (isBody && /^[\d.]+ ?[^\d。、]{2,20}$/.test(text)));
    const marker = styled ?? (isNext ? numbered : undefined);
    if (!marker) return undefined;
    if (isBody) this.part = "main";
    this.begin(styled ?? String(number), number || 0, title(marker) || (isBody ? "" : this.heading));
    return marker + (/^ ?\([^()。\d]{1,30}\)/.exec(text.slice(marker.length))?.[0] ?? "");
  }

  private openLevel(text: string): string | undefined {
    for (const [index, pattern] of LEVELS.entries()) {
      const marker =
        index === 0 && (this.part !== "main" || !this.style) ? undefined : markerIn(text, pattern);
      if (!marker) continue;
      this.numbers = Array.from({ length: index + 1 }, (_, level) => this.numbers[level] ?? "");
      this.numbers.push(marker.replace(/[. ]/, ""));
      return marker;
    }
    return undefined;
  }

  private begin(number: string, count: number, heading: string): void {
    [this.numbers, this.lastNumber, this.heading] = [[number], count, heading];
    this.article++;
  }
}

export function passagesOf(lines: readonly Line[]): Passage[] {
  const outline = new Outline(
    ARTICLE_STYLES.find((style) => lines.filter(({ text }) => markerIn(text, style)).length >= 2),
    lines.slice(0, TITLE_LINES).some(({ text }) => /約款/.test(text)) &&
      !lines.some(({ text }) => /^[12]\.(?!\d)/.test(text))
      ? HEADED
      : NUMBERED,
  );
  lines.forEach((line, index) => outline.add(line, lines[index - 1], lines[index + 1]));
  return outline.passages;
}
