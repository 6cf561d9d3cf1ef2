/**
 * One step of the particles and their charge (Hsu, Hu and Lai 2019, §4, steps 5 and 6):
 *
 *   q* = (q + Δt·gain)/(1 + Δt ∇ₛ·u),   x* = x + Δt u(x + ½Δt u).
 *
 * The velocity is frozen over the step, which is therefore first order. Taking it halfway along the path keeps a
 * drop that turns from swelling.
 */
import type { Cloud } from "./cloud.ts";
import type { Velocity } from "./fluid.ts";
import { type Foot, writeFrame } from "./patches.ts";

/** In cells: how far each way along a tangent the velocity is differenced. */
const DIFFERENCE = 0.5;

/** `swell` is a further move along the normal. */
export function moved(carriers: readonly Foot[], velocity: Velocity, dt: number, swell: number): Cloud {
  const positions = new Float64Array(3 * carriers.length);
  const normals = new Float64Array(3 * carriers.length);
  const u = new Float64Array(3);
  carriers.forEach(({ x, y, z, nx, ny, nz }, k) => {
    velocity(x, y, z, u);
    velocity(x + (dt * u[0]) / 2, y + (dt * u[1]) / 2, z + (dt * u[2]) / 2, u);
    positions[3 * k] = x + dt * u[0] + swell * nx;
    positions[3 * k + 1] = y + dt * u[1] + swell * ny;
    positions[3 * k + 2] = z + dt * u[2] + swell * nz;
    normals[3 * k] = nx;
    normals[3 * k + 1] = ny;
    normals[3 * k + 2] = nz;
  });
  return { positions, normals };
}

/** ∇ₛ·u = Σ t·∂u/∂t over two tangents, by centred differences. It includes the part κ u·n. */
export function surfaceDivergence(velocity: Velocity, h: number): (foot: Foot) => number {
  const frame = new Float64Array(9);
  const u = new Float64Array(3);
  return ({ x, y, z, nx, ny, nz }) => {
    writeFrame(nx, ny, nz, frame, 0);
    let sum = 0;
    for (let at = 0; at < 6; at += 3) {
      for (let sign = -1; sign <= 1; sign += 2) {
        const step = sign * DIFFERENCE * h;
        velocity(x + step * frame[at], y + step * frame[at + 1], z + step * frame[at + 2], u);
        sum += (u[0] * frame[at] + u[1] * frame[at + 1] + u[2] * frame[at + 2]) / (2 * step);
      }
    }
    return sum;
  };
}

export function largestSpeed(carriers: readonly Foot[], velocity: Velocity): number {
  const u = new Float64Array(3);
  let squared = 0;
  for (const { x, y, z } of carriers) {
    velocity(x, y, z, u);
    squared = Math.max(squared, u[0] * u[0] + u[1] * u[1] + u[2] * u[2]);
  }
  return Math.sqrt(squared);
}
