/** The run record: everything a report shows, as versioned JSON. docs/records.md describes the keys. */
import { z } from "zod";
import { FAILURES } from "./checks.ts";
import { paperEntrySchema } from "./paper.ts";
import { real, reals } from "./real.ts";
import { TIERS } from "./study.ts";
import { VERDICTS } from "./summary.ts";

/** Of records and of the history alike. */
export const FORMAT_VERSION = 1;

export type Verdict = (typeof VERDICTS)[number];

const DOUBTS = ["too-few-levels", "rising", "scattered", "too-high", "uncalibrated"] as const;
const SUCCESSES = ["met", "exact", "caught", "known-gap"] as const;

export const settingsSchema = z.record(z.string(), z.union([z.number(), z.string(), z.boolean()]));
const normSchema = z.enum(["l1", "l2", "max"]);
const normsSchema = z.object({ l1: real, l2: real, max: real });

const judgementSchema = z.object({
  verdict: z.enum(VERDICTS),
  code: z.enum([...FAILURES, ...DOUBTS, ...SUCCESSES]),
  reason: z.string(),
});

export const levelSchema = z.object({
  n: z.number(),
  steps: z.number().optional(),
  h: z.number(),
  cpuSeconds: z.number(),
  wallSeconds: z.number(),
  /** CPU time to build the problem and its answer, on a level that did not share those of the one before. */
  caseSeconds: z.number().optional(),
  /** Growth of the resident set, where the study had a process to itself. */
  memoryBytes: z.number().optional(),
  /** What the solver expected to need. */
  plannedBytes: z.number().optional(),
  errors: z.record(z.string(), normsSchema),
  /** The same norms of the answer. */
  scales: z.record(z.string(), normsSchema),
  /** Distance of a field from the next finer level's, and the field's own size. */
  differences: z.record(z.string(), normsSchema.extend({ scale: normsSchema })),
  values: z.record(z.string(), real),
  exactValues: z.record(z.string(), real),
  uncertainty: z.record(z.string(), real),
  approximations: z.array(z.object({ quantity: z.string(), source: z.string(), value: real })),
  diagnostics: z.record(z.string(), real),
  /** Always has `status`: "completed", or the status that the solver stopped with. */
  outcomes: z.record(z.string(), z.string()),
  stopReason: z.string().optional(),
});

const pointSchema = z.object({
  h: z.number(),
  error: real,
  /** Order between the level before and this one. */
  order: real.nullable(),
  role: z.enum(["fitted", "coarse", "pre-asymptotic", "floor"]),
});

const checkSchema = judgementSchema.extend({
  kind: z.enum(["order", "value", "invariant", "outcome", "trend", "published"]),
  quantity: z.string(),
  norm: normSchema.nullable(),
  /** The expected order, value or outcome. */
  expected: z.union([real, z.string()]).nullable(),
  /** The observed order; null for other kinds and where none can be had. */
  order: real.nullable(),
  observed: z.union([real, z.string()]).nullable(),
  /** The check's thresholds, in words. */
  requirement: z.string(),
  model: z.boolean().optional(),
  relative: z.boolean().optional(),
  successive: z.boolean().optional(),
  /** 95% interval of the fitted order. */
  interval: z.tuple([real, real]).optional(),
  points: z.array(pointSchema).optional(),
  extrapolated: real.optional(),
  gci: real.optional(),
});

const outlineSchema = z.object({ label: z.string(), closed: z.boolean(), x: reals, y: reals });

const surfaceSchema = z.object({
  x: reals,
  y: reals,
  z: reals,
  /** Three vertices per triangle. */
  triangles: z.array(z.int().nonnegative()),
  colour: z.object({ quantity: z.string(), values: reals }).optional(),
});

export const picturesSchema = z.object({
  /** The level they show. */
  n: z.number().optional(),
  fields: z.array(
    z.object({
      quantity: z.string(),
      axes: z.array(z.string()),
      /** Point counts of a logically rectangular mesh. */
      shape: z.tuple([z.number(), z.number()]).optional(),
      x: reals,
      /** Left out for a profile along one coordinate. */
      y: reals.optional(),
      /** One list per component. */
      values: z.array(reals),
      /** The largest error near each point. */
      error: reals.optional(),
    }),
  ),
  outlines: z.array(outlineSchema),
  surface: surfaceSchema.optional(),
  snapshots: z
    .array(
      z.object({ time: z.number(), outlines: z.array(outlineSchema), surface: surfaceSchema.optional() }),
    )
    .optional(),
  traces: z.array(z.object({ quantity: z.string(), against: z.string(), x: reals, y: reals })),
});

