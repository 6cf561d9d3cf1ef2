/** Collisional space charge: injection into a coaxial or planar gap, and its limit, the Mott-Gurney law. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { EmitterLaw, SpaceChargeProblem } from "../../problems/kinds/space-charge.ts";
import type { Reference } from "../../problems/reference.ts";
import { nonNegative, positive } from "../parameters.ts";
import { type Drift, solveDrift } from "./drift.ts";
import { beyondWindow, gapDomain, windowParameter } from "./gap.ts";
import { peekField } from "./peek.ts";

const medium = {
  V: positive("Voltage of the emitter; the collector is at 0").default(1),
  epsilon: positive("Permittivity").default(1),
  mu: positive("Mobility").default(1),
};

const LAWS = ["density", "current", "kaptsov", "smoothed", "limit"] as const;
const LAW_DESCRIPTION =
  "Emitter law. If left out: smoothed given E_ref or rho_ref, kaptsov given E_on, current given current, else density";

const lawParameters = z.object({
  emitter: z.enum(LAWS).optional().describe(LAW_DESCRIPTION),
  current: nonNegative("Emitted current, for the current law").optional(),
  E_on: nonNegative("Onset field, for the kaptsov and smoothed laws").optional(),
  E_ref: positive("Field over which the smoothed law's density grows by e").optional(),
  rho_ref: positive("The smoothed law's density at the onset field").optional(),
});

function emitterLaw(given: z.output<typeof lawParameters>, density: number): EmitterLaw {
  const implied = (): (typeof LAWS)[number] => {
    if (given.E_ref !== undefined || given.rho_ref !== undefined) return "smoothed";
    if (given.E_on !== undefined) return "kaptsov";
    return given.current === undefined ? "density" : "current";
  };
  const name = given.emitter ?? implied();
  const required = (parameter: "current" | "E_on" | "E_ref" | "rho_ref"): number => {
    const value = given[parameter];
    if (value === undefined)
      throw new InputError(`The ${name} emitter law needs the parameter ${parameter}.`);
    return value;
  };
  if (name === "density") return { type: "density", density: constantField(density) };
  if (name === "current") return { type: "current", current: required("current") };
  if (name === "limit") return { type: "onset", onsetField: 0 };
  const onsetField = required("E_on");
  if (name === "kaptsov") return { type: "onset", onsetField };
  return {
    type: "smoothed",
    onsetField,
    referenceDensity: required("rho_ref"),
    referenceField: required("E_ref"),
  };
}

function driftProblem({ gap, voltage, permittivity, mobility, law }: Drift): SpaceChargeProblem {
  return {
    kind: "space-charge",
    gap,
    oneDimensional: true,
    permittivity,
    mobility,
    diffusivity: 0,
    emitterPotential: constantField(voltage),
    collectorPotential: constantField(0),
    emitterLaw: law,
  };
}

function driftReference(drift: Drift): Reference {
  const { gap, law } = drift;
  const exact = solveDrift(drift);
  // Rounding may put a point of the emitter just behind it, where the limit's field has no square root.
  const across = (profile: (x: number) => number): { exact: ScalarField } => ({
    exact: (x, y) => profile(Math.max(gap.emitter, gap.shape === "planar" ? x : Math.hypot(x, y))),
  });
  return {
    ...gapDomain(gap),
    fields: { phi: across(exact.phi), rho: across(exact.rho), E: across(exact.E) },
    values: {
      current: exact.current,
      E_a: exact.emitterField,
      ...(gap.shape === "planar" && {
        force: (exact.current * (gap.collector - gap.emitter)) / drift.mobility,
      }),
      ...("onsetField" in law &&
        law.onsetField > 0 && { E_on: law.onsetField, V_on: law.onsetField * exact.voltagePerField }),
    },
  };
}

const description = {
  family: "Space charge",
  equations: [
    String.raw`\mathbf E = -\nabla\phi, \qquad \varepsilon\,\nabla\cdot\mathbf E = \rho, \qquad \nabla\cdot(\mu\rho\mathbf E) = 0`,
    String.raw`\phi = V \text{ on the emitter}, \qquad \phi = 0 \text{ on the collector}`,
  ],
  headline: { quantity: "phi", norm: "max" },
} as const;

const coaxialParameters = z
  .object({
    a: positive("Radius of the emitter").default(0.1),
    b: positive("Radius of the collector").default(1),
    rho_a: nonNegative("Charge density on the emitter, for the density law").default(1),
    ...medium,
    ...lawParameters.shape,
    emitter: z
      .enum([...LAWS, "peek"])
      .optional()
      .describe(`${LAW_DESCRIPTION}. peek is kaptsov with Peek's onset field, in SI units`),
    pressure: positive("Air pressure in cmHg, for the peek law").default(76),
    temperature: positive("Air temperature in K, for the peek law").default(293.15),
    roughness: positive("Surface factor of the wire, for the peek law").max(1).default(1),
  })
  .refine(({ a, b }) => a < b, "the emitter's radius a must be less than the collector's radius b");

function coaxialDrift(given: z.output<typeof coaxialParameters>): Drift {
  const { a, b, emitter } = given;
  return {
    gap: { shape: "coaxial", emitter: a, collector: b },
    voltage: given.V,
    permittivity: given.epsilon,
    mobility: given.mu,
    law:
      emitter === "peek"
        ? { type: "onset", onsetField: peekField("coaxial", a, given) }
        : emitterLaw({ ...given, emitter }, given.rho_a),
  };
}

export const coaxialInjection = defineCase({
  ...description,
  id: "coaxial-injection",
  title: "Charge injection between concentric cylinders",
  citation: "Townsend 1914; Dexter 2015",
  parameters: coaxialParameters,
  problem: (given) => driftProblem(coaxialDrift(given)),
  reference: (given) => driftReference(coaxialDrift(given)),
  formulas: () => [
    String.raw`E = \frac{\sqrt{Ar^2 + B}}{r}, \qquad \rho = \frac{\varepsilon A}{rE}, \qquad \phi = \int_r^b E\,dr`,
    String.raw`A = \frac{I}{2\pi\varepsilon\mu}, \qquad B = a^2(E_a^2 - A)`,
  ],
});

const width = positive("Width of the gap").default(1);

const planarParameters = z.object({
  C: nonNegative("Injection strength ρ_a d²/(εV), for the density law").default(1),
  d: width,
  ...medium,
  ...lawParameters.shape,
});

function planarDrift(given: { d: number; V: number; epsilon: number; mu: number }, law: EmitterLaw): Drift {
  const gap = { shape: "planar", emitter: 0, collector: given.d } as const;
  return { gap, voltage: given.V, permittivity: given.epsilon, mobility: given.mu, law };
}

function injectedDrift(given: z.output<typeof planarParameters>): Drift {
  return planarDrift(given, emitterLaw(given, (given.C * given.epsilon * given.V) / given.d ** 2));
}

export const planarInjection = defineCase({
  ...description,
  id: "planar-injection",
  title: "Charge injection between parallel planes",
  citation: "Mott and Gurney 1940",
  parameters: planarParameters,
  problem: (given) => driftProblem(injectedDrift(given)),
  reference: (given) => driftReference(injectedDrift(given)),
  formulas: () => [
    String.raw`E = \sqrt{E_a^2 + \frac{2Jx}{\varepsilon\mu}}, \qquad \rho = \frac{J}{\mu E}, \qquad \phi = V - \varepsilon\mu\,\frac{E^3 - E_a^3}{3J}`,
  ],
});

const mottGurneyParameters = z.object({ d: width, ...medium, window: windowParameter });

/** Beyond a window the same solution is one of finite injection, from the potential and density there. */
function limitedDrift(given: z.output<typeof mottGurneyParameters>): Drift {
  const whole = planarDrift(given, { type: "onset", onsetField: 0 });
  if (given.window === 0) return whole;
  const gap = beyondWindow(whole.gap, given.window);
  const { phi, rho } = solveDrift(whole);
  return {
    ...whole,
    gap,
    voltage: phi(gap.emitter),
    law: { type: "density", density: constantField(rho(gap.emitter)) },
  };
}

export const mottGurney = defineCase({
  ...description,
  id: "mott-gurney",
  title: "Mott-Gurney law: space-charge-limited drift",
  citation: "Mott and Gurney 1940",
  equations: [...description.equations, String.raw`E = 0 \text{ on the emitter}`],
  headline: { quantity: "current", norm: "max" },
  parameters: mottGurneyParameters,
  problem: (given) => driftProblem(limitedDrift(given)),
  reference: (given) => driftReference(limitedDrift(given)),
  formulas: () => [
    String.raw`J = \frac98\,\frac{\varepsilon\mu V^2}{d^3}, \qquad \phi = V\left(1 - (x/d)^{3/2}\right), \qquad \rho = \frac{3\varepsilon V}{4d^2}\,(x/d)^{-1/2}`,
  ],
});
