import { expect, test } from "vitest";
import { ellipse } from "../../../problems/geometry.ts";
import { integrate } from "../../../references/special/quadrature.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { sampleBody } from "./curve.ts";
import { laplaceKernel } from "./laplace-kernel.ts";
import { assemble, Integrator, type Kernel } from "./layers.ts";
import { Mesh, POINT } from "./mesh.ts";
import { screenedKernel } from "./screened-kernel.ts";
import { stokesKernel } from "./stokes-kernel.ts";

const RING = { geometry: "axisymmetric", length: 1 } as const;
const RULE = gaussRule(10);
const dot = (a: number[], b: number[]) => a.reduce((sum, value, k) => sum + value * b[k], 0);

/** Source and target: a near pair, either side of the switch to the trapezoid rule, and a target on the axis. */
test.each([
  [1, 0.02, 1.01],
  [0.7, 0.5, 1.2],
  [0.2, 0.9, 0.13],
  [0.2, 0.9, 0.11],
  [1e-3, 0.3, 2],
  [0.6, -0.4, 0],
])("ring kernels agree with direct quadrature from (%d, %d) to (%d, 0)", (r, z, r0) => {
  const target = { x: r0, y: 0, nx: 0.6, ny: 0.8 };
  const [nr, nz] = [0.28, -0.96];
  const atTarget = [
    [0.6, 0, 0.8],
    [0.8, 0, -0.6],
  ];
  const pointKernels = (psi: number) => {
    const turned = (radial: number, axial: number) => [radial * Math.cos(psi), radial * Math.sin(psi), axial];
    const y = turned(r, z).with(0, r * Math.cos(psi) - r0);
    const rho = Math.hypot(...y);
    const atSource = [turned(nr, nz), turned(nz, -nr)];
    const [n] = atSource;
    const pairs = (f: (e: number[], g: number[]) => number) =>
      atTarget.flatMap((e) => atSource.map((g) => f(e, g)));
    const single = pairs((e, g) => (dot(e, g) / rho + (dot(y, e) * dot(y, g)) / rho ** 3) / 2);
    return [
      [1 / rho, -dot(y, n) / rho ** 3, ...atTarget.map((e) => dot(y, e) / rho ** 3)],
      [...single, ...pairs((e, g) => (-3 * dot(y, e) * dot(y, g) * dot(y, n)) / rho ** 5)],
      [...single, ...atSource.map((g) => -dot(y, g) / rho ** 3)],
      [1 / rho, (-(1 + 2 * rho) * dot(y, n)) / rho ** 3].map((value) => value * Math.exp(-2 * rho)),
    ];
  };
  const kernels = [
    laplaceKernel(RING),
    stokesKernel(RING, "stress"),
    stokesKernel(RING, "pressure"),
    screenedKernel(RING, 2),
  ];
  kernels.forEach((kernel, k) => {
    const out = new Float64Array(kernel.signs.length);
    kernel.value(target, Float64Array.of(r, z, nr, nz), 0, out);
    pointKernels(0)[k].forEach((_, c) => {
      const direct = (r / (2 * Math.PI)) * integrate((psi) => pointKernels(psi)[k][c], 0, Math.PI);
      expect(Math.abs(out[c] - direct), `kernel ${k}, component ${c}`).toBeLessThan(1e-10);
    });
  });
});

/** The integral of one component over the curve, on panels that halve toward the target. */
function graded(mesh: Mesh, kernel: Kernel, node: number, c: number): number {
  const target = { x: mesh.x[node], y: mesh.y[node], nx: mesh.nx[node], ny: mesh.ny[node] };
  const [point, out] = [new Float64Array(POINT), new Float64Array(kernel.signs.length)];
  const one = { nodes: Float64Array.of(0), weights: Float64Array.of(1) };
  let sum = 0;
  for (const element of mesh.elements) {
    const f = (t: number) => {
      element.place(one, t, t + 1, point, 0);
      kernel.value(target, point, 0, out);
      return out[c] * (point[4] + point[5] + point[6]);
    };
    const own = element.nodes.indexOf(node);
    if (own < 0) sum += integrate(f, 0, 1);
    const tau = [0, element.middle, 1][own];
    for (const end of own < 0 ? [] : [0, 1].filter((t) => t !== tau)) {
      for (let k = 0; k < 42; k++) {
        const [near, far] = [k + 1, k].map((power) => tau + (end - tau) / 2 ** power);
        sum +=
          Math.abs(far - near) *
          RULE.nodes.reduce((total, s, i) => total + RULE.weights[i] * f(near + s * (far - near)), 0);
      }
    }
  }
  return sum;
}

test.each(["planar", "axisymmetric"] as const)(
  "%s singular integrals agree with graded quadrature",
  (geometry) => {
    const mesh = new Mesh([
      sampleBody(geometry, ellipse(geometry, [1, 1.2]), geometry === "planar" ? 32 : 16),
    ]);
    for (const kernel of [laplaceKernel(mesh), screenedKernel(mesh, 3), stokesKernel(mesh, "none")]) {
      const [single] = assemble(mesh, kernel);
      for (const node of [0, 1, 2, 7]) {
        const sum = single.subarray(node * mesh.size, (node + 1) * mesh.size).reduce((a, b) => a + b);
        expect(Math.abs(sum - graded(mesh, kernel, node, 0)), `node ${node}`).toBeLessThan(1e-10);
      }
    }
  },
);

test.each(["planar", "axisymmetric"] as const)(
  "%s rows copied from their mirror images are the integrated ones",
  (geometry) => {
    const mesh = new Mesh([sampleBody(geometry, ellipse(geometry, [1, 1.4], [0, 0.3]), 10)]);
    const { size, x, y, nx, ny } = mesh;
    for (const kernel of [laplaceKernel(mesh), stokesKernel(mesh, "stress")]) {
      const matrices = assemble(mesh, kernel).slice(0, kernel.signs.length === 4 ? 3 : undefined);
      for (let i = 0; i < size; i++) {
        const rows = new Float64Array(kernel.signs.length * size);
        new Integrator(mesh, kernel).addRow({ x: x[i], y: y[i], nx: nx[i], ny: ny[i] }, rows, 0, size);
        const misses = matrices.flatMap((matrix, c) =>
          Array.from(x, (_, j) => Math.abs(matrix[i * size + j] - rows[c * size + j])),
        );
        expect(Math.max(...misses)).toBeLessThan(1e-10);
      }
    }
  },
);