const changeSchema = z.object({
  status: z.enum(["same", "improved", "moved", "regressed", "new", "not-comparable"]),
  notes: z.array(z.string()),
});

const studySchema = judgementSchema.extend({
  id: z.string(),
  solver: z.string(),
  case: z.string(),
  label: z.string().optional(),
  tier: z.enum(TIERS),
  about: z.object({
    solver: z.object({ title: z.string(), citation: z.string(), summary: z.string() }),
    case: z.object({ title: z.string(), citation: z.string(), family: z.string() }),
    equations: z.array(z.string()),
    formulas: z.array(z.string()),
    note: z.string().optional(),
  }),
  parameters: settingsSchema,
  options: settingsSchema,
  /** What h stands for, and the name of the parameter or option if it is one. */
  refine: z.enum(["space", "time", "parameter", "option"]),
  refined: z.string().optional(),
  /** The fault that a control must be caught with. */
  control: z.string().optional(),
  checks: z.array(checkSchema),
  levels: z.array(levelSchema),
  published: z.array(
    z.object({
      quantity: z.string(),
      norm: normSchema.optional(),
      relative: z.boolean().optional(),
      n: z.number().optional(),
      value: z.number(),
      source: z.string(),
    }),
  ),
  pictures: picturesSchema,
  /** The arguments that repeat this study. */
  command: z.array(z.string()),
  /** Digest of the study's code, case and ladder; null if they are not all known. */
  fingerprint: z.string().nullable(),
  /** The run that measured it, if this one did not. */
  carriedFrom: z.string().optional(),
  change: changeSchema.optional(),
});

export const machineSchema = z.object({
  id: z.string(),
  cpu: z.string(),
  cores: z.number(),
  memoryBytes: z.number(),
  platform: z.string(),
  node: z.string(),
});

export const commitSchema = z.object({ hash: z.string(), dirty: z.boolean() }).nullable();

export const recordSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  id: z.string(),
  version: z.string(),
  startedAt: z.iso.datetime(),
  wallSeconds: z.number(),
  commit: commitSchema,
  machine: machineSchema,
  tier: z.enum(TIERS),
  verdict: z.enum(VERDICTS),
  studies: z.array(studySchema),
  /** Studies that were selected but had not finished when the run was interrupted. */
  unfinished: z.array(z.string()),
  notApplicable: z.array(z.object({ solver: z.string(), study: z.string().optional(), reason: z.string() })),
  /** The papers behind the solvers that ran. */
  papers: z.array(paperEntrySchema).optional(),
  /** Present in a record of `compare`. */
  comparison: z
    .object({
      case: z.string(),
      quantity: z.string(),
      norm: normSchema,
      sweep: z
        .object({ parameter: z.string(), quantity: z.string(), studies: z.array(studySchema) })
        .optional(),
    })
    .optional(),
  /** The run that `change` refers to, and its studies that no longer exist. */
  baseline: z.object({ id: z.string(), commit: commitSchema, removed: z.array(z.string()) }).optional(),
  /** `all` lists the studies of every shard together. */
  shard: z.object({ index: z.number(), count: z.number(), all: z.array(z.string()) }).optional(),
  mergedFrom: z.array(z.object({ id: z.string(), commit: commitSchema, machine: machineSchema })).optional(),
});

export type Norms = z.output<typeof normsSchema>;
export type Judgement = z.output<typeof judgementSchema>;
export type Level = z.output<typeof levelSchema>;
export type OrderPoint = z.output<typeof pointSchema>;
export type CheckRecord = z.output<typeof checkSchema>;
export type Pictures = z.output<typeof picturesSchema>;
export type FieldPicture = Pictures["fields"][number];
export type SurfacePicture = z.output<typeof surfaceSchema>;
export type Change = z.output<typeof changeSchema>;
export type StudyRecord = z.output<typeof studySchema>;
export type Machine = z.output<typeof machineSchema>;
export type Commit = z.output<typeof commitSchema>;
export type RunRecord = z.output<typeof recordSchema>;
