/** The script of a timing process. `bench --against` runs other commits' copies of it, so its name is fixed. */
import { messageOf } from "../problems/errors.ts";
import { sample, timingRequestSchema } from "../runner/bench/sample.ts";
import { loadCatalogue } from "./catalogue.ts";

const request = timingRequestSchema.parse(JSON.parse(process.argv[2]));
const reply = await loadCatalogue()
  .then((catalogue) => sample(request, catalogue))
  .then(
    (timed) => ({ timed }),
    (error: unknown) => ({ failure: messageOf(error) }),
  );
process.send?.(reply, () => process.exit());
