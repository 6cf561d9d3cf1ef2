/** How long a step may be. Tension, conduction and the motion of the particles are all explicit. */
import { capillaryTime } from "../../numerics/drop-measures.ts";
import type { StepLimits } from "../core/clock.ts";
import type { ChargedSetting } from "./setting.ts";

/** In μh/γ. By an estimate for the delta function and the fits, no ripple decays faster than 0.28γ/(μh). */
const VISCOUS_STEP = 7;
/** The shortest capillary wave on the grid turns by under a radian in this many √(ρh³/γ). */
const INERTIAL_STEP = 0.5;
/** Particles that move further, in cells, would leave their normals behind. */
const LARGEST_MOVE = 1.5;
/** The share of the stable step that is taken unasked. */
const SAFETY = 0.7;

/** The time in which a sphere's dipole of charge relaxes; infinite if the charge is not followed. */
export function maxwellWagnerTime({ R, Q, electricRe }: ChargedSetting): number {
  return electricRe > 0 ? (electricRe * (Q + 2)) / (R + 2) : Number.POSITIVE_INFINITY;
}

/** Degree l of a sphere's charge decays at (l + 1 + Rl)/((l + 1 + Ql) Re_E), which is largest at 0 or infinity. */
function conductionLimit({ R, Q, electricRe, hasField }: ChargedSetting): number {
  return hasField && electricRe > 0
    ? (2 * electricRe) / Math.max(1, (R + 1) / (Q + 1))
    : Number.POSITIVE_INFINITY;
}

/** The surface lies in fluid of the harmonic mean viscosity. A thicker drop slows its ripples a little more. */
function tensionLimit({ Ca, Re, lambda, hasField }: ChargedSetting, h: number, traction: number): number {
  const mean = (2 * lambda) / (1 + lambda);
  const stiffness = 1 / Ca + (hasField ? 2 * traction * h : 0);
  const viscous = (VISCOUS_STEP * h * mean * Math.sqrt(Math.max(1, mean))) / stiffness;
  return viscous + INERTIAL_STEP * Math.sqrt((Re * h ** 3) / stiffness);
}

export interface Extremes {
  readonly speed: number;
  readonly traction: number;
}

/** A run in time takes `step`·h of its shortest time scale; one that only has to settle, what is stable. */
export function stepLimits(
  setting: ChargedSetting,
  h: number,
  step: number,
  { speed, traction }: Extremes,
): StepLimits {
  const { stage, Re, lambda } = setting;
  const isFree = stage.type === "transient" || stage.type === "steady";
  // Viscosity holds explicit convection stable up to Δt = ν/u².
  const convective = Math.max(h / (2 * speed), Math.min(1, lambda) / (Re * speed * speed));
  const fluid = isFree ? Math.min(tensionLimit(setting, h, traction), convective) : Number.POSITIVE_INFINITY;
  const stable = Math.min(conductionLimit(setting), (LARGEST_MOVE * h) / speed, fluid);
  if (!("endTime" in stage)) return { preferred: SAFETY * stable, stable };
  const shapeTime = isFree ? 2 * capillaryTime(setting) : Number.POSITIVE_INFINITY;
  const scale = Math.min(maxwellWagnerTime(setting), shapeTime, 1 / speed, 2 * stage.endTime);
  return { preferred: Math.min(step * h * scale, SAFETY * stable), stable };
}
