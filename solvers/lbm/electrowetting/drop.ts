/** A drop over an electrode, through stages of given voltage. The walls keep the potential that gives Young's angle. */
import { constantField } from "../../../problems/fields.ts";
import type { ElectrowettingProblem } from "../../../problems/kinds/electrowetting.ts";
import type { PotentialSides } from "../../../problems/kinds/screened-potential.ts";
import type { Outline, Snapshot, Solution } from "../../../problems/solution.ts";
import { AVERAGED, laplaceTension, wallPotentialFor } from "./calibration.ts";
import { DoubleLayer } from "./double-layer.ts";
import { Fluid } from "./fluid.ts";
import { Cells } from "./grid.ts";
import { March } from "./march.ts";
import type { Scheme } from "./options.ts";
import { liquidShare } from "./peng-robinson.ts";
import { densityOf, fitCap, startingProfile, surfaceOf, verticesOf, wallAngle } from "./surface.ts";

/** The apparent angle is fitted this many Debye lengths, and one width of the interface, above the floor. */
const LAYER_DEPTH = 3;
const LOOKS_PER_STAGE = 40;

/** At unit voltage. The electrode's edges are spread over one cell, so that they may lie anywhere. */
function potentialSides(
  { sides, ceiling, electrode: [from, to] }: ElectrowettingProblem,
  h: number,
): PotentialSides {
  const covered = (x: number): number => Math.max(0, Math.min(x + h / 2, to) - Math.max(x - h / 2, from)) / h;
  return [
    [{ type: sides }, { type: sides }],
    [
      { type: "potential", data: covered },
      ceiling === "wall" ? { type: "potential", data: constantField(0) } : { type: "mirror" },
    ],
  ];
}

function outlinesOf(fluid: Fluid, rho: Float64Array): Outline[] {
  return surfaceOf(fluid, rho).map((line) => ({ label: "surface", ...line }));
}

/** Of χ. In a periodic box each node counts at its image nearest to `near`. */
function centroidOf({ fluid, rho }: March, near: number, isPeriodic: boolean): [x: number, y: number] {
  const { nx, xs, ys, h } = fluid.cells;
  let [area, alongX, alongY] = [0, 0, 0];
  for (let p = 0; p < rho.length; p++) {
    // The lattice's vapour is denser than Maxwell's, and so holds a trace of χ that is no part of the drop.
    const chi = Math.max(0, liquidShare(fluid.phases, rho[p]) - 0.01);
    const x = xs[p % nx];
    area += chi;
    alongX += chi * (isPeriodic ? x - nx * h * Math.round((x - near) / (nx * h)) : x);
    alongY += chi * ys[Math.floor(p / nx)];
  }
  return [alongX / area, alongY / area];
}

/** Switches to a stage's η. */
type SetVoltage = (eta: number) => void;

function followAngles(problem: ElectrowettingProblem, march: March, setVoltage: SetVoltage): Solution {
  const { fluid } = march;
  const snapshots: Snapshot[] = [];
  let rho = march.rho;
  const caps = problem.stages.map(({ eta, duration }) => {
    setVoltage(eta);
    rho = march.settle(march.stepsIn(duration), AVERAGED);
    const outlines = outlinesOf(fluid, rho);
    snapshots.push({ time: march.steps * fluid.cells.h ** 2, outlines });
    const above = fluid.phases.width + (eta === 0 ? 0 : LAYER_DEPTH * problem.debyeLength);
    return { ...fitCap(outlines, above), wallAngle: wallAngle(fluid, outlines) };
  });
  const byVoltage = { against: "η", x: problem.stages.map(({ eta }) => eta) };
  return {
    ...march.report(rho),
    values: { circleError: Math.max(...caps.map(({ error }) => error)) / fluid.cells.h },
    traces: {
      cosine: { ...byVoltage, y: caps.map((cap) => cap.cosine) },
      wallAngle: { ...byVoltage, y: caps.map((cap) => cap.wallAngle) },
    },
    outlines: outlinesOf(fluid, rho),
    snapshots,
  };
}

function followPath(problem: ElectrowettingProblem, march: March, setVoltage: SetVoltage): Solution {
  const { fluid } = march;
  const snapshots: Snapshot[] = [];
  const [xs, ys, clearances]: number[][] = [[], [], []];
  const look = (): void => {
    const outlines = outlinesOf(fluid, march.rho);
    const [x, y] = centroidOf(march, xs.at(-1) ?? 0, problem.sides === "periodic");
    snapshots.push({ time: march.steps * fluid.cells.h ** 2, outlines });
    xs.push(x);
    ys.push(y);
    const lowest = Math.min(problem.box[1][1], ...verticesOf(outlines).map(([, height]) => height));
    // A film that covers the whole floor has no surface down there.
    const isCovered = liquidShare(fluid.phases, march.rho[0]) > 0.5;
    clearances.push(isCovered || lowest <= fluid.cells.ys[0] ? 0 : lowest);
  };
  look();
  for (const { eta, duration } of problem.stages) {
    setVoltage(eta);
    for (let k = 0; k < LOOKS_PER_STAGE; k++) {
      march.advance(march.stepsIn(duration / LOOKS_PER_STAGE));
      look();
    }
  }
  const byTime = { against: "t", x: snapshots.map(({ time }) => time) };
  return {
    ...march.report(march.rho),
    values: {},
    traces: { x: { ...byTime, y: xs }, y: { ...byTime, y: ys }, clearance: { ...byTime, y: clearances } },
    outlines: outlinesOf(fluid, march.rho),
    snapshots,
  };
}

export function solveDrop(problem: ElectrowettingProblem, n: number, scheme: Scheme): Solution {
  const { substance, debyeLength, start } = problem;
  const h = problem.radius / n;
  const cells = new Cells(problem.box, h);
  const fluid = new Fluid(substance, cells, { x: problem.sides, floor: "wall", ceiling: problem.ceiling });
  const wallPotential = wallPotentialFor(substance, h, problem.youngAngle);
  fluid.setWallPotential(wallPotential);

  const permittivity = { inside: 1, outside: 1 / problem.permittivityRatio };
  const layer = new DoubleLayer(cells, { permittivity, debyeLength }, potentialSides(problem, h), scheme);
  const profile = startingProfile(fluid, start.distance);
  const rho = densityOf(fluid, profile);
  // The liquid carries the momentum, so the whole interface moves with it.
  const falling = profile.map((c, p) => (start.velocity * c * fluid.phases.liquid) / rho[p]);
  const march = new March(fluid, { rho, velocity: [new Float64Array(cells.size), falling] }, layer);

  const tension = laplaceTension(substance, h);
  const follow = problem.report === "angles" ? followAngles : followPath;
  const solution = follow(problem, march, (eta) => march.setStrength(2 * eta * debyeLength * tension));
  return { ...solution, diagnostics: { ...solution.diagnostics, wallPotential, tension } };
}
