/**
 * The electrokinetic Taylor-Green vortex (Linga, Bolet and Mathiesen 2019, §5.2), with f = cos x cos y and q = |∇f|².
 * Its sources are written out here, and so check the generator of mms/ from outside.
 */
import { z } from "zod";
import {
  type Materials,
  manufacturePhaseField,
  soluteSourceOf,
  sourcesOf,
} from "../../mms/cases/phase-field.ts";
import { type Case, defineCase } from "../../problems/case.ts";
import { rememberingLast, type ScalarField } from "../../problems/fields.ts";
import { type Box, dirichletWalls, onWall } from "../../problems/geometry.ts";
import type { PhaseFieldProblem, Phasic } from "../../problems/kinds/phase-field.ts";
import { LINGA, PHASE_FIELD, PLAIN, PLANE } from "./setting.ts";

const parameters = z.object({
  z: z.int().min(1).max(3).default(1).describe("The ions' valences are ±z"),
  eps: z.number().min(0.7).max(2).default(Math.SQRT1_2).describe("Thickness of the interface"),
  M: z.number().min(0.01).max(2).default(1).describe("Mobility"),
  t: z
    .number()
    .min(1e-4)
    .max(0.1)
    .default(0.01)
    .describe("End time; the paper takes 0.1, but these fluids demix at a rate of about 35"),
});
type Parameters = z.output<typeof parameters>;

const BOX: Box = [
  [0, 2 * Math.PI],
  [0, 2 * Math.PI],
];
const C0 = 0.5;
const NAMES = [
  "phi",
  "g",
  "c_1",
  "c_2",
  "V",
  "p",
  "u_x",
  "u_y",
  "S_phi",
  "S_1",
  "S_2",
  "S_V",
  "S_x",
  "S_y",
] as const;
type Name = (typeof NAMES)[number];

const mean = ([first, second]: Phasic): number => (first + second) / 2;
const slope = ([first, second]: Phasic): number => (first - second) / 2;

function materialsOf({ z: valence, eps, M }: Parameters): Materials {
  const solutes = [
    { valence, diffusivity: [3, 1], solubility: [2, -2] },
    { valence: -valence, diffusivity: [4, 2], solubility: [1, -1] },
  ] as const;
  return {
    density: [3, 1],
    viscosity: [3, 5],
    permittivity: [3, 4],
    tension: 0.1,
    thickness: eps,
    mobility: M,
    solutes,
  };
}

/** The rates at which the amplitudes of u, c and φ decay. */
function ratesOf(given: Parameters): Record<"U" | "C" | "Phi", number> {
  const { density, viscosity, permittivity, solutes, tension } = materialsOf(given);
  const sigma = (3 * tension) / (2 * Math.SQRT2);
  return {
    U: (2 * mean(viscosity)) / mean(density),
    C:
      (mean(solutes[0].diffusivity) + mean(solutes[1].diffusivity)) * (1 + given.z ** 2 / mean(permittivity)),
    Phi: 2 * given.M * sigma * (2 * given.eps - 1 / given.eps),
  };
}

function everything(given: Parameters): (x: number, y: number, t: number) => Record<Name, number> {
  const {
    density,
    viscosity,
    permittivity,
    solutes,
    tension,
    thickness: eps,
    mobility: M,
  } = materialsOf(given);
  const [rates, sigma] = [ratesOf(given), (3 * tension) / (2 * Math.SQRT2)];
  const [dRho, dMu, dKappa] = [density, viscosity, permittivity].map(slope);
  const dBeta = solutes.map(({ solubility }) => slope(solubility));
  return (x, y, t) => {
    const [U, C, Phi] = [Math.exp(-rates.U * t), C0 * Math.exp(-rates.C * t), Math.exp(-rates.Phi * t)];
    const A = (given.z * C) / mean(permittivity);
    const [cx, sx, cy, sy] = [Math.cos(x), Math.sin(x), Math.cos(y), Math.sin(y)];
    const [c2x, c2y, s2x, s2y] = [cx * cx - sx * sx, cy * cy - sy * sy, 2 * sx * cx, 2 * sy * cy];
    const [f, q] = [cx * cy, (1 - c2x * c2y) / 2];
    const [phi, c, u] = [Phi * f, [1 + C * f, 1 - C * f], [U * cx * sy, -U * sx * cy]];
    const b = dBeta[0] * c[0] + dBeta[1] * c[1];
    const [Q1, Q2] = [(mean(density) * U * U) / 4, (mean(permittivity) * A * A) / 4];

    const [S_1, S_2] = [1, -1].map((sign, j) => {
      const { diffusivity } = solutes[j];
      const K = mean(diffusivity) + slope(diffusivity) * phi;
      const a = dBeta[j] * Phi + sign * given.z * A;
      const H = sign * C + a * c[j];
      return -sign * rates.C * C * f + 2 * f * K * H - q * (slope(diffusivity) * Phi * H + sign * K * C * a);
    });
    const byF = sigma * Phi * ((3 * phi * phi) / eps + 2 * eps - 1 / eps) + C * (dBeta[0] - dBeta[1]);
    const gradF = [-sx * cy, -cx * sy];
    const gradG = [s2x * c2y, c2x * s2y].map((ofQ, axis) => byF * gradF[axis] - (dKappa * A * A * ofQ) / 2);
    const alongG = [U * (-gradG[0] * sx * sy + gradG[1] * f), U * (-gradG[0] * f + gradG[1] * sx * sy)];
    const [S_x, S_y] = [0, 1].map(
      (axis) =>
        2 * (dMu - (dRho * mean(viscosity)) / mean(density)) * phi * u[axis] -
        (dRho * phi * U * U * [s2x, s2y][axis]) / 2 -
        dRho * M * alongG[axis] +
        2 * dMu * Phi * U * sx * sy * [-sx * cy, cx * sy][axis] +
        phi * gradG[axis] +
        b * Phi * gradF[axis],
    );
    return {
      phi,
      g: sigma * (phi ** 3 / eps + (2 * eps - 1 / eps) * phi) + b - (dKappa * A * A * q) / 2,
      c_1: c[0],
      c_2: c[1],
      V: A * f,
      p: -(Q1 + Q2) * (c2x + c2y) - Q2 * c2x * c2y,
      u_x: u[0],
      u_y: u[1],
      S_phi:
        M *
        ((6 * sigma * Phi ** 3 * f * (f * f - q)) / eps +
          2 * C * (dBeta[0] - dBeta[1]) * f +
          2 * dKappa * A * A * (1 - 2 * q)),
      S_1,
      S_2,
      S_V: dKappa * Phi * A * (2 * f * f - q),
      S_x,
      S_y,
    };
  };
}

