/** Someone's own program, registered in a config. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { ehd, ROOT, start } from "./cli.support.ts";
import { scratch } from "./scratch.support.ts";
import { hasTool } from "./tools.support.ts";

const example = (name) => ["--config", join(ROOT, "examples", name)];
const quiet = ["--json", "--no-report"];

/** A folder with a Node script registered as the solver "mine", for u = x² + k. */
function project(script, solver = {}, study = {}) {
  const cwd = scratch();
  writeFileSync(
    join(cwd, "solve.cjs"),
    `const fs = require("fs"); const [n, ...args] = process.argv.slice(2);\n${script}`,
  );
  const config = {
    solvers: [{ id: "mine", command: [process.execPath, "solve.cjs", "{n}"], ...solver }],
    cases: [
      { id: "square", pde: "laplacian(u)", fields: { u: "x^2 + k" }, parameters: { k: 0 }, domain: [[0, 1]] },
    ],
    studies: [{ solver: "mine", case: "square", levels: [4, 8, 16], checks: [{ expected: 2 }], ...study }],
  };
  writeFileSync(join(cwd, "ehd-verify.config.json"), JSON.stringify(config));
  return { cwd, verify: (...more) => ehd(["verify", "--solver", "mine", ...quiet, ...more], { cwd }) };
}

const SECOND_ORDER = 'console.log("x u"); console.log(0.5, 0.25 + 1 / n ** 2);';
const reasonOf = ({ json }) => json().studies[0].reason;

describe.skipIf(!hasTool("python3"))("with Python", () => {
  test.each([[[]], [["--typescript"]]])(
    "init %j writes a config that passes, and never overwrites it",
    async (flags) => {
      const cwd = scratch();
      await ehd(["init", ...flags], { cwd });
      const { code, json } = await ehd(["verify", "--solver", "my-solver", "--set", "k=3", ...quiet], {
        cwd,
      });
      expect([code, json().studies[0].checks[0].order]).toEqual([0, expect.closeTo(2, 1)]);
      expect((await ehd(["init"], { cwd })).code).toBe(2);
    },
  );

  test("a bug in the script turns it red, and --changed sees the edit", async () => {
    const cwd = scratch();
    await ehd(["init"], { cwd });
    const verify = async () =>
      (await ehd(["verify", "--solver", "my-solver", "--changed", ...quiet], { cwd })).json().studies[0];
    await verify();
    expect((await verify()).carriedFrom).toBeDefined();
    writeFileSync(
      join(cwd, "poisson.py"),
      readFileSync(join(cwd, "poisson.py"), "utf8").replace("x[i] + h / 2", "x[i]"),
    );
    expect(await verify()).toMatchObject({ verdict: "fail", checks: [{ order: expect.closeTo(1, 0.4) }] });
  });

  test("it is timed like one of ours", async () => {
    const { benchmarks } = (
      await ehd([
        "bench",
        "--solver",
        "my-solver",
        ...example("python/ehd-verify.config.json"),
        "--json",
        "--out",
        scratch(),
      ])
    ).json();
    expect(benchmarks[0].sizes.map(({ n, error }) => [n, error < 2e-3])).toEqual([
      [64, true],
      [128, true],
    ]);
  });
});

test.skipIf(!hasTool("electrostaticFoam"))(
  "OpenFOAM is second order on coaxial injection, beside our finite volumes",
  async () => {
    const solvers = ["--solver", "openfoam", "--solver", "fv-space-charge"];
    const { code, json } = await ehd([
      "compare",
      "coaxial-injection",
      ...solvers,
      ...example("openfoam/ehd-verify.config.json"),
      ...quiet,
      "--out",
      scratch(),
    ]);
    expect([code, json().studies.map(({ solver }) => solver)]).toEqual([0, ["openfoam", "fv-space-charge"]]);
    expect(json().studies[0].levels.at(-1).errors.phi.max).toBeCloseTo(3.96e-6, 7);
  },
);

test("a TypeScript config registers a solver written with the library", async () => {
  const args = [
    "verify",
    "--solver",
    "explicit-heat",
    ...example("library/ehd-verify.config.ts"),
    ...quiet,
    "--out",
    scratch(),
  ];
  expect((await ehd(args)).json().studies).toMatchObject([{ verdict: "pass" }]);
});

