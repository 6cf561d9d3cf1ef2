/** The flow and the heat in a moving slug. */
import { mmsNavierStokes } from "../../mms/cases/navier-stokes.ts";
import { mmsSlug } from "../../mms/cases/slug.ts";
import { drivenCavity, graetzChannel, heatedSlug } from "../../references/slug/cases.ts";
import type { Check } from "../../runner/checks.ts";
import type { StudyDefinition, Tier } from "../../runner/study.ts";
import { atMost, order, outcome, space, within } from "../common.studies.ts";
import { ibpmEwod } from "./solver.ts";

type Entry = Omit<StudyDefinition, "solver">;

const TWO_ONLY = { atMost: 2.2 } as const;
const BALANCED = atMost("heatImbalance", 1e-10);
const ABOVE_GRAETZ: Check = { kind: "invariant", quantity: "overGraetz", atLeast: 1 };

const exact = (["temperature", "flux"] as const).flatMap((wall): Entry[] => {
  const common = {
    label: wall,
    tier: "quick",
    parameters: { wall },
    compare: wall === "flux" ? undefined : "quick",
  } as const;
  return [
    {
      ...common,
      case: mmsSlug,
      ladder: space(8, 12, 16),
      checks: [
        order("T", "max", 2, 7.4e-3, TWO_ONLY),
        order("nusselt", "max", 2, 0.02, TWO_ONLY),
        order("u", "max", 2, 1.4e-3, TWO_ONLY),
        order("p_grid", "l2", 2, 7.3e-4, TWO_ONLY),
        order("u_grid", "l2", 2, 1.1e-3, TWO_ONLY),
        BALANCED,
      ],
    },
    {
      ...common,
      case: graetzChannel,
      ladder: space(8, 16, 32),
      checks: [
        order("nusselt", "max", 2, wall === "flux" ? 1.05e-3 : 1.9e-3, TWO_ONLY),
        ...(wall === "flux" ? [order("T", "max", 2, 7.8e-4, TWO_ONLY)] : []),
        within("nusselt", 0.005),
        BALANCED,
      ],
    },
  ];
});

const flows: Entry[] = [
  {
    case: mmsNavierStokes,
    label: "moving-walls",
    tier: "quick",
    parameters: { density: 2, shift: 0.3, contrast: 2, endTime: 0.1 },
    ladder: space(8, 16, 32),
    checks: [order("u", "max", 2, 0.013), order("u_grid", "l2", 2, 8.9e-3), order("p_grid", "l2", 2, 0.055)],
  },
  {
    case: mmsNavierStokes,
    tier: "full",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [order("u", "max", 2, 0.018), order("p_grid", "l2", 2, 0.016)],
  },
  {
    case: drivenCavity,
    tier: "full",
    compare: "full",
    ladder: space(64, 128),
    checks: [atMost("offTable", 0.01), { kind: "value", quantity: "returnFlow", tolerance: 0.003 }],
    published: [
      { quantity: "returnFlow", value: -0.32726, source: "Ghia, Ghia and Shin 1982, at y = 0.2813" },
    ],
    note: "`offTable` is the largest distance from the 15 tabled values of u on the vertical centre line.",
  },
];

const RISES = { kind: "trend", quantity: "nusselt", direction: "rises" } as const;

/** At Re = Pe = 100, from A = ½ to 1 and from 1 to 2. */
function shorterSlugs(wall: string, n: number, tier: Tier): Entry[] {
  const common = { case: heatedSlug, tier, parameters: { wall } };
  const figure = { value: 1, source: "the peaks align, Young 2011, Fig. 2.7" };
  return [
    {
      ...common,
      label: `${wall}-long-${n}`,
      ladder: { refine: "parameter", name: "A", values: [0.5, 1], n },
      checks: [
        BALANCED,
        ABOVE_GRAETZ,
        RISES,
        { kind: "outcome", quantity: "history", expected: "oscillates", take: "every" },
        { kind: "value", quantity: "firstPeak", take: "ratio", figure, tolerance: 0.08, model: true },
      ],
      note: "Nu oscillates with the slug's circulation, then settles above a continuous stream's (Young 2011, Fig. 2.6).",
    },
    {
      ...common,
      label: `${wall}-short-${n}`,
      ladder: { refine: "parameter", name: "A", values: [1, 2], n },
      checks: [
        BALANCED,
        ABOVE_GRAETZ,
        {
          ...RISES,
          gap: {
            reason:
              "The thesis finds Nu rising with A, at a Pe that it does not give. At Pe = 100 it falls from A = 1 to 2. " +
              "With plates at a fixed temperature it does so on both 64 and 128 cells, and rises at Pe = 200.",
            holds: { direction: "falls" },
          },
        },
      ],
    },
  ];
}

const slugs: Entry[] = [
  {
    case: heatedSlug,
    label: "slow",
    tier: "quick",
    parameters: { Re: 10, Pe: 24, distance: 0.3 },
    ladder: space(16),
    checks: [BALANCED, ABOVE_GRAETZ],
  },
  {
    case: heatedSlug,
    tier: "full",
    compare: "full",
    ladder: space(52, 72, 100),
    checks: [order("nusselt", "max", 2, 2.3e-3), BALANCED, outcome("history", "oscillates")],
  },
  ...shorterSlugs("temperature", 64, "full"),
  ...shorterSlugs("flux", 64, "full"),
  ...shorterSlugs("temperature", 128, "long"),
  {
    case: heatedSlug,
    label: "fast-short",
    tier: "full",
    parameters: { Pe: 200, distance: 0.15 },
    options: { tolerance: 1e-4 },
    ladder: { refine: "parameter", name: "A", values: [1, 2], n: 100 },
    checks: [BALANCED, ABOVE_GRAETZ, RISES],
    note: "With less conduction, the shortest slug takes up heat fastest, as in the thesis.",
  },
];

export const slugStudies: StudyDefinition[] = [...exact, ...flows, ...slugs].map((study) => ({
  ...study,
  solver: ibpmEwod,
}));
