/** A manufactured solution of the Poisson-Nernst-Planck equations, with sources in all three. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { Box, WallCondition, Walls } from "../../problems/geometry.ts";
import { type ElectrolyteProblem, SALTS } from "../../problems/kinds/electrolyte.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z
  .object({
    geometry: z
      .enum(["planar", "cylindrical", "spherical"])
      .default("planar")
      .describe("What the first coordinate is"),
    dimensions: z.number().int().min(1).max(2).default(2).describe("Number of coordinates"),
    salt: z.enum(["1:1", "2:1", "1:2"]).default("1:1").describe("Valences of cation and anion"),
    D: z.number().min(0.01).max(100).default(1).describe("Diffusivity of the anion over that of the cation"),
    shift: z.number().min(0).max(1).default(0).describe("Moves the box along its first coordinate"),
    reservoir: z
      .enum(["lower", "upper"])
      .default("upper")
      .describe("The wall on which the concentrations are given; ψ is given on the lower"),
    t: z.number().min(0.01).max(5).default(0.5).describe("End time"),
  })
  .refine(
    ({ geometry, dimensions }) => geometry !== "spherical" || dimensions === 1,
    "a sphere needs dimensions=1",
  );
type Parameters = z.output<typeof parameters>;

const SYSTEMS = { planar: "cartesian", cylindrical: "axisymmetric", spherical: "spherical" } as const;

function coordinatesOf({ geometry, dimensions }: Parameters): string[] {
  return (geometry === "planar" ? ["x", "y"] : ["r", "z"]).slice(0, dimensions);
}

/** These fields are not even in r, so a curved box keeps clear of the axis. */
function boxOf({ geometry, dimensions, shift }: Parameters): Box {
  const lower = shift + (geometry === "planar" ? 0 : 0.5);
  const box: Box = [
    [lower, lower + 1],
    [0, 1],
  ];
  return box.slice(0, dimensions);
}

/** The second factor of each concentration matters: pure Boltzmann fields would make every flux zero. */
function fieldsOf(given: Parameters): Manufactured {
  const [x, y = "0"] = coordinatesOf(given);
  const [cation, anion] = SALTS[given.salt];
  const concentration = (i: number): string =>
    `c_${i}*exp(-z_${i}*psi)*(1 + 0.3*cos(${x} + ${y} + ${i} - t))`;
  return manufacture({
    coordinates: SYSTEMS[given.geometry],
    domain: boxOf(given),
    time: [0, given.t],
    constants: {
      z_1: cation.valence,
      z_2: anion.valence,
      c_1: cation.bulk,
      c_2: anion.bulk,
      D_1: 1,
      D_2: given.D,
    },
    fields: { psi: `sin(${x} + 0.3)*cos(2*${y})*exp(-t)`, C_1: concentration(1), C_2: concentration(2) },
  });
}

function problemOf(given: Parameters): ElectrolyteProblem {
  const [mms, box] = [fieldsOf(given), boxOf(given)];
  /** The value on one wall of the first coordinate, and the flux on all the others. */
  const walls = (value: string, flux: string, valueAt: "lower" | "upper"): Walls => {
    const wall = (axis: number, end: "lower" | "upper"): WallCondition =>
      axis === 0 && end === valueAt
        ? { type: "dirichlet", data: mms.wallValue(value, axis, end) }
        : { type: "neumann", data: mms.wallFlux(flux, axis, end) };
    return box.map((_, axis) => [wall(axis, "lower"), wall(axis, "upper")]);
  };
  const transport = [1, given.D].map((diffusivity, k) => {
    const C = `C_${k + 1}`;
    const flux = `-D_${k + 1}*(grad(${C}) + z_${k + 1}*${C}*grad(psi))`;
    return {
      diffusivity,
      initial: mms.initial(C),
      walls: walls(C, flux, given.reservoir),
      source: mms.scalar(`dt(${C}) + div(${flux})`),
    };
  });
  return {
    kind: "electrolyte",
    geometry: given.geometry,
    box,
    species: SALTS[given.salt],
    closure: { type: "nernst-planck", transport, endTime: given.t },
    walls: walls("psi", "grad(psi)", "lower"),
    chargedWall: "lower",
    source: mms.scalar("laplacian(psi) + (z_1*C_1 + z_2*C_2)/2"),
  };
}

export const manufacturedElectrolyte = defineCase({
  id: "mms-electrolyte",
  title: "Manufactured Poisson-Nernst-Planck transport",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [
    String.raw`\nabla^2\psi = -\tfrac12\sum_i z_i C_i + f`,
    String.raw`\partial_t C_i = \nabla\cdot D_i(\nabla C_i + z_i C_i\nabla\psi) + g_i`,
  ],
  headline: { quantity: "psi", norm: "max" },
  parameters,
  problem: problemOf,
  reference: (given) => {
    const [mms, coordinates] = [fieldsOf(given), coordinatesOf(given)];
    // σ = −∂ψ/∂x on the lower wall, and cos 2y has the mean sin 2/2 along it.
    const alongWall = given.dimensions === 2 ? Math.sin(2) / 2 : 1;
    return {
      coordinates,
      time: given.t,
      fields: Object.fromEntries(["psi", "C_1", "C_2"].map((name) => [name, { exact: mms.scalar(name) }])),
      values: {
        sigma: alongWall * mms.wallFlux("grad(psi)", 0, "lower")(0, 0, 0, given.t),
        zeta: alongWall * mms.wallValue("psi", 0, "lower")(0, 0, 0, given.t),
      },
    };
  },
  formulas: (given) => fieldsOf(given).formulas(),
});
