/** Solves the drift equations by Newton's method, with continuation in the emitter's strength. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { continueToFullStrength } from "../../numerics/continuation.ts";
import { newton } from "../../numerics/newton.ts";
import { type GapCoordinates, gapCoordinates } from "../gap-coordinates.ts";
import { driftEquations } from "./equations.ts";
import { buildMesh, type Face, type Mesh, type MeshShape } from "./mesh.ts";

/**
 * A two-dimensional factorisation costs as much as dozens of iterations that reuse one. Those converge only
 * linearly, so they need a tighter tolerance to balance the charge as well as Newton's own do.
 */
const REUSING_JACOBIAN = { reuseBelow: 0.3, tolerance: 1e-13 };
/** At the limit the emitter's field is zero only to the accuracy of the solve; this is relative to V/L. */
const FIELD_ROUND_OFF = 1e-9;

function cellSamples(coordinates: GapCoordinates, mesh: Mesh, valueAt: (node: number) => number): Samples {
  const { rows, columns } = mesh;
  const cells = Array.from({ length: rows * columns }, (_, k) =>
    mesh.node((k % rows) + 1, Math.floor(k / rows)),
  );
  const position = (at: number): number[] =>
    columns === 1 ? [coordinates.across(mesh.centres[at][0])] : coordinates.cartesian(...mesh.centres[at]);
  return {
    dimension: columns === 1 ? 1 : 2,
    positions: Float64Array.from(cells.flatMap(position)),
    values: Float64Array.from(cells, valueAt),
    weights: Float64Array.from(cells, (at) => mesh.volumes[at]),
    shape: columns === 1 ? [rows] : [rows, columns],
  };
}

/** On the faces of a one-dimensional mesh, each of which stands for half of both its cells. */
function faceSamples(coordinates: GapCoordinates, mesh: Mesh, valueAt: (face: Face) => number): Samples {
  return {
    dimension: 1,
    positions: Float64Array.from(mesh.faces, (face) => coordinates.across(face.centre[0])),
    values: Float64Array.from(mesh.faces, valueAt),
    weights: Float64Array.from(mesh.faces, (face) => (mesh.volumes[face.from] + mesh.volumes[face.to]) / 2),
    shape: [mesh.faces.length],
  };
}

/** A given current can be carried only up to that of the same mesh with no field on the emitter. */
function refuseAboveLimit(problem: SpaceChargeProblem, shape: MeshShape): void {
  if (problem.emitterLaw.type !== "current") return;
  const limit = solveDrift({ ...problem, emitterLaw: { type: "onset", onsetField: 0 } }, shape).values
    .current;
  if (problem.emitterLaw.current <= limit) return;
  throw new SolveStopped(
    "no-solution",
    `The current ${problem.emitterLaw.current} is above the space-charge limit, ${limit.toPrecision(6)} on this mesh.`,
  );
}

export function solveDrift(problem: SpaceChargeProblem, shape: MeshShape): Solution {
  refuseAboveLimit(problem, shape);
  const coordinates = gapCoordinates(problem.gap);
  const mesh = buildMesh(coordinates, shape);
  const { units, datum, created, start, system, field, current } = driftEquations(problem, coordinates, mesh);

  const x = start();
  const options = mesh.columns > 1 ? REUSING_JACOBIAN : {};
  const weakest = (-FIELD_ROUND_OFF * units.phi) / (problem.gap.collector - problem.gap.emitter);
  const { reached, iterations } = continueToFullStrength(x, (strength) => {
    const result = newton(system(strength), x, options);
    // The equations also have roots with a reversed field, on which the upwinding points the wrong way.
    const isForward = mesh.faces.every((face) => face.role === "along" || field(x, face) >= weakest);
    return isForward ? result : { ...result, converged: false, reason: "the field reverses" };
  });
  if (reached < 1) {
    throw new SolveStopped(
      "not-converged",
      `Newton's method reached only ${(100 * reached).toFixed(2)}% of the emitter's strength. Try a finer mesh.`,
    );
  }

  const total = (role: Face["role"], of: (face: Face) => number): number =>
    mesh.faces.reduce((sum, face) => (face.role === role ? sum + of(face) : sum), 0);
  const emitted = total("emitter", (face) => current(x, face));
  const collected = total("collector", (face) => current(x, face));
  return {
    fields: {
      phi: cellSamples(coordinates, mesh, (at) => datum + units.phi * x[2 * at]),
      rho: cellSamples(coordinates, mesh, (at) => units.rho * x[2 * at + 1]),
      ...(mesh.columns === 1 && { E: faceSamples(coordinates, mesh, (face) => field(x, face)) }),
    },
    values: {
      current: units.current * emitted,
      E_a: total("emitter", (face) => face.length * field(x, face)) / coordinates.period,
    },
    diagnostics: {
      iterations,
      unknowns: x.length,
      chargeBalance:
        Math.abs(emitted + created - collected) /
        (total("emitter", (face) => Math.abs(current(x, face))) || 1),
    },
  };
}
