/** Spheres and drops that turn: at a given rate, rigidly under their own torque, and as a fluid. */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import { NoSolutionError } from "../../problems/errors.ts";
import type { Drop3d, Drop3dProblem } from "../../problems/kinds/drop-3d.ts";
import type { Approximation, ExactField } from "../../problems/reference.ts";
import type { Samples, Solution, Trace } from "../../problems/solution.ts";
import { cross, inner } from "../../problems/space.ts";
import { ratio, wallChoice } from "../drops/setting.ts";
import { FLOW_EQUATIONS } from "../drops/wording.ts";
import { chargeTiltOf, dipoleTilt, sectionOf, spinOf } from "./measure.ts";
import {
  ALONG_Z,
  boxParameters,
  CHARGED_EQUATIONS,
  COORDINATES,
  directionOf,
  dropProblem,
  FAMILY,
  type Place,
  placeDrop,
  potentialFields,
} from "./setting.ts";
import {
  type DipoleHistory,
  dipolePotential,
  drivenDipole,
  electricReynolds,
  type Fluids,
  freeDipole,
  polarisabilityGap,
  rotlet,
} from "./spinning.ts";

/** Silicone oil in castor oil, as in Firouznia, Bryngelson and Saintillan (2023). */
const oils = {
  R: ratio("conductivity ratio σ_in/σ_out").default(1 / 36.59),
  Q: ratio("permittivity ratio ε_in/ε_out").default(0.57),
};

function duration(fallback: number): z.ZodDefault<z.ZodNumber> {
  return z
    .number()
    .min(0.01)
    .max(200)
    .default(fallback)
    .describe("length of the run, in Maxwell–Wagner times");
}

function dipoleFields(
  place: Place,
  fluids: Fluids,
  tau: number,
  p: DipoleHistory,
): Record<string, ExactField> {
  return {
    ...potentialFields(place, ALONG_Z, dipolePotential(fluids, tau, p)),
    q: { exact: place.scalar((x, t) => (fluids.Q + 2) * inner(p(t / tau), directionOf(x))) },
    shape: place.shape(() => 1),
  };
}

export function spinningCase(): Case {
  return defineCase({
    id: "spinning-sphere",
    title: "A sphere that charges while it is turned at a given rate",
    family: FAMILY,
    citation: "Jones 1984",
    equations: [
      ...CHARGED_EQUATIONS,
      String.raw`\mathbf u = \Omega\,\mathbf e_x\times\mathbf x, \quad \tau = 1`,
    ],
    headline: { quantity: "q", norm: "max" },
    parameters: z.object({
      ...oils,
      spin: z
        .number()
        .min(-20)
        .max(20)
        .default(1)
        .describe("rate of turning Ωτ; at 0 the sphere only charges"),
      duration: duration(2),
      ...boxParameters,
    }),
    problem: (given) => {
      const place = placeDrop(given);
      const velocity = place.vector((x) => cross([given.spin, 0, 0], x));
      const [, disturbance] = dipolePotential(given, 1, drivenDipole(given, given.spin));
      const stage = { type: "carried", endTime: given.duration, velocity } as const;
      const drop = { ...given, electricRe: electricReynolds(given, 1), appliedField: ALONG_Z, stage };
      return dropProblem(place, drop, { disturbance, u: rotlet(() => given.spin) });
    },
    reference: (given) => ({
      coordinates: COORDINATES,
      time: given.duration,
      fields: dipoleFields(placeDrop(given), given, 1, drivenDipole(given, given.spin)),
    }),
    formulas: () => [
      String.raw`q = (Q + 2)(y\operatorname{Im}Z + z\operatorname{Re}Z), \quad Z = \frac{3(R - Q)}{(Q + 2)(R + 2)}\,\frac{1 - e^{-(1 + i\Omega)t}}{1 + i\Omega}`,
    ],
  });
}

const quincke = z.object({
  ...oils,
  field: z.number().min(0.1).max(10).default(1.5).describe("E over the rigid sphere's threshold E_c"),
  seed: z.number().min(-1).max(1).default(0.1).describe("the charge at the start is seed·y"),
  duration: duration(10),
  ...boxParameters,
});
type Quincke = z.output<typeof quincke>;

/** τ in the units of the problem, in which it grows as E². */
function maxwellWagnerTime(given: Quincke): number {
  if (given.Q > given.R) return (2 * given.field ** 2) / polarisabilityGap(given);
  throw new NoSolutionError(
    `A sphere with R = ${given.R} and Q = ${given.Q} turns in no field, so it has no threshold. Choose Q above R.`,
  );
}

function rigidDipole(given: Quincke): DipoleHistory {
  return freeDipole(given, maxwellWagnerTime(given), given.seed / (given.Q + 2));
}

/** Unless they are plain, the walls carry the outer solution of the rigid sphere. */
function quinckeProblem(
  given: Quincke & { readonly walls?: string },
  drop: Partial<Drop3d>,
  type: "rigid" | "transient",
): Drop3dProblem {
  const [place, tau, p] = [placeDrop(given), maxwellWagnerTime(given), rigidDipole(given)];
  const outer = { disturbance: dipolePotential(given, tau, p)[1], u: rotlet((t) => p(t / tau)[1] / 2) };
  return dropProblem(
    place,
    {
      ...drop,
      R: given.R,
      Q: given.Q,
      electricRe: electricReynolds(given, tau),
      appliedField: ALONG_Z,
      initialCharge: place.scalar((x) => given.seed * x[1]),
      stage: { type, endTime: given.duration * tau },
    },
    given.walls === "plain" ? "plain" : outer,
  );
}

