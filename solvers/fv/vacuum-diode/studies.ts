import { manufacturedDiode } from "../../../mms/cases/space-charge.ts";
import { childLangmuir, langmuirBlodgett } from "../../../references/space-charge/cases.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { doubling, secondOrder } from "../common.studies.ts";
import { fvVacuumDiode, undampedNewton } from "./solver.ts";

const regular = { solver: fvVacuumDiode, tier: "quick", ladder: doubling(32, 512) } as const;
const singular = { ...regular, ladder: doubling(64, 1024) } as const;

const GRADED =
  "The charge is infinite on the emitter and the current is unknown. The solver grades its mesh as (i/n)⁴.";

function voltageLaw(source: string): Pick<StudyDefinition, "label" | "ladder" | "checks" | "note"> {
  return {
    label: "voltage-law",
    ladder: { refine: "parameter", name: "V", values: [1000, 500, 200, 100], n: 256 },
    checks: [
      {
        kind: "value",
        quantity: "current",
        take: "exponent",
        tolerance: 0.01,
        figure: { value: 1.5, source },
      },
      { kind: "value", quantity: "current", take: "every", relative: true, tolerance: 3e-4 },
    ],
    note: "Electrons, in SI units.",
  };
}
const electrons = { epsilon: 8.8541878128e-12, q_over_m: 1.75882001076e11 };

const planarStudies: StudyDefinition[] = [
  {
    ...singular,
    case: childLangmuir,
    compare: "quick",
    checks: secondOrder({ psi: 1.6e-6, j: 1.4e-5 }, { atLeast: 1.85 }),
    note: GRADED,
  },
  {
    ...regular,
    case: childLangmuir,
    label: "finite-velocity",
    parameters: { w: 0.1 },
    checks: secondOrder({ psi: 1.8e-7, slope: 1e-6, current: 1e-12 }, { atLeast: 1.9 }),
  },
  {
    ...regular,
    case: childLangmuir,
    label: "potential-minimum",
    parameters: { w: 0.1, j: 2.4 },
    checks: secondOrder({ psi: 2.7e-7, slope: 1e-5 }, { atLeast: 1.9 }),
    note: "Above j = 2.07 the field on the emitter reverses. Steady states go on as far as j = 2.54.",
  },
  {
    ...regular,
    case: childLangmuir,
    label: "window",
    parameters: { window: 0.1 },
    checks: secondOrder({ psi: 1.2e-7, j: 4.5e-6 }, { atLeast: 1.9 }),
  },
  {
    ...singular,
    case: childLangmuir,
    label: "uniform-mesh",
    options: { grading: 1 },
    checks: [
      ...secondOrder({ psi: 2.3e-3, j: 0.014 }, { expected: 2 / 3, atLeast: 0.6 }),
      { kind: "invariant", quantity: "psi", norm: "max", atLeast: 1e-3, take: "finest" },
    ],
    note:
      "A reduced order, by design: without grading, the singularity on the emitter limits the whole gap to h^(2/3). " +
      "The lower bound on the error keeps this study from passing on a graded mesh.",
  },
  {
    ...singular,
    case: childLangmuir,
    label: "fast-beam",
    parameters: { w: 100 },
    ladder: doubling(16, 1024),
    checks: secondOrder({ psi: 1e-12 }),
    note: "ψ is so nearly a parabola that the error falls to round-off. Such a ladder must pass.",
  },
  {
    ...regular,
    case: childLangmuir,
    label: "beyond-fold",
    parameters: { w: 0.1, j: 2.6 },
    ladder: doubling(64, 128),
    checks: [{ kind: "outcome", quantity: "status", expected: "no-solution", take: "every" }],
    note: "No steady state carries more than j = 2.544, and the solver must say so.",
  },
  { ...regular, case: childLangmuir, parameters: { ...electrons, d: 0.005 }, ...voltageLaw("Child 1911") },
  {
    ...singular,
    solver: undampedNewton,
    case: childLangmuir,
    checks: secondOrder({ psi: 2.2e-6 }),
    control: { fault: "Undamped steps make ψ negative, and NaN is returned.", failsWith: ["not-finite"] },
  },
];

const coaxialStudies: StudyDefinition[] = [
  {
    ...singular,
    case: langmuirBlodgett,
    compare: "quick",
    checks: secondOrder({ psi: 1.9e-6, beta2: 6.4e-6 }, { atLeast: 1.85 }),
    note: GRADED,
  },
  {
    ...singular,
    case: langmuirBlodgett,
    label: "outer-emitter",
    parameters: { ratio: 0.5 },
    checks: secondOrder({ psi: 1.5e-6, beta2: 1.6e-5 }, { atLeast: 1.85 }),
  },
  {
    ...regular,
    case: langmuirBlodgett,
    label: "window",
    parameters: { window: 0.1 },
    checks: secondOrder({ psi: 1.7e-8, beta2: 8.5e-7, slope: 1e-11 }, { atLeast: 1.9 }),
  },
  {
    ...regular,
    case: langmuirBlodgett,
    parameters: { ...electrons, a: 0.001 },
    ...voltageLaw("Langmuir and Blodgett 1923"),
  },
];

export const suite: Suite = {
  studies: [
    ...planarStudies,
    ...coaxialStudies,
    {
      ...regular,
      case: manufacturedDiode,
      compare: "quick",
      checks: secondOrder({ psi: 3.8e-7, current: 6.5e-6 }),
    },
    {
      ...regular,
      case: manufacturedDiode,
      label: "coaxial",
      parameters: { shape: "coaxial", emitter: "current" },
      checks: [
        ...secondOrder({ psi: 5.8e-6, slope: 3.4e-5 }),
        ...secondOrder({ psi: 7.1e-6 }, { norm: "l2" }),
      ],
    },
  ],
  benchmarks: [{ solver: fvVacuumDiode, case: childLangmuir, n: [256, 1024, 4096] }],
};
