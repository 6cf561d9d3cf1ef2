/** Time to accuracy, and the growth of time and memory. Each solve has a new process, so compiling is counted. */
import type { Settings } from "../../../problems/settings.ts";
import { bytes, duration, scientific, short } from "../../../runner/format.ts";
import type { Job } from "../../../runner/job.ts";
import { type Level, levelSchema } from "../../../runner/record.ts";
import { medianOf, runNode, scriptPath, type Target } from "./target.ts";

type Pairing = readonly [solver: string, source: string, parameters?: Settings];

function solve([solver, source, parameters = {}]: Pairing, n: number, folder: string): Level {
  const rungs = [{ n, h: 1 / n, parameters, options: {} }];
  const job: Job = { solver, case: source, rungs, checked: [], allowStops: false, timeoutSeconds: 600 };
  const { stdout } = runNode([scriptPath("peers/targets/probe"), JSON.stringify(job)], folder);
  return levelSchema.parse(JSON.parse(stdout));
}

interface Goal {
  readonly n: number;
  readonly errorOf: (level: Level) => number;
  readonly error: number;
  readonly seconds: number;
  /** For a long solve, whose time is not worth repeating. */
  readonly isTimedOnce?: boolean;
}

function timeToAccuracy(
  name: string,
  pairing: Pairing,
  { n, errorOf, error, seconds, isTimedOnce }: Goal,
): Target {
  const measure: Target["measure"] = (folder) => {
    const first = solve(pairing, n, folder);
    const reached = errorOf(first);
    const time = isTimedOnce ? first.cpuSeconds : medianOf(() => solve(pairing, n, folder).cpuSeconds);
    const [measured, limit] = [
      `${scientific(reached)} in ${duration(time)}`,
      `${scientific(error)} in ${duration(seconds)}`,
    ];
    return [{ name: `${name}, n = ${n}`, measured, limit, isMet: reached <= error && time <= seconds }];
  };
  return { name, measure };
}

/** Allowed above the algorithm's own growth, for logarithms and for leaving the cache. */
const GROWTH_MARGIN = 1.5;
/** An estimate that is too low lets a solve exhaust the machine; one too high refuses a solve that would fit. */
const SOUND_SHARE = [0.25, 1];

/** `sizes` have ten times the unknowns between them, and time goes as the unknowns to this `power`. */
function growth(pairing: Pairing, sizes: readonly [number, number], power: number = 1): Target {
  const name = `Growth: ${pairing[0]}, ${pairing[1]}, n = ${sizes.join(" → ")}`;
  const measure: Target["measure"] = (folder) => {
    const [usual, large] = sizes.map((n) => solve(pairing, n, folder));
    const [factor, most] = [large.cpuSeconds / usual.cpuSeconds, GROWTH_MARGIN * 10 ** power];
    const { memoryBytes = Number.NaN, plannedBytes = Number.NaN } = large;
    const share = memoryBytes / plannedBytes;
    return [
      {
        name,
        measured: `${duration(usual.cpuSeconds)} → ${duration(large.cpuSeconds)}, × ${short(factor)}`,
        limit: `× ${Math.round(most)}`,
        isMet: factor <= most,
      },
      {
        name: "    memory, and its share of the method's estimate",
        measured: `${bytes(usual.memoryBytes ?? Number.NaN)} → ${bytes(memoryBytes)}, ${share.toFixed(2)}`,
        limit: SOUND_SHARE.join(" to "),
        isMet: share >= SOUND_SHARE[0] && share <= SOUND_SHARE[1],
      },
    ];
  };
  return { name, measure };
}

/** The whole solve over its steps, so that setting up and reporting count against it. */
function coupledStep(name: string, pairing: Pairing, n: number, seconds: number, mostBytes: number): Target {
  const measure: Target["measure"] = (folder) => {
    const { cpuSeconds, diagnostics, memoryBytes = Number.NaN } = solve(pairing, n, folder);
    const time = cpuSeconds / diagnostics.steps;
    return [
      {
        name,
        measured: `${duration(time)} in ${bytes(memoryBytes)}`,
        limit: `${duration(seconds)} in ${bytes(mostBytes)}`,
        isMet: time <= seconds && memoryBytes <= mostBytes,
      },
    ];
  };
  return { name, measure };
}

/** The layer that Basilisk's `debye` test solves. */
const LAYER: Pairing = ["fv-electrolyte", "gouy-chapman", { equation: "nernst-planck", zeta: 1, L: 7.07 }];
const relativeVelocityError = ({ errors, scales }: Level): number => errors.u.max / scales.u.max;

export const SOLVER_TARGETS: readonly Target[] = [
  timeToAccuracy("Gouy-Chapman by Poisson-Nernst-Planck, ψ", LAYER, {
    n: 384,
    errorOf: ({ errors }) => errors.psi.max,
    error: 2e-6,
    seconds: 0.1,
  }),
  timeToAccuracy("Neutral drop by boundary integrals, u", ["bim-axisymmetric", "neutral-drop-axisymmetric"], {
    n: 12,
    errorOf: relativeVelocityError,
    error: 1e-4,
    seconds: 1,
  }),
  timeToAccuracy(
    "Neutral drop by immersed interfaces, u",
    ["iim-axisymmetric", "neutral-drop-axisymmetric"],
    {
      n: 16,
      errorOf: relativeVelocityError,
      error: 0.01,
      seconds: 5,
    },
  ),
  // The error and the time of Basilisk's `taylor` test.
  timeToAccuracy("Taylor drop by volume of fluid, u", ["vof", "boxed-drop"], {
    n: 512,
    errorOf: ({ errors, scales }) => errors.u.l2 / scales.u.l2,
    error: 0.072,
    seconds: 45,
    isTimedOnce: true,
  }),
  coupledStep(
    "Quincke drop by particles, a coupled step at 64³",
    ["iim-gbpm-3d", "quincke-rotation", { duration: 0.25, seed: 0.4 }],
    16,
    1,
    1e9,
  ),
  growth(["fv-space-charge", "coaxial-injection"], [8192, 81_920]),
  growth(["fv-vacuum-diode", "child-langmuir"], [32_768, 327_680]),
  growth(LAYER, [16_384, 163_840]),
  growth(["iim-ib-2d", "mms-interface-ellipse"], [512, 1620]),
  growth(["iim-axisymmetric", "taylor-sphere"], [64, 202]),
  growth(["vof", "taylor-sphere"], [48, 152], 1.5),
  // A lattice relaxes by diffusion, in a number of steps that goes as its nodes.
  growth(["lbm-dielectric", "taylor-cylinder-field"], [32, 101], 2),
  growth(["lbm-electroconvection", "mms-electroconvection"], [32, 100], 2),
  // Nested dissection in the plane.
  growth(["hdg-thruster", "corona-model-problem"], [12, 38], 1.5),
  // The factorisation goes as the cube, but at these sizes assembly still takes longer.
  growth(["bim-axisymmetric", "taylor-sphere"], [64, 640], 2),
  growth(["bim-planar", "taylor-cylinder"], [64, 640], 2),
];
