import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { createPool } from "./pool.ts";
import { runStudies } from "./run.ts";
import { defineStudy } from "./study.ts";
import { toyStudy } from "./toy.support.ts";

const entry = new URL("./toy-worker.support.ts", import.meta.url);
const study = (fault, more) => defineStudy(toyStudy({ label: fault, options: { fault }, ...more }));
const quiet = { started() {}, finished() {} };

beforeAll(() => vi.stubEnv("NODE_OPTIONS", "--import tsx"));
afterAll(() => vi.unstubAllEnvs());

test("a solver that throws, hangs, dies or returns NaN fails its own study only", async () => {
  const pool = createPool({ entry, size: 1 });
  // The hang follows another study, so that its time-out does not include starting a process.
  const studies = [
    study("throw"),
    study("hang", { timeoutSeconds: 2 }),
    study("exit"),
    study("nan"),
    study("none"),
  ];
  const results = [...(await runStudies(studies, pool, quiet)).values()];
  await pool.close();
  expect(results.map(({ code }) => code)).toEqual(["crashed", "timed-out", "crashed", "not-finite", "met"]);
  expect(results[1].levels.map(({ n }) => n)).toEqual([16]);
  expect(results[3].levels[0].errors.u.max).toBeNaN();
});

test("closing the pool keeps what has finished, and blames nothing that has not", async () => {
  const pool = createPool({ entry, size: 1 });
  const observer = { ...quiet, started: (id) => id.endsWith("hang") && void pool.close() };
  const results = await runStudies([study("none"), study("hang"), study("nan")], pool, observer);
  expect([...results.keys()]).toEqual(["central:wave:none"]);
});
