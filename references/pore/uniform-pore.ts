/**
 * A uniform pore, which solves the whole coupled system at any ζ, E and Pe: Ψ obeys the radial Poisson-Boltzmann
 * equation, each C is Boltzmann's, V_z = 2E(Ψ − ζ) + G(a² − R²)/4, P = ΣC − GZ and N_z = C(V_z + zE/Pe).
 */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import { SALTS } from "../../problems/kinds/electrolyte.ts";
import type { PoreProblem } from "../../problems/kinds/pore.ts";
import type { Reference } from "../../problems/reference.ts";
import type { Solution } from "../../problems/solution.ts";
import { saltParameter } from "../debye/wording.ts";
import { integrate } from "../special/quadrature.ts";
import { radialLayer } from "./radial-layer.ts";
import { AT_REST, chargedWalls, held, PAPER, PORE_MODEL } from "./setting.ts";

const peclet = (fallback: number, ion: string): z.ZodDefault<z.ZodNumber> =>
  z.number().min(1e-3).max(100).default(fallback).describe(`Péclet number of the ${ion}`);

const parameters = z.object({
  salt: saltParameter.default("2:1"),
  a: z.number().min(0.05).max(50).default(4.029).describe("Radius, in Debye lengths"),
  zeta: z.number().min(-8).max(8).default(-0.974).describe("Potential of the wall, in kT/e"),
  E: z.number().min(-10).max(10).default(0.1).describe("Axial field"),
  G: z.number().min(-10).max(10).default(0).describe("Pressure drop per length"),
  Pe1: peclet(0.3, "cation"),
  Pe2: peclet(0.125, "anion"),
});
type Parameters = z.output<typeof parameters>;

function problemOf({ salt, a, zeta, E, G, Pe1, Pe2 }: Parameters): PoreProblem {
  const outflow = { type: "outflow" } as const;
  return {
    kind: "pore",
    radius: () => a,
    length: a,
    isUniform: true,
    isLinearised: false,
    ions: SALTS[salt].map((ion, h) => ({
      ...ion,
      peclet: [Pe1, Pe2][h],
      conditions: [held(ion.bulk), outflow, outflow],
    })),
    potentialWalls: chargedWalls(constantField(zeta)),
    field: E,
    wallVelocity: AT_REST,
    ends: { type: "pressure", drop: G },
  };
}

/** The cation's share of the ions' flux, Ξ, in per cent: of the whole flux, and of migration alone. */
function shares({ flux_1, flux_2, migration_1, migration_2 }: Solution["values"]): Solution["values"] {
  const share = (cation: number, anion: number): number =>
    (100 * Math.abs(cation)) / (Math.abs(cation) + Math.abs(anion));
  return migration_1 ? { share: share(flux_1, flux_2), migrationShare: share(migration_1, migration_2) } : {};
}

function referenceOf({ salt, a, zeta, E, G, Pe1, Pe2 }: Parameters): Reference {
  const { psi, slope } = radialLayer(SALTS[salt], a, zeta);
  const C = SALTS[salt].map(
    ({ valence, bulk }) =>
      (r: number) =>
        bulk * Math.exp(-valence * psi(r)),
  );
  const speed = (r: number): number => 2 * E * (psi(r) - zeta) + (G * (a * a - r * r)) / 4;
  const overSection = (f: (r: number) => number): number => 2 * Math.PI * integrate((r) => f(r) * r, 0, a);
  const fluxes = SALTS[salt].flatMap(({ valence }, h) => {
    const [migration, convection] = [
      (valence * E * overSection(C[h])) / [Pe1, Pe2][h],
      overSection((r) => C[h](r) * speed(r)),
    ];
    return Object.entries({ flux: migration + convection, migration, convection }).map(([name, value]) => [
      `${name}_${h + 1}`,
      value,
    ]);
  });
  const values: Solution["values"] = Object.fromEntries(fluxes);
  return {
    coordinates: ["r", "z"],
    domain: { description: `0 ≤ r ≤ ${a}`, contains: (r) => r >= 0 && r <= a },
    fields: {
      psi: { exact: psi },
      psi_r: { exact: slope },
      C_1: { exact: C[0] },
      C_2: { exact: C[1] },
      v_z: { exact: speed },
      v_z_r: { exact: (r) => 2 * E * slope(r) - (G * r) / 2 },
      p: { exact: (r, along) => C[0](r) + C[1](r) - G * along, upToConstant: true },
    },
    values: {
      psi_axis: psi(0),
      // Where pressure and field drive the same way, the flow is fastest on the axis.
      ...(G * E * zeta <= 0 && { peakSpeed: Math.abs(speed(0)) }),
      u_mean: overSection(speed) / (Math.PI * a * a),
      ...values,
      ...shares(values),
    },
  };
}

