import type { Config } from "ehd-verify";
import { explicitHeat, heatCase } from "./heat.ts";

export default {
  solvers: [explicitHeat],
  cases: [heatCase],
  studies: [
    {
      solver: "explicit-heat",
      case: "heat",
      levels: [8, 16, 32, 64],
      checks: [{ expected: 2, ceiling: 3e-4 }],
    },
  ],
} satisfies Config;
