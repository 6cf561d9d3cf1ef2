/** After a change to real solver code, in a copy of the checkout. */
import { expect, test } from "vitest";
import { checkoutCopy, ehd } from "./cli.support.ts";
import { scratch } from "./scratch.support.ts";

const STUDIES = [
  "fv-space-charge:planar-injection",
  "fv-vacuum-diode:child-langmuir",
  "fv-electrolyte:gouy-chapman",
];
const [, DIODE, LAYER] = STUDIES;
const append = (source) => `${source}\nexport const edited = true;\n`;

test("--changed reruns just what an edit can reach", async () => {
  const { root, edit } = checkoutCopy();
  const args = [
    "verify",
    "--changed",
    "--json",
    "--no-report",
    "--out",
    scratch(),
    ...STUDIES.flatMap((id) => ["--study", id]),
  ];
  const rerun = async (...more) => {
    const { studies } = (await ehd([...args, ...more], { root })).json();
    expect(studies).toHaveLength(STUDIES.length);
    return studies.filter((study) => study.carriedFrom === undefined).map(({ id }) => id);
  };
  expect(await rerun()).toEqual(STUDIES);
  expect(await rerun()).toEqual([]);
  edit("solvers/fv/vacuum-diode/equations.ts", append);
  expect(await rerun()).toEqual([DIODE]);
  edit("references/debye/layer.ts", append);
  expect(await rerun()).toEqual([LAYER]);
  edit("solvers/numerics/newton.ts", append);
  expect(await rerun()).toEqual(STUDIES);
  edit("reports/text.ts", append);
  expect(await rerun()).toEqual([]);
  expect(await rerun("--levels", "64,128,256")).toEqual(STUDIES);
});

test("--changed also carries over from a baseline in another folder", async () => {
  const [before, args] = [scratch(), ["verify", "--study", DIODE, "--no-report", "--json"]];
  const { id } = (await ehd([...args, "--out", before])).json();
  const after = await ehd([...args, "--changed", "--baseline", before, "--out", scratch()]);
  expect(after.json().studies[0]).toMatchObject({ carriedFrom: id, change: { status: "same" } });
});

test("--baseline fails a real solver that is still second order, but less accurate", async () => {
  const { root, edit } = checkoutCopy();
  const out = scratch();
  // Other parameters lift the study's ceiling, which leaves the baseline alone to notice.
  const args = ["verify", "--study", DIODE, "--set", "w=0.5", "--set", "j=1", "--no-report", "--out", out];
  await ehd(args, { root });
  expect(await ehd([...args, "--baseline", out], { root })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Nothing moved"),
  });
  edit("solvers/fv/vacuum-diode/equations.ts", (source) =>
    source.replace("x[0] - emitterPsi", "x[0] - emitterPsi - 0.1 / n ** 2"),
  );
  const { code, json } = await ehd([...args, "--baseline", out, "--json"], { root });
  expect(code).toBe(1);
  expect(json().studies[0]).toMatchObject({ code: "regressed", change: { status: "regressed" } });
});

test("bench --against catches a solver that does its work twenty times", async () => {
  const { root, edit } = checkoutCopy();
  edit("solvers/fv/vacuum-diode/solver.ts", (source) =>
    source.replace(
      /solve: (\(problem, \{ n \}, given\)) => (solveDiode.*),/,
      "solve: $1 => Array.from({ length: 20 }, () => $2)[0],",
    ),
  );
  const { code, json } = await ehd(["bench", "--solver", "fv-vacuum-diode", "--against", "HEAD", "--json"], {
    root,
  });
  expect(json().benchmarks).toMatchObject([{ verdict: "slower" }]);
  expect(code).toBe(1);
  expect((await ehd(["bench", "--against", "no-such-branch"], { root })).stderr).toContain(
    "git knows no commit",
  );
});
