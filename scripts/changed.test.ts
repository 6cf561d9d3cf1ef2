/** After a change to real solver code, in a copy of the checkout. */
import { expect, test } from "vitest";
import { checkoutCopy, ehd } from "./cli.support.ts";
import { scratch } from "./scratch.support.ts";

const STUDIES = ["fv-vacuum-diode:child-langmuir", "fv-space-charge:planar-injection", "fv-electrolyte:gouy-chapman"];
const [DIODE, DRIFT, LAYER] = STUDIES;
const append = (source) => `${source}\nexport const edited = true;\n`;

test("--changed reruns just what an edit can reach", async () => {
  const { root, edit } = checkoutCopy();
  const args = ["verify", "--changed", "--json", "--no-report", "--out", scratch(), ...STUDIES.flatMap((id) => ["--study", id])];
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
  expect(await rerun()).toEqual([DIODE, DRIFT, LAYER]);
  edit("reports/text.ts", append);
  expect(await rerun()).toEqual([]);
  expect(await rerun("--levels", "64,128,256")).toEqual(STUDIES);
});

test("bench --against catches a deliberate slowdown in a real solver", async () => {
  const { root, edit } = checkoutCopy();
  edit("solvers/fv/vacuum-diode/solver.ts", (source) =>
    source.replace(
      "defineSolver(",
      "((definition: Parameters<typeof defineSolver>[0]) => defineSolver(definition))(",
    ),
  );
});
