/**
 * The resting shape between two dielectrics, as the end of a Stokes flow. Only that end matters, so both fluids
 * have unit viscosity and every side slips. The ghosts mirror c, which makes each contact angle a right one.
 */
import { SolveStopped } from "../../problems/errors.ts";
import type { DielectricMeniscusProblem } from "../../problems/kinds/dielectric-meniscus.ts";
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import type { Solution } from "../../problems/solution.ts";
import { extentsOf } from "./interface/outline.ts";
import { march } from "./march.ts";
import { resultsOf } from "./results.ts";
import type { Scheme } from "./scheme.ts";

/** In μL/γ, with L the longer side. The slowest shape that fits the box relaxes in less than one of these. */
const DURATION = 12;
/** In cells: how far the interface may still move in the last quarter of the run. */
const AT_REST = 0.01;

export function whyNotThisMeniscus({ box, contactAngle }: DielectricMeniscusProblem): string | undefined {
  if (box.length === 3) return "in three dimensions it solves for charge and field only";
  return Math.abs(contactAngle - Math.PI / 2) < 1e-9 ? undefined : "its contact angles are right angles";
}

export function fromMeniscus({
  box,
  sides,
  tension,
  start,
  electric,
}: DielectricMeniscusProblem): TwoFluidProblem {
  const none = { inside: 0, outside: 0 };
  const length = Math.max(...box.map(([lower, upper]) => upper - lower));
  return {
    kind: "two-fluid",
    geometry: "planar",
    box,
    sides: sides.map(([lower], axis) => [lower === "mirror" && box[axis][0] === 0 ? lower : "slip", "slip"]),
    levelSet: start.distance,
    density: none,
    viscosity: { inside: 1, outside: 1 },
    tension,
    electric: electric && { ...electric, conductivity: none },
    stage: { type: "free", endTime: (DURATION * length) / tension },
    window: box,
    probes: [],
  };
}

export function solveMeniscus(problem: DielectricMeniscusProblem, n: number, scheme: Scheme): Solution {
  const run = march(fromMeniscus(problem), { n }, scheme);
  const { fields, diagnostics, outlines } = resultsOf(run);
  const snapshots = run.watch?.snapshots ?? [];
  const [before, after] = [0.75, 1].map((share) =>
    extentsOf(snapshots[Math.floor(share * (snapshots.length - 1))].outlines ?? []),
  );
  if (!after.every((extent, k) => Math.abs(extent - before[k]) < AT_REST / n))
    throw new SolveStopped(
      "no-steady-state",
      `The interface still moves after ${DURATION} capillary times of the box.`,
    );

  const { fraction_grid: fraction, p_grid: p, phi_grid: V } = fields;
  const distances = Array.from(run.state.mac.cellBlock.sample(problem.start.distance, 0));
  const [deepest, farthest] = [Math.min, Math.max].map((pick) =>
    distances.indexOf(distances.reduce((a, b) => pick(a, b))),
  );
  return {
    fields: { phase: { ...fraction, values: fraction.values.map((c) => 2 * c - 1) }, ...(V && { V }) },
    values: { pressureJump: p.values[deepest] - p.values[farthest] },
    diagnostics,
    outlines,
  };
}
