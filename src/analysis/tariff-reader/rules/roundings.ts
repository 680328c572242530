// Each rounding in the text, and what it rounds.
import type { Label } from "../../../cells/definition/fields";
import type { Finding } from "../draft";
import type { Document, Sentence } from "../text/document";
import { adjustmentTax, PASSES_ON } from "./adjustment";
import { findAll, matchesIn } from "./matches";

export interface Rounding {
  readonly match: RegExpExecArray;
  readonly step: number;
  readonly direction: string;
}

const PLACES: readonly (readonly [source: string, step: (figure: number) => number])[] = [
  ["(?<![\\d.])(\\d{1,4}(?:\\.\\d{1,4})?)円(?:未満|に満たない)", (yen) => yen],
  ["(?<![\\d.])(\\d{1,3})円の位", (yen) => yen * 10],
  ["(?<![\\d.])(\\d{1,4})円単位(?:に|で|へ|とし)(?=、?(?:その)?(?:端数[はを])?[切四])", (yen) => yen],
  ["単位は、?(\\d{1,3}|0\\.01)円と[しい]", (yen) => yen],
  ["円位?(未満)", () => 1],
  ["銭位?(未満)", () => 0.01],
  ["小数点?(?:以下)?第?(\\d)位(?:未満|まで)", (place) => 10 ** -place],
  ["小数点?(?:以下)?第?(\\d)位", (place) => 10 ** (1 - place)],
  ["小数点(以下|未満)", () => 1],
  ["(?<![\\d.])((?:0\\.)?1)㎥未満", (step) => step],
];
const ROUNDING = new RegExp(
  `(?:${PLACES.map(([source]) => source).join("|")})[^。円]{0,32}?(切り?捨|捨て|切り?上|四捨五入|読[まみ])`,
  "g",
);
const directionOf = (word = ""): string =>
  word.includes("上") ? "切り上げ" : word === "四捨五入" ? word : "切り捨て";

export const roundingsIn = ({ text }: Sentence): Rounding[] =>
  matchesIn(text, ROUNDING).map((match) => {
    const index = PLACES.findIndex((_, group) => match[group + 1] !== undefined);
    const step = Number((PLACES[index]?.[1](Number(match[index + 1])) ?? 1).toFixed(8));
    return { match, step, direction: directionOf(match.at(-1)) };
  });

export const claimKey = ({ match }: Rounding): string => `rounding ${match.index}`;

/** "parts": the basic and the volumetric charge. "none": it rounds something that is no part of a bill. */
type Target = Label | "discount" | "parts" | "none" | undefined;

const lastOf = (text: string, pattern: RegExp): string | undefined => [...text.matchAll(pattern)].at(-1)?.[0];

function ofPrice({ step }: Rounding, before: string, sentence: Sentence): Target {
  const { item, lead } = sentence;
  if (PASSES_ON.test(before)) return "passThroughRounding";
  const subject =
    /変動額|差額|平均原料価格|平均(?:輸入)?価格/.exec(before)?.[0] ??
    lastOf(item || lead, /変動額|平均原料価格/g);
  if (/変動額|差額/.test(subject ?? "") || (step >= 100 && /変動|差|開き/.test(item + before)))
    return "variationRounding";
  const nearest = lastOf(
    before,
    /平均(?:輸入)?価格|輸入価格|(?:LNG|LPG)価格|平均原料価格|算定?式|次の式|合成|合計|×|位を四捨五入/g,
  );
  if (nearest && /^(?!平均原料).*価格$/.test(nearest)) return "feedstockRounding";
  return /原料価格/.test(lead + before) ? "averageRounding" : undefined;
}

function ofRate({ direction }: Rounding, before: string, sentence: Sentence, document: Document): Target {
  if (/日割/.test(sentence.topic))
    return /基本料金/.test(sentence.item + before) ? "prorationRounding" : "none";
  const said = sentence.lead + before;
  if (!/調整|単位料金/.test(sentence.passage.heading + said))
    return /料金|円/.test(sentence.text) ? undefined : "none";
  if (!/額|単価/.test(lastOf(said, /調整単位料金|調整後の?[単従]|調整額(?![をの]?加)|調整単価/g) ?? ""))
    return "rateRounding";
  // To cut a rise and raise a fall is to cut the rate.
  const isFall = /マイナス|未満の(?:場合|とき)|下回|負|減額/.test(before.slice(-60));
  if (direction === "切り上げ") return isFall ? "none" : undefined;
  if (
    direction === "切り捨て" &&
    document.find(/(?:マイナス|未満の(?:場合|とき)|下回|負|減額)[^。]{0,40}切り?上/)
  )
    return "rateRounding";
  return adjustmentTax(document) ? undefined : "adjustmentRounding";
}

