/** The Nusselt number, on the distance between the plates, of plane Poiseuille flow far down a heated channel. */
import type { HeatedPlates } from "../../problems/kinds/slug.ts";
import { findRoot } from "../special/roots.ts";

/** The power series' terms are below 1e-30 by then. */
const TERMS = 40;

/** Y(1), where Y″ + λ(1 − s²)Y = 0 and Y is even with Y(0) = 1. */
function wallValue(lambda: number): number {
  let [before, term, sum] = [0, 1, 1];
  for (let k = 1; k <= TERMS; k++) {
    [before, term] = [term, (lambda * (before - term)) / (2 * k * (2 * k - 1))];
    sum += term;
  }
  return sum;
}

/** At a fixed temperature it is 4λ/3 for the lowest mode. At a fixed flux T is a quartic across the stream. */
export function graetzNusselt(wall: HeatedPlates["type"]): number {
  return wall === "flux" ? 70 / 17 : (4 * findRoot(wallValue, 2, 4)) / 3;
}
