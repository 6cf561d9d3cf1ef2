/** Ballistic space charge: the Child-Langmuir law and its coaxial form. The current goes as V^(3/2). */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { Gap } from "../../problems/kinds/space-charge.ts";
import type { VacuumDiodeProblem } from "../../problems/kinds/vacuum-diode.ts";
import type { Reference } from "../../problems/reference.ts";
import { nonNegative, positive } from "../parameters.ts";
import { langmuirBeta } from "./coaxial-diode.ts";
import { beyondWindow, gapDomain, windowParameter } from "./gap.ts";
import { type DiodeProfile, largestCurrent, planarDiode, zeroFieldCurrent } from "./planar-diode.ts";

const common = z.object({
  V: positive("Voltage across the gap").default(1),
  epsilon: positive("Permittivity").default(1),
  q_over_m: positive("Charge-to-mass ratio of the carriers").default(1),
  window: windowParameter,
});
type Common = z.output<typeof common>;

/** (4/9) ε √(2q/m) V^(3/2), which both laws divide by a length or an area. */
function perveanceScale({ V, epsilon, q_over_m }: Common): number {
  return (4 / 9) * epsilon * Math.sqrt(2 * q_over_m) * V ** 1.5;
}

/** The space-charge limit. Behind a window it has the exact ψ and slope, and the current is still unknown. */
function limitedProblem(
  given: Common,
  whole: Gap,
  w: number,
  profile: () => DiodeProfile,
): VacuumDiodeProblem {
  const gap = beyondWindow(whole, given.window);
  const exact = given.window > 0 ? profile() : undefined;
  return {
    kind: "vacuum-diode",
    gap,
    permittivity: given.epsilon,
    chargeToMass: given.q_over_m,
    voltage: given.V,
    injectionEnergy: w,
    emitterPsi: exact?.psi(gap.emitter) ?? 0,
    collectorPsi: 1,
    emission: { type: "slope", slope: exact?.slope(gap.emitter) ?? 0 },
  };
}

function diodeReference(gap: Gap, exact: DiodeProfile, values: Readonly<Record<string, number>>): Reference {
  return {
    ...gapDomain(gap),
    fields: { psi: { exact: exact.psi } },
    values: { ...values, slope: exact.slope(gap.emitter) },
  };
}

const planarParameters = z.object({
  w: nonNegative("Injection energy m v₀²/(2qV)").max(1e6).default(0),
  j: nonNegative("Current over the Child-Langmuir current, when the emitter gives the current").default(1),
  emitter: z
    .enum(["current", "limit"])
    .optional()
    .describe(
      "current: j is given. limit: no field on the emitter, and j unknown. If left out, limit at w = 0, j = 1",
    ),
  branch: z.enum(["first", "second"]).default("first").describe("Which of two states with the same current"),
  d: positive("Width of the gap").default(1),
  ...common.shape,
});
type Planar = z.output<typeof planarParameters>;

function isLimited({ emitter, w, j }: Planar): boolean {
  return emitter === undefined ? w === 0 && j === 1 : emitter === "limit";
}

function planarProfile(given: Planar): DiodeProfile {
  const { w, d } = given;
  const limited = isLimited(given);
  const unit = limited ? planarDiode(w, zeroFieldCurrent(w), "first") : planarDiode(w, given.j, given.branch);
  return { psi: (x) => unit.psi(x / d), slope: (x) => (limited && x === 0 ? 0 : unit.slope(x / d) / d) };
}

const planarGap = ({ d }: Planar): Gap => ({ shape: "planar", emitter: 0, collector: d });
const childCurrent = (given: Planar): number => perveanceScale(given) / given.d ** 2;

