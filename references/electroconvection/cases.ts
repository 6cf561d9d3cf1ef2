/** Unipolar injection into a liquid: its state at rest, its instability and its rolls (Guan and Novosselov 2019). */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import type { ElectroconvectionProblem, Stirring } from "../../problems/kinds/electroconvection.ts";
import type { SpaceChargeProblem } from "../../problems/kinds/space-charge.ts";
import type { Reference } from "../../problems/reference.ts";
import { gapDomain } from "../space-charge/gap.ts";
import { diffusiveBase } from "./diffusive-base.ts";

const injection = z.number().min(0.01).max(30).describe("Injection strength ρ₀H²/(εV)");
const inverseDiffusivity = z.number().min(5).max(1e5).describe("Drift over diffusion, μV/D");
const GAP = { shape: "planar", emitter: 0, collector: 1 } as const;

export const diffusiveInjection = defineCase({
  id: "diffusive-injection",
  title: "Charge injection between planes, with diffusion",
  family: "Space charge",
  citation: "Airy functions, by Taylor series",
  equations: [
    String.raw`E = -\phi', \qquad E' = \rho, \qquad \rho E - \rho'/\mathrm{Fe} = J`,
    String.raw`\phi(0) = 1, \quad \rho(0) = C, \qquad \phi(1) = \rho'(1) = 0`,
  ],
  headline: { quantity: "current", norm: "max" },
  parameters: z.object({ C: injection.default(1), Fe: inverseDiffusivity.default(20) }),
  problem: ({ C, Fe }): SpaceChargeProblem => ({
    kind: "space-charge",
    gap: GAP,
    oneDimensional: true,
    permittivity: 1,
    mobility: 1,
    diffusivity: 1 / Fe,
    emitterPotential: constantField(1),
    collectorPotential: constantField(0),
    emitterLaw: { type: "density", density: constantField(C) },
  }),
  reference({ C, Fe }) {
    const { current, at } = diffusiveBase(C, Fe);
    return {
      ...gapDomain(GAP),
      fields: {
        phi: { exact: (x) => at(x).phi },
        rho: { exact: (x) => C * at(x).q },
        E: { exact: (x) => at(x).E },
      },
      values: { current, E_a: at(0).E },
    };
  },
  formulas: () => [
    String.raw`\phi = \frac{2}{\mathrm{Fe}}\ln\frac{w(x)}{w(1)}, \qquad w = \mathrm{Ai}(z) + \beta\,\mathrm{Bi}(z), \qquad z = \left(\frac{J\,\mathrm{Fe}^2}{2}\right)^{1/3}(x + x_0)`,
  ],
});

function layer(defaults: {
  C: number;
  Fe: number;
  T: number;
  period: number;
}): z.ZodObject<Record<"C" | "Fe" | "T" | "M" | "period", z.ZodDefault<z.ZodNumber>>> {
  return z.object({
    C: injection.default(defaults.C),
    Fe: inverseDiffusivity.default(defaults.Fe),
    T: z
      .number()
      .min(1)
      .max(1e4)
      .default(defaults.T)
      .describe("Electric Rayleigh number; for a threshold, a first guess"),
    M: z.number().min(1).max(100).default(10).describe("Hydrodynamic over ionic mobility"),
    period: z
      .number()
      .min(0.25)
      .max(10)
      .default(defaults.period)
      .describe("Period along the electrodes, in gaps"),
  });
}
type Layer = z.output<ReturnType<typeof layer>>;

const PUBLISHED = { C: 10, Fe: 4000, period: 1.22 };

/** The force that alone would hold the pair of rolls ψ = (speed/k) sin²πy sin kx against viscosity. */
function stirringOf({ M, T, period }: Layer, speed: number, duration: number): Stirring {
  const k = (2 * Math.PI) / period;
  const [size, m] = [(speed * M * M) / T, 2 * Math.PI];
  return {
    duration,
    force: [
      (x, y) => ((size * m) / (2 * k)) * (k * k + m * m) * Math.sin(m * y) * Math.sin(k * x),
      (x, y) => -(size / 2) * (k * k - (k * k + m * m) * Math.cos(m * y)) * Math.cos(k * x),
    ],
  };
}

