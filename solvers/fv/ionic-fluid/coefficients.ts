/** What each level of the hierarchy keeps of a fluid (Yang, Gong, Li, Eisenberg and Wang 2018, §2.5). */
import type { FluidIon, IonicFluid } from "../../../problems/kinds/ionic-fluid.ts";

export interface Coefficients extends IonicFluid {
  readonly ions: readonly (FluidIon & { readonly R: number })[];
  /** Whether μ_s counts. */
  readonly hasSolvent: boolean;
}

export function coefficientsOf(fluid: IonicFluid): Coefficients {
  const { level, r0 } = fluid;
  const isOrdinary = level === "opnp";
  return {
    ...fluid,
    ions: fluid.ions.map((ion) => ({
      ...ion,
      R: level === "full" ? (ion.volume - ion.mass) / r0 : 0,
      gamma: isOrdinary ? 0 : ion.gamma,
    })),
    xi: fluid.xi.map((row) => row.map((entry) => (isOrdinary ? 0 : entry))),
    hasSolvent: level === "full" || level === "epnp",
  };
}
