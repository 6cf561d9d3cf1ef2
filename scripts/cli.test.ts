import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ehd, start } from "./cli.support.ts";
import { scratch } from "./scratch.support.ts";

const DIODE = ["--study", "fv-vacuum-diode:child-langmuir"];
const run = (line) => ehd(line.split(" "), { cwd: scratch() });

test("list names solvers, cases and studies", async () => {
  const { solvers, cases, studies } = (await run("list --json")).json();
  expect(solvers).toContainEqual(expect.objectContaining({ id: "fv-space-charge" }));
  expect(cases).toContainEqual(expect.objectContaining({ id: "taylor-sphere" }));
  expect(studies).toContainEqual(
    expect.objectContaining({ solver: "fv-vacuum-diode", case: "child-langmuir", tier: "quick" }),
  );
});

test("exact evaluates values and fields", async () => {
  expect((await run("exact coaxial-injection --set rho_a=100/9 --json")).json().values.E_a).toBeCloseTo(
    10 / 9,
    10,
  );
  expect((await run("exact child-langmuir --at x=0.4 --json")).json().values.psi).toBeCloseTo(
    0.4 ** (4 / 3),
    12,
  );
});

test("verify prints the record alone, stores it and writes the report, which report writes again", async () => {
  const [out, again] = [scratch(), scratch()];
  const { code, json } = await ehd(["verify", ...DIODE, "--json", "--out", out]);
  const record = json();
  expect(code).toBe(0);
  expect(record).toMatchObject({
    formatVersion: 1,
    studies: [{ solver: "fv-vacuum-diode", verdict: "pass" }],
  });
  const { checks, levels } = record.studies[0];
  expect(Object.keys(checks[0])).toEqual(
    expect.arrayContaining(["quantity", "norm", "expected", "order", "verdict", "reason"]),
  );
  expect(levels[0]).toMatchObject({
    n: 64,
    h: 1 / 64,
    cpuSeconds: expect.any(Number),
    errors: { psi: { l2: expect.any(Number) } },
  });
  expect(JSON.parse(readFileSync(join(out, "runs", `${record.id}.json`), "utf8"))).toEqual(record);
  await ehd(["report", out, "--out", again]);
  expect(readFileSync(join(again, "index.html"), "utf8")).toBe(readFileSync(join(out, "index.html"), "utf8"));
});

test("the analytic families run first, and stand first in the record", async () => {
  const { stderr, json } = await run("verify --solver fv-vacuum-diode --jobs 2 --no-report --json");
  const isManufactured = (text) => text.includes(":mms-");
  const progress = stderr.split("\n").filter((line) => line.startsWith("["));
  for (const order of [progress, json().studies.map(({ id }) => id)].map((lines) =>
    lines.map(isManufactured),
  ))
    expect([order.at(0), order.at(-1), order.lastIndexOf(false) < order.indexOf(true)]).toEqual([
      false,
      true,
      true,
    ]);
});

test("a failure exits 1, and too few levels exit 3", async () => {
  expect((await run(`verify ${DIODE.join(" ")} --option grading=1 --no-report`)).code).toBe(1);
  expect((await run(`verify ${DIODE.join(" ")} --levels 512,1024 --no-report`)).code).toBe(3);
});

test.each([
  ["verify --solver fv-space-charg", /Did you mean "fv-space-charge"/],
  ["verify --solver fv-space-charge --case taylor-sphere", /No study matches/],
  ["verify --levels 16,x", /whole numbers/],
  ["verify --tier fast", /quick, full, long/],
  ["verify --shard 3/2", /from 1 to n/],
  ["verify --baseline nowhere", /no run "nowhere"/],
  ["verify --queue localhost", /redis:\/\//],
  ["verfy", /Did you mean verify/],
  ["exact taylor-sphere --set R=-1", /R = -1 is not accepted/],
  ["exact taylor-sphere --set R", /name=value/],
  ["exact child-langmuir --set w=0.1 --set j=9", /no .*solution/i],
  ["exact child-langmuir --at x=7", /outside the domain/],
  ["exact child-langmuir --at y=0.5", /--at x=/],
  ["solve fv-vacuum-diode taylor-sphere --n 8", /cannot solve this problem/],
  ["solve fv-vacuum-diode child-langmuir --n 1e12", /Choose a smaller n/],
  ["history", /no history/],
])("%s exits 2 with its cause and no stack trace", async (line, message) => {
  const { code, stdout, stderr } = await run(line);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("an output folder that cannot be made is refused before any study runs", async () => {
  const file = join(scratch(), "file");
  writeFileSync(file, "mine");
  const { code, stderr } = await ehd(["verify", "--out", file]);
  expect([code, readFileSync(file, "utf8")]).toEqual([2, "mine"]);
  expect(stderr).not.toContain("[1/");
});

test("Ctrl-C keeps what has finished, and is never a pass", async () => {
  const out = scratch();
  const { child, saw, done } = start(
    ["verify", "--solver", "fv-space-charge", "--jobs", "1", "--json", "--out", out],
    { detached: true },
  );
  await saw(/\[1\//);
  // As a terminal does, signal the whole group that this test started, workers included.
  process.kill(-Number(child.pid), "SIGINT");
  const { code, json } = await done;
  expect(code).toBe(3);
  expect(json().studies.length * json().unfinished.length).toBeGreaterThan(0);
  expect(existsSync(join(out, "index.html"))).toBe(true);
});

test("solve writes a table of its fields", async () => {
  const csv = join(scratch(), "a.csv");
  const { json } = await ehd([
    "solve",
    "fv-space-charge",
    "planar-injection",
    "--n",
    "64",
    "--set",
    "C=1",
    "--csv",
    csv,
    "--json",
  ]);
  expect(json().values.current).toBeCloseTo(0.63344, 3);
  const [head, ...rows] = readFileSync(csv, "utf8").trim().split("\n");
  expect(head).toMatch(/^x,phi,rho/);
  expect(rows.length).toBeGreaterThanOrEqual(64);
});

const python = ["python3", "/usr/bin/python3"].find(
  (name) => spawnSync(name, ["-c", "import meshio"]).status === 0,
);

test.skipIf(python === undefined && !process.env.EHD_REQUIRE_TOOLS).each([
  ["fv-space-charge planar-injection --n 16", "line"],
  ["iim-ib-2d taylor-cylinder-field --n 8", "quad"],
])("meshio opens the VTK file of %s", async (line, cell) => {
  const vtk = join(scratch(), "a.vtk");
  expect((await ehd(["solve", ...line.split(" "), "--vtk", vtk])).code).toBe(0);
  const script =
    "import meshio, sys; m = meshio.read(sys.argv[1]); print(*[c.type for c in m.cells], *m.point_data)";
  const words = execFileSync(python, ["-c", script, vtk], { encoding: "utf8" }).trim().split(" ");
  expect(words).toContain(cell);
  expect(words.some((word) => word.startsWith("phi"))).toBe(true);
});

test("shards written to one folder merge into the whole run", async () => {
  const out = scratch();
  const common = ["verify", "--solver", "fv-vacuum-diode", "--no-report", "--json", "--out", out];
  const whole = (await ehd(common)).json();
  await ehd([...common, "--shard", "1/2"]);
  expect((await ehd(["merge", out, "--out", out])).stderr).toContain("Missing shard 2/2");
  await ehd([...common, "--shard", "2/2"]);
  const merged = (await ehd(["merge", out, "--out", out, "--no-report", "--json"])).json();
  const errors = ({ studies }) => studies.map(({ id, levels }) => [id, levels.map((level) => level.errors)]);
  expect(errors(merged)).toEqual(errors(whole));
});
