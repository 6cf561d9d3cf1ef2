/** The worker's side of the pool: measures each job that it is sent. */
import { z } from "zod";
import { messageOf } from "../problems/errors.ts";
import { type Entries, findById } from "./catalogue.ts";
import { jobSchema, type Measured } from "./job.ts";
import { measure } from "./measure.ts";
import { NO_PICTURES } from "./pictures.ts";
import type { replySchema } from "./pool.ts";

const requestSchema = z.object({ job: jobSchema, ownsProcess: z.boolean() });

/** Loads at least the solver and the case with these ids. */
type Load = (...ids: string[]) => Promise<Entries>;

const PARENT = process.ppid;

function reply(message: z.output<typeof replySchema>): void {
  // A busy worker hears no events, so it looks for itself whether it has been orphaned.
  if (!process.connected || process.ppid !== PARENT) process.exit(1);
  process.send?.(message);
}

async function answer(message: unknown, load: Load): Promise<Measured> {
  try {
    const { job, ownsProcess } = requestSchema.parse(message);
    const catalogue = await load(job.solver, job.case);
    const solver = findById(catalogue.solvers, job.solver, "solver");
    const source = findById(catalogue.cases, job.case, "case");
    return await measure(job, solver, source, {
      ownsProcess,
      onLevel: (level) => reply({ type: "level", level }),
    });
  } catch (error) {
    return {
      levels: [],
      formulas: [],
      pictures: NO_PICTURES,
      failure: { code: "crashed", reason: messageOf(error) },
    };
  }
}

export function serve(load: Load): void {
  // Ctrl-C reaches the whole process group, and the parent decides what follows.
  process.on("SIGINT", () => undefined);
  // Leaving through `exit` lets a solver's exit hooks end the programs it started.
  process.on("SIGTERM", () => process.exit(1));
  process.on("disconnect", () => process.exit(1));
  process.on("message", (message) => {
    void answer(message, load).then((measured) => reply({ type: "done", measured }));
  });
}
