/**
 * An axisymmetric problem gives its wall data on a cylinder, and a Cartesian grid needs them on the box round it.
 * For a drop in all of space the two are joined by the solutions that decay outward (Lamb 1932, §336), fitted to the
 * data by least squares. With ρ the distance from the drop's centre, and pₗ = Pₗ(cos θ)/ρˡ⁺¹:
 *
 *   φ + z = Σ aₗ pₗ,      u = Σ bₗ ∇pₗ + cₗ (2(l + 1) x pₗ − (l − 2) ρ² ∇pₗ).
 */
import type { ScalarField, VectorField } from "../../../problems/fields.ts";
import type { Walls } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import { LeastSquares } from "../../numerics/least-squares.ts";
import { dot } from "../../numerics/vectors.ts";

/** Each degree is smaller by the drop's focal length, or its travel, over the distance to the walls. */
const DEGREE = 12;
const SAMPLES = 4 * DEGREE;

/** pₗ, and its derivatives along r and z, for l up to DEGREE. */
class SolidHarmonics {
  readonly p = new Float64Array(DEGREE + 2);
  readonly alongR = new Float64Array(DEGREE + 2);

  at(r: number, z: number): void {
    const { p, alongR } = this;
    const inverse = 1 / (r * r + z * z);
    p[0] = Math.sqrt(inverse);
    alongR[0] = -r * inverse * p[0];
    // Legendre's recurrence, (l + 1)ρ² pₗ₊₁ = (2l + 1) z pₗ − l pₗ₋₁, and its derivative.
    for (let l = 0; l <= DEGREE; l++) {
      const below = Math.max(l - 1, 0);
      p[l + 1] = (inverse * ((2 * l + 1) * z * p[l] - l * p[below])) / (l + 1);
      alongR[l + 1] =
        inverse * (((2 * l + 1) * z * alongR[l] - l * alongR[below]) / (l + 1) - 2 * r * p[l + 1]);
    }
  }

  alongZ(l: number): number {
    return -(l + 1) * this.p[l + 1];
  }
}

/** Writes component k of every mode at (r, z) from the centre. */
type Modes = (r: number, z: number, k: number, out: Float64Array) => void;

/** The fields that match the data of each component on the cylinder. They are fitted again whenever t changes. */
function continued(
  problem: DropProblem,
  data: readonly Walls[],
  count: number,
  modes: Modes,
  far: ScalarField,
): VectorField {
  const [[, radius], ends] = problem.box;
  const centre = problem.centre[1];
  const sites = Array.from({ length: SAMPLES }, (_, j) => {
    const theta = (Math.PI * (j + 0.5)) / SAMPLES;
    const end = Math.cos(theta) > 0 ? 1 : 0;
    const [toSide, toEnd] = [radius / Math.sin(theta), (ends[end] - centre) / Math.cos(theta)];
    const rho = Math.min(toSide, toEnd);
    return { r: rho * Math.sin(theta), z: rho * Math.cos(theta), wall: toSide < toEnd ? [0, 1] : [1, end] };
  });
  const rows = data.flatMap((walls, k) =>
    sites.map(({ r, z, wall }) => ({ r, z, k, wall: walls[wall[0]][wall[1]] })),
  );
  const fit = new LeastSquares(rows.length, count);
  const terms = new Float64Array(count);
  rows.forEach(({ r, z, k }, row) => {
    modes(r, z, k, terms);
    terms.forEach((term, column) => (fit.matrix[row + column * rows.length] = term));
  });
  fit.factor(rows.length, count, 0);

  const coefficients = new Float64Array(rows.length);
  let fittedAt = Number.NaN;
  const refit = (t: number): void => {
    rows.forEach(({ r, z, wall }, row) => {
      coefficients[row] =
        wall.type === "axis" ? 0 : wall.data(r, z + centre, 0, t) - far(r, z + centre, 0, t);
    });
    fit.solve(count, coefficients);
    fittedAt = t;
  };
  return data.map((_, k) => (r, z, _unused, t) => {
    if (t !== fittedAt) refit(t);
    modes(r, z - centre, k, terms);
    return far(r, z, 0, t) + dot(terms, coefficients);
  });
}

export function outerPotential(problem: DropProblem): ScalarField {
  const harmonics = new SolidHarmonics();
  const modes: Modes = (r, z, _k, out) => {
    harmonics.at(r, z);
    for (let l = 0; l <= DEGREE; l++) out[l] = harmonics.p[l];
  };
  return continued(problem, [problem.potentialWalls], DEGREE + 1, modes, (_r, z) => -z)[0];
}

export function outerFlow(problem: DropProblem): VectorField {
  const harmonics = new SolidHarmonics();
  const modes: Modes = (r, z, k, out) => {
    harmonics.at(r, z);
    for (let l = 1; l <= DEGREE; l++) {
      const slope = k === 0 ? harmonics.alongR[l] : harmonics.alongZ(l);
      out[2 * l - 2] = slope;
      out[2 * l - 1] = 2 * (l + 1) * (k === 0 ? r : z) * harmonics.p[l] - (l - 2) * (r * r + z * z) * slope;
    }
  };
  return continued(problem, problem.velocityWalls, 2 * DEGREE, modes, () => 0);
}
