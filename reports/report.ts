/** A record as a site: a pure function, with no files or clocks. */
import { toJson } from "../runner/json.ts";
import type { RunRecord } from "../runner/record.ts";
import { comparisonPage } from "./pages/comparison.ts";
import { frontPage } from "./pages/front.ts";
import { finish, type Link } from "./pages/layout.ts";
import { addStudyPage } from "./pages/study.ts";
import type { Site } from "./site.ts";
import { headline, provenanceText } from "./wording.ts";

/** `moreLinks` lead to other pages that will stand in the same folder. */
export function reportSite(record: RunRecord, moreLinks: readonly Link[] = []): Site {
  const site: Site = new Map([["record.json", `${toJson(record)}\n`]]);
  const { comparison } = record;
  const links = [
    { text: comparison ? "Comparison" : "Overview", path: "index.html" },
    ...moreLinks,
    { text: "Record (JSON)", path: "record.json" },
  ];
  const frame = { links, footer: `Run ${record.id} · ${provenanceText(record)}` };
  for (const study of record.studies) addStudyPage(site, study, frame);

  const page = { site, path: "index.html", name: comparison?.case ?? "overview" };
  finish(
    page,
    { ...frame, title: headline(record) },
    comparison ? comparisonPage(page, record, comparison) : frontPage(record),
  );
  return site;
}
