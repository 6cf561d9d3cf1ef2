/**
 * A problem of kind `interface-poisson` in all of space and without sources, by Green's formula on each side:
 *
 *   (½ + H⁻)φ⁻ − G⁻q⁻ = 0,   (½ − H⁺)φ⁺ + G⁺q⁺ = φ∞,   φ⁺ = φ⁻ + v,   β⁺q⁺ = β⁻q⁻ + w,
 *
 * where q = ∂φ/∂n, and each side has the Green's function of its own screening.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ScalarField, Sided } from "../../../problems/fields.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Solution } from "../../../problems/solution.ts";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { type Cauchy, greenPotential } from "./laplace.ts";
import { DOUBLE, SINGLE } from "./laplace-kernel.ts";
import { addProduct, assemble, type Kernel } from "./layers.ts";
import type { Mesh } from "./mesh.ts";
import { type Evaluate, gridSampler, nodeSamples, probeSampler } from "./samples.ts";
import { screenedKernel } from "./screened-kernel.ts";
import { meshBody } from "./spacing.ts";

/** A net flux above this share of the whole, plus the mesh's error, is no discretisation error. */
const NET_FLUX = 1e-3;

export function unsupportedInterface(problem: InterfacePoissonProblem): string | undefined {
  const { unbounded, source, radialComponent, screening } = problem;
  if (source !== undefined) return "it has no volume integrals, and this problem has a source";
  if (unbounded === undefined) return "it solves in all of space, and these walls are real";
  if (radialComponent) return "it has no Green's function for the radial component of a vector";
  if (screening.outside > 0 && unbounded.appliedField.some((part) => part !== 0)) {
    return "a uniform field does not satisfy the screened equation far away";
  }
  return undefined;
}

function solveSurface(
  problem: InterfacePoissonProblem,
  mesh: Mesh,
  kernels: Sided<Kernel>,
  far: ScalarField,
): Sided<Cauchy> {
  const { size } = mesh;
  const { inside: betaIn, outside: betaOut } = problem.coefficient;
  const nodal = (field: ScalarField): Float64Array =>
    mesh.map((node) => field(mesh.x[node], mesh.y[node], 0, 0));
  const [v, w] = [nodal(problem.valueJump), nodal(problem.fluxJump).map((jump) => jump / betaOut)];
  const [inner, outer] = [assemble(mesh, kernels.inside), assemble(mesh, kernels.outside)];
  for (let i = 0; i < size; i++) {
    // Without screening the row sums give the ½, so that a high β does not magnify the error in a constant.
    const sum = inner[DOUBLE].subarray(i * size, (i + 1) * size).reduce((total, h) => total + h, 0);
    inner[DOUBLE][i * size + i] += problem.screening.inside === 0 ? -sum : 0.5;
    outer[DOUBLE][i * size + i] -= 0.5;
  }
  const matrix = new DenseMatrix(2 * size);
  const b = new Float64Array(2 * size);
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = 0; j < size; j++, at++) {
      const [upper, lower] = [2 * size * i + j, 2 * size * (size + i) + j];
      matrix.entries[upper] = inner[DOUBLE][at];
      matrix.entries[upper + size] = -inner[SINGLE][at];
      matrix.entries[lower] = -outer[DOUBLE][at];
      matrix.entries[lower + size] = (betaIn / betaOut) * outer[SINGLE][at];
    }
  }
  b.set(addProduct(addProduct(nodal(far), 1, outer[DOUBLE], v), -1, outer[SINGLE], w), size);
  matrix.factor().solve(b);
  const [phi, q] = [b.subarray(0, size), b.subarray(size)];
  return {
    inside: { phi, q },
    outside: { phi: mesh.map((j) => phi[j] + v[j]), q: mesh.map((j) => (betaIn / betaOut) * q[j] + w[j]) },
  };
}

export function solveInterfacePoisson(problem: InterfacePoissonProblem, n: number): Solution {
  const { geometry, coefficient, screening, unbounded } = problem;
  const mesh = meshBody(geometry, problem.curve, n);
  const [Ex, Ey] = unbounded?.appliedField ?? [0, 0];
  const far = (x: number, y: number): number => -Ex * x - Ey * y;
  const kernelOn = (side: keyof Sided<Kernel>): Kernel =>
    screenedKernel(mesh, Math.sqrt(screening[side] / coefficient[side]));
  const kernels = { inside: kernelOn("inside"), outside: kernelOn("outside") };
  const { inside, outside } = solveSurface(problem, mesh, kernels, far);

  if (geometry === "planar" && screening.outside === 0) {
    const whole = mesh.mean(mesh.map((j) => Math.abs(outside.q[j]) + Math.abs(inside.q[j])));
    if (Math.abs(mesh.mean(outside.q)) > (NET_FLUX + (4 / n) ** 2) * whole) {
      throw new SolveStopped("no-solution", "A net flux leaves the body, so in the plane φ cannot decay.");
    }
  }
  const [within, around] = [
    greenPotential(mesh, kernels.inside, inside),
    greenPotential(mesh, kernels.outside, outside),
  ];
  const phi: Evaluate = (point) => (point.side < 0 ? within(point) : far(point.x, point.y) - around(point));
  return {
    fields: {
      phi: probeSampler(mesh, problem.probes)(phi),
      phi_surface: nodeSamples(mesh, (node) => inside.phi[node]),
      dphi_dn_in: nodeSamples(mesh, (node) => inside.q[node]),
      dphi_dn_out: nodeSamples(mesh, (node) => outside.q[node]),
    },
    values: {},
    diagnostics: { unknowns: 2 * mesh.size },
    outlines: [outlineOf(mesh.curves[0].contour())],
    illustrations: (detail) => ({ phi_grid: gridSampler(mesh, problem.box, detail)(phi) }),
  };
}
