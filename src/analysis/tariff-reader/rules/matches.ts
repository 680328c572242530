import type { Label } from "../../../cells/definition/fields";
import type { Finding } from "../draft";
import type { Sentence } from "../text/document";
import { FIGURE } from "../text/normalise";

/** A pattern in which `#` stands for a figure, and captures it. */
export const withFigures = (pattern: RegExp): RegExp =>
  new RegExp(pattern.source.replaceAll("#", `(${FIGURE})`), "g");

export const bare = (figure = ""): string => figure.replace(/,/g, "");

/** `matchAll` copies its pattern each time, which costs far more than a search that finds nothing. */
export const matchesIn = (text: string, pattern: RegExp): RegExpExecArray[] =>
  text.search(pattern) < 0 ? [] : [...text.matchAll(pattern)];

type Stated = string | Omit<Finding, "label" | "origin"> | undefined | false;

/** A finding for each match to which `valueOf` gives a value. Its figures are then accounted for. */
export function findAll(
  sentences: readonly Sentence[],
  label: Label,
  pattern: RegExp,
  valueOf: (match: RegExpExecArray, sentence: Sentence) => Stated,
): Finding[] {
  const figured = withFigures(pattern);
  return sentences.flatMap((sentence) =>
    matchesIn(sentence.text, figured).flatMap((match) => {
      const stated = valueOf(match, sentence);
      return stated
        ? [
            {
              label,
              ...(typeof stated === "string" ? { value: stated } : stated),
              origin: sentence.claim(match),
            },
          ]
        : [];
    }),
  );
}

export const about = (sentences: readonly Sentence[], topic: RegExp): Sentence[] =>
  sentences.filter((sentence) => topic.test(sentence.topic));
