import {
  chargesSphere,
  coatedDisc,
  manySpheroids,
  perforatedSquare,
  radiatingSpheroid,
} from "../../../references/revolution/cases.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { below, order, space, within } from "../../common.studies.ts";
import { FULL, highOrder, QUICK, table } from "./common.studies.ts";
import { dirichletStudies } from "./dirichlet.studies.ts";
import { paper } from "./paper.studies.ts";
import { heldStudies, partStudies } from "./parts.studies.ts";
import { bieFourierNystrom } from "./solver.ts";

const compressed: StudyDefinition[] = [
  {
    ...QUICK,
    case: coatedDisc,
    compare: "quick",
    ladder: space(3, 4, 6, 12, 24),
    checks: [
      highOrder("phi_surface", 2e-10, { norm: "l2", floor: 2e-10 }),
      within("phi_surface", 1.1e-10),
      below("productDifference", 1.4e-10),
    ],
    note: "The floor is the tolerance of the compression.",
  },
  {
    ...QUICK,
    case: perforatedSquare,
    label: "four-inclusions",
    parameters: { rows: 2, contrast: 20 },
    ladder: space(3),
    checks: [
      within("phi_sides", 9.7e-9),
      within("phi_surface", 1.1e-4),
      below("productDifference", 1.7e-10),
      below("meanRank", 35),
      below("wordsPerRow", 125),
    ],
    note: "phi_sides leaves out the boundary within 0.1 of a corner.",
  },
  {
    ...FULL,
    case: perforatedSquare,
    compare: "full",
    ladder: space(4, 6, 8),
    checks: [
      order("phi_surface", "l2", 5, 2e-8, { atLeast: 4, atMost: Infinity, relative: true }),
      within("phi_sides", 1e-10),
      below("productDifference", 3e-10),
      below("meanRank", 60),
    ],
    published: Object.entries({
      unknowns: 1144,
      meanRankOf32Blocks: 18.2,
      meanRankOf16Blocks: 27,
      meanRankOf8Blocks: 39.5,
      meanRankOf4Blocks: 25.8,
      wordsPerRow: 135,
    }).map(([quantity, value]) => ({ quantity, value, source: `${table("A.1")} and §A.3` })),
    note: "The corners set the error. Each step in n halves their panels once more, so it falls geometrically, and only a least order is asked.",
  },
];

export const suite: Suite = {
  paper,
  studies: [...partStudies, ...dirichletStudies, ...heldStudies, ...compressed],
  benchmarks: [
    { solver: bieFourierNystrom, case: chargesSphere, options: { modesPerPanel: 5 }, n: [10, 20] },
    { solver: bieFourierNystrom, case: radiatingSpheroid, n: [6] },
    {
      solver: bieFourierNystrom,
      case: manySpheroids,
      parameters: { count: 4 },
      options: { summation: "tree" },
      n: [3],
    },
  ],
};