export function taylorGreenFields(given: Parameters): (name: Name) => ScalarField {
  const at = rememberingLast(everything(given));
  return (name) => (x, y, _z, t) => at(x, y, t)[name];
}

/** The largest distance between these sources and the generator's, at scattered points. */
function sourceGap(given: Parameters): number {
  const [materials, rates, field] = [materialsOf(given), ratesOf(given), taylorGreenFields(given)];
  const [f, U, C] = ["cos(x)*cos(y)", `exp(-${rates.U}*t)`, `${C0}*exp(-${rates.C}*t)`];
  const A = `(${given.z / mean(materials.permittivity)}*${C})`;
  const [Q1, Q2] = [`${mean(materials.density) / 4}*${U}^2`, `${mean(materials.permittivity) / 4}*${A}^2`];
  const mms = manufacturePhaseField(materials, BOX, {
    u: `${U}*[cos(x)*sin(y), -sin(x)*cos(y)]`,
    p: `-(${Q1} + ${Q2})*(cos(2*x) + cos(2*y)) - ${Q2}*cos(2*x)*cos(2*y)`,
    phi: `exp(-(${rates.Phi})*t)*${f}`,
    c_1: `1 + ${C}*${f}`,
    c_2: `1 - ${C}*${f}`,
    V: `${A}*${f}`,
  });
  const { phase, charge, force } = sourcesOf(mms);
  const generated = {
    g: mms.scalar("g"),
    S_phi: phase,
    S_1: soluteSourceOf(mms, 1),
    S_2: soluteSourceOf(mms, 2),
    S_V: charge,
    S_x: force[0],
    S_y: force[1],
  };
  const points = Array.from(
    { length: 20 },
    (_, k) => [(2.399 * k) % 6.28, (0.7 + 1.618 * k) % 6.28, 0, (0.037 * k) % 0.1] as const,
  );
  const gaps = NAMES.flatMap((name) =>
    name in generated
      ? points.map((point) =>
          Math.abs(generated[name as keyof typeof generated](...point) - field(name)(...point)),
        )
      : [],
  );
  return Math.max(...gaps);
}

export const taylorGreenElectrokinetic: Case = defineCase({
  ...PHASE_FIELD,
  id: "electrokinetic-taylor-green",
  title: "A Taylor-Green vortex with ions and two phases",
  citation: LINGA,
  headline: { quantity: "phi", norm: "l2" },
  parameters,
  problem: (given): PhaseFieldProblem => {
    const [materials, field] = [materialsOf(given), taylorGreenFields(given)];
    const initial =
      (name: Name): ScalarField =>
      (x, y) =>
        field(name)(x, y, 0, 0);
    const onEachWall = <T>(make: (on: (name: Name) => ScalarField) => T): T[] =>
      BOX.flatMap((range, axis) =>
        range.map((position) => make((name) => onWall(field(name), axis, position))),
      );
    return {
      ...PLAIN,
      ...materials,
      box: BOX,
      solutes: (["1", "2"] as const).map((j, k) => ({
        ...materials.solutes[k],
        initial: initial(`c_${j}`),
        walls: dirichletWalls(BOX, field(`c_${j}`)),
        source: field(`S_${j}`),
      })),
      blocks: { phase: true, field: true, flow: true },
      initialPhase: initial("phi"),
      initialVelocity: [initial("u_x"), initial("u_y")],
      phaseWalls: onEachWall((on) => ({ phi: on("phi"), g: on("g") })),
      velocityWalls: onEachWall((on) => [on("u_x"), on("u_y")]),
      potentialWalls: dirichletWalls(BOX, field("V")),
      sources: { phase: field("S_phi"), charge: field("S_V"), force: [field("S_x"), field("S_y")] },
      endTime: given.t,
    };
  },
  reference: (given) => {
    const field = taylorGreenFields(given);
    const scalars = NAMES.slice(0, 6).map((name) => [
      name,
      { exact: field(name), upToConstant: name === "p" },
    ]);
    return {
      coordinates: PLANE,
      time: given.t,
      fields: { ...Object.fromEntries(scalars), u: { exact: [field("u_x"), field("u_y")] } },
    };
  },
  measure: (_solution, given) => ({ values: { sourceGap: sourceGap(given) } }),
  formulas: () => [
    String.raw`f = \cos x\cos y, \quad \phi = \Phi f, \quad c_\pm = 1 \pm Cf, \quad V = zCf/\bar\kappa, \quad u = U(\cos x\sin y,\ -\sin x\cos y)`,
  ],
});
