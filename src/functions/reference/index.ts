// What the build writes about the functions. None of this is in dist/functions.js.
import { FUNCTION_HELP } from "../../messages/function-help";
import { HELP_PAGES } from "../../messages/function-help/pages";
import { functionBlocks, overviewBlocks, type Block } from "./content";
import { helpPage } from "./html";
import { markdownPage } from "./markdown";
import { helpPath, metadata, pairWithHelp, type FunctionMetadata } from "./metadata";

const METADATA_FILES = { ja: "functions.json", en: "functions.en.json" } as const;

/** The metadata and the help pages in both languages, by their paths in the site. */
export function siteFiles(signatures: readonly FunctionMetadata[], siteUrl: string): Record<string, string> {
  const functions = pairWithHelp(signatures, FUNCTION_HELP);
  const files: Record<string, string> = {};
  for (const language of ["ja", "en"] as const) {
    const addPage = (page: string, title: string, blocks: Block[]): void => {
      files[helpPath(language, page)] = helpPage(page, title, blocks, language);
    };
    files[METADATA_FILES[language]] = JSON.stringify(metadata(functions, language, siteUrl), null, 2);
    addPage("index", HELP_PAGES[language].title, overviewBlocks(functions, language));
    for (const documented of functions) {
      const { id } = documented.signature;
      addPage(id, id, [
        ...functionBlocks(documented, language),
        { paragraph: HELP_PAGES[language].samplePrices },
      ]);
    }
  }
  return files;
}

/** docs/functions.md */
export function referenceMarkdown(signatures: readonly FunctionMetadata[]): string {
  const functions = pairWithHelp(signatures, FUNCTION_HELP);
  return markdownPage(HELP_PAGES.en.title, [
    ...overviewBlocks(functions, "en"),
    ...functions.flatMap((documented) => [
      { heading: documented.signature.id },
      ...functionBlocks(documented, "en"),
    ]),
  ]);
}
