/**
 * What a release stored opens whole in every later one. fixtures/VERSION/ holds files as the commands of that format
 * version wrote them. They are never edited.
 */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { reportSite } from "../../reports/report.ts";
import { readHistory } from "../../runner/history/store.ts";
import { toJson } from "../../runner/json.ts";
import { FORMAT_VERSION } from "../../runner/record.ts";
import { openRecord } from "../../runner/record-store.ts";
import { ehd } from "../cli.support.ts";
import { scratch } from "../scratch.support.ts";

const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));
const versions = readdirSync(FIXTURES).sort((a, b) => Number(a) - Number(b));

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".json"))
    .map((name) => join(folder, name));

/** All that a file says but its version, which a migration raises. */
function contentOf(path) {
  const { formatVersion: _, ...content } = JSON.parse(readFileSync(path, "utf8"));
  return content;
}

const asStored = (value) => JSON.parse(toJson(value));

test("every format version has its fixtures", () => {
  expect(versions).toEqual(Array.from({ length: FORMAT_VERSION }, (_, k) => String(k + 1)));
});

describe.each(versions)("format version %s", (version) => {
  const [runs, history] = ["runs", "history"].map((name) => join(FIXTURES, version, name));

  test.each(readdirSync(runs))("the record %s opens whole, and has a report", (name) => {
    const path = join(runs, name);
    const record = openRecord(path, runs);
    expect(asStored(record)).toMatchObject(contentOf(path));
    const site = reportSite(record);
    for (const { solver } of record.studies) expect(site.get("index.html")).toContain(solver.split("/")[0]);
  });

  test("the history opens whole, with its alerts", () => {
    const { entries, alerts, damaged } = readHistory(history);
    const stored = filesIn(history).map(contentOf);
    const byId = (a, b) => a.id.localeCompare(b.id);
    expect(damaged).toEqual([]);
    expect(asStored([...entries].sort(byId))).toMatchObject(stored.filter(({ id }) => id).sort(byId));
    expect(alerts).toMatchObject(stored.filter(({ id }) => !id));
    expect(Math.min(entries.length, alerts.length)).toBeGreaterThan(0);
  });

  test("today's commands take them as a baseline and as a history", async () => {
    const cwd = scratch();
    cpSync(history, join(cwd, "past"), { recursive: true });
    const study = "fv-vacuum-diode:child-langmuir";
    const baseline = join(runs, "nightly.json");
    const verified = await ehd(
      ["verify", "--study", study, "--baseline", baseline, "--no-report", "--json"],
      { cwd },
    );
    expect(["same", "improved", "moved"]).toContain(verified.json().studies[0].change.status);

    const trends = await ehd(["history", "--history", "past"], { cwd });
    expect(trends).toMatchObject({ code: 0, stderr: "" });
    expect(readFileSync(join(cwd, "ehd-results", "trends.html"), "utf8")).toContain(study);
  });
});
