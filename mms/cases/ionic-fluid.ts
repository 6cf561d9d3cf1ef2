/** A manufactured ionic fluid, with sources in each ion, the constraint on ∇·v, the momentum and Poisson's equation. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { Box, WallCondition } from "../../problems/geometry.ts";
import type { FluidIon, IonicFluidProblem } from "../../problems/kinds/ionic-fluid.ts";
import { integralOver } from "../average.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  dimensions: z.int().min(1).max(2).default(1).describe("Number of coordinates"),
  ions: z.int().min(2).max(3).default(2).describe("Number of ion species"),
  sides: z.enum(["periodic", "walls"]).default("periodic").describe("What bounds the box"),
  speed: z.number().min(0).max(2).default(0.1).describe("Amplitude of the velocity"),
  viscosity: z.number().min(0.01).max(100).default(1).describe("Both η and ν"),
  t: z.number().min(0.01).max(5).default(0.5).describe("End time"),
});
type Parameters = z.output<typeof parameters>;

/** So that no term hides below the error: little solvent, and every coefficient near 1. */
const [R0, PERMITTIVITY] = [8, 0.1145];
const IONS: readonly FluidIon[] = [
  { valence: 1, volume: 2, mass: 1, chain: 1, gamma: 0.01, mobility: 1 },
  { valence: -1, volume: 1, mass: 2, chain: 1, gamma: 0.01, mobility: 1 },
  { valence: 2, volume: 1.5, mass: 3.5, chain: 2, gamma: 0.1, mobility: 0.6 },
];
const XI = [
  [1, 0.8, 0.2],
  [0.8, 1, 0.4],
  [0.2, 0.4, 0.7],
];

/** Between walls every scalar is even about them, and v vanishes there. */
const FIELDS = {
  periodic: {
    n: ["1 + 0.3*sin(x - t)*cos(y)", "1 + 0.2*cos(x + t)*sin(y)", "0.5 + 0.1*cos(x - 2*t + y)"],
    v: ["sin(x)*cos(y)", "cos(2*x)*sin(y)"],
    p: "cos(x)*cos(y)*sin(t)",
    Phi: "0.5*sin(x + y)*cos(t)",
  },
  walls: {
    n: [
      "1 + 0.3*cos(x)*cos(y)*cos(t)",
      "1 + 0.2*cos(x)*cos(2*y)*sin(t + 1)",
      "0.5 + 0.1*cos(2*x)*cos(y)*exp(-t)",
    ],
    v: ["sin(x)*sin(y)", "sin(2*x)*sin(y)"],
    p: "cos(x)*cos(y)*sin(t)",
    Phi: "0.5*cos(x)*cos(y)*cos(t)",
  },
};

function boxOf({ dimensions, sides }: Parameters): Box {
  return Array.from({ length: dimensions }, () => [0, sides === "walls" ? Math.PI : 2 * Math.PI] as const);
}

function fieldsOf(given: Parameters): Manufactured {
  const { n, v, p, Phi } = FIELDS[given.sides];
  const placed = (field: string): string =>
    given.dimensions === 2 ? field : field.replace(/\*(sin|cos)\((2\*)?y\)| \+ y/g, "");
  const ions = IONS.slice(0, given.ions);
  const sum = (term: (ion: FluidIon, i: number) => string): string =>
    ions.map((ion, i) => `(${term(ion, i + 1)})`).join(" + ");
  const R = ({ volume, mass }: FluidIon): string => `(${(volume - mass) / R0})`;
  const byIon = ions.flatMap((ion, k) => {
    const i = k + 1;
    return [
      [`n_${i}`, placed(n[k])],
      [
        `mu_${i}`,
        `log(n_${i})/${ion.chain} + ${sum((_, j) => `${XI[k][j - 1]}*n_${j}`)} - ${ion.gamma}*laplacian(n_${i}) + (${ion.valence})*Phi`,
      ],
      [`B_${i}`, `div(${ion.mobility}*n_${i}*grad(mu_${i} - ${ion.mass}*log(n_s) + ${R(ion)}*p))`],
    ];
  });
  return manufacture({
    domain: boxOf(given),
    time: [0, given.t],
    constants: { eta: given.viscosity, nu: given.viscosity },
    fields: {
      ...Object.fromEntries(byIon),
      v: `${given.speed}*cos(t)*[${v.slice(0, given.dimensions).map(placed).join(", ")}]`,
      p: placed(p),
      Phi: placed(Phi),
      n_s: `${R0} - (${sum(({ volume }, i) => `${volume}*n_${i}`)})`,
      rho: `1 - (${sum((ion, i) => `${R(ion)}*n_${i}`)})`,
      S: sum((ion, i) => `${R(ion)}*B_${i}`),
      q: sum(({ valence }, i) => `(${valence})*n_${i}`),
      f: `${sum((_, i) => `n_${i}*grad(mu_${i})`)} + grad(n_s)`,
    },
  });
}

