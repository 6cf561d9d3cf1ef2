/**
 * The free drop (Nganguia et al. 2015, Eq. 3.38 and §3.3). Each step moves the markers with the fluid's normal
 * velocity, by the Adams–Bashforth method, restores the drop's volume and centre, and then finds the field and
 * the flow of the new shape. The diagnostics `volumeDrift` and `shift` sum what was restored.
 */
import type { Box } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { capillaryTime, outlineOf, shapeSamples } from "../../numerics/drop-measures.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import { type Clearances, requireIntact } from "../core/breakdown.ts";
import { DropClock, measured, type StepLimits } from "../core/clock.ts";
import { equalisingRates, longest, moveMarkers, type Rates, spacingRatio, UNEVEN } from "../core/markers.ts";
import type { DropState, SharpDrop } from "./coupled.ts";
import { MARKER_SPACING, Meridian, mirrored } from "./meridian.ts";
import { requireBlunt } from "./tips.ts";

/** A one-sided cubic needs four layers of cells, and the ring integrals a gap of two marker spacings. */
export const CLEARANCES: Clearances = { neck: 4, wall: 2 * MARKER_SPACING };
/** The share of D still to come when a run stops. The usual 1e-4 would exceed the error of 32 cells per radius. */
const SETTLED = 1e-5;
/** In h²: a range of D that is within the error of the grid. */
const JITTER = 0.1;
/** Markers are laid afresh once the curve has grown by this factor. */
const STRETCHED = 1.15;

/**
 * A ripple of wavenumber k decays at the rate k/(4Ca) and travels at k|u|, and the Adams–Bashforth method is
 * stable while rate·Δt < 1. The filter holds all ripples above this share of the markers' highest k.
 */
const UNFILTERED = 0.65;
const SAFETY = 0.85;

function stepLimits(
  { Ca }: DropProblem,
  { meridian: { curve }, electric, velocities }: DropState,
): StepLimits {
  const wavenumber = (UNFILTERED * Math.PI * curve.count) / curve.length;
  const traction = longest(electric?.loads.map((load) => load.traction) ?? []);
  const stable = 1 / (wavenumber * (1 / (4 * Ca) + longest(velocities)) + traction);
  return { preferred: SAFETY * stable, stable };
}

/** The box with its mirror image, which the closed curve lives in. */
export function wholeBox([[, radius], heights]: Box): Box {
  return [[-radius, radius], heights];
}

/** Only the grid's error can move a drop that feels no net force. */
function staysInPlace({ surfaceForce, unbounded, mirrored: isMirrored }: DropProblem): boolean {
  return isMirrored || (unbounded.potential && surfaceForce === undefined);
}

function markerRates({ meridian: { markers, curve }, velocities }: DropState): Rates {
  const normal = markers.map(({ nx, ny }, j) => velocities[j][0] * nx + velocities[j][1] * ny);
  return equalisingRates(curve, [...mirrored(normal, 1)]);
}

/** The same shape with another volume and centre. */
function restored({ curve, volume, centroid }: Meridian, toVolume: number, toCentroid: number): FourierCurve {
  const scale = Math.cbrt(toVolume / volume);
  return new FourierCurve(
    curve.x.map((r) => scale * r),
    curve.y.map((z) => toCentroid + scale * (z - centroid)),
  );
}

function needsNewMarkers(curve: FourierCurve, h: number): boolean {
  return curve.length > STRETCHED * MARKER_SPACING * h * curve.count || spacingRatio(curve) > UNEVEN;
}

export function moveDrop(
  problem: DropProblem,
  drop: SharpDrop,
  start: Meridian,
  resolution: Resolution,
): Solution {
  const h = 1 / resolution.n;
  const clock = new DropClock(
    problem,
    resolution,
    capillaryTime(problem),
    measured(start.curve, "axisymmetric"),
  );
  const record = { leaked: 0, shift: 0, spacingRatio: 1, respacings: 0 };
  let state = drop.solve(start, 0);
  let earlier: Rates | undefined;

  while (!clock.isFinished({ tolerance: SETTLED, jitter: JITTER * h * h })) {
    const rates = markerRates(state);
    const { dt, ratio } = clock.nextStep(stepLimits(problem, state));
    const carried = new Meridian(moveMarkers(state.meridian.curve, dt, ratio, rates, earlier ?? rates));
    const centroid = staysInPlace(problem) ? start.centroid : carried.centroid;
    const moved = restored(carried, start.volume, centroid);
    requireIntact(moved, wholeBox(problem.box), h, clock.time + dt, CLEARANCES);
    requireBlunt(moved, h, clock.time + dt);
    clock.advance(dt, measured(moved, "axisymmetric"));
    record.leaked += carried.volume - start.volume;
    record.shift += carried.centroid - centroid;
    record.spacingRatio = Math.max(record.spacingRatio, spacingRatio(moved));

    const respaces = needsNewMarkers(moved, h);
    const meridian = respaces ? Meridian.placed(moved, h) : new Meridian(moved);
    earlier = respaces
      ? rates.map((rate) => FourierSeries.through(rate).values(meridian.curve.count))
      : rates;
    if (respaces) record.respacings++;
    state = drop.solve(meridian, clock.time);
  }

  const { curve } = state.meridian;
  const { steps, time, trace } = clock;
  return {
    fields: { ...drop.samples(state), shape: shapeSamples(curve, problem) },
    values: { D: trace.y[steps] },
    diagnostics: {
      steps,
      time,
      iterations: drop.iterations,
      unknowns: drop.grid.size,
      markers: curve.count,
      volumeDrift: Math.abs(record.leaked / start.volume),
      shift: Math.abs(record.shift),
      spacingRatio: record.spacingRatio,
      respacings: record.respacings,
    },
    outlines: [outlineOf(curve)],
    traces: { D: trace },
  };
}
