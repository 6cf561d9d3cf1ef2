import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratch } from "../scripts/scratch.support.ts";
import { writeAtomically } from "./files.ts";
import { toJson } from "./json.ts";
import { openRecord, recentRecords, saveRecord } from "./record-store.ts";
import { toyRecord, toyStudy } from "./toy.support.ts";

vi.mock("node:fs", { spy: true });

test("a record comes back whole, NaN included, by file, folder or id", async () => {
  const out = scratch();
  const record = await toyRecord([toyStudy(), toyStudy({ label: "nan", options: { fault: "nan" } })]);
  const path = saveRecord(out, record);
  for (const run of [path, out, record.id]) expect(openRecord(run, out)).toEqual(record);
  expect(openRecord(path, out).studies[1].levels[0].errors.u.max).toBeNaN();
});

test("a damaged or newer record is refused by name, and passed over in a search", async () => {
  const out = scratch();
  const record = await toyRecord();
  saveRecord(out, record);
  const [damaged, newer] = ["z1.json", "z2.json"].map((name) => join(out, "runs", name));
  fs.writeFileSync(damaged, toJson(record).slice(0, 200));
  fs.writeFileSync(newer, toJson({ ...record, formatVersion: 2 }));
  expect(() => openRecord(damaged, out)).toThrow(/z1.json: it is damaged/);
  expect(() => openRecord(newer, out)).toThrow(/format version 2.*Upgrade/);
  const warnings = [];
  expect([...recentRecords(out, (message) => warnings.push(message))]).toEqual([record]);
  expect(warnings).toHaveLength(2);
});

test("a full disk leaves the old file as it was, and no litter", () => {
  const folder = scratch();
  writeAtomically(join(folder, "a.json"), "old");
  vi.mocked(fs.writeFileSync).mockImplementationOnce((file) => {
    fs.writeSync(file, "ne");
    throw Object.assign(new Error("write"), { code: "ENOSPC" });
  });
  expect(() => writeAtomically(join(folder, "a.json"), "new")).toThrow(/the disk is full/);
  expect(fs.readdirSync(folder)).toEqual(["a.json"]);
  expect(fs.readFileSync(join(folder, "a.json"), "utf8")).toBe("old");
});