/** `wiggle` is the largest step of Ψ against its trend from the axis to the wall, which a layer too thin for the mesh causes. */
function measured({ fields, values }: Solution, zeta: number): Measurement {
  const row = fields.psi?.values.subarray(0, fields.psi.shape?.[0]) ?? new Float64Array(0);
  const wiggle = row.reduce(
    (most, psi, k) => Math.max(most, k === 0 ? 0 : Math.sign(zeta) * (row[k - 1] - psi)),
    0,
  );
  return { values: { ...shares(values), wiggle } };
}

const COMMON = { ...PORE_MODEL, headline: { quantity: "psi", norm: "l2" } } as const;

export const uniformPore: Case = defineCase({
  ...COMMON,
  id: "uniform-pore",
  title: "Electro-osmosis in a uniform pore",
  citation: "The radial Poisson-Boltzmann equation, by Taylor series and shooting",
  parameters,
  problem: problemOf,
  reference: referenceOf,
  measure: (solution, { zeta }) => measured(solution, zeta),
  formulas: () => [
    String.raw`V_z = 2E(\Psi - \zeta) + G(a^2 - R^2)/4, \quad C_h = C_h^\infty e^{-z_h\Psi}, \quad P = \textstyle\sum_h C_h - GZ`,
  ],
});

/** kT/e at 298 K, in millivolts. */
const THERMAL = 25.68;

/** Their Table III, with its headings repaired: Ξ by radius, at −25 to −150 mV. */
const TABLE_III: Readonly<Record<number, readonly number[]>> = {
  0.2: [88.18, 99.15, 99.92, 99.98, 100, 100],
  0.4: [87.22, 98.76, 99.81, 99.95, 99.99, 100],
  2: [72.62, 92.11, 97.56, 99.15, 99.69, 99.9],
  4: [58.51, 81.32, 92.51, 97.11, 99.03, 99.7],
};

export function publishedShare(a: number, millivolts: number): number | undefined {
  return TABLE_III[a]?.[-millivolts / 25 - 1];
}

const bariumParameters = z.object({
  a: parameters.shape.a.default(0.4029),
  millivolts: z.number().min(-200).max(200).default(-25).describe("Potential of the wall"),
});

/** 5e-5 M of BaCl₂ at 350 V/m. The paper gives no T, ε or μ; 298 K, 78.5 and 0.89 mPa·s reproduce it. */
function barium({ a, millivolts }: z.output<typeof bariumParameters>): Parameters {
  return {
    salt: "2:1",
    a,
    zeta: millivolts / THERMAL,
    E: 3.384e-4,
    G: 0,
    Pe1: 0.304,
    Pe2: (0.304 * 6.59) / (2 * 7.91),
  };
}

export const bariumPore: Case = defineCase({
  ...COMMON,
  id: "barium-pore",
  title: "Barium chloride in a charged pore",
  citation: PAPER,
  parameters: bariumParameters,
  problem: (given) => problemOf(barium(given)),
  reference: (given) => referenceOf(barium(given)),
  measure: (solution, given) => {
    const { values = {} } = measured(solution, given.millivolts);
    const published = publishedShare(given.a, given.millivolts);
    return {
      values: {
        ...values,
        ...(published !== undefined && { offTable: Math.abs(values.migrationShare - published) }),
      },
    };
  },
});
