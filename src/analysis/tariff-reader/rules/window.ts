// Which months' imports set a month's rates.
import type { Finding } from "../draft";
import { monthsBetween } from "../text/dates";
import type { Document, Origin, Sentence } from "../text/document";
import { findAll, matchesIn } from "./matches";

const MONTHS =
  /(?<![\d,.])(\d{1,2})月(?:1日(?:から|~)\1月(?:\d{2}|末)日(?:\([^()]{0,20}\))?|(?:から|~|-)(?:[前当翌同本]年)?(\d{1,2})月)?(?!\d{1,2}日)/g;
const LONGEST_WINDOW = 6;

interface Mention {
  readonly first: number;
  readonly last: number | undefined;
  readonly origin: Origin;
}

const findings = (months: number, lag: number, origin: Origin | undefined): Finding[] => [
  { label: "windowMonths", value: String(months), origin },
  { label: "windowLag", value: String(lag), origin },
];

/** A month and a span by turns, in a list or a table. One pair alone may be anything, unless it speaks of prices. */
function listed(article: readonly Sentence[]): Finding[] {
  const mentions = article.flatMap((sentence) =>
    matchesIn(sentence.text, MONTHS).map((match): Mention => ({
      first: Number(match[1]),
      last: match[2] ? Number(match[2]) : undefined,
      origin: sentence.originOf(match.index, match.index + match[0].length),
    })),
  );
  const runs: Mention[][] = [];
  for (const mention of mentions) {
    const run = runs.at(-1);
    if (run && (run.at(-1)?.last === undefined) !== (mention.last === undefined)) run.push(mention);
    else runs.push([mention]);
  }
  return runs.flatMap((run) => {
    // A stray month may stand before a table that begins with its spans.
    const [fromFirst = [], fromSecond = []] = [0, 1].map((start) => pairsIn(run.slice(start)));
    const lags = (pairs: readonly Finding[]): number =>
      new Set(pairs.map(({ label, value }) => label + value)).size;
    const isSecond =
      run.length % 2 === 1 &&
      fromSecond.length > 0 &&
      lags(fromSecond) <= lags(fromFirst) &&
      fromSecond[1]?.value === "3";
    const speaksOfPrices = run.every(({ origin }) => origin.lines.some(({ text }) => /原料|統計/.test(text)));
    const isHeaded =
      run.length >= 4 && run.length % 2 === 0 && article.some(({ text }) => /算定期間|適用月/.test(text));
    return run.length >= 8 || isHeaded || (run.length % 2 === 0 && speaksOfPrices)
      ? isSecond
        ? fromSecond
        : fromFirst
      : [];
  });
}

function pairsIn(run: readonly Mention[]): Finding[] {
  return run.flatMap((one, index) => {
    const other = run[index + 1];
    if (index % 2 === 1 || !other) return [];
    const [billed, { first, last = 0 }] = one.last === undefined ? [one, other] : [other, one];
    const months = monthsBetween(first, last).length;
    const origin = {
      clause: one.origin.clause,
      lines: [...new Set([...one.origin.lines, ...other.origin.lines])],
    };
    return months > LONGEST_WINDOW ? [] : findings(months, (billed.first - last + 12) % 12, origin);
  });
}

const AGO = "\\dか?月前(?:の月)?|前々{0,2}月";
const monthsAgo = (words = ""): number => parseInt(words, 10) || words.length - 1;

function relative(rules: readonly Sentence[]): Finding[] {
  const spans = findAll(
    rules,
    "windowLag",
    new RegExp(`(${AGO})(?:から|~)(${AGO})`),
    ([, from, to]) => `${monthsAgo(from) - monthsAgo(to) + 1} ${monthsAgo(to)}`,
  );
  const ends = findAll(
    rules,
    "windowLag",
    new RegExp(`(${AGO})(?:を(?:最後|最終)の?月とする[^。\\d]{0,8}(\\d)か月|の(1)か月間)`),
    ([, lag, months, one]) => `${months ?? one} ${monthsAgo(lag)}`,
  );
  const lags = findAll(
    rules,
    "windowLag",
    /最終月(?:から|の)(\d)か月後|中(\d)か月/,
    ([, lag, gap]) => lag ?? String(Number(gap) + 1),
  );
  return [
    ...[...spans, ...ends].flatMap(({ value, origin }) => {
      const [months = 0, lag = 0] = value.split(" ").map(Number);
      return findings(months, lag, origin);
    }),
    ...lags,
  ];
}

export function readWindow({ rules }: Document): Finding[] {
  const articles = new Map<string, Sentence[]>();
  for (const sentence of rules) {
    const key = `${sentence.passage.lines[0]?.source} ${sentence.passage.article}`;
    if (!articles.get(key)?.push(sentence)) articles.set(key, [sentence]);
  }
  const onPrices = [...articles.values()].filter((article) =>
    article.some(({ topic }) => /原料価格|貿易統計|(?:LNG|LPG)平均価格/.test(topic)),
  );
  return onPrices.flatMap((article) => [...listed(article), ...relative(article)]);
}
