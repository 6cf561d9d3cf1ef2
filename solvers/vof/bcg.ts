/**
 * u·∇u at the middle of a step, by the unsplit upwind scheme of Bell, Colella and Glaz (1989), in a plane.
 *
 * A component w is traced from the upwind point to each side of its control volume, and half a step ahead:
 *
 *   w + (±h/2 − ½Δt U) ∂w/∂x + ½Δt (a − V ∂w/∂y),
 *
 * with a centred slope along the tracing and an upwind one across it. The acceleration a by all forces is that of
 * the last step. U is extrapolated from the last two steps, and so needs no projection of its own.
 */
import { BorderedVelocity } from "../numerics/staggered/bordered-velocity.ts";
import type { Convection } from "../numerics/staggered/flow.ts";
import type { MacGrid } from "../numerics/staggered/mac-grid.ts";

/** Where fluid enters, the upwind point is on a wall or beyond it, and takes the term of its neighbour. */
function continueToWalls({ mac, parts }: BorderedVelocity): void {
  parts.forEach((part, component) => {
    mac.axes.forEach(({ sides, cells }, axis) => {
      const first = component === axis ? 1 : 0;
      if (sides[0] === "wall") mac.copyLayer(part, axis, first, first - 1, 1);
      if (sides[1] === "wall") mac.copyLayer(part, axis, cells - 1, cells, 1);
    });
  });
}

export function bellColellaGlaz(mac: MacGrid): Convection {
  const { axes, faceBlocks, offsets, padding } = mac;
  const [older, rates] = [0, 1].map(() => axes.map(() => mac.createPadded()));
  const [speeds, states] = [mac.createPadded(), mac.createPadded()];
  const lastTerm = new Float64Array(mac.size);
  const lastConvection = new BorderedVelocity(mac);
  /** For each component and axis: the lower sides of its control volumes, and the last upper one. */
  const sides = faceBlocks.map((block) =>
    block.extents.map((extent, axis) => block.with(axis, { ...extent, count: extent.count + 1 })),
  );
  let lastStep = Number.POSITIVE_INFINITY;

  const trace = (parts: readonly Float64Array[], component: number, axis: number, lead: number): void => {
    const { starts, indices, shape } = sides[component][axis];
    const [w, rate, convection] = [parts[component], rates[component], lastConvection.parts[component]];
    const [U, rateOfU, V] = [parts[axis], rates[axis], parts[1 - axis]];
    const [own, along, across] = [component, axis, 1 - axis].map((k) => padding.strides[k]);
    const isNormal = component === axis;
    const nodes = isNormal ? axes[axis].edges : axes[axis].centres;
    const perSpacing = isNormal ? axes[1 - axis].perGap : axes[1 - axis].perWidth;
    for (let row = 0; row < starts.length; row++) {
      for (let i = 0, p = starts[row]; i < shape[0]; i++, p++) {
        const m = indices[axis][row] + i * (1 - axis);
        const speed = (U[p] + U[p - own] + lead * (rateOfU[p] + rateOfU[p - own])) / 2;
        const back = speed > 0 ? 1 : 0;
        const q = p - back * along;
        const side = isNormal ? axes[axis].centres[m - 1] : axes[axis].edges[m];
        const slope = (w[q + along] - w[q - along]) / (nodes[m - back + 1] - nodes[m - back - 1]);
        const drift = isNormal ? (V[q] + V[q + across] + V[q - own] + V[q - own + across]) / 4 : w[q];
        const upwind = drift > 0 ? q : q + across;
        const link = indices[1 - axis][row] + i * axis + (drift > 0 ? 0 : 1) - (isNormal ? 0 : 1);
        const transverse = drift * (w[upwind] - w[upwind - across]) * perSpacing[link];
        speeds[p] = speed;
        states[p] =
          w[q] +
          (side - nodes[m - back] - lead * speed) * slope +
          lead * (rate[q] + convection[q] - transverse);
      }
    }
  };

  const addDifferences = (component: number, axis: number, result: Float64Array): void => {
    const { starts, indices, shape } = faceBlocks[component];
    const perLength = component === axis ? axes[axis].perGap : axes[axis].perWidth;
    const stride = padding.strides[axis];
    for (let row = 0, face = offsets[component]; row < starts.length; row++) {
      for (let p = starts[row], m = indices[axis][row], end = p + shape[0]; p < end; p++, m += 1 - axis)
        result[face++] +=
          ((speeds[p] + speeds[p + stride]) / 2) * (states[p + stride] - states[p]) * perLength[m];
    }
  };

  return ({ parts }, result, lead) => {
    parts.forEach((part, k) => {
      const [rate, before] = [rates[k], older[k]];
      for (let p = 0; p < part.length; p++) rate[p] = (part[p] - before[p]) / lastStep;
      before.set(part);
    });
    // With no last step there is no acceleration, and this one step is first order.
    lastConvection.load(lastTerm);
    continueToWalls(lastConvection);
    for (const component of [0, 1]) {
      for (const axis of [0, 1]) {
        trace(parts, component, axis, lead);
        addDifferences(component, axis, result);
      }
    }
    lastTerm.set(result);
    lastStep = 2 * lead;
  };
}
