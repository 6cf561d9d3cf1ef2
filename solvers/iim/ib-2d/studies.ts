import type { Suite } from "../../../runner/study.ts";

export const suite: Suite = { studies: [], benchmarks: [] };
