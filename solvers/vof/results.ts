/** A finished run under the names of problems/kinds/two-fluid.ts. */
import type { Point } from "../../problems/geometry.ts";
import type { Samples, Solution } from "../../problems/solution.ts";
import { pointSamples } from "../numerics/samples.ts";
import { interpolatePadded } from "../numerics/staggered/sampling.ts";
import { countBodies } from "./interface/outline.ts";
import type { Run } from "./march.ts";
import { deformationOf, type State } from "./state.ts";
import { outlinesOf } from "./watch.ts";
import { Window } from "./window.ts";

/** Below this share of a cell, a cut is too slight to stand for the interface. */
const SLIGHT_CUT = 1e-3;

/** At any points of the box or of its mirror images. */
export function velocitiesAt({ momentum, whole }: State, points: readonly Point[]): number[][] {
  const folded = momentum?.flow.velocitiesAt(points.map((point) => whole.fold(point))) ?? [];
  return folded.map((u, k) => u.map((part, axis) => part * whole.signAt(points[k], whole.ofComponent(axis))));
}

function electricFields({ field, mac, problem, whole }: State, window: Window): Record<string, Samples> {
  if (field === undefined) return {};
  const { potential } = field;
  const parity = problem.electric?.boundaries.map(([{ type }]) => (type === "odd" ? -1 : 1)) ?? [];
  const probed = problem.probes.map((point) => [
    whole.signAt(point, parity) * interpolatePadded(mac, mac.cellBlock, potential.padded, whole.fold(point)),
  ]);
  return {
    ...(probed.length > 0 && { phi: pointSamples(problem.probes, probed) }),
    phi_grid: window.samples([potential.phi], parity),
    E_grid: window.samples(
      mac.axes.map((_, axis) => potential.atCentres(axis)),
      parity,
    ),
    charge_grid: window.samples([field.charge], parity),
  };
}

function flowFields({ state, pressure }: Run, window: Window): Record<string, Samples> {
  if (state.momentum === undefined) return {};
  const { flow } = state.momentum;
  const { probes } = state.problem;
  return {
    ...(probes.length > 0 && { u: pointSamples(probes, velocitiesAt(state, probes)) }),
    u_grid: window.samples(flow.bordered(1).atCentres()),
    p_grid: window.samples([pressure ?? flow.pressure]),
  };
}

function interfaceFields(
  { problem, fraction, curvature, mac }: State,
  window: Window,
): Record<string, Samples> {
  if (problem.levelSet === undefined) return {};
  const fields = { fraction_grid: window.samples([fraction.values]) };
  const cut = [...fraction.values.keys()].filter(
    (cell) => Math.abs(fraction.values[cell] - 0.5) < 0.5 - SLIGHT_CUT,
  );
  if (mac.axes.length === 3 || cut.length === 0) return fields;
  const { values: kappa } = curvature.update();
  const middles = cut.map((cell) => fraction.facetIn(mac.cellBlock.padded[cell]).middle);
  return {
    ...fields,
    curvature: pointSamples(
      middles,
      cut.map((cell) => [kappa[cell]]),
    ),
  };
}

/** It has snapshots if bodies have merged or split. */
export function resultsOf(run: Run): Solution {
  const { state, steps, watch } = run;
  const { problem, mac, field, momentum, curvature } = state;
  const window = new Window(
    mac,
    problem.sides.map(([lower]) => lower === "mirror"),
    problem.window,
  );
  const lines = state.lines();
  const bodies = countBodies(lines);
  const snapshots = watch?.snapshots ?? [];
  const D = deformationOf(lines, problem.geometry);
  return {
    fields: {
      ...electricFields(state, window),
      ...flowFields(run, window),
      ...interfaceFields(state, window),
    },
    values: D === undefined ? {} : { D, bodies },
    diagnostics: {
      steps,
      unknowns: mac.cellBlock.size,
      ...(field && { iterations: field.potential.iterations }),
      ...(momentum && { projections: momentum.flow.projections }),
      curvatureFits: curvature.fits,
      ...state.drifts(),
    },
    outlines: outlinesOf(lines),
    traces: watch === undefined || D === undefined ? undefined : { D: watch.trace },
    snapshots: snapshots.some(({ outlines }) => countBodies(outlines ?? []) !== bodies)
      ? snapshots
      : undefined,
  };
}
