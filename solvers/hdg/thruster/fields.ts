/** The solution at the quadrature points, in the problem's units; and on a grid, for pictures. */
import type { Box } from "../../../problems/geometry.ts";
import type { Samples } from "../../../problems/solution.ts";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { shapesAt } from "../../numerics/triangles/element.ts";
import { locator } from "../../numerics/triangles/mesh.ts";
import { dot } from "../../numerics/vectors.ts";
import { EX, EY, PHI, RHO } from "./form.ts";
import type { Space } from "./space.ts";

export function sampleFields(space: Space, x: Float64Array): Record<"phi" | "rho" | "E", Samples> {
  const { form, geometry, volumePoints } = space;
  const { mesh, units } = space.setting;
  const count = mesh.count * volumePoints.length;
  const [positions, E] = [0, 1].map(() => new Float64Array(2 * count));
  const [weights, phi, rho] = [0, 1, 2].map(() => new Float64Array(count));
  for (let triangle = 0, k = 0; triangle < mesh.count; triangle++) {
    space.load(triangle, x);
    for (const point of volumePoints) {
      weights[k] = space.visit(triangle, point);
      positions[2 * k] = units.length * geometry.x;
      positions[2 * k + 1] = units.length * geometry.y;
      E[2 * k] = units.field * form.state[EX];
      E[2 * k + 1] = units.field * form.state[EY];
      phi[k] = units.potential * form.state[PHI];
      rho[k++] = units.density * form.state[RHO];
    }
  }
  const points = { dimension: 2, positions, weights };
  return {
    phi: { ...points, values: phi },
    rho: { ...points, values: rho },
    E: { ...points, components: 2, values: E },
  };
}

/**
 * φ* of degree k + 1 in each element, with (∇φ*, ∇w) = −(E, ∇w) and the mean of φ (Cockburn, Gopalakrishnan
 * and Sayas 2010). With no charge it gains an order. Its values are at the points of `sampleFields`.
 */
export function postProcessedPotential(space: Space, x: Float64Array): Float64Array {
  const { form, geometry, volumePoints } = space;
  const { mesh, units } = space.setting;
  const richer = volumePoints.map(({ at }) => shapesAt(space.degree + 1, at));
  const size = richer[0].value.length;
  const matrix = new DenseMatrix(size);
  const [wx, wy, integrals, coefficients] = [0, 1, 2, 3].map(() => new Float64Array(size));
  const values = new Float64Array(mesh.count * volumePoints.length);

  for (let triangle = 0; triangle < mesh.count; triangle++) {
    space.load(triangle, x);
    for (const array of [matrix.entries, integrals, coefficients]) array.fill(0);
    let [total, integral] = [0, 0];
    volumePoints.forEach((point, q) => {
      const area = space.visit(triangle, point);
      geometry.gradients(richer[q], wx, wy);
      matrix.addOuter(area, wx, wx);
      matrix.addOuter(area, wy, wy);
      for (let i = 0; i < size; i++) {
        coefficients[i] -= area * (form.state[EX] * wx[i] + form.state[EY] * wy[i]);
        integrals[i] += area * richer[q].value[i];
      }
      total += area;
      integral += area * form.state[PHI];
    });
    // The gradients leave a constant free, and the condition on the mean fixes it.
    matrix.addOuter(1 / total ** 2, integrals, integrals);
    for (let i = 0; i < size; i++) coefficients[i] += (integral * integrals[i]) / total ** 2;
    matrix.factor().solve(coefficients);
    richer.forEach(({ value }, q) => {
      values[triangle * richer.length + q] = units.potential * dot(value, coefficients);
    });
  }
  return values;
}

const PICTURE_SIDE = 40;

/** ρ over a box, or φ if there is no charge. Inside an electrode it takes the value on the surface nearby. */
export function illustrate(
  space: Space,
  x: Float64Array,
  box: Box,
  hasCharge: boolean,
): Record<string, Samples> {
  const { mesh, units } = space.setting;
  const locate = locator(mesh);
  const along = (axis: number, i: number): number =>
    box[axis][0] + ((box[axis][1] - box[axis][0]) * i) / (PICTURE_SIDE - 1);
  const points = Array.from({ length: PICTURE_SIDE ** 2 }, (_, k) => [
    along(0, k % PICTURE_SIDE),
    along(1, Math.floor(k / PICTURE_SIDE)),
  ]);
  const values = Float64Array.from(points, (point) => {
    const { triangle, at } = locate(point[0] / units.length, point[1] / units.length);
    space.load(triangle, x);
    space.form.moveTo(shapesAt(space.degree, at).value);
    return hasCharge ? units.density * space.form.state[RHO] : units.potential * space.form.state[PHI];
  });
  const samples = {
    dimension: 2,
    positions: Float64Array.from(points.flat()),
    values,
    shape: [PICTURE_SIDE, PICTURE_SIDE],
  };
  return { [hasCharge ? "rho_grid" : "phi_grid"]: samples };
}
