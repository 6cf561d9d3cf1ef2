/** The checks that this method's studies share. */
import { atMost } from "../../common.studies.ts";

/** Σφ is kept to round-off. */
export const KEEPS_PHASE = atMost("phaseDrift", 1e-12);