test("a table on standard output serves; with no declared inputs it is always rerun", async () => {
  const { verify } = project(SECOND_ORDER);
  expect((await verify()).code).toBe(0);
  expect((await verify("--changed")).json().studies[0].carriedFrom).toBeUndefined();
});

test("arguments arrive as they are written, with no shell", async () => {
  const words = ["a b", "$(echo x); *", "{{n}}", "k={k}"];
  const { cwd, verify } = project(`fs.writeFileSync("args.json", JSON.stringify(args)); ${SECOND_ORDER}`, {
    command: [process.execPath, "solve.cjs", "{n}", ...words],
  });
  await verify("--set", "k=1/4");
  expect(JSON.parse(readFileSync(join(cwd, "args.json"), "utf8"))).toEqual([
    "a b",
    "$(echo x); *",
    "{n}",
    "k=0.25",
  ]);
});

test.each([
  ['console.error("matrix is singular"); process.exit(3)', {}, /exit code 3[^]*matrix is singular/],
  ['console.error("forgot to write")', {}, /no rows of numbers[^]*forgot to write/],
  ["", { command: ["no-such-program"] }, /could not be started/],
  ['console.log("y u\\n0.5 1")', {}, /no column "x"/],
  ['console.log("x v\\n0.5 1")', {}, /"u" was not measured/],
  ['console.log("x u\\n0.5 NaN")', {}, /not finite/],
  ['console.log("x u\\n0.5 0.25\\n0.6")', {}, /line 3/],
])("the program %j fails its study, and says why", async (script, solver, reason) => {
  const result = await project(script, solver).verify();
  expect(result.code).toBe(1);
  expect(reasonOf(result)).toMatch(reason);
});

describe("a program's children end with it", () => {
  // The child beats into a file, for a minute at most.
  const beat = 'setInterval(() => fs.appendFileSync("beat", "."), 20); setTimeout(process.exit, 60000)';
  const script = `require("child_process").spawn(process.execPath, ["-e", ${JSON.stringify(beat)}], { stdio: "inherit" }); console.error("waiting");`;
  async function expectNoBeat(cwd) {
    await delay(200);
    const before = readFileSync(join(cwd, "beat"), "utf8");
    await delay(400);
    expect(readFileSync(join(cwd, "beat"), "utf8")).toBe(before);
  }

  test("at its time-out", async () => {
    const { cwd, verify } = project(script, { timeoutSeconds: 3 });
    expect((await verify()).json().studies[0]).toMatchObject({
      code: "timed-out",
      reason: expect.stringContaining("waiting"),
    });
    await expectNoBeat(cwd);
  });

  test.each([["verify --solver mine --no-report"], ["solve mine square --n 4"]])(
    "when %s is interrupted",
    async (line) => {
      const { cwd } = project(script);
      const { child, done } = start(line.split(" "), { cwd });
      await vi.waitUntil(() => existsSync(join(cwd, "beat")), 60_000);
      child.kill("SIGINT");
      await done;
      await expectNoBeat(cwd);
    },
  );
});

test.each([
  [{ command: "python3 solve.py" }, {}, /solvers\.0\.command: a command is a list/],
  [{ comand: [] }, {}, /comand/],
  [{ inputs: ["gone.py"] }, {}, /no file "gone.py"/],
  [{}, { case: "sqare" }, /Did you mean "square"/],
  [{}, { levels: [8, 4] }, /levels must rise/],
  [{}, { checks: [{ expect: 2 }] }, /studies\.0\.checks\.0/],
])("a config with %j %j is refused", async (solver, study, message) => {
  const { code, stderr } = await project("", solver, study).verify();
  expect(code).toBe(2);
  expect(stderr).toMatch(message);
});

test("analyze reads standard input, says how, and writes its page", async () => {
  const out = scratch();
  const { child, done } = start(["analyze", "-", "--expect", "2", "--format", "html", "--out", out]);
  child.stdin.end("N;e\n8;0,04\n16;0,02\n32;0,01\n");
  expect(await done).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/semicolon-separated; decimal commas[^]*h = 1\/N/),
  });
  expect(readFileSync(join(out, "analysis.html"), "utf8")).toContain("0 of 1 series passed");
});
