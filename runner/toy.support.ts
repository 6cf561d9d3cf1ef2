/** A small real problem for tests of the harness: −u″ = f on [0, 1], by central differences, with faults to order. */
import { z } from "zod";
import { defineCase } from "../problems/case.ts";
import { NoSolutionError, SolveStopped } from "../problems/errors.ts";
import { defineSolver } from "../problems/solver.ts";
import { buildCatalogue } from "./catalogue.ts";
import { assembleRecord, runStudy } from "./run.ts";

export const wave = defineCase({
  id: "wave",
  title: "A sine or a parabola",
  family: "Toy",
  citation: "Test",
  equations: ["-u'' = f"],
  headline: { quantity: "u", norm: "max" },
  sweep: { parameter: "k", values: [1, 2], quantity: "middle" },
  parameters: z.object({
    k: z.number().positive().max(100).default(3).describe("wavenumber"),
    parabola: z.boolean().default(false).describe("u = x² in place of sin kx"),
  }),
  problem: ({ k, parabola }) => ({
    kind: "toy",
    f: (x) => (parabola ? -2 : k * k * Math.sin(k * x)),
    right: parabola ? 1 : Math.sin(k),
  }),
  reference({ k, parabola }) {
    if (k === 99) throw new NoSolutionError("There is no solution at k = 99.");
    const u = (x) => (parabola ? x * x : Math.sin(k * x));
    const approximations = [{ quantity: "middle", source: "small k", value: k / 2 }];
    return { coordinates: ["x"], fields: { u: { exact: u } }, values: { middle: u(0.5) }, approximations };
  },
});

/** Marches from the left end, then adds the straight line that meets the right one. */
function integrate({ f, right }, n, { fault, gain }) {
  const h = 1 / n;
  const u = new Float64Array(n + 1);
  const offset = fault === "first-order" ? h / 2 : 0;
  const sign = fault === "wrong-sign" ? -1 : 1;
  const source = (x) => sign * (f(x) + (gain * (f(x - h) - 2 * f(x) + f(x + h))) / 12);
  for (let i = 1; i < n; i++) u[i + 1] = 2 * u[i] - u[i - 1] - h * h * source(i * h + offset);
  const miss = right - u[n];
  return u.map((value, i) => value + miss * i * h);
}

const FAULTS = [
  "none",
  "first-order",
  "wrong-sign",
  "fixed-mesh",
  "nan",
  "throw",
  "hang",
  "exit",
  "stop",
  "silent",
];

export function toySolver(id, extra = {}) {
  return defineSolver({
    id,
    title: "Central differences",
    citation: "Test",
    summary: "Three points.",
    // The error is 1 − gain times that of the plain scheme.
    options: z.object({ fault: z.enum(FAULTS).default("none"), gain: z.number().default(0) }),
    methods: [
      {
        kind: "toy",
        minimumN: 2,
        levels: [8, 16, 32],
        memory: (_problem, n) => 16 * n,
        solve(problem, resolution, options) {
          const { fault } = options;
          const n = fault === "fixed-mesh" ? 16 : resolution.n;
          if (fault === "throw") throw new Error("out of cheese");
          if (fault === "stop") throw new SolveStopped("diverged", "it blew up");
          if (fault === "exit") process.kill(process.pid, "SIGKILL");
          if (fault === "hang" && n > 16) for (;;);
          const values = integrate(problem, n, options);
          if (fault === "nan") values[1] = Number.NaN;
          const u = { dimension: 1, positions: values.map((_, i) => i / n), values };
          return {
            fields: fault === "silent" ? {} : { u },
            values: { middle: values[n / 2] },
            diagnostics: { unknowns: n },
            traces: {
              quarters: { against: "x", x: [1, 2, 3], y: [1, 2, 3].map((k) => values[(k * n) >> 2]) },
            },
          };
        },
        ...extra,
      },
    ],
  });
}

const central = toySolver("central");
export const SECOND_ORDER = { kind: "order", quantity: "u", expected: 2, ceiling: 1e-3 };

export function toyStudy(changes = {}) {
  return {
    solver: central,
    case: wave,
    tier: "quick",
    ladder: { refine: "space", n: [16, 32, 64] },
    checks: [SECOND_ORDER],
    ...changes,
  };
}

export function toyCatalogue(studies = [toyStudy()], others = {}) {
  return buildCatalogue([{ studies, benchmarks: [] }], others);
}

export async function toyRecord(studies = [toyStudy()], outline = {}) {
  const results = await Promise.all(studies.map(runStudy));
  const planned = results.map(({ id }) => id);
  const base = { startedAt: new Date(), tier: "quick", notApplicable: [], planned };
  return assembleRecord({ ...base, ...outline }, new Map(results.map((study) => [study.id, study])));
}
