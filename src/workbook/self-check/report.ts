import type { Language } from "../../messages/language";
import { selfCheckWording } from "../../messages/pane/self-check";
import type { Finding } from "./finding";
import type { SelfCheckResult } from "./run";

export type Cause = keyof (typeof selfCheckWording)["ja"]["causes"];

const failed = ({ verdict }: Finding): boolean => verdict === "failed";

export const failuresOf = ({ cases, probes }: SelfCheckResult): Finding[] =>
  [...cases, ...probes].filter(failed);

export function summaryOf(result: SelfCheckResult, language: Language): string {
  const { allPassed, someFailed } = selfCheckWording[language];
  const tried = [...result.cases, ...result.probes].filter(({ verdict }) => verdict !== "skipped").length;
  const { length } = failuresOf(result);
  return length === 0 ? allPassed(tried) : someFailed(length, tried);
}

function causeOf({ id, mismatch }: Finding): Cause {
  if (mismatch?.actual === "#NAME?") return "missing";
  if (mismatch?.actual === "#BUSY!") return "unfinished";
  return id === "dateSystem" ? "date1904" : "wrong";
}

/** What to do about the failures. Those that the workbook's own options explain need no second explanation. */
export function causesOf({ cases, probes, manual }: SelfCheckResult): Cause[] {
  const causes = new Set(cases.filter(failed).map(causeOf));
  if (causes.has("date1904")) causes.delete("wrong");
  else if (probes.some(failed)) causes.add(manual ? "manual" : "feature");
  return [...causes];
}

export function describeFinding({ id, mismatch, error }: Finding, language: Language): string {
  const words = selfCheckWording[language];
  const name = { ...words.cases, ...words.probes }[id];
  if (!mismatch) return error ? `${name}: ${error.message}` : name;
  const [expected = "", actual = ""] = [mismatch.expected, mismatch.actual].map((one) =>
    one.replaceAll("null", words.blank),
  );
  return `${name}: ${words.mismatch(expected, actual)}`;
}

/** For the user to send on. It is made from our own sheets alone, so it holds nothing of the workbook's. */
export function reportOf(result: SelfCheckResult, inSandbox: boolean, language: Language): string {
  const words = selfCheckWording[language];
  const { excel, cases, probes } = result;
  const line = (finding: Finding): string =>
    `[${words.verdicts[finding.verdict]}] ${describeFinding(finding, language)}`;
  return [
    words.reportTitle,
    excel
      ? words.excel(excel.platform, excel.version, excel.language, excel.region)
      : inSandbox
        ? words.sandbox
        : words.unknownExcel,
    ...(result.manual ? [words.manual] : []),
    summaryOf(result, language),
    words.casesPassed(cases.length - cases.filter(failed).length, cases.length),
    ...[...cases.filter(failed), ...probes].map(line),
  ].join("\n");
}
