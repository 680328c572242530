import { HELP_PAGES } from "../../messages/function-help/pages";
import type { Language } from "../../messages/language";
import type { Block, Inline } from "./content";
import { helpPath } from "./metadata";

const STYLE = `:root{color-scheme:light dark}
body{font:15px/1.7 "Segoe UI","Yu Gothic UI","Hiragino Sans",sans-serif;max-width:60rem;margin:0 auto;padding:1rem}
nav{display:flex;justify-content:space-between;gap:1rem}
table{border-collapse:collapse;width:100%;margin:1rem 0}
th,td{border-bottom:1px solid #8886;padding:.4rem .6rem;text-align:left;vertical-align:top;min-width:6em}
code{background:#8882;border-radius:3px;padding:.1em .3em;overflow-wrap:anywhere}`;

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; base-uri 'none'; form-action 'none'";

function link(language: Language, page: string, text: string): string {
  return `<a href="../../${helpPath(language, page)}">${text}</a>`;
}

function inline(content: Inline, language: Language): string {
  if (typeof content !== "string") return link(language, content.functionId, content.functionId);
  const escaped = content.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return escaped.replace(/`([^`]+)`/g, "<code>$1</code>");
}

function render(block: Block, language: Language): string {
  const element = (tag: string, content: Inline): string => `<${tag}>${inline(content, language)}</${tag}>`;
  if ("heading" in block) return element("h2", block.heading);
  if ("paragraph" in block) return element("p", block.paragraph);
  const row = (tag: string, cells: readonly Inline[]): string =>
    `<tr>${cells.map((cell) => element(tag, cell)).join("")}</tr>`;
  return [
    "<table>",
    row("th", block.columns),
    ...block.rows.map((cells) => row("td", cells)),
    "</table>",
  ].join("\n");
}

export function helpPage(page: string, title: string, blocks: readonly Block[], language: Language): string {
  const words = HELP_PAGES[language];
  const home = link(language, "index", `Gas Yakkan ${words.title}`);
  const translation = link(language === "ja" ? "en" : "ja", page, words.otherLanguage);
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} - Gas Yakkan</title>
<link rel="icon" href="../../assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body>
<nav>${home} ${translation}</nav>
<main>
<h1>${title}</h1>
${blocks.map((block) => render(block, language)).join("\n")}
</main>
</body>
</html>
`;
}
