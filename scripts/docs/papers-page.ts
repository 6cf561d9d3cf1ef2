/** docs/papers.md, from the catalogue's papers and its declared gaps. */
import { escapeMarkdown } from "../../reports/export/markdown.ts";
import { byPaper } from "../../reports/papers.ts";
import type { Catalogue } from "../../runner/catalogue.ts";

const OPENING = `# Paper by paper

What each solver reproduces of its paper, where it differs and why. The report's page "Papers" shows the same
claims with the verdicts of its run, and links each to its studies.

\`npm run docs\` writes this page from the \`paper.studies.ts\` beside each solver, and from the gaps that its checks declare.`;

function list(heading: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [`### ${heading}`, items.map((item) => `- ${item}`).join("\n")];
}

export function papersPage({ papers }: Catalogue, pageOf: (solver: string) => string): string {
  const sections = byPaper(papers).flatMap(({ citation, title, solvers, reproduced, differs, gaps }) => [
    `## ${citation}`,
    `${escapeMarkdown(title)}. In ${solvers.map((id) => `[\`${id}\`](${pageOf(id)})`).join(" and ")}.`,
    ...list(
      "Reproduced",
      reproduced.map(({ claim }) => escapeMarkdown(claim)),
    ),
    ...list(
      "What differs, and why",
      differs.map(({ what, why }) => escapeMarkdown(`${what} ${why}`)),
    ),
    ...list(
      "Known gaps",
      gaps.map(({ reason, studies }) => `${escapeMarkdown(reason)} (\`${studies.join("`, `")}\`)`),
    ),
  ]);
  return `${[OPENING, ...sections].join("\n\n")}\n`;
}
