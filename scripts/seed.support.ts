/** Every property test draws from one fixed seed, so a failure repeats. */
import fc from "fast-check";

fc.configureGlobal({ seed: 1966, numRuns: 100 });
