/** A manufactured flow of three ions through a wavy pore, with sources in the momentum, Poisson and each ion. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import { onWall, type WallCondition } from "../../problems/geometry.ts";
import type { PoreProblem } from "../../problems/kinds/pore.ts";
import { integralOver } from "../average.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  E: z.number().min(-1).max(1).default(0.5).describe("Axial field"),
  waviness: z.number().min(0).max(0.8).default(0.4).describe("The radius is 2 + waviness × cos Z"),
});
type Parameters = z.output<typeof parameters>;

const LENGTH = 2 * Math.PI;
const IONS = [
  { valence: 2, bulk: 0.2, peclet: 0.3 },
  { valence: -1, bulk: 0.8, peclet: 1 },
  { valence: 1, bulk: 0.4, peclet: 3 },
];

/** Every scalar is even in R. */
function fieldsOf({ E, waviness }: Parameters): Manufactured {
  const byIon = IONS.flatMap(({ valence, bulk, peclet }, k) => {
    const h = k + 1;
    return [
      [`u_${h}`, `${bulk}*(1 + 0.3*cos(r)*sin(z + ${h}))`],
      [`C_${h}`, `u_${h}*exp(${-valence}*psi)`],
      [`N_${h}`, `C_${h}*V - (grad(C_${h}) + (${valence})*C_${h}*grad(psi - E*z))/${peclet}`],
    ];
  });
  return manufacture({
    coordinates: "axisymmetric",
    domain: [
      [0, 2 + waviness],
      [0, LENGTH],
    ],
    constants: { E },
    fields: {
      psi: "0.8*cos(r)*cos(z)",
      V: "[-r*cos(r)*cos(z), (2*cos(r) - r*sin(r))*sin(z)]",
      P: "cos(r)*sin(2*z)",
      ...Object.fromEntries(byIon),
      rho: "2*C_1 - C_2 + C_3",
    },
    levelSet: `r - 2 - ${waviness}*cos(z)`,
  });
}

/** Each ion's flux through the middle section by its causes. The flow has no axial part there. */
function fluxesOf({ waviness }: Parameters, mms: Manufactured): Record<string, number> {
  const through = (flux: string): number => {
    const [, axial] = mms.vector(flux);
    return 2 * Math.PI * integralOver([[0, 2 - waviness]], (r) => r * axial(r, LENGTH / 2, 0, 0));
  };
  const fluxes = IONS.flatMap(({ peclet }, k) => {
    const [flux, diffusion] = [`N_${k + 1}`, `-grad(C_${k + 1})/${peclet}`].map(through);
    return Object.entries({ flux, diffusion, migration: flux - diffusion }).map(([name, value]) => [
      `${name}_${k + 1}`,
      value,
    ]);
  });
  return Object.fromEntries(fluxes);
}

function problemOf(given: Parameters): PoreProblem {
  const mms = fieldsOf(given);
  const radius = (along: number): number => 2 + given.waviness * Math.cos(along);
  const onPoreWall =
    (field: ScalarField): ScalarField =>
    (_r, along) =>
      field(radius(along), along, 0, 0);
  const atEnd = (name: string, end: "lower" | "upper"): WallCondition => ({
    type: "dirichlet",
    data: mms.wallValue(name, 1, end),
  });
  const velocityAt = (along: number): ScalarField[] => mms.vector("V").map((part) => onWall(part, 1, along));
  return {
    kind: "pore",
    radius,
    length: LENGTH,
    isUniform: false,
    isLinearised: false,
    ions: IONS.map((ion, k) => ({
      ...ion,
      conditions: [
        { type: "neumann", data: onPoreWall(mms.scalar(`dot(N_${k + 1}, n)`)) },
        atEnd(`u_${k + 1}`, "lower"),
        atEnd(`u_${k + 1}`, "upper"),
      ],
      source: mms.scalar(`div(N_${k + 1})`),
    })),
    potentialWalls: [
      [{ type: "axis" }, { type: "dirichlet", data: onPoreWall(mms.scalar("psi")) }],
      [atEnd("psi", "lower"), atEnd("psi", "upper")],
    ],
    field: given.E,
    wallVelocity: mms.vector("V").map(onPoreWall),
    ends: { type: "velocity", velocity: [velocityAt(0), velocityAt(LENGTH)] },
    sources: {
      potential: mms.scalar("laplacian(psi) + rho/2"),
      force: mms.vector("grad(P) + rho*grad(psi - E*z) - laplacian(V)"),
    },
  };
}

export const manufacturedPore = defineCase({
  id: "mms-wavy-pore",
  title: "Three manufactured ions in a wavy pore",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [
    String.raw`\nabla^2\psi = -\rho/2 + f, \quad \nabla\cdot N_h = g_h`,
    String.raw`\nabla^2 V - \nabla P - \rho\nabla(\psi - Ez) + F = 0, \quad \nabla\cdot V = 0`,
  ],
  headline: { quantity: "C_1", norm: "l2" },
  parameters,
  problem: problemOf,
  reference: (given) => {
    const mms = fieldsOf(given);
    const [v_r, v_z] = mms.vector("V");
    const scalars = ["psi", "C_1", "C_2", "C_3"].map((name) => [name, { exact: mms.scalar(name) }]);
    return {
      coordinates: ["r", "z"],
      fields: {
        ...Object.fromEntries(scalars),
        v_r: { exact: v_r },
        v_z: { exact: v_z },
        p: { exact: mms.scalar("P"), upToConstant: true },
        u_grid: { exact: [v_r, v_z] },
      },
      values: { psi_axis: mms.scalar("psi")(0, 0, 0, 0), u_mean: 0, ...fluxesOf(given, mms) },
    };
  },
  formulas: (given) => fieldsOf(given).formulas(),
});
