import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { night, nights } from "../runner/history/nights.support.ts";
import { appendEntry, readHistory } from "../runner/history/store.ts";
import { ehd, ROOT } from "./cli.support.ts";
import { scratch } from "./scratch.support.ts";

test("a night verifies, times, stores and publishes", async () => {
  const out = scratch();
  const { code, json } = await ehd([
    "nightly",
    "--solver",
    "fv-vacuum-diode",
    "--case",
    "child-langmuir",
    "--out",
    out,
    "--json",
  ]);
  expect([code, json().verdict]).toEqual([0, "pass"]);
  const [studies, timings] = readHistory(join(out, "history")).entries;
  expect(studies.studies[0]).toMatchObject({ order: expect.closeTo(2, 1), memoryBytes: expect.any(Number) });
  const [{ sizes, costExponent }] = timings.benchmarks;
  expect(costExponent).not.toBeNull();
  expect(sizes[0].cpuSeconds.length).toBeGreaterThanOrEqual(5);
  expect(sizes[0].error / sizes[1].error).toBeCloseTo(16, -1);
  expect(
    Math.min(sizes[0].peakBytes, sizes[0].calibrationSeconds, sizes[0].diagnostics.iterations),
  ).toBeGreaterThan(0);
  expect(readFileSync(join(out, "index.html"), "utf8")).toContain('href="trends.html"');
  expect(existsSync(join(out, "trends.html"))).toBe(true);
});

test("a night that measured nothing fails, and stores nothing", async () => {
  const out = scratch();
  const { code, stdout } = await ehd([
    "nightly",
    "--case",
    "mott-gurney",
    "--timeout",
    "0.001",
    "--out",
    out,
  ]);
  expect([code, readdirSync(join(out, "history"))]).toEqual([1, []]);
  expect(stdout).toContain("measured nothing");
});

test("history is loud once, and names the commits", async () => {
  const out = scratch();
  for (const entry of nights(20, (i) => ({ seconds: i < 12 ? 1 : 1.2 })))
    appendEntry(join(out, "history"), entry);
  expect(await ehd(["history", "--out", out])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/new regression.*\+20%.*c11\.\.c12/),
  });
  const again = await ehd(["history", "--out", out, "--json"]);
  expect([again.code, again.json().changes]).toMatchObject([0, [{ index: 12, isNew: false }]]);
});

test("two machines that start the history branch at once both keep their runs", () => {
  const author = { GIT_AUTHOR_NAME: "Test", GIT_AUTHOR_EMAIL: "test@example.org" };
  const env = {
    ...process.env,
    ...author,
    GIT_COMMITTER_NAME: "Test",
    GIT_COMMITTER_EMAIL: "test@example.org",
  };
  const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, stdio: "pipe" });
  const remote = scratch();
  run(remote, "git", "init", "--bare");
  const checkOut = () => {
    const [clone, folder] = [scratch(), join(scratch(), "history")];
    run(clone, "git", "clone", remote, ".");
    const branch = (action) => run(clone, "bash", join(ROOT, "scripts/history-branch.sh"), action, folder);
    branch("fetch");
    return { folder, push: () => branch("push") };
  };
  const writers = [checkOut(), checkOut()];
  writers.forEach(({ folder, push }, i) => {
    appendEntry(folder, night(i));
    push();
  });
  expect(readHistory(checkOut().folder).entries).toHaveLength(2);
});
