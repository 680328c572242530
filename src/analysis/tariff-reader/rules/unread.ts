// The passages that seem to bear on the amount, and that no rule accounted for.
import type { Label } from "../../../cells/definition/fields";
import type { Finding } from "../draft";
import { type Document, isOtherSubject, type Origin, type Sentence } from "../text/document";
import { isSentence } from "../text/lines";
import { numberIn } from "../text/normalise";
import { matchesIn, withFigures } from "./matches";
import { proratedKinds } from "./payment";
import { claimKey, roundingsIn } from "./roundings";

export interface Unread extends Origin {
  readonly quote: string;
}

const AMOUNT = withFigures(/#(?:円|%|割(?!引)|割引き|倍)|×#(?![\d㎥])/);
/** Under another subject's heading, only these make an amount a part of the bill. */
const TOUCHES_BILL =
  /料金に(?:加|上乗|合算)|(?:単位|基本|従量)料金|㎥(?:につき|[当あ]たり)\d|(?:毎月|月額|1か月につき)\d/;
const CHANGES_BILL =
  /割り?増|加算|上乗せ|割引|割り引|減額|減免|免除|無料|半額|最低(?:月額)?料金|按分|料金[^。]{0,12}(?:いただきません|申し受けません)|か月前[のか~]|四半期ごと/;
/** These use the same words for what is read elsewhere. */
const KNOWN_CHANGE =
  /基本料金.*従量料金.{0,4}加算し|消費税|調整(?:額|単価)|原料価格(?:の)?変動|加算(?:または|又は|・)減算|延滞利息|遅収|割引無し|通知|申し?[込出]|お知らせ/;
/** A subsidy that is still to come off the rates shown. */
const FURTHER_SUBSIDY =
  /^(?!.*(?:後|反映|含[まみんむ]|して(?:います|おります))).*(?:支援|補助).*\d円.*(?:値引|差し引)/;
/** A month's own figures, and bills that are only shown, are no part of a tariff. */
const OF_A_MONTH =
  /調整(?:額|単価|分)|支援|補助|激変緩和|負担軽減|標準(?:的な)?ご?家庭|モデル|早見|前月|先月|(?<!基準)平均原料価格[はが\d](?!.*上限)|料金例|熱効率|再発行|証明書/;
/** These change a bill in a way that a definition cannot say, whatever else their sentence gave. */
const BEYOND_RULES =
  /倍額|料金[^。]{0,12}[2-9]分の\d|割引[^。]{0,20}(?:併用|重複)[^。]{0,10}(?:ません|ない|不可)|かかわらず料金表|料金表は[^。]{0,12}(?:前年|年間|平均)|料金表?を適用せず|別に定める料金|調整は[^。]{0,4}[2-6]か月ごと|2か月ごとに検針|\dか月後の(?:検針|ガス料金|料金)|\d㎥(?:まで)?[^。\d]{0,6}を含[みむ]|(?:冬|夏|季節|地区|地域|団地)[^。]{0,24}(?:料金[^。]{0,2}異な|別の料金)|それ以外の(?:月|期間)は[^。]{0,12}料金|その他の?(?:月|期間?)[^。]{0,30}は、?一般[^。]{0,6}料金|[期月][^。]{0,30}には、?一般[^。]{0,6}料金表?[をが]適用|適用期間[:は]\d{1,2}月/;
const LONGEST_QUOTE = 200;

/** What a 約款 speaks of must not silently take its default. Each gives the rows that a sentence should have filled. */
const SUBJECTS: readonly (readonly [RegExp, (text: string) => Label[]])[] = [
  [
    /^(?=.*(?:平均[^。]{0,4}価格|貿易統計)).*(?:前々月|\dか?月前|\d月(?:から|~)[^。]{0,4}\d月)/,
    () => ["windowLag"],
  ],
  [/(?:検針|指針|使用量)は[^。]{0,16}(?:小数|0\.1㎥)/, () => ["readingRounding"]],
  [/遅収料金[はを=][^。]*(?:\d|割り?増)|\d[^。]{0,12}遅収料金/, () => ["surchargeRate"]],
  [/(?:日歩|分の)\d.*延滞|延滞.*(?:日歩|分の)\d/, () => ["interestRate"]],
  [/(?:支払|納)期[限日]日?は[^。]{0,30}(?:月末|末日|翌月|\d日)/, () => ["dueDays"]],
  [/休日」?とは/, () => ["holidays"]],
  [/^(?=.*日割)(?!.*都合).*(?:\d日(?:以[下内]|未満)(?!にお?支払)|日数にかかわらず)/, proratedKinds],
  [/^(?=.*日割).*暦日/, () => ["standardDays"]],
];

function isDefaulted({ text, passage }: Sentence, found: ReadonlySet<Label>): boolean {
  const said = `${passage.heading} ${text}`;
  return SUBJECTS.some(
    ([pattern, rowsOf]) => pattern.test(said) && rowsOf(text).some((label) => !found.has(label)),
  );
}

function unclaimed(sentence: Sentence, document: Document): Origin | undefined {
  const { text, claimed } = sentence;
  const amounts = matchesIn(text, AMOUNT).flatMap((match) => {
    const [figure, origin] = [
      numberIn(match[1] ?? match[2] ?? ""),
      sentence.originOf(match.index, match.index + match[0].length),
    ];
    const isKnown =
      figure === 0 ||
      claimed.has(figure) ||
      document.isClaimed(origin, figure) ||
      (/^(?:1|10|100)円$/.test(match[0]) &&
        /^(?:未満|単位|の位|に満た|[ごにあ当×変])/.test(text.slice(match.index + match[0].length)));
    const isOfMonth =
      !document.isContract &&
      origin.lines.some((line) => OF_A_MONTH.test(line.text) && !FURTHER_SUBSIDY.test(line.text));
    return isKnown || isOfMonth ? [] : [origin];
  });
  const roundings = roundingsIn(sentence).filter((one) => !claimed.has(claimKey(one)));
  return (
    amounts[0] ?? (roundings[0] && sentence.originOf(roundings[0].match.index, roundings[0].match.index + 1))
  );
}

function doubtIn(sentence: Sentence, document: Document, found: ReadonlySet<Label>): Origin | undefined {
  const { text, passage, claimed } = sentence;
  if (isOtherSubject(passage))
    return TOUCHES_BILL.test(text) && /\d[円%]/.test(text) ? sentence.originOf() : undefined;
  const origin = unclaimed(sentence, document);
  if (origin) return origin;
  const beyond = BEYOND_RULES.exec(text);
  if (beyond) return sentence.originOf(beyond.index, beyond.index + beyond[0].length);
  if (document.isContract && passage.part !== "supplement" && isDefaulted(sentence, found))
    return sentence.originOf();
  if (claimed.size > 0) return undefined;
  const hasDiscounts = found.has("rate") || found.has("sum");
  const words = CHANGES_BILL.exec(hasDiscounts ? text.replace(/割引|割り引/g, "") : text);
  const place = words && sentence.originOf(words.index, words.index + words[0].length);
  const isStated =
    place?.lines.some((line) => isSentence(line.text) || document.isContract) && isSentence(text);
  const isPast =
    passage.part === "supplement" && /料金[^。]{0,80}(?:算定|計算|\d[日月][^。]{0,4}から適用)/.test(text);
  return isPast
    ? sentence.originOf()
    : isStated && place && !KNOWN_CHANGE.test(text) && !(!document.isContract && OF_A_MONTH.test(text))
      ? place
      : undefined;
}

export function unreadIn(document: Document, findings: readonly Finding[]): Unread[] {
  const found = new Set(findings.map(({ label }) => label));
  return document.sentences.flatMap((sentence) => {
    const origin = doubtIn(sentence, document, found);
    if (!origin) return [];
    // A table runs on without a 。, so there the line is quoted, and not the whole.
    const isShort =
      sentence.text.length <= LONGEST_QUOTE &&
      sentence
        .originOf()
        .lines.every(({ text }) => /[のをにはが。]/.test(text) || sentence.originOf().lines.length <= 4);
    const quote = isShort
      ? sentence.text
      : origin.lines
          .map(({ text }) => text)
          .join("")
          .slice(0, LONGEST_QUOTE);
    return [{ ...origin, quote }];
  });
}
