/** The flags that settle how a table is read, for every command that reads one. */
import { type Command, Option } from "commander";
import type { TableOptions } from "../runner/tables/read.ts";
import { listOption } from "./arguments.ts";

export interface TableFlags extends Pick<TableOptions, "delimiter" | "encoding"> {
  readonly decimal?: "point" | "comma";
  readonly column?: string[];
}

export function addTableFlags(command: Command): Command {
  return command
    .addOption(listOption("--column <name>", "only this column, by name or position (repeatable)"))
    .addOption(
      new Option("--delimiter <name>", "what separates cells").choices([
        "comma",
        "semicolon",
        "tab",
        "space",
        "bar",
      ]),
    )
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]))
    .option("--encoding <name>", "such as windows-1251");
}

export function tableOptions({ delimiter, decimal, encoding }: TableFlags): TableOptions {
  return { delimiter, encoding, decimal: decimal && (decimal === "comma" ? "," : ".") };
}