export const childLangmuir = defineCase({
  id: "child-langmuir",
  title: "Child-Langmuir law: the planar vacuum diode",
  family: "Child-Langmuir",
  citation: "Child 1911; Jaffé 1944",
  equations: [
    String.raw`\psi'' = \frac49\,\frac{j}{\sqrt{\psi + w}}, \qquad \psi(0) = 0, \qquad \psi(1) = 1`,
    String.raw`\psi = \frac{V - \phi}{V}, \qquad j = \frac{J}{J_{CL}}, \qquad J_{CL} = \frac49\,\varepsilon\sqrt{2q/m}\;\frac{V^{3/2}}{d^2}`,
  ],
  headline: { quantity: "psi", norm: "max" },
  parameters: planarParameters,
  problem: (given): VacuumDiodeProblem => {
    const limited = limitedProblem(given, planarGap(given), given.w, () => planarProfile(given));
    if (isLimited(given)) return limited;
    return {
      ...limited,
      emission: { type: "current", current: given.j * childCurrent(given), branch: given.branch },
    };
  },
  reference: (given) => {
    const j = isLimited(given) ? zeroFieldCurrent(given.w) : given.j;
    const values = { j, current: j * childCurrent(given), j_max: largestCurrent(given.w) };
    return diodeReference(beyondWindow(planarGap(given), given.window), planarProfile(given), values);
  },
  formulas: (given) =>
    given.w === 0 && isLimited(given)
      ? [String.raw`\psi = x^{4/3}, \qquad j = 1`]
      : [
          String.raw`x = \sqrt w\,t + \frac{g t^2}{4} + \frac{j t^3}{27}, \qquad \sqrt{\psi + w} = \sqrt w + \frac{g t}{2} + \frac{j t^2}{9}, \qquad g = \psi'(0)`,
        ],
  measure: ({ values }, given) => ({ values: { j: values.current / childCurrent(given) } }),
});

const coaxialParameters = z.object({
  ratio: z
    .number()
    .min(1e-6)
    .max(1e6)
    .refine((ratio) => ratio !== 1, "the two cylinders must differ in radius")
    .default(5)
    .describe("Collector radius over emitter radius; below 1 the emitter is the outer cylinder"),
  a: positive("Radius of the emitter").default(1),
  ...common.shape,
});
type Coaxial = z.output<typeof coaxialParameters>;

const coaxialGap = ({ a, ratio }: Coaxial): Gap => ({ shape: "coaxial", emitter: a, collector: a * ratio });
const currentTimesBeta2 = (given: Coaxial): number =>
  (2 * Math.PI * perveanceScale(given)) / (given.a * given.ratio);

function coaxialProfile({ a, ratio }: Coaxial): DiodeProfile & { readonly beta2: number } {
  const betaAt = langmuirBeta(Math.log(ratio));
  const beta2 = betaAt(Math.log(ratio))[0] ** 2;
  const psi = (r: number): number => ((r * betaAt(Math.log(r / a))[0] ** 2) / (a * ratio * beta2)) ** (2 / 3);
  const slope = (r: number): number => {
    const [beta, rate] = betaAt(Math.log(r / a));
    return beta === 0 ? 0 : (Math.sign(ratio - 1) * (2 / 3) * psi(r) * (1 + (2 * rate) / beta)) / r;
  };
  return { psi, slope, beta2 };
}

export const langmuirBlodgett = defineCase({
  id: "langmuir-blodgett",
  title: "Langmuir-Blodgett law: the coaxial vacuum diode",
  family: "Child-Langmuir",
  citation: "Langmuir and Blodgett 1923",
  equations: [
    String.raw`\frac{d}{dr}\left(r\frac{d\psi}{dr}\right) = \frac{I}{2\pi\varepsilon V^{3/2}\sqrt{2(q/m)\psi}}, \qquad \psi(a) = \psi'(a) = 0, \qquad \psi(b) = 1`,
  ],
  headline: { quantity: "psi", norm: "max" },
  parameters: coaxialParameters,
  problem: (given) => limitedProblem(given, coaxialGap(given), 0, () => coaxialProfile(given)),
  reference: (given) => {
    const exact = coaxialProfile(given);
    const values = { beta2: exact.beta2, current: currentTimesBeta2(given) / exact.beta2 };
    return diodeReference(beyondWindow(coaxialGap(given), given.window), exact, values);
  },
  formulas: () => [
    String.raw`I = \frac{8\pi\varepsilon}{9}\sqrt{2q/m}\;\frac{V^{3/2}}{b\,\beta^2(b)}, \qquad \psi = \left(\frac{r\beta^2(r)}{b\,\beta^2(b)}\right)^{2/3}`,
    String.raw`3\beta\beta'' + \beta'^2 + 4\beta\beta' + \beta^2 = 1 \quad\text{in } u = \ln(r/a)`,
  ],
  measure: ({ values }, given) => ({ values: { beta2: currentTimesBeta2(given) / values.current } }),
});
