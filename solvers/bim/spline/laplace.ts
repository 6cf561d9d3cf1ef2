/**
 * Laplace's equation by Green's formula (Zhou and Troian, equation 3.4):
 *
 *   cφ + Hφ − Gq = 0 inside a body,   (c − 1)φ + Hφ − Gq = −φ∞ around it,
 *
 * with q = ∂φ/∂n, Hφ = PV∫ φ ∂G/∂n dS and Gq = ∫ qG dS. The solid angle c comes from the row sums of H,
 * which makes a constant φ exact, at corners too.
 */
import type { Point } from "../../../problems/geometry.ts";
import type {
  BoundaryLaplaceProblem,
  BoundarySide,
  LaplaceRegion,
} from "../../../problems/kinds/boundary-laplace.ts";
import type { Solution } from "../../../problems/solution.ts";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { dot } from "../../numerics/vectors.ts";
import { sampleBody } from "./curve.ts";
import { DOUBLE, laplaceKernel, SINGLE } from "./laplace-kernel.ts";
import { assemble, type Kernel } from "./layers.ts";
import { Mesh } from "./mesh.ts";
import { type Located, weightsOffSurface } from "./off-surface.ts";
import { type Evaluate, nodeSamples, probeSampler } from "./samples.ts";
import { dataSlope, meshSides } from "./sides.ts";

/** φ and q at the nodes. */
export interface Cauchy {
  readonly phi: Float64Array;
  readonly q: Float64Array;
}

/** Gq − Hφ: the potential inside a body, and what it takes from φ∞ around it. */
export function greenPotential(mesh: Mesh, kernel: Kernel, { phi, q }: Cauchy): (point: Located) => number {
  const weightsAt = weightsOffSurface(mesh, kernel);
  return (point) => {
    const rows = weightsAt(point);
    return dot(rows[SINGLE], q) - dot(rows[DOUBLE], phi);
  };
}

/** The last node of one side, and the first of the next. */
interface Corner {
  readonly nodes: readonly [number, number];
  readonly sides: readonly [BoundarySide, BoundarySide];
}

function cornersOf({ starts, size, geometry }: Mesh, sides: readonly BoundarySide[]): Corner[] {
  const corners = sides.map(
    (side, k): Corner => ({
      nodes: [(starts[k] + size - 1) % size, starts[k]],
      sides: [sides[(k + sides.length - 1) % sides.length], side],
    }),
  );
  return geometry === "planar" ? corners : corners.slice(1);
}

/**
 * A corner's two nodes give the same integral equation, so the second takes a condition on φ₁, φ₂, q₁ and q₂
 * in its place: that φ is continuous, or where both sides give φ, that its gradient is,
 *
 *   (1 + n₁·n₂)(q₁ − q₂) = (n₁·t₂)(∂φ/∂s₁ + ∂φ/∂s₂).
 */
function cornerCondition(
  { nx, ny }: Mesh,
  { nodes: [a, b], sides }: Corner,
): { phi: number; q: number; value: number } {
  if (sides.some(({ type }) => type === "neumann")) return { phi: 1, q: 0, value: 0 };
  const turn = nx[a] * ny[b] - ny[a] * nx[b];
  return {
    phi: 0,
    q: 1 + nx[a] * nx[b] + ny[a] * ny[b],
    value: turn * (dataSlope(sides[0], 1) + dataSlope(sides[1], 0)),
  };
}

