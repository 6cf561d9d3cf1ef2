/** Both ends of the queue, for `verify --queue` and `worker`. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { type Catalogue, findById } from "../runner/catalogue.ts";
import { codeDigest } from "../runner/fingerprint.ts";
import type { Executor, Job } from "../runner/job.ts";
import { consume } from "../runner/queue/consume.ts";
import { queueExecutor } from "../runner/queue/dispatch.ts";
import { loadCatalogue } from "./catalogue.ts";
import { localPool } from "./execute.ts";
import { warn } from "./output.ts";

function codeOf({ solvers, cases }: Catalogue): (job: Job) => string | null {
  return (job) =>
    codeDigest({
      solver: findById(solvers, job.solver, "solver"),
      case: findById(cases, job.case, "case"),
    }) ?? null;
}

export function remoteExecutor(url: string, catalogue: Catalogue): Promise<Executor> {
  return queueExecutor(url, codeOf(catalogue), warn);
}

export async function work({
  queue,
  jobs = availableParallelism(),
}: {
  queue: string;
  jobs?: number;
}): Promise<void> {
  const catalogue = await loadCatalogue();
  // Reading the code now ties the digests to what was loaded, even if the checkout is rebuilt later.
  for (const study of catalogue.studies) codeDigest(study);
  const stop = await consume(queue, {
    pool: localPool({ jobs }),
    concurrency: jobs,
    codeOf: codeOf(catalogue),
    log: console.error,
  });
  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await stop();
}
