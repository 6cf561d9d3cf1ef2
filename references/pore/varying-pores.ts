/** Pores along which the wall's potential or the radius varies, so that the flow has two components. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import { SALTS } from "../../problems/kinds/electrolyte.ts";
import type { PoreProblem } from "../../problems/kinds/pore.ts";
import { besselIScaled } from "../special/bessel.ts";
import { AT_REST, chargedWalls, held, NO_FLUX, PORE_MODEL } from "./setting.ts";

const patternParameters = z.object({
  a: z.number().min(0.2).max(10).default(2).describe("Radius, in Debye lengths"),
  k: z.number().min(0.2).max(5).default(1).describe("Wavenumber of the wall's potential"),
  zeta: z.number().min(-5).max(5).default(1).describe("Its amplitude"),
  E: z.number().min(-10).max(10).default(1).describe("Axial field"),
});

/** The flow is the forced part, in I_n(qR) with q² = 1 + k², plus the two free Stokes modes that stop it on the wall. */
function patternedFields({
  a,
  k,
  zeta,
  E,
}: z.output<typeof patternParameters>): Record<"psi" | "v_z" | "v_r" | "p", ScalarField> {
  const q = Math.hypot(1, k);
  const bessel = (order: number, wavenumber: number, r: number): number =>
    (besselIScaled(order, wavenumber * r) / besselIScaled(0, wavenumber * a)) *
    Math.exp(wavenumber * (r - a));
  const axial = (r: number): number[] => [
    2 * q * q * bessel(0, q, r),
    k * bessel(0, k, r),
    2 * bessel(0, k, r) + k * r * bessel(1, k, r),
  ];
  const radial = (r: number): number[] => [2 * q * bessel(1, q, r), bessel(1, k, r), r * bessel(0, k, r)];
  const [u, v] = [axial(a), radial(a)];
  const determinant = u[1] * v[2] - u[2] * v[1];
  const [A, B] = [(u[2] * v[0] - u[0] * v[2]) / determinant, (u[0] * v[1] - u[1] * v[0]) / determinant];
  const combined = ([forced, first, second]: readonly number[]): number =>
    zeta * E * (forced + A * first + B * second);
  const psi: ScalarField = (r, along) => zeta * bessel(0, q, r) * Math.cos(k * along);
  return {
    psi,
    v_z: (r, along) => combined(axial(r)) * Math.cos(k * along),
    v_r: (r, along) => k * combined(radial(r)) * Math.sin(k * along),
    p: (r, along) =>
      psi(r, along, 0, 0) ** 2 +
      2 * zeta * E * k * (bessel(0, q, r) + B * bessel(0, k, r)) * Math.sin(k * along),
  };
}

export const patternedPore: Case = defineCase({
  ...PORE_MODEL,
  id: "patterned-pore",
  title: "Rolls under a wall whose potential alternates",
  citation: "Separation of variables, in the Debye-Hückel limit",
  equations: [
    String.raw`\nabla^2\Psi = \Psi, \quad \Psi(a, Z) = \zeta\cos kZ, \quad \rho = -2\Psi`,
    PORE_MODEL.equations[2],
  ],
  headline: { quantity: "v_z", norm: "l2" },
  parameters: patternParameters,
  problem: ({ a, k, zeta, E }): PoreProblem => ({
    kind: "pore",
    radius: () => a,
    length: (2 * Math.PI) / k,
    isUniform: false,
    isLinearised: true,
    ions: SALTS["1:1"].map((ion) => ({ ...ion, peclet: 1, conditions: [NO_FLUX, NO_FLUX, NO_FLUX] })),
    potentialWalls: chargedWalls((_r, along) => zeta * Math.cos(k * along)),
    field: E,
    wallVelocity: AT_REST,
    ends: { type: "periodic" },
  }),
  reference: (given) => ({
    coordinates: ["r", "z"],
    fields: Object.fromEntries(
      Object.entries(patternedFields(given)).map(([name, exact]) => [
        name,
        { exact, upToConstant: name === "p" },
      ]),
    ),
  }),
});

const THREE_IONS = [
  { valence: 2, bulk: 0.2, peclet: 0.3 },
  { valence: -1, bulk: 0.8, peclet: 1 },
  { valence: 1, bulk: 0.4, peclet: 3 },
];

export const wavyPore: Case = defineCase({
  ...PORE_MODEL,
  id: "wavy-pore",
  title: "Three ions are driven through a constriction",
  citation: "No closed form: each ion's flux must be the same through every section",
  headline: { quantity: "flux_1", norm: "max" },
  parameters: z.object({
    zeta: z.number().min(-5).max(5).default(-2).describe("Potential of the wall"),
    E: z.number().min(-1).max(1).default(0.5).describe("Axial field"),
    waviness: z.number().min(0).max(1).default(0.4).describe("The radius is 2 + waviness × cos Z"),
  }),
  problem: ({ zeta, E, waviness }): PoreProblem => ({
    kind: "pore",
    radius: (along) => 2 + waviness * Math.cos(along),
    length: 2 * Math.PI,
    isUniform: false,
    isLinearised: false,
    ions: THREE_IONS.map((ion) => ({ ...ion, conditions: [NO_FLUX, held(ion.bulk), held(ion.bulk)] })),
    potentialWalls: chargedWalls(constantField(zeta)),
    field: E,
    wallVelocity: AT_REST,
    ends: { type: "pressure", drop: 0 },
  }),
  reference: ({ E }) => ({
    coordinates: ["r", "z"],
    values: { fluxMismatch: 0, ...(E === 0 && { flux_1: 0, flux_2: 0, flux_3: 0 }) },
  }),
});
