/**
 * Whether a steady drop withstands Quincke rotation. Its symmetric state is steady in any field, but in a strong
 * one a slight tilt of its charge grows. So the charge is tilted, and followed for a few of its relaxation times.
 */
import { perpendiculars } from "../../../problems/space.ts";
import { addScaled } from "../../numerics/vectors.ts";
import { March, type Pace } from "./march.ts";
import { chargeOf, type Model, type Motion, shapeOf } from "./model.ts";

/** Drops begin to turn near a rigid sphere's threshold. Below this share of its E², the test is saved. */
const SAFE_SHARE = 0.25;
const SEED = 1e-3;
/** In Maxwell–Wagner times. Other modes decay in the first span, and growth is judged over the second. */
const SPAN = 3;

/** `courant` is the time step times the fastest rate. */
export function staysUpright(model: Model, steady: Motion, pace: Pace, courant: number): boolean {
  const { R, Q, electricRe, appliedField } = model.drop;
  const q = chargeOf(steady.state);
  const overThreshold = (1.5 * electricRe * (Q - R)) / (R + 2) ** 2;
  if (q === undefined || overThreshold < SAFE_SHARE || Math.hypot(...appliedField) === 0) return true;

  const [across] = perpendiculars(appliedField);
  const seeded = q.slice();
  shapeOf(steady.state).forEach((series, axis) => addScaled(seeded, SEED * across[axis], series.with(0, 0)));
  const march = new March(model, [...shapeOf(steady.state), seeded], pace);
  const dipoleAfter = (spans: number): number => {
    const end = (spans * SPAN) / (pace.charge * model.conductionRate(1));
    while (march.time < end) march.step(courant / march.fastestRate());
    const { geometry, state } = march.motion;
    const [charge, [x, y, z]] = [geometry.grid.synthesise(state[3]), geometry.x];
    return Math.abs(
      geometry.integrate((k) => charge[k] * (across[0] * x[k] + across[1] * y[k] + across[2] * z[k])),
    );
  };
  const earlier = dipoleAfter(1);
  const later = dipoleAfter(2);
  // A tilt that grew fast has already levelled off, far above its seed's dipole of 4π/3 times SEED.
  return later < earlier && later < 4 * Math.PI * SEED;
}
