import type { Block, Inline } from "./content";

function inline(content: Inline): string {
  if (typeof content === "string") return content.replaceAll("|", "\\|");
  return `[${content.functionId}](#${content.functionId.toLowerCase()})`;
}

function render(block: Block): string {
  if ("heading" in block) return `## ${block.heading}`;
  if ("paragraph" in block) return block.paragraph;
  return [block.columns, block.columns.map(() => "---"), ...block.rows]
    .map((cells) => `| ${cells.map(inline).join(" | ")} |`)
    .join("\n");
}

export function markdownPage(title: string, blocks: readonly Block[]): string {
  const notice = "<!-- Generated from src/messages/function-help/ by `npm run record`. -->";
  return `${[notice, `# ${title}`, ...blocks.map(render)].join("\n\n")}\n`;
}
