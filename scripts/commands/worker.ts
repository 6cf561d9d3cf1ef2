/** `worker`: takes studies from a queue. */
import type { Command } from "commander";
import { jobsOption } from "../arguments.ts";

export function register(program: Command): void {
  program
    .command("worker")
    .description("take studies from the queue of verify --queue, until stopped")
    .requiredOption("--queue <url>", "such as redis://localhost:6379")
    .addOption(jobsOption())
    .action(async (flags: { queue: string; jobs?: number }) => (await import("../queueing.ts")).work(flags));
}
