import { filmCosine, filmNoise, filmStability, filmWave } from "../../references/film/cases.ts";
import type { Suite } from "../../runner/study.ts";
import { linearStudies } from "./linear.studies.ts";
import { paper } from "./paper.studies.ts";
import { schemeStudies } from "./scheme.studies.ts";
import { fallingFilm as solver } from "./solver.ts";
import { waveStudies } from "./waves.studies.ts";

export const suite: Suite = {
  studies: [...schemeStudies, ...linearStudies, ...waveStudies].map((study) => ({ ...study, solver })),
  benchmarks: [
    { solver, case: filmCosine, parameters: { time: 50 }, n: [256, 512] },
    { solver, case: filmNoise, parameters: { time: 5 }, n: [64, 128] },
    { solver, case: filmWave, n: [512, 2048] },
    { solver, case: filmStability, n: [32, 64] },
  ],
  paper,
};
