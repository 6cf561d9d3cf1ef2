/** What is read off a film's shape (Wray, Matar and Papageorgiou 2017, Eqs. 88 and 89), and the bounds on it. */
import { SolveStopped } from "../../problems/errors.ts";
import type { Solution } from "../../problems/solution.ts";
import { FourierSeries } from "../numerics/fourier-series.ts";
import { dot, maxAbs, mean } from "../numerics/vectors.ts";
import type { Line } from "./line.ts";

type Values = Record<string, number>;

/** A layer thinner than this has closed: its drag, which grows as 1/h², would halt the time step. */
const THINNEST = 1e-3;
/** From within half a cell, Newton's method reaches round-off in this many steps. */
const REFINEMENTS = 5;
/** A wave of a smaller amplitude is round-off, and has no rate. */
const FAINTEST = 1e-13;
const TRACE_POINTS = 160;

export function checkThickness(h: Float64Array, d: number): void {
  for (let i = 0; i < h.length; i++) {
    if (h[i] > THINNEST && h[i] < d - THINNEST) continue;
    const event = h[i] > THINNEST ? `touches the electrode at d = ${d}` : "dries out";
    throw new SolveStopped(
      "pinch-off",
      `The film ${event}. If that is unexpected, refine the grid and the step.`,
    );
  }
}

export function spread(values: Float64Array): number {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return most - least;
}

/** Where a function is stationary, within `reach` of s. `jet` gives its value, slope and bend. */
function stationaryValue(jet: (s: number) => readonly number[], start: number, reach: number): number {
  let s = start;
  for (let k = 0; k < REFINEMENTS; k++) {
    const [, slope, bend] = jet(s);
    s = Math.min(start + reach, Math.max(start - reach, s - (slope / bend || 0)));
  }
  return jet(s)[0];
}

export function crestOf(h: Float64Array, sign: number = 1): number {
  return h.reduce((best, value, i) => (sign * value > sign * h[best] ? i : best), 0);
}

/** Means of h² and of √(1 + |∇h|²) − 1. */
export function roughness(h: Float64Array, slopesSquared: Float64Array): Values {
  return {
    meanSquare: dot(h, h) / h.length,
    excessArea: mean(slopesSquared.map((square) => square / (1 + Math.sqrt(1 + square)))),
  };
}

/** The extremes are those of the trigonometric interpolant, so they do not jump as a crest crosses the grid. */
export function shapeValues(line: Line, h: Float64Array): Values {
  const [series, cell] = [FourierSeries.through(h), (2 * Math.PI) / line.n];
  const extreme = (sign: number): number =>
    stationaryValue((s) => series.at(s), cell * crestOf(h, sign), cell);
  const slopesSquared = line.first(h, h.slice()).map((slope) => slope * slope);
  return { hMax: extreme(1), hMin: extreme(-1), ...roughness(h, slopesSquared) };
}

/** The least ∫(a(x) − b(x + shift))² dx: the best whole shift, and then a fraction of a cell. */
export function shapeDistance({ n, length }: Line, a: Float64Array, b: Float64Array): number {
  const [series, cell] = [FourierSeries.through(b), (2 * Math.PI) / n];
  const overlaps = a.map((_, shift) => a.reduce((sum, value, i) => sum + value * b[(i + shift) % n], 0));
  const squares = (shift: number): number[] => {
    const sums = [0, 0, 0];
    for (let i = 0; i < n; i++) {
      const [value, slope, bend] = series.at(cell * i + shift);
      const gap = value - a[i];
      sums[0] += gap * gap;
      sums[1] += 2 * gap * slope;
      sums[2] += 2 * (slope * slope + gap * bend);
    }
    return sums;
  };
  return (stationaryValue(squares, cell * crestOf(overlaps), cell) * length) / n;
}

interface Harmonic {
  readonly time: number;
  readonly amplitude: number;
  /** Not reduced to one turn. */
  readonly phase: number;
}

/** Follows a run step by step: its mass, its height, and its longest wave along x. */
export class History {
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;
  private readonly mass: number;
  private readonly trace = { against: "t", x: [] as number[], y: [] as number[] };
  private halfway: Harmonic = { time: 0, amplitude: 0, phase: 0 };
  private latest = this.halfway;

  /** h has one or more rows along the line, and is read again at each `record`. */
  constructor(
    private readonly line: Line,
    private readonly h: Float64Array,
    private readonly endTime: number,
  ) {
    this.cosines = h.map((_, i) => Math.cos((2 * Math.PI * (i % line.n)) / line.n));
    this.sines = h.map((_, i) => Math.sin((2 * Math.PI * (i % line.n)) / line.n));
    this.mass = mean(h);
    this.record(0);
  }

  record(time: number): void {
    const { h, trace, latest } = this;
    const [re, im] = [dot(h, this.cosines), -dot(h, this.sines)];
    const angle = Math.atan2(im, re);
    const turns = Math.round((latest.phase - angle) / (2 * Math.PI));
    this.latest = { time, amplitude: Math.hypot(re, im) / h.length, phase: angle + 2 * Math.PI * turns };
    if (2 * time <= this.endTime) this.halfway = this.latest;
    if (time * TRACE_POINTS < trace.x.length * this.endTime) return;
    trace.x.push(time);
    trace.y.push(maxAbs(h));
  }

  summary(steps: number): Pick<Solution, "values" | "diagnostics" | "traces"> {
    const { halfway, latest } = this;
    const [span, k] = [latest.time - halfway.time, (2 * Math.PI) / this.line.length];
    const growth = Math.log(latest.amplitude / halfway.amplitude) / span;
    const speed = (halfway.phase - latest.phase) / (k * span);
    return {
      values: Math.min(halfway.amplitude, latest.amplitude) > FAINTEST ? { growth, speed } : {},
      diagnostics: { steps, massDrift: Math.abs(mean(this.h) / this.mass - 1) },
      traces: { hMax: this.trace },
    };
  }
}
