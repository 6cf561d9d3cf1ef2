/**
 * Cell-centred finite volumes for  ε∇·E = ρ + f,  ∇·(μρE − D∇ρ) = g,  E = −∇φ.
 *
 * Lengths are in gap widths L, potentials in the applied voltage V and densities in εV/L². Over each cell,
 *
 *   Σ E·S = (ρ + f)·volume,    Σ (ρ_face E·S − D∇ρ·S) = g·volume,
 *
 * with ρ_face extrapolated linearly from upstream. Node k holds φ in x[2k] and ρ in x[2k + 1], or on the
 * emitter the unknown of its law. φ is counted from the emitter's, which keeps its digits on graded meshes.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import type { NonlinearSystem } from "../../numerics/newton.ts";
import type { GapCoordinates } from "../gap-coordinates.ts";
import { type Injection, injectionAt } from "./emitter.ts";
import type { Face, Mesh, Stencil } from "./mesh.ts";

const [PHI, RHO] = [0, 1];

export interface DriftEquations {
  readonly units: { readonly phi: number; readonly rho: number; readonly current: number };
  /** What x's potentials are counted from. */
  readonly datum: number;
  /** The gap without charge. */
  readonly start: () => Float64Array;
  readonly system: (strength: number) => NonlinearSystem;
  /** E·n on a face, in the problem's units. */
  readonly field: (x: Float64Array, face: Face) => number;
  /** The scaled current through a face, and that which g creates in the whole gap. */
  readonly current: (x: Float64Array, face: Face) => number;
  readonly created: number;
}

function apply({ nodes, weights }: Stencil, x: Float64Array, unknown: number): number {
  let sum = 0;
  for (let k = 0; k < nodes.length; k++) sum += weights[k] * x[2 * nodes[k] + unknown];
  return sum;
}

function addStencil(
  matrix: BandedMatrix,
  row: number,
  { nodes, weights }: Stencil,
  unknown: number,
  factor: number,
): void {
  for (let k = 0; k < nodes.length; k++) matrix.add(row, 2 * nodes[k] + unknown, factor * weights[k]);
}

/** Charge reaches two rows upstream and one downstream; folded columns add two places to either side. */
export function bandwidths(columns: number): [lower: number, upper: number] {
  return [2 * Math.max(2 * columns, columns + 2) + 1, 2 * (columns + 2) + 1];
}

