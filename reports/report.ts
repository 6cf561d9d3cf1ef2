/** A record as a site: a pure function, with no files or clocks. */
import type { Trend } from "../runner/history/trends.ts";
import { toJson } from "../runner/json.ts";
import type { RunRecord } from "../runner/record.ts";
import { junitXml } from "./export/junit.ts";
import { markdownSummary } from "./export/markdown.ts";
import { html } from "./html.ts";
import { comparisonPage } from "./pages/comparison.ts";
import { frontPage } from "./pages/front.ts";
import { banner, finish } from "./pages/layout.ts";
import { addPapersPage, PAPERS_LINK } from "./pages/papers.ts";
import { addStudyPage } from "./pages/study.ts";
import { addTrendPages, TRENDS_LINK } from "./pages/trends.ts";
import type { Site } from "./site.ts";
import { headline, provenanceText } from "./wording.ts";

/** What a night adds to its record. */
export interface ReportExtras {
  readonly trends: readonly Trend[];
  /** History files that were passed over. */
  readonly damaged: readonly string[];
  /** What is wrong outside the studies. It stands above them, so that a green banner cannot hide it. */
  readonly alarms: readonly string[];
}

export function reportSite(record: RunRecord, extras?: ReportExtras): Site {
  const site: Site = new Map([
    ["record.json", `${toJson(record)}\n`],
    ["junit.xml", junitXml(record)],
    ["summary.md", markdownSummary(record, extras?.alarms)],
  ]);
  const { comparison } = record;
  const links = [
    { text: comparison ? "Comparison" : "Overview", path: "index.html" },
    ...(record.papers?.length ? [PAPERS_LINK] : []),
    ...(extras ? [TRENDS_LINK] : []),
    { text: "Record (JSON)", path: "record.json" },
  ];
  const frame = { links, footer: `Run ${record.id} · ${provenanceText(record)}` };
  for (const study of record.studies) addStudyPage(site, study, frame);
  if (record.papers?.length) addPapersPage(site, record, frame);
  if (extras) addTrendPages(site, extras.trends, extras.damaged, links);

  const page = { site, path: "index.html", name: comparison?.case ?? "overview" };
  const alarms = extras?.alarms ?? [];
  finish(page, { ...frame, title: alarms.at(0) ?? headline(record) }, [
    alarms.map((alarm) => banner("fail", alarm, html`<a href="${TRENDS_LINK.path}">See the trends.</a>`)),
    comparison ? comparisonPage(page, record, comparison) : frontPage(record),
  ]);
  return site;
}
