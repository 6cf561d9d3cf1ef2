/** The frame of a page, and the pieces that several pages use. */
import { digest } from "../../runner/provenance.ts";
import type { Judgement, Verdict } from "../../runner/record.ts";
import type { Figure } from "../figures/figure.ts";
import { type Content, html, Markup } from "../html.ts";
import type { Site } from "../site.ts";
import { SIGNS, verdictLabel } from "../wording.ts";

export interface Link {
  readonly text: string;
  /** From the top of the site. */
  readonly path: string;
}

/** A page under construction. */
export interface Page {
  readonly site: Site;
  readonly path: string;
  /** What its figures' files are named after. */
  readonly name: string;
}

/** A file name for any id. The digest keeps apart ids that differ only in case or punctuation. */
export function fileName(id: string): string {
  return `${id
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 100)}-${digest(id).slice(0, 6)}`;
}

function hrefTo(page: Page, path: string): string {
  return "../".repeat(page.path.split("/").length - 1) + path;
}

export function badge(judgement: Pick<Judgement, "verdict" | "code">): Markup {
  return html`<span class="badge ${judgement.verdict}">${SIGNS[judgement.verdict]} ${verdictLabel(judgement)}</span>`;
}

export function banner(verdict: Verdict, title: string, ...lines: Content[]): Markup {
  const paragraphs = lines.map((line) => line && html`<p>${line}</p>`);
  return html`<header class="banner ${verdict}"><span class="sign" role="img" aria-label="${verdict}">${SIGNS[verdict]}</span><div><h1>${title}</h1>${paragraphs}</div></header>`;
}

interface FigureOptions {
  readonly png?: boolean;
  /** A "row" is a strip of frames, read from left to right. */
  readonly size?: "" | "small" | "row";
}

/** Figures that the browser draws. With `png`, each is also saved as a file, for papers and for readers with no scripts. */
export function figures(
  page: Page,
  list: readonly Figure[],
  { png = false, size = "" }: FigureOptions = {},
): Markup {
  const frames = list.map((figure) => {
    const path = `figures/${fileName(`${page.name} ${figure.title}`)}.png`;
    if (png) page.site.set(path, figure);
    const href = hrefTo(page, path);
    const data = new Markup(JSON.stringify(figure).replaceAll("<", "\\u003c"));
    return html`<figure><figcaption>${figure.title}${png && html`<a href="${href}">PNG</a>`}</figcaption>
<div class="plot"><canvas role="img" aria-label="${figure.title}"></canvas><script type="application/json">${data}</script>${png && html`<noscript><img src="${href}" alt="${figure.title}"></noscript>`}</div></figure>`;
  });
  return html`<div class="figures ${size}">${frames}</div>`;
}

export function filterBox(placeholder: string): Markup {
  return html`<div class="filter"><input id="filter" type="search" placeholder="${placeholder}" aria-label="${placeholder}">
<label><input id="open-only" type="checkbox"> hide what passed</label></div><p id="no-match" hidden>Nothing matches.</p>`;
}

export interface Frame {
  readonly title: string;
  readonly links: readonly Link[];
  readonly footer: string;
}

/** Adds the finished page to its site. */
export function finish(page: Page, { title, links, footer }: Frame, body: Content): void {
  const asset = (name: string): string => hrefTo(page, `assets/${name}`);
  const navigation = links.map(({ text, path }) => html`<a href="${hrefTo(page, path)}">${text}</a>`);
  const document = html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ehd-verify</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="${asset("katex.css")}"><link rel="stylesheet" href="${asset("report.css")}"></head>
<body><nav><strong>ehd-verify</strong>${navigation}</nav>
<main>${body}</main>
<footer>${footer}</footer>
<script src="${asset("chart.js")}"></script><script src="${asset("report.js")}"></script></body></html>
`;
  page.site.set(page.path, document.source);
}
