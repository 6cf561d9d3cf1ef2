/**
 * Explicit transport, ∂φ/∂t + u·∇φ = 0, by Murman's upwind scheme or by Rasetarinera's limited anti-diffusive
 * one (Boyer 2002, §4.3.2). Both conserve φ where ∇·u = 0, and make no new extrema.
 *
 * Along each axis let c = uδt/h and Δ be the Courant number and the difference of φ on a face, with − and +
 * the faces below and above a cell, and a⁺ = max(a, 0), a⁻ = max(−a, 0). Murman's scheme takes from φ the sum of
 * A = c₋⁺Δ₋ − c₊⁻Δ₊ over both axes. With G = |c|·limiter·Δ and T = A + (G₊ − G₋)/2, Eqs. 4.3 and 4.5 take
 *
 *   (1 − outflow′/2) T − ((σG)₊ − (σG)₋)/2 + (c₊⁻ T′ of the cell above + c₋⁺ T′ of the cell below)/2,
 *
 * where a prime marks the other axis, and σ is the largest of |c| and the inflow′ of the face's two cells.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { maxAbs, setScaled } from "../../numerics/vectors.ts";
import { spacingOf } from "./model.ts";

export type TransportScheme = "murman" | "limited";

/** A step that needs more has lost the flow. */
const MOST_SUBCYCLES = 1000;

/** What belongs to one axis. All but `faces` are padded arrays. */
interface Direction {
  readonly stride: number;
  readonly faces: Int32Array;
  readonly c: Float64Array;
  readonly sigma: Float64Array;
  readonly G: Float64Array;
  readonly T: Float64Array;
}

/** Without a branch, whose outcome no processor could guess. */
function positivePart(a: number): number {
  return (Math.abs(a) + a) / 2;
}

function inflow(c: Float64Array, p: number, stride: number): number {
  return positivePart(c[p]) + positivePart(-c[p + stride]);
}

function outflow(c: Float64Array, p: number, stride: number): number {
  return positivePart(-c[p]) + positivePart(c[p + stride]);
}

/** `here` times the limiter of r = upstream/here, which is 0 up to r = 0, 1 − |1 − r|(1 − r) up to 2, and then 2. */
function limited(upstream: number, here: number): number {
  if (!(upstream * here > 0)) return 0;
  const shortfall = Math.max(-1, 1 - upstream / here);
  return here * (1 - Math.abs(shortfall) * shortfall);
}

export class Transport {
  /** The most that any step has needed. */
  subcycles = 0;
  private readonly x: Direction;
  private readonly y: Direction;
  private readonly padded: Float64Array;

  constructor(
    private readonly mac: MacGrid,
    private readonly scheme: TransportScheme,
  ) {
    [this.x, this.y] = mac.padding.strides.map((stride, axis) => ({
      stride,
      faces: mac.cellBlock.with(axis, mac.everyEdge(axis)).padded,
      c: mac.createPadded(),
      sigma: mac.createPadded(),
      G: mac.createPadded(),
      T: mac.createPadded(),
    }));
    this.padded = mac.createPadded();
  }

  /** In place, by the fewest equal sub-steps that are stable. `velocity` is padded, with one layer of ghosts. */
  advance(phi: Float64Array, velocity: readonly Float64Array[], dt: number): void {
    const { x, y, mac, padded } = this;
    let count = 1;
    while (!this.prepare(velocity, dt / count)) {
      if (++count > MOST_SUBCYCLES) {
        const speed = Math.max(...velocity.map(maxAbs)).toPrecision(2);
        throw new SolveStopped("diverged", `The flow has reached a speed of ${speed}. Take more steps.`);
      }
    }
    this.subcycles = Math.max(this.subcycles, count);
    for (let cycle = 0; cycle < count; cycle++) {
      mac.pad(phi, padded, 2);
      if (this.scheme === "murman") {
        this.subtractUpwind(phi, x);
        this.subtractUpwind(phi, y);
      } else {
        this.findIncrements(x);
        this.findIncrements(y);
        this.subtractLimited(phi, x, y);
        this.subtractLimited(phi, y, x);
      }
    }
  }

