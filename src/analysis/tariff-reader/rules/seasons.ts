// The months of each season.
import type { Finding } from "../draft";
import { SEASON } from "../tables/tokens";
import { monthsBetween } from "../text/dates";
import type { Document, Sentence } from "../text/document";
import { matchesIn } from "./matches";

const MONTH = "(?:1[0-2]|[1-9])";
const BILLED = "(?:の?(?:検針|ご?使用|料金|請求)?分|度|検針)?";
const SPAN = `(?<![\\d,.])${MONTH}(?:月${BILLED}(?:1日)?)?(?:から|~|-|より)(?:翌年の?)?${MONTH}月(?:(?:2[89]|3[01]|末)日)?(?!\\d{1,2}日|の?(?:定例)?検針日の)`;
const LIST = `(?<![\\d,.])(?:${MONTH}月?(?:、|・|又は|または|及び|および))+${MONTH}月(?!\\d{1,2}日)`;
const MENTION = new RegExp(
  `(${SEASON})|((?:${SPAN})(?:(?:まで)?(?:、|・|及び|および|と)${SPAN})?)|(${LIST})`,
  "g",
);
const FARTHEST = 60;

/** 「12月~3月」, as a definition writes it. */
export function monthsIn(span: string): string {
  const numbers = [...span.replace(/\d{1,2}日/g, "").matchAll(/\d{1,2}/g)].map(([number]) => number);
  return numbers
    .flatMap((first, index) => (index % 2 === 0 ? [`${first}月～${numbers[index + 1]}月`] : []))
    .join("、");
}

/** Runs of seasons and runs of months take turns, and pair off in order. */
function statedIn(sentence: Sentence): Finding[] {
  // 「12月使用分(11月検針日の翌日から…)」 explains one month.
  const text = sentence.text.replace(/\([^()]{0,40}検針日[^()]{0,40}\)/g, "");
  const runs: RegExpExecArray[][] = [];
  for (const match of matchesIn(text, MENTION)) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (last && !last[1] === !match[1] && match.index - last.index - last[0].length <= 3) run?.push(match);
    else runs.push([match]);
  }
  const findings: Finding[] = [];
  for (let index = 0; index + 1 < runs.length; index++) {
    const [one = [], other = []] = runs.slice(index, index + 2);
    const [end, start] = [one.at(-1), other[0]];
    if (
      !end ||
      !start ||
      !end[1] === !start[1] ||
      one.length !== other.length ||
      start.index - end.index - end[0].length > FARTHEST
    )
      continue;
    // Between a table's rows, 「冬期 4,400.00 その他期」 is no definition of the months after it.
    if (/\d円|\d\.\d/.test(text.slice(end.index + end[0].length, start.index))) continue;
    const [names, spans] = end[1] ? [one, other] : [other, one];
    names.forEach(([subject], place) => {
      const [all = "", , span] = spans[place] ?? [];
      const value = span ? monthsIn(span) : (all.match(/\d+/g) ?? []).map((month) => `${month}月`).join("、");
      const at = Math.max(0, sentence.text.indexOf(all.slice(0, 3)));
      findings.push({ label: "months", subject, value, origin: sentence.originOf(at, at + all.length) });
    });
    index++;
  }
  return findings;
}

export function monthsOf(value: string): number[] {
  return value.split("、").flatMap((span) => {
    const [first = 1, last = first] = (span.match(/\d+/g) ?? []).map(Number);
    return monthsBetween(first, last);
  });
}

/** However each is written, the same months are the same value. */
export const readSeasons = ({ rules }: Document): Finding[] =>
  rules
    .filter(({ text }) => !/割引/.test(text))
    .flatMap(statedIn)
    .filter(
      (one, index, all) =>
        !all
          .slice(0, Math.min(index, 50))
          .some(
            (other) =>
              other.subject === one.subject &&
              String(monthsOf(other.value).sort()) === String(monthsOf(one.value).sort()),
          ),
    );
