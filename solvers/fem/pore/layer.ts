/** A problem of kind `electrolyte` at equilibrium, by PB-S. One on a line becomes a channel two elements long. */
import { constantField } from "../../../problems/fields.ts";
import type { Walls } from "../../../problems/geometry.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import type { Field } from "../../numerics/elements/space.ts";
import { Channel, layerThickness } from "./channel.ts";
import { type PoreOptions, rowsAlong } from "./pore.ts";
import { Potential } from "./potential.ts";
import { Stokes } from "./stokes.ts";

const RADIAL_POWER = { planar: 0, cylindrical: 1, spherical: 2 } as const;
const FREE_ENDS: Walls = [[{ type: "axis" }, { type: "axis" }]];

export function whyNoLayer({ closure, flow, box, geometry }: ElectrolyteProblem): string | undefined {
  if (closure.type === "nernst-planck") return "it has no time, and transports ions only along a pore";
  if (closure.type === "boltzmann" && closure.packing > 0) return "its ions are points";
  if (geometry === "spherical" && box.length > 1) return "it solves spherical problems along the radius only";
  const isChannel =
    box.length === 1 &&
    geometry !== "spherical" &&
    flow?.walls[0][0].type === "axis" &&
    flow.walls[0][1].type === "dirichlet";
  return flow === undefined || isChannel ? undefined : "its flow runs between an axis and a wall";
}

/** The first row of points. */
function onLine({ positions, values, weights, shape = [] }: Samples): Samples {
  const count = shape[0];
  const row = values.slice(0, count);
  return {
    dimension: 1,
    positions: row.map((_, k) => positions[2 * k]),
    values: row,
    weights: weights?.slice(0, count),
  };
}

export function solveLayer(problem: ElectrolyteProblem, n: number, options: PoreOptions): Solution {
  const { box, species, closure, flow } = problem;
  const isLine = box.length === 1;
  const isLinearised = closure.type === "debye-huckel";
  const chargedEnd = problem.chargedWall === "lower" ? 0 : 1;
  const wall = problem.walls[0][chargedEnd];
  const layer = layerThickness(wall, isLinearised ? [] : species, [[box[0][chargedEnd], box[1]?.[0] ?? 0]]);
  const channel = new Channel(
    {
      radialPower: RADIAL_POWER[problem.geometry],
      across: () => box[0],
      along: box[1] ?? [0, 1],
      chargedEnd,
      isPeriodic: false,
    },
    [n, rowsAlong({ isUniform: isLine }, n)],
    options.mesh === "graded" && isLine ? layer : Infinity,
  );
  const potential = new Potential(
    channel,
    species,
    isLine ? [...problem.walls, ...FREE_ENDS] : problem.walls,
    problem.source,
  );
  potential.equilibrate(isLinearised);

  const { psi, fields } = potential;
  const sampled = (read: readonly Field[], value: () => number): Samples =>
    isLine ? onLine(channel.samples(read, value)) : channel.samples(read, value);
  const onWall = channel.boundary(chargedEnd);
  const wallMean = (value: Parameters<typeof onWall.integrate>[1]): number =>
    onWall.integrate([psi], value) / onWall.integrate([], () => 1);
  const fromFlux = isLine && wall.type === "dirichlet";
  const solution = {
    fields: {
      psi: sampled([psi], () => psi.value),
      rho: sampled(fields, () => potential.rho()),
      ...Object.fromEntries(
        species.map((_, h) => [`C_${h + 1}`, sampled(fields, () => potential.concentration(h))]),
      ),
    },
    values: {
      zeta: wallMean(() => psi.value),
      // In the plane the corners' nodes would mix in the other walls' flux.
      sigma: fromFlux
        ? potential.wallCharge(chargedEnd)
        : wallMean(({ x, y, normal }) =>
            wall.type === "neumann" ? wall.data(x, y, 0, 0) : psi.grad[0] * normal[0],
          ),
    },
    outcomes: { wallLayer: channel.wallElement <= layer ? "resolved" : "unresolved" },
    diagnostics: { unknowns: psi.values.length, iterations: potential.iterations },
  };
  const slip = flow?.walls[0][1];
  if (flow === undefined || slip?.type !== "dirichlet") return solution;

  const stokes = new Stokes(channel, potential, {
    field: flow.field,
    wallVelocity: [constantField(0), slip.data],
    ends: { type: "pressure", drop: flow.pressureDrop },
  });
  stokes.solve();
  const { vz } = stokes;
  const mean = (value: () => number): number =>
    channel.cells.integrate([...fields, vz], value) / channel.cells.integrate([], () => 1);
  return {
    ...solution,
    fields: { ...solution.fields, u: sampled([vz], () => vz.value) },
    values: {
      ...solution.values,
      u_mean: mean(() => vz.value),
      convected: mean(() => potential.rho() * vz.value),
    },
  };
}