  /** Sets c and σ for a sub-step, and says whether it is stable. */
  private prepare(velocity: readonly Float64Array[], dt: number): boolean {
    const { x, y } = this;
    const [dx, dy] = spacingOf(this.mac);
    setScaled(x.c, dt / dx, velocity[0]);
    setScaled(y.c, dt / dy, velocity[1]);
    if (this.scheme === "murman") return this.keepsUpwindBounds();
    findSigma(x, y);
    findSigma(y, x);
    return this.keepsLimitedBounds();
  }

  /** Eq. 4.1, cell by cell. */
  private keepsUpwindBounds(): boolean {
    const { x, y } = this;
    return this.mac.cellBlock.padded.every((p) => inflow(x.c, p, 1) + inflow(y.c, p, y.stride) <= 1);
  }

  /** Eq. 4.6. */
  private keepsLimitedBounds(): boolean {
    const { c: cx, sigma: sigmaX } = this.x;
    const { c: cy, sigma: sigmaY, stride: up } = this.y;
    const cells = this.mac.cellBlock.padded;
    for (let cell = 0; cell < cells.length; cell++) {
      const p = cells[cell];
      const roomX = 1 - outflow(cy, p, up) / 2;
      const roomY = 1 - outflow(cx, p, 1) / 2;
      if (sigmaX[p] > roomX || sigmaX[p + 1] > roomX || sigmaY[p] > roomY || sigmaY[p + up] > roomY)
        return false;
      const alongX = inflow(cx, p, 1) * (2 - Math.abs(cy[p]) - Math.abs(cy[p + up]));
      const alongY = inflow(cy, p, up) * (2 - Math.abs(cx[p]) - Math.abs(cx[p + 1]));
      if (!(alongX + alongY <= 1)) return false;
    }
    return true;
  }

  private subtractUpwind(phi: Float64Array, { c, stride }: Direction): void {
    const cells = this.mac.cellBlock.padded;
    for (let cell = 0; cell < cells.length; cell++) phi[cell] -= upwind(this.padded, c, cells[cell], stride);
  }

  /** G and T. */
  private findIncrements({ stride, faces, c, G, T }: Direction): void {
    const { padded: phi, mac } = this;
    for (let face = 0; face < faces.length; face++) {
      const p = faces[face];
      const sense = c[p] >= 0 ? 1 : -1;
      const q = p - sense * stride;
      const upstream = positivePart(sense * c[q]) * (phi[q] - phi[q - stride]);
      G[p] = limited(upstream, Math.abs(c[p]) * (phi[p] - phi[p - stride]));
    }
    const cells = mac.cellBlock.padded;
    for (let cell = 0; cell < cells.length; cell++) {
      const p = cells[cell];
      T[p] = upwind(phi, c, p, stride) + (G[p + stride] - G[p]) / 2;
    }
    mac.fillGhosts(T);
  }

  private subtractLimited(phi: Float64Array, { stride, c, sigma, G, T }: Direction, other: Direction): void {
    const cells = this.mac.cellBlock.padded;
    for (let cell = 0; cell < cells.length; cell++) {
      const p = cells[cell];
      const direct = (1 - outflow(other.c, p, other.stride) / 2) * T[p];
      const diffusion = sigma[p + stride] * G[p + stride] - sigma[p] * G[p];
      const corners =
        positivePart(-c[p + stride]) * other.T[p + stride] + positivePart(c[p]) * other.T[p - stride];
      phi[cell] -= direct + (corners - diffusion) / 2;
    }
  }
}

/** A. */
function upwind(phi: Float64Array, c: Float64Array, p: number, stride: number): number {
  return (
    positivePart(c[p]) * (phi[p] - phi[p - stride]) -
    positivePart(-c[p + stride]) * (phi[p + stride] - phi[p])
  );
}

function findSigma({ stride, faces, c, sigma }: Direction, other: Direction): void {
  for (let face = 0; face < faces.length; face++) {
    const p = faces[face];
    sigma[p] = Math.max(
      Math.abs(c[p]),
      inflow(other.c, p, other.stride),
      inflow(other.c, p - stride, other.stride),
    );
  }
}
