/** How a method stands to the paper that it comes from. It is plain data, which a record carries to the report. */
import { z } from "zod";

const paperSchema = z.object({
  /** Authors and year. Methods from one paper give the same, and are listed together. */
  citation: z.string(),
  title: z.string(),
  /** The paper's results that studies confirm, each with the ids of those studies. */
  reproduced: z.array(z.object({ claim: z.string(), studies: z.array(z.string()) })),
  /** Corrections, departures, and results that are not reproduced. Known gaps are listed from their checks. */
  differs: z.array(z.object({ what: z.string(), why: z.string() })),
});

/** With the solvers that implement it, and the gaps that their studies declare, in any tier. */
export const paperEntrySchema = paperSchema.extend({
  solvers: z.array(z.string()),
  gaps: z.array(z.object({ reason: z.string(), studies: z.array(z.string()) })),
});

export type Paper = z.output<typeof paperSchema>;
export type PaperEntry = z.output<typeof paperEntrySchema>;