const YEN_TARGETS: readonly (readonly [RegExp, Target])[] = [
  [/延滞利息/, "interestRounding"],
  [/^(?!早収料金は).*遅収/, "surchargeRounding"],
  [/^(?!(?:税抜|早収)?料金[はに=]).*割引(?!前)/, "discount"],
  [/^「?消費税|消費税(?:等相当額|相当額|額)?」?(?:とは|は|=|の計算|に1円)/, "taxRounding"],
  [/^基本料金(?:および|及び|と|、)従量料金[はを]、?(?:それぞれ|各)/, "parts"],
  [/^従量料金[はに](?!.*基本料金)/, "volumetricRounding"],
  [/^基本料金[はに](?!.*(?:従量|単位)料金)/, "basicRounding"],
  [/料金|請求額|合計額/, "chargeRounding"],
  [/使用量|時間|容量|流量/, "none"],
];

/** By its own sentence, or else the one before, or else the heading. */
function ofYen(before: string, { item, passage, text }: Sentence): Target {
  if (/延滞利息/.test(passage.heading) && !/^消費税/.test(before)) return "interestRounding";
  if (/^[^、]{0,20}(?:使用量|時間|容量|流量|量」)[^、]{0,3}は/.test(item + text) && !/円/.test(text))
    return "none";
  const earlier = item.split(/(?<=。)(?!\))/).at(-1) ?? "";
  for (const words of [before.replace(/^(?:当社|お客[さ様]ま?)は、?/, ""), earlier, passage.heading]) {
    const found = YEN_TARGETS.find(([pattern]) => pattern.test(words));
    if (found) return found[1];
  }
  return undefined;
}

/** 「検針は、小数点第2位以下の端数は読みません」 names no unit. */
const isOfReading = ({ match }: Rounding, { text }: Sentence): boolean =>
  match[0].includes("㎥") || (/読[まみ]$/.test(match[0]) && /指針|目盛|メーター|検針/.test(text));

export function targetOf(rounding: Rounding, sentence: Sentence, document: Document): Target {
  const before = sentence.text.slice(Math.max(0, rounding.match.index - 300), rounding.match.index);
  if (rounding.match[0].includes("㎥"))
    return /指針|目盛|メーター|検針/.test(sentence.topic) ? "readingRounding" : "none";
  if (isOfReading(rounding, sentence)) return "readingRounding";
  if (
    /^[^、]{0,12}平均(?:輸入|原料)?価格は/.test(before) &&
    !/単位料金|調整/.test(before) &&
    rounding.step === 1
  )
    return ofPrice(rounding, before, sentence);
  if (rounding.step >= 10 && /原料|変動|LNG|LPG/.test(sentence.lead + before))
    return ofPrice(rounding, before, sentence);
  return rounding.step < 1 ? ofRate(rounding, before, sentence, document) : ofYen(before, sentence);
}

export function claimRounding(rounding: Rounding, sentence: Sentence): Pick<Finding, "value" | "origin"> {
  sentence.claimed.add(claimKey(rounding));
  const unit = isOfReading(rounding, sentence) ? "m³" : "円";
  // 「10円単位といたします」 says the step again.
  sentence.claimed.add(rounding.step);
  return {
    value: `${rounding.step}${unit}未満${rounding.direction}`,
    origin: sentence.claim(rounding.match),
  };
}

const NOT_ROUNDED =
  /^(?:原料価格)?変動額は[^。]{0,60}端数(?:処理)?[はを](?:行いません|行わない|しません|しない)|^原料価格変動額は.*端数処理なし/;

export const readRoundings = (document: Document): Finding[] => [
  ...document.rules.flatMap((sentence) =>
    roundingsIn(sentence).flatMap((rounding) => {
      const target = targetOf(rounding, sentence, document);
      if (target === undefined || target === "discount") return [];
      const found = claimRounding(rounding, sentence);
      const labels: Label[] =
        target === "none" ? [] : target === "parts" ? ["basicRounding", "volumetricRounding"] : [target];
      return labels.map((label) => ({ label, ...found }));
    }),
  ),
  ...findAll(document.rules, "variationRounding", NOT_ROUNDED, () => "なし"),
  ...findAll(
    document.rules,
    "readingRounding",
    /(?:指針|検針|使用量)[^。]{0,20}?(0\.1)㎥(?:単位|の位まで)[^。]{0,4}(?:読み|計量)/,
    ([, step]) => ({ value: `${step}m³未満切り捨て`, assumed: true }),
  ),
];