function problemOf(
  given: Layer,
  type: "growth" | "threshold" | "settled" | "hysteresis",
  speed = 1,
  duration = 0.25,
): ElectroconvectionProblem {
  const { C, T, M, Fe, period } = given;
  return {
    kind: "electroconvection",
    C,
    T,
    M,
    Fe,
    period,
    stage: { type, stirring: stirringOf(given, speed, duration) },
  };
}

/** An independent computation: Chebyshev collocation of the linearised equations. σ is at M = 10; Tc holds at any M. */
const LINEAR_THEORY = [
  { C: 2, Fe: 50, period: 1.25, Tc: 275.16479, uncertainty: 1e-5, sigma: new Map([[300, 0.3284468]]) },
  {
    C: 10,
    Fe: 4000,
    period: 1.22,
    Tc: 160.838,
    uncertainty: 1e-3,
    sigma: new Map([
      [150, -0.320776],
      [180, 0.513066],
    ]),
  },
  { C: 10, Fe: 4000, period: 1.25, Tc: 160.887, uncertainty: 1e-3, sigma: new Map([[300, 2.740374]]) },
];

/** At other parameters there is no answer, and successive grids give the order. */
function linearTheory(given: Layer): Reference {
  const row = LINEAR_THEORY.find(
    ({ C, Fe, period }) => C === given.C && Fe === given.Fe && period === given.period,
  );
  if (row === undefined) return { coordinates: ["x", "y"] };
  const sigma = given.M === 10 ? row.sigma.get(given.T) : undefined;
  return {
    coordinates: ["x", "y"],
    values: { Tc: row.Tc, ...(sigma && { sigma }) },
    uncertainty: { Tc: row.uncertainty, sigma: 1e-6 },
  };
}

const description = {
  family: "Space charge",
  citation: "Guan and Novosselov 2019; linear theory by Chebyshev collocation",
  equations: [
    String.raw`\frac{D\mathbf u}{Dt} = -\nabla p + \frac{M^2}{T}\nabla^2\mathbf u + M^2Cq\mathbf E, \qquad \nabla\cdot\mathbf u = 0`,
    String.raw`\partial_t q + \nabla\cdot\left[(\mathbf u + \mathbf E)q - \nabla q/\mathrm{Fe}\right] = 0, \qquad \nabla^2\phi = -Cq`,
  ],
  reference: linearTheory,
} as const;

export const convectionGrowth = defineCase({
  ...description,
  id: "electroconvection-growth",
  title: "Growth rate of the injection instability",
  headline: { quantity: "sigma", norm: "max" },
  parameters: layer({ C: 2, Fe: 50, T: 300, period: 1.25 }),
  problem: (given) => problemOf(given, "growth"),
});

export const convectionThreshold = defineCase({
  ...description,
  id: "electroconvection-threshold",
  title: "Linear threshold of electroconvection",
  headline: { quantity: "Tc", norm: "max" },
  parameters: layer({ ...PUBLISHED, T: 165 }),
  problem: (given) => problemOf(given, "threshold"),
});

export const convectionRolls = defineCase({
  ...description,
  id: "electroconvection-rolls",
  title: "Rolls or rest, after stirring",
  headline: { quantity: "Ne", norm: "max" },
  parameters: layer({ ...PUBLISHED, T: 140 }).extend({
    stirring: z
      .number()
      .min(0)
      .max(10)
      .default(3)
      .describe("Speed to which the liquid is stirred for one transit time"),
  }),
  problem: (given) => problemOf(given, "settled", given.stirring, 1),
});

/** Rolls sustain themselves once they outrun the drift, and so carry liquid with no charge. */
const VIGOROUS = 3;

export const convectionHysteresis = defineCase({
  ...description,
  id: "electroconvection-hysteresis",
  title: "The subcritical loop of electroconvection",
  headline: { quantity: "Tf", norm: "max" },
  parameters: layer({ ...PUBLISHED, T: 165 }),
  problem: (given) => problemOf(given, "hysteresis", VIGOROUS, 1),
});
