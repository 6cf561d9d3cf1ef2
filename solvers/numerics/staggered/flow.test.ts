import { expect, test } from "vitest";
import { manufacture } from "../../../mms/manufacture.ts";
import { dirichletWalls } from "../../../problems/geometry.ts";
import { maxAbs } from "../vectors.ts";
import { stretchedEdges, uniformEdges } from "./axis.ts";
import { StaggeredFlow } from "./flow.ts";
import { MacGrid } from "./mac-grid.ts";

const END = 0.1;
const [WALLS, PERIODIC, MIRRORED] = [
  ["wall", "wall"],
  ["periodic", "periodic"],
  ["slip", "wall"],
];

/** Each flow and its coefficients have the symmetries that its sides call for. */
const FLOWS = {
  plane: { sides: [PERIODIC, MIRRORED], u: "curl(sin(2*pi*x + t)*sin(2*y)/4)", shape: "cos(2*pi*x)*cos(y)" },
  meridian: {
    geometry: "axisymmetric",
    sides: [MIRRORED, WALLS],
    u: "curl(r*cos(2*r)*sin(2*z + t))",
    shape: "cos(2*r)*sin(2*z)",
  },
  space: {
    sides: [MIRRORED, WALLS, PERIODIC],
    u: "curl([0, sin(2*x)*cos(y)*sin(2*pi*z + t), sin(x)*sin(2*y + t)*(2 + cos(2*pi*z))]/8)",
    shape: "cos(2*x)*sin(y + 2*pi*z)",
  },
};

function errorOf(name, n, { stretched = false, mu = 1, rho = 1, theta = 0, ...settings }) {
  const { geometry, sides, u, shape } = FLOWS[name];
  const box = sides.map(() => [0, 1]);
  const mms = manufacture({
    coordinates: geometry,
    domain: box,
    time: [0, END],
    fields: { u, p: `${shape}*cos(t)`, mu: `0.2*${mu}^((${shape} - 1)/2)`, rho: `${rho}^((${shape} - 1)/2)` },
  });
  const cells = sides.map((side) =>
    stretched && side !== PERIODIC ? uniformEdges([0, 1], n).map((s) => s * (0.6 + 0.4 * s)) : n,
  );
  const mac = new MacGrid(box, cells, { geometry, sides });
  const [exact, density] = [mms.vector("u"), mms.scalar("rho")];
  const force = mms.vector("rho*(dt(u) + advect(u, u)) + grad(p) - div(mu*(grad(u) + transpose(grad(u))))");
  const walls = exact.map((component) => dirichletWalls(box, component, geometry));
  const flow = new StaggeredFlow(mac, {
    density: 1,
    viscosity: 0.2,
    walls,
    projections: "one",
    tolerance: 1e-7,
    ...settings,
  });
  flow.start(mac.sample(exact, 0));
  const fluid = [
    mu === 1 ? undefined : mac.sampleViscosity(mms.scalar("mu"), 0),
    rho === 1
      ? undefined
      : mac.sample(
          sides.map(() => density),
          0,
        ),
  ];
  const [steps, dt] = [n / 2, (2 * END) / n];
  for (let step = 1; step <= steps; step++) {
    if (theta === 0) flow.advance(dt, mac.sample(force, step * dt), ...fluid);
    else flow.advanceWeighted(dt, theta, mac.sample(force, (step - 0.5) * dt), ...fluid);
  }
  const probes = [0.01, 0.4, 0.98].map((s) => sides.map((_, axis) => (axis === 1 ? 1 - s : s)));
  const probed = flow
    .velocitiesAt(probes)
    .flatMap((value, k) =>
      value.map((part, axis) => part - exact[axis](probes[k][0], probes[k][1], probes[k][2] ?? 0, END)),
    );
  const divergence = new Float64Array(mac.cellBlock.size);
  flow.bordered().divergence(divergence);
  expect(maxAbs(divergence)).toBeLessThan(1e-9);
  const error = Math.max(
    maxAbs(mac.sample(exact, END).map((value, face) => value - flow.velocity[face])),
    maxAbs(probed),
  );
  return { error, perStep: flow.projections / steps };
}

test.each([
  ["plane", {}],
  ["plane", { stretched: true, mu: 10, multigrid: true }],
  ["plane", { mu: 5, projections: "split" }],
  ["meridian", {}],
  ["meridian", { stretched: true }],
  ["meridian", { stretched: true, mu: 10, rho: 10 }],
  ["space", {}],
  ["space", { stretched: true, mu: 3, rho: 3 }],
])("the flow in the %s with %j is second order and free of divergence", (name, settings) => {
  const [coarse, fine] = (name === "space" ? [8, 16] : [16, 32]).map((n) => errorOf(name, n, settings).error);
  expect(coarse / fine).toBeGreaterThan(3.2);
  expect(fine).toBeLessThan(0.01);
});

test("a θ-step converges, with centred convection at first order", () => {
  const [coarse, fine] = [16, 32].map((n) => errorOf("meridian", n, { theta: 0.5 }).error);
  expect(coarse / fine).toBeGreaterThan(1.9);
});

test("between slip sides one projection is exact, however far the grid is stretched", () => {
  const edges = stretchedEdges([0, 50], [0, 1], 1 / 8, 0.3);
  const sides = [0, 1].map(() => ["slip", "slip"]);
  const mac = new MacGrid(
    [
      [0, 50],
      [0, 50],
    ],
    [edges, edges],
    { geometry: "axisymmetric", sides },
  );
  const flow = new StaggeredFlow(mac, {
    density: 0,
    viscosity: 2,
    projections: "converged",
    tolerance: 1e-9,
  });
  flow.settle(mac.sample([(r, z) => Math.exp(-r * r - 2 * z * z), () => 0], 0));
  expect(flow.projections).toBe(1);
  expect(maxAbs(flow.velocity)).toBeGreaterThan(1e-3);
});

test.each([1e-3, 1e3])(
  "a drop with %d times the density and viscosity takes few iterations on any grid",
  (ratio) => {
    const counts = [6, 18].map((n) => {
      const edges = stretchedEdges([0, 20], [0, 1.5], 1 / n, 0.3);
      const sides = [MIRRORED, MIRRORED];
      const mac = new MacGrid(
        [
          [0, 20],
          [0, 20],
        ],
        [edges, edges],
        { geometry: "axisymmetric", sides },
      );
      const viscosity = mac.sampleViscosity((r, z) => (Math.hypot(r, z) < 1 ? ratio : 1), 0);
      mac.averageToCorners(viscosity, 8);
      const flow = new StaggeredFlow(mac, {
        density: 1,
        viscosity: 1,
        projections: "converged",
        tolerance: 1e-6,
      });
      const force = mac.sample([(r, z) => r * Math.exp(-r * r - 2 * z * z), () => 0], 0);
      flow.advance(0.01, force, viscosity, mac.averageToFaces(viscosity.centres));
      return flow.projections;
    });
    expect(Math.max(...counts), String(counts)).toBeLessThan(60);
  },
);