function energyOf(given: Parameters, mms: Manufactured): number {
  const ions = IONS.slice(0, given.ions);
  const byIon = ions.map(({ chain, gamma }, k) => {
    const n = `n_${k + 1}`;
    const repulsion = ions.map((_, j) => `${XI[k][j]}*n_${j + 1}`).join(" + ");
    return `${n}*(log(${n}) - 1)/${chain} + ${gamma}*dot(grad(${n}), grad(${n}))/2 + ${n}*(${repulsion})/2`;
  });
  const electric = `q*Phi - ${PERMITTIVITY}*dot(grad(Phi), grad(Phi))/2`;
  const density = mms.scalar(["rho*dot(v, v)/2", "n_s*(log(n_s) - 1)", electric, ...byIon].join(" + "));
  return integralOver(boxOf(given), (x, y) => density(x, y, 0, given.t));
}

function problemOf(given: Parameters): IonicFluidProblem {
  const [mms, box, ions] = [fieldsOf(given), boxOf(given), IONS.slice(0, given.ions)];
  const wall = (axis: number, end: "lower" | "upper"): WallCondition => ({
    type: "dirichlet",
    data: mms.wallValue("Phi", axis, end),
  });
  const stress = "eta*(grad(v) + transpose(grad(v))) + (nu - 2*eta/3)*div(v)*I";
  return {
    kind: "ionic-fluid",
    fluid: {
      level: "full",
      ions,
      xi: XI.slice(0, given.ions).map((row) => row.slice(0, given.ions)),
      r0: R0,
      permittivity: PERMITTIVITY,
      shearViscosity: given.viscosity,
      bulkViscosity: given.viscosity,
      transport: { type: "cahn-hilliard" },
    },
    box,
    walls:
      given.sides === "periodic"
        ? "periodic"
        : box.map((_, axis) => [wall(axis, "lower"), wall(axis, "upper")]),
    initialDensities: ions.map((_, i) => mms.initial(`n_${i + 1}`)),
    initialVelocity: mms.vector("v").map((part) => (x, y) => part(x, y, 0, 0)),
    sources: {
      ions: ions.map((_, i) => mms.scalar(`dt(n_${i + 1}) + div(n_${i + 1}*v) - B_${i + 1}`)),
      divergence: mms.scalar("div(v) - S"),
      force: mms.vector(`rho*(dt(v) + advect(v, v)) + grad(p) - div(${stress}) + f`),
      charge: mms.scalar(`-${PERMITTIVITY}*laplacian(Phi) - q`),
    },
    endTime: given.t,
    settles: false,
  };
}

export const manufacturedIonicFluid = defineCase({
  id: "mms-ionic-fluid",
  title: "A manufactured quasi-incompressible ionic fluid",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [
    String.raw`\partial_t n_i + \nabla\cdot(n_i v) = B_i + s_i, \quad \nabla\cdot v = \sum_i R_i B_i + s, \quad \varepsilon\nabla^2\Phi = -e_0 - \sum_i z_i n_i`,
    String.raw`\rho\,D_t v = -\nabla p + \nabla\cdot\tau - \sum_i n_i\nabla\mu_i - \nabla n_s + \mathbf s`,
  ],
  headline: { quantity: "n_1", norm: "max" },
  parameters,
  problem: problemOf,
  reference: (given) => {
    const mms = fieldsOf(given);
    return {
      coordinates: ["x", "y"].slice(0, given.dimensions),
      time: given.t,
      fields: {
        ...Object.fromEntries(
          IONS.slice(0, given.ions).map((_, i) => [`n_${i + 1}`, { exact: mms.scalar(`n_${i + 1}`) }]),
        ),
        ...Object.fromEntries(mms.vector("v").map((exact, axis) => [`v_${"xy"[axis]}`, { exact }])),
        Phi: { exact: mms.scalar("Phi"), upToConstant: given.sides === "periodic" },
        p: { exact: mms.scalar("p"), upToConstant: true },
      },
      values: {
        peakSpeed: given.speed,
        finalSpeed: given.speed * Math.abs(Math.cos(given.t)),
        // Three ions have a net charge, whose energy would depend on the constant that a periodic Φ is free by.
        ...((given.ions === 2 || given.sides === "walls") && { energy: energyOf(given, mms) }),
      },
    };
  },
  formulas: (given) => fieldsOf(given).formulas(),
});