/** `rotation` and `chargeTilt` of the rigid sphere at the end of the run. */
function rigidValues(given: Quincke): Record<string, number> {
  const p = rigidDipole(given)(given.duration);
  return { rotation: (maxwellWagnerTime(given) * p[1]) / 2, chargeTilt: dipoleTilt(p) };
}

/** The state that a rigid sphere tends to: Ωτ = √(E²/E_c² − 1), with its charge tilted by atan Ωτ. */
export function steadyRotation(field: number): { rotation: number; chargeTilt: number } {
  const rotation = Math.sqrt(Math.max(0, field * field - 1));
  return { rotation, chargeTilt: dipoleTilt([0, rotation, -1]) };
}

function approximations(source: string, values: Readonly<Record<string, number>>): Approximation[] {
  return Object.entries(values).map(([quantity, value]) => ({ quantity, source, value }));
}

/** Below this |Ωτ|, which a rigid sphere passes 0.1% above its threshold, a drop is called upright. */
const UPRIGHT = 0.05;

/** `rotation` is Ωτ about x. `threshold` is the E_c that it implies, over the rigid sphere's. */
function measureRotation({ fields }: Solution, given: Quincke): Measurement {
  const { u_surface, q }: Partial<Record<string, Samples>> = fields;
  if (u_surface === undefined || q === undefined) return {};
  const { centre } = placeDrop(given);
  const rotation = maxwellWagnerTime(given) * spinOf(u_surface, centre);
  const isUpright = Math.abs(rotation) < UPRIGHT;
  return {
    values: {
      rotation,
      chargeTilt: chargeTiltOf(q, centre),
      ...(!isUpright && { threshold: given.field / Math.hypot(1, rotation) }),
    },
    outcomes: { motion: isUpright ? "upright" : "rotating" },
  };
}

/** The range of a trace over its last `span`: near zero once the drop is steady. */
function lateRange({ x: t, y }: Trace, span: number): number {
  const late = y.filter((_, k) => t[k] >= t[t.length - 1] - span);
  return Math.max(...late) - Math.min(...late);
}

const ROTATION_FORMULA = String.raw`\text{rigid sphere, } t \to \infty: \quad \Omega\tau = \sqrt{E^2/E_c^2 - 1}, \quad \text{tilt} = \arctan\Omega\tau`;

export function rigidQuinckeCase(): Case {
  return defineCase({
    id: "quincke-sphere",
    title: "Quincke rotation of a rigid sphere",
    family: FAMILY,
    citation: "Jones 1984",
    equations: [...CHARGED_EQUATIONS, String.raw`8\pi\boldsymbol\Omega = \oint\mathbf x\times\mathbf f\,dS`],
    headline: { quantity: "rotation", norm: "max" },
    parameters: quincke,
    problem: (given) => quinckeProblem(given, {}, "rigid"),
    reference: (given) => {
      const tau = maxwellWagnerTime(given);
      return {
        coordinates: COORDINATES,
        time: given.duration * tau,
        fields: dipoleFields(placeDrop(given), given, tau, rigidDipole(given)),
        values: rigidValues(given),
        approximations: approximations("Steady rotation (Jones 1984)", steadyRotation(given.field)),
      };
    },
    formulas: () => [ROTATION_FORMULA],
    measure: measureRotation,
  });
}

export function quinckeCase(): Case {
  return defineCase({
    id: "quincke-rotation",
    title: "Quincke rotation of a viscous drop",
    family: FAMILY,
    citation: "Firouznia, Bryngelson and Saintillan 2023; Hsu, Hu and Lai 2019",
    equations: [...CHARGED_EQUATIONS, ...FLOW_EQUATIONS.slice(2)],
    headline: { quantity: "rotation", norm: "max" },
    sweep: { parameter: "field", values: [0.8, 1.2, 1.5, 2], quantity: "rotation" },
    parameters: quincke.extend({
      lambda: ratio("viscosity ratio μ_in/μ_out").default(14.12),
      criticalCa: z
        .number()
        .min(1e-6)
        .max(10)
        .default(0.186)
        .describe("Ca at the field E_c; the default is a drop of radius 0.25 mm"),
      walls: wallChoice,
    }),
    problem: (given) =>
      quinckeProblem(given, { lambda: given.lambda, Ca: given.criticalCa * given.field ** 2 }, "transient"),
    reference: (given) => ({
      coordinates: COORDINATES,
      time: given.duration * maxwellWagnerTime(given),
      approximations: approximations("Rigid sphere (Jones 1984)", rigidValues(given)),
    }),
    formulas: () => [ROTATION_FORMULA],
    measure: (solution, given) => {
      const { values, outcomes } = measureRotation(solution, given);
      const shape: Samples | undefined = solution.fields.shape;
      const trace: Trace | undefined = solution.traces?.D;
      const section = shape && sectionOf(shape, placeDrop(given).centre);
      const unrest = trace && { unrest: lateRange(trace, maxwellWagnerTime(given)) };
      return { values: { ...values, ...section, ...unrest }, outcomes };
    },
  });
}
