/** HTML by template, in which text stays text unless it is already markup. */
import type { Table } from "./level-table.ts";

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function render(content: Content): string {
  if (content === undefined || content === false) return "";
  if (content instanceof Markup) return content.source;
  return typeof content === "object" ? content.map(render).join("") : escapeXml(String(content));
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, i) => part + render(contents[i])).join(""));
}

/** A table that scrolls sideways on a narrow screen. */
export function table(
  content: Table | { head: readonly Content[]; rows: readonly (readonly Content[])[] },
  style = "numbers",
): Markup {
  const head = content.head.map((cell) => html`<th scope="col">${cell}</th>`);
  const rows = content.rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return html`<div class="scroll" tabindex="0"><table class="${style}"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table></div>`;
}
