import { COLUMN_NAMES } from "../../messages/ledger";
import type { Cell } from "../cell";
import { headingOf } from "../reading/headings";

export type Role = keyof typeof COLUMN_NAMES;

export const ROLES = Object.keys(COLUMN_NAMES) as Role[];

/** They tell one customer's bills from another's. */
export const IDENTITY_ROLES = ["customer", "contract", "meter", "name"] as const satisfies Role[];

/** Facts about the customer, read as the options of the same names. Those with few values come first. */
export const FACT_ROLES = [
  "discount",
  "periodKind",
  "meters",
  "late",
  "longByCompany",
  "contractFlow",
  "formerUnitRate",
  "periodStart",
  "previousReading",
] as const satisfies Role[];

/** The bill's own working, in the order of the calculation. Checked, and never used as input. */
export const WORKING_ROLES = ["adjustment", "unitRate", "basic", "tax"] as const satisfies Role[];

export const DATE_ROLES = [
  "periodEnd",
  "periodStart",
  "previousReading",
  "obligationDate",
  "dueDate",
  "paidDate",
] as const satisfies Role[];

const NOW = "(今回|当月|今月)";
const BEFORE = "(前回|前月)";
const DAY = "(年月)?日付?";
const INDEX = "の?(メーター?)?(指針値?|指示数|検針値)";
const NUMBER = "(番号|コード|cd|id|no\\.?)";
const CUSTOMER = "(お客(さま|様)|顧客|需要家|ご?使用者|ご?契約者|得意先)";

/** Each role's headings. A column that matches an earlier pattern is preferred to one that matches a later. */
const PATTERNS: Record<Role, readonly string[]> = {
  tariff: [
    "(適用|選択)?約款(id|名称?|コード)?|tariff(id|name)?",
    "ご?(料金|契約)?(プラン|メニュー)名?|ご?(契約|料金)種別|(rate)?plan",
  ],
  periodEnd: [
    `${NOW}?の?検針${DAY}|(current)?(meter)?read(ing)?date|periodend`,
    "(料金)?(算定|ご?使用)?期間の?(末日|終了日|至)",
    "検針年?月|(billing|reading)month",
    "日付|年月日?|date",
  ],
  usage: [`${NOW}?の?(ガス)?の?ご?(ガス)?使用量|(gas)?(usage|consumption)|volume`],
  billed: [
    `${NOW}?の?(ガス)?ご?請求(予定)?(金?額|料金)(合計)?|${NOW}?(ガス)?料金(合計)?|(合計)?金額|合計額|ガス代金?|` +
      "bill(ed)?(amount)?|(invoiced?|total)?amount(billed|due)?",
    "合計|total",
  ],
  previousIndex: [`${BEFORE}${INDEX}|(previous|prev|last)(meter(reading)?|index)`],
  currentIndex: [`${NOW}${INDEX}|(current|present)(meter(reading)?|index|reading)`],

  customer: [`${CUSTOMER}${NUMBER}|(customer|account)(number|no\\.?|id|code)`, "id|account"],
  contract: [`ご?(契約|供給地点(特定)?|需要場所|使用場所)${NUMBER}|contract(number|no\\.?|id)`],
  meter: [`(ガス)?(メーター?|計器)${NUMBER}|meter(number|no\\.?|id)`],
  name: [`${CUSTOMER}(氏?名|名称)?|ご?契約名義|氏名|お?名前|customer(name)?|name`],

  discount: ["(適用)?割引(の?有無|区分|名称?|種別|適用)?|discount(name)?"],
  periodStart: ["((料金)?(算定|ご?使用)?期間の?)?(開始日|初日)|(算定|ご?使用)?期間自|periodstart|startdate"],
  previousReading: [`${BEFORE}の?検針${DAY}|(previous|prev|last)read(ing)?(date)?`],
  periodKind: ["(期間|検針)区分|periodkind"],
  meters: ["(ガス)?メーター?[個台]?数|meters"],
  late: ["遅収(区分|の?有無)?|(早遅収?|早収/?遅収)区分|late"],
  longByCompany: ["当社都合延長|longbycompany"],
  contractFlow: ["契約流量|contractflow"],
  formerUnitRate: ["旧単位料金|formerunitrate"],

  adjustment: ["(原料費|単位料金)?調整(額|単価)|adjustment"],
  unitRate: ["(調整後?|適用)単位料金|adjusted(unit)?rate", "単位料金|(従量(料金)?)?単価|unit(rate|price)"],
  basic: ["基本料金?|basic(charge)?"],
  tax: ["(うち|内)?消費税等?(相当)?額?|内?税額|内税|(consumption)?tax"],

  obligationDate: ["支払義務発生日|obligationdate"],
  dueDate: ["お?支払い?期(限日?|日)|早収期限日?|納期限|due(date)?"],
  paidDate: [`(お?支払い?|入金|収納)${DAY}|paid(date|on)|paymentdate`],
  interest: ["延滞利息額?|(late)?interest"],
  lateDebit: ["当社都合引落|latedebit"],
};

const HEADINGS = ROLES.flatMap((role) =>
  PATTERNS[role].map((pattern, rank) => ({ role, rank, pattern: new RegExp(`^(?:${pattern})$`) })),
);

const WITH_TAX = /(消費)?税込み?|(incl\.?|including|with)tax|taxincl(uded|\.)?/;
const WITHOUT_TAX = /(消費)?税(抜き?|別)|(excl\.?|excluding|without|before)tax|taxexcl(uded|\.)?/;
const UNIT = "m\\^?3|立方メートル|立米|円|yen|jpy|¥";
const UNBRACKETED = new RegExp(`^税[込抜別]|(?:${UNIT}|税[込抜別]み?き?|/)+$`, "g");
const WHEN = new RegExp(`^(?:${NOW}|${BEFORE})$`);
const PLAIN_QUALIFIER = new RegExp(`^(?:単位|${UNIT}|${WITH_TAX.source}|[,、/])*$`);

/** Whether a qualifier leaves the column what its name says: 請求額(税抜) and 使用量(前年) are something else. */
function qualifies(role: Role, qualifier: string): boolean {
  if (role === "usage" || role === "billed") return PLAIN_QUALIFIER.test(qualifier);
  if (role === "discount" || role === "late") return !/円|額|率|%|yen/.test(qualifier);
  return !(role === "unitRate" && qualifier.includes("基準"));
}

export interface Match {
  readonly role: Role;
  /** 0 is the surest. */
  readonly rank: number;
}

export function matchHeading(cell: Cell | undefined): Match | undefined {
  const heading = headingOf(cell);
  const when = WHEN.test(heading.qualifier) ? heading.qualifier : "";
  const name = when + heading.name.replace(UNBRACKETED, "").replace(/-/g, "");
  const qualifier = (when ? "" : heading.qualifier) + (heading.name.match(UNBRACKETED) ?? []).join("");
  return HEADINGS.find(({ role, pattern }) => pattern.test(name) && qualifies(role, qualifier));
}

export const headsMonths = (cell: Cell | undefined): boolean => /(月|month)$/.test(headingOf(cell).name);

/** Whether a heading says that its figures include tax. Undefined where it does not say. */
export function statedTaxBasis(cell: Cell | undefined): boolean | undefined {
  const { name, qualifier } = headingOf(cell);
  return WITHOUT_TAX.test(name + qualifier) ? false : WITH_TAX.test(name + qualifier) ? true : undefined;
}
