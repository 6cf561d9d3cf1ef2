/** The parameters that the film cases share. Their defaults are the paper's destabilising film. */
import { z } from "zod";
import { LONG_WAVE_MODELS } from "../../problems/kinds/falling-film.ts";

export const FAMILY = "Falling film";
export const PAPER = "Wray, Matar and Papageorgiou 2017";

export function ranged(least: number, most: number, description: string): z.ZodNumber {
  return z.number().min(least).max(most).describe(description);
}

export const filmParameters = z.object({
  Re: ranged(0.1, 100, "Reynolds number, three times that of the flow rate").default(15),
  Ca: ranged(1e-4, 100, "Capillary number").default(0.1),
  Eb: ranged(0, 1e4, "Electric over viscous stress").default(30),
  d: ranged(1.05, 100, "Distance to the electrode, in mean thicknesses").default(6),
  epsF: ranged(1e-3, 1e3, "Permittivity of the film").default(0.5),
  epsA: ranged(1e-3, 1e3, "Permittivity of the gas").default(1),
  sigma: ranged(1e-4, 1e4, "Conductivity of the film over that of the gas").default(2),
});

export const anyModel = z
  .enum([...LONG_WAVE_MODELS, "navier-stokes"])
  .describe("A long-wave model with the order of its electrostatics, or the full equations");

/** The paper's three films, as changes to the defaults. */
export const FILMS = {
  passive: { Eb: 0 },
  stabilised: { epsF: 2, sigma: 0.5 },
  destabilised: {},
} as const;
export type FilmName = keyof typeof FILMS;

export const LONG_WAVE_EQUATIONS = [
  String.raw`h_t + f_x = 0, \qquad Re\,f_t = Re\left(\frac{9f^2h_x}{7h^2} - \frac{17ff_x}{7h}\right) + B`,
  String.raw`B = \frac{5h}{6}\left(1 + \frac{h_{xxx}}{Ca} + E_bE^N_x\right) - \frac{5f}{2h^2} - \frac54E_bE^T + \frac{4fh_x^2}{h^2} + \frac92f_{xx} - \frac{9f_xh_x}{2h} - \frac{6fh_{xx}}{h}`,
  String.raw`\text{regularized: } B \to \frac{B + Re\,E_bfhE^T_x/224}{1 - Re\,fh_x/70 + 5E_bE^T/(56h)}`,
];
