/** A case and a solver of one's own: the heat equation u_t = νu_xx + f, by explicit central differences. */
import { defineManufacturedCase, defineSolver, type ManufacturedProblem, type Method } from "ehd-verify";

export const heatCase = defineManufacturedCase({
  id: "heat",
  pde: "dt(u) - nu*laplacian(u)",
  fields: { u: "sin(3*x + t)*exp(-x*t)" },
  parameters: { nu: 0.5 },
  domain: [[0, 1]],
  endTime: 0.25,
});

const method: Method<ManufacturedProblem> = {
  kind: "manufactured",
  minimumN: 2,
  levels: [8, 16, 32],
  memory: (_problem, n) => 24 * n,
  solve({ sources, data, parameters, endTime }, { n }) {
    const nu = Number(parameters.nu);
    // Δt ∝ h² keeps the scheme stable, and its first-order error in time as small as that in space.
    const steps = Math.ceil(4 * nu * endTime * n * n);
    const dt = endTime / steps;
    const x = Float64Array.from({ length: n + 1 }, (_, i) => i / n);
    let u = x.map((position) => data.u(position, 0, 0, 0));
    let next = new Float64Array(n + 1);
    for (let step = 0; step < steps; step++) {
      for (let i = 1; i < n; i++) {
        next[i] =
          u[i] + dt * (nu * n * n * (u[i - 1] - 2 * u[i] + u[i + 1]) + sources.source(x[i], 0, 0, step * dt));
      }
      for (const end of [0, n]) next[end] = data.u(x[end], 0, 0, (step + 1) * dt);
      [u, next] = [next, u];
    }
    return { fields: { u: { dimension: 1, positions: x, values: u } }, values: {} };
  },
};

export const explicitHeat = defineSolver({
  id: "explicit-heat",
  title: "Forward Euler and central differences",
  citation: "Courant, Friedrichs and Lewy 1928",
  summary: "Three points in space, one explicit step in time.",
  methods: [method],
});
