import { VERSION } from "@skyhough/search";
import { Command, CommanderError } from "commander";
import { benchCommand } from "./commands/bench.js";
import { campaignCommand } from "./commands/campaign.js";
import { followupCommand } from "./commands/followup.js";
import { planCommand } from "./commands/plan.js";
import { reportCommand } from "./commands/report.js";
import { scoreCommand } from "./commands/score.js";
import { searchCommand } from "./commands/search.js";
import { sensitivityCommand } from "./commands/sensitivity.js";
import { upperLimitsCommand } from "./commands/sensitivity-limits.js";
import { sftCommand } from "./commands/sft.js";
import { simulateCommand } from "./commands/simulate.js";
import { Interruption } from "./interruption.js";

/** What to do about the system's own errors. Ours state their remedy. */
const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: "Free some space on the disk, and run the command again.",
  EACCES: "Check the permissions, or choose another path.",
  EROFS: "Choose a folder that can be written to.",
  EEXIST: "A file is in the way of that folder. Choose another.",
  ENOTDIR: "A file is in the way of that folder. Choose another.",
};

function throwInsteadOfExit(command: Command): void {
  command.exitOverride().showHelpAfterError("Add --help to see what the command takes.");
  command.commands.forEach(throwInsteadOfExit);
}

/** A reader such as `head` may close the pipe early. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}

/** @internal */
export function commandTree(): Command {
  const program = new Command("skyhough")
    .description("Search for continuous gravitational waves from neutron stars in binaries")
    .version(VERSION);
  for (const command of [
    searchCommand,
    planCommand,
    campaignCommand,
    followupCommand,
    reportCommand,
    scoreCommand,
    simulateCommand,
    sensitivityCommand,
    upperLimitsCommand,
    sftCommand,
    benchCommand,
  ])
    program.addCommand(command());
  return program;
}

/** Runs the command line with these arguments, and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  const program = commandTree();
  throwInsteadOfExit(program);
  process.stdout.off("error", ignoreClosedPipe).on("error", ignoreClosedPipe);
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    if (error instanceof Interruption) {
      console.error(error.message);
      return error.exitStatus;
    }
    const { code = "", message, stack } = error as NodeJS.ErrnoException;
    console.error(
      process.env.SKYHOUGH_DEBUG ? stack : `error: ${message}${REMEDIES[code] ? `. ${REMEDIES[code]}` : ""}`,
    );
    return 1;
  }
}