function solveInterior(mesh: Mesh, sides: readonly BoundarySide[]): Cauchy {
  const { size } = mesh;
  const sideOf = Array.from(mesh.x, (_, node) => sides[mesh.starts.findLastIndex((start) => start <= node)]);
  const givesPhi = sideOf.map(({ type }) => type === "dirichlet");
  const data = mesh.map((node) => sideOf[node].data(mesh.x[node], mesh.y[node], 0, 0));
  const layers = assemble(mesh, laplaceKernel(mesh));
  const [G, H] = [layers[SINGLE], layers[DOUBLE]];
  for (let i = 0; i < size; i++)
    H[i * size + i] -= H.subarray(i * size, (i + 1) * size).reduce((sum, h) => sum + h, 0);

  const b = new Float64Array(size);
  for (const corner of cornersOf(mesh, sides)) {
    const [first, second] = corner.nodes;
    const { phi, q, value } = cornerCondition(mesh, corner);
    const [rowH, rowG] = [H, G].map((matrix) => matrix.subarray(second * size, (second + 1) * size).fill(0));
    [rowH[first], rowH[second], rowG[first], rowG[second], b[second]] = [phi, -phi, -q, q, value];
  }
  const matrix = new DenseMatrix(size);
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = 0; j < size; j++, at++) {
      matrix.entries[at] = givesPhi[j] ? -G[at] : H[at];
      b[i] -= (givesPhi[j] ? H[at] : -G[at]) * data[j];
    }
  }
  matrix.factor().solve(b);
  return {
    phi: mesh.map((j) => (givesPhi[j] ? data : b)[j]),
    q: mesh.map((j) => (givesPhi[j] ? b : data)[j]),
  };
}

/** With φ = V on the body, V + Gq = φ∞. V is one more unknown, and the charge one more equation. */
export function solveConductor(mesh: Mesh, [Ex, Ey]: Point, charge: number): Cauchy {
  const { size } = mesh;
  const G = assemble(mesh, laplaceKernel(mesh))[SINGLE];
  const matrix = new DenseMatrix(size + 1);
  for (let i = 0; i < size; i++) {
    matrix.entries.set(G.subarray(i * size, (i + 1) * size), i * (size + 1));
    matrix.entries[i * (size + 1) + size] = 1;
  }
  matrix.entries.set(mesh.weights, size * (size + 1));
  const applied = mesh.map((node) => levelOf(mesh, charge) - Ex * mesh.x[node] - Ey * mesh.y[node]);
  const unknowns = matrix.factor().solve(Float64Array.of(...applied, -charge));
  return { phi: mesh.map(() => unknowns[size]), q: unknowns.subarray(0, size) };
}

/** The constant in φ∞ that undoes the length within the planar kernel's logarithm. */
function levelOf({ geometry, length }: Mesh, charge: number): number {
  return geometry === "planar" ? (-charge * Math.log(length)) / (2 * Math.PI) : 0;
}

function surfaceFields(mesh: Mesh, { phi, q }: Cauchy): Solution["fields"] {
  return {
    phi_surface: nodeSamples(mesh, (node) => phi[node]),
    dphi_dn: nodeSamples(mesh, (node) => q[node]),
  };
}

function conductorSolution(
  { geometry, probes }: BoundaryLaplaceProblem,
  { curve, charge, appliedField: E }: Extract<LaplaceRegion, { type: "around-conductor" }>,
  n: number,
): Solution {
  const mesh = new Mesh([sampleBody(geometry, curve, n)]);
  const solved = solveConductor(mesh, E, charge);
  const green = greenPotential(mesh, laplaceKernel(mesh), solved);
  const [potential] = solved.phi;
  const phi: Evaluate = (point) =>
    point.side < 0 ? potential : levelOf(mesh, charge) - E[0] * point.x - E[1] * point.y - green(point);
  return {
    fields: { phi: probeSampler(mesh, probes)(phi), ...surfaceFields(mesh, solved) },
    values: { potential },
    diagnostics: { unknowns: mesh.size + 1 },
    outlines: [outlineOf(mesh.curves[0].contour())],
  };
}

export function solveLaplace(problem: BoundaryLaplaceProblem, n: number): Solution {
  const { geometry, region, probes } = problem;
  if (region.type === "around-conductor") return conductorSolution(problem, region, n);
  const mesh = meshSides(geometry, region.sides, n);
  const solved = solveInterior(mesh, region.sides);
  const green = greenPotential(mesh, laplaceKernel(mesh), solved);
  const points = Float64Array.from([...mesh.x].flatMap((x, node) => [x, mesh.y[node]]));
  return {
    fields: {
      phi: pointSamples(
        probes,
        probes.map(([x, y]) => [green({ x, y, side: -1 })]),
      ),
      ...surfaceFields(mesh, solved),
    },
    values: {},
    diagnostics: { unknowns: mesh.size },
    outlines: [{ label: "boundary", points, closed: true }],
  };
}