export function driftEquations(
  problem: SpaceChargeProblem,
  coordinates: GapCoordinates,
  mesh: Mesh,
): DriftEquations {
  const { permittivity, mobility, sources } = problem;
  const { rows, columns, faces, centres, node } = mesh;
  const sample = (field: ScalarField, at: number): number =>
    field(...coordinates.cartesian(...centres[at]), 0, 0);

  const L = Math.abs(problem.gap.collector - problem.gap.emitter);
  const datum = sample(problem.emitterPotential, node(0, 0));
  const V = datum - sample(problem.collectorPotential, node(rows + 1, 0));
  const rhoUnit = (permittivity * V) / L ** 2;
  const units = { phi: V, rho: rhoUnit, current: (mobility * rhoUnit * V) / coordinates.currentDivisor };
  const diffusivity = problem.diffusivity / (mobility * V);
  const volumes = mesh.volumes.map((volume) => volume / L ** 2);
  const lengthOf = (face: Face): number => (face.length * coordinates.stretch(face.centre[0])) / L;

  const isCell = (at: number): boolean => at >= columns && at < (rows + 1) * columns;
  /** The known side of each node's two equations. */
  const known = new Float64Array(2 * centres.length);
  let created = 0;
  for (let at = 0; at < centres.length; at++) {
    if (!isCell(at)) {
      known[2 * at] =
        (sample(at < columns ? problem.emitterPotential : problem.collectorPotential, at) - datum) / V;
    } else if (sources) {
      known[2 * at] = (volumes[at] * sample(sources.poisson, at)) / rhoUnit;
      known[2 * at + RHO] = (mesh.volumes[at] * sample(sources.charge, at)) / (mobility * rhoUnit * V);
      created += known[2 * at + RHO];
    }
  }

  const perimeter = (coordinates.period * coordinates.stretch(0)) / L;
  const idleField = L / (coordinates.extent * coordinates.stretch(0));
  const emitterUnits = { field: V / L, density: rhoUnit, current: units.current * perimeter };
  const injections: Injection[] = centres
    .slice(0, columns)
    .map((centre) =>
      injectionAt(problem.emitterLaw, coordinates.cartesian(...centre), emitterUnits, idleField),
    );

  const diffuses = (face: Face): boolean => diffusivity > 0 && face.role !== "collector";
  const current = (x: Float64Array, face: Face): number => {
    const flux = apply(face.outflow, x, PHI);
    const diffusion = diffuses(face) ? diffusivity * apply(face.diffusion, x, RHO) : 0;
    if (face.role !== "emitter")
      return flux * apply(flux >= 0 ? face.upwind : face.reversed, x, RHO) + diffusion;
    const length = lengthOf(face);
    return (
      length * injections[face.from].currentDensity(x[2 * face.from + RHO], flux / length)[0] + diffusion
    );
  };

  const residual = (x: Float64Array, out: Float64Array, strength: number): void => {
    for (let at = 0; at < centres.length; at++) {
      out[2 * at] = (isCell(at) ? -volumes[at] * x[2 * at + RHO] : x[2 * at]) - known[2 * at];
      out[2 * at + RHO] = -known[2 * at + RHO];
    }
    for (const face of faces) {
      const [from, to] = [2 * face.from, 2 * face.to];
      const [flux, charge] = [apply(face.outflow, x, PHI), current(x, face)];
      if (face.role === "emitter") {
        out[from + RHO] = injections[face.from].equation(x[from + RHO], flux / lengthOf(face), strength)[0];
      } else {
        out[from] += flux;
        out[from + RHO] += charge;
      }
      if (face.role === "collector") out[to + RHO] = x[to + RHO] - x[from + RHO];
      else {
        out[to] -= flux;
        out[to + RHO] -= charge;
      }
    }
  };

  const matrix = new BandedMatrix(known.length, ...bandwidths(columns));

  /** The derivatives of what a face takes out of (sign 1) or brings into (−1) one of its cells. */
  const addFace = (x: Float64Array, face: Face, cell: number, sign: number): void => {
    const row = 2 * cell + RHO;
    const flux = apply(face.outflow, x, PHI);
    addStencil(matrix, 2 * cell, face.outflow, PHI, sign);
    if (diffuses(face)) addStencil(matrix, row, face.diffusion, RHO, sign * diffusivity);
    if (face.role === "emitter") {
      const length = lengthOf(face);
      const [, byUnknown, byField] = injections[face.from].currentDensity(
        x[2 * face.from + RHO],
        flux / length,
      );
      matrix.add(row, 2 * face.from + RHO, sign * length * byUnknown);
      addStencil(matrix, row, face.outflow, PHI, sign * byField);
      return;
    }
    const density = flux >= 0 ? face.upwind : face.reversed;
    addStencil(matrix, row, density, RHO, sign * flux);
    addStencil(matrix, row, face.outflow, PHI, sign * apply(density, x, RHO));
  };

  const linearise = (x: Float64Array, strength: number): ((b: Float64Array) => void) => {
    matrix.clear();
    for (let at = 0; at < centres.length; at++) {
      if (isCell(at)) matrix.add(2 * at, 2 * at + RHO, -volumes[at]);
      else matrix.add(2 * at, 2 * at, 1);
    }
    for (const face of faces) {
      const [from, to] = [2 * face.from + RHO, 2 * face.to + RHO];
      if (face.role === "emitter") {
        const field = apply(face.outflow, x, PHI) / lengthOf(face);
        const [, byUnknown, byField] = injections[face.from].equation(x[from], field, strength);
        matrix.add(from, from, byUnknown);
        addStencil(matrix, from, face.outflow, PHI, byField / lengthOf(face));
      } else addFace(x, face, face.from, 1);
      if (face.role === "collector") {
        matrix.add(to, to, 1);
        matrix.add(to, from, -1);
      } else addFace(x, face, face.to, -1);
    }
    matrix.factor();
    return (b) => matrix.solve(b);
  };

  return {
    units,
    datum,
    created,
    current,
    field: (x, face) => ((apply(face.outflow, x, PHI) / lengthOf(face)) * V) / L,
    system: (strength) => ({
      residual: (x, out) => residual(x, out, strength),
      linearise: (x) => linearise(x, strength),
    }),
    start: () => {
      const x = new Float64Array(known.length);
      for (let at = 0; at < centres.length; at++) {
        // Matching both electrodes in each column keeps the first fields from growing as 1/h.
        const [emitter, collector] = [at % columns, (rows + 1) * columns + (at % columns)];
        const depth = (centres[at][0] - centres[emitter][0]) / (centres[collector][0] - centres[emitter][0]);
        x[2 * at] = (1 - depth) * known[2 * emitter] + depth * known[2 * collector];
        if (at < columns) x[2 * at + RHO] = injections[at].start;
      }
      return x;
    },
  };
}
