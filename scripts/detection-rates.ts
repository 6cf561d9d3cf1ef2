/** `npm run rates`: measures the step detector on synthetic series, for docs/nightly.md. */
import { detectionRates } from "../runner/history/synthetic.ts";

const SEED = 20_261_220;
const TRIALS = 20_000;

for (const [name, rate] of Object.entries(detectionRates(SEED, TRIALS)))
  console.log(`${name}: ${(100 * rate).toFixed(2)}%`);
