import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { invalidResult, type ResultDiagnostic } from "../run/result";
import type { CheckFlags } from "./check";
import { checkResult } from "../run/check-result";
import { EXIT, type ExitCode } from "./exit-codes";
import { reportFailure } from "./failure";
import type { GenerateFlags } from "./generate";
import type { SolveFlags } from "./solve";

/** Checks the spelling alone; ranges are checked where the editor's options are. `Number` would take "" and "0x1". */
function decimal(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)))
    return Number(text);
  throw new InvalidArgumentError("Give a number.");
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const PROBLEM_FILE = "a TSPLIB or CSV file, or - for standard input";

const tableKind = (): Option =>
  new Option("--as <kind>", "how to read an ambiguous table").choices(["matrix", "points", "edges"]);

function solveCommand(program: Command): Command {
  const method = new Option("--method <name>", "all stages, or the paper's method alone");
  return program
    .command("solve")
    .description("find the cheapest tour")
    .argument("<file>", PROBLEM_FILE)
    .addOption(method.choices(["auto", "paper"]).default("auto"))
    .option("--time <seconds>", "limit on solving; a proof ends it sooner (default: 10)", decimal)
    .option("--seed <n>", "seed of every random choice (default: 1)", decimal)
    .option("--threads <n>", "workers that compute at one time (default: by the cores, at most 8)", decimal)
    .option("--iterations <n>", "limit on work instead of time", decimal)
    .option("--target <cost>", "stop at a tour this cheap", decimal)
    .option("--restarts <n>", "paper: the number of random starts (default: 1)", decimal)
    .option("--simultaneous", "paper: several replacements an iteration")
    .option("--start <tourfile>", "begin from this tour; repeat it to recombine several", repeated)
    .option("--open", "do not return to the first city")
    .option("--from <city>", "start at this city: a label, else a number from 1")
    .option("--to <city>", "end at this city")
    .addOption(tableKind())
    .option("--out <file>", "write the route as .tour, .csv, .json, .geojson or .svg")
    .option("--trace <file>", "write the iteration log as .jsonl or .csv")
    .option("--json", "print the result as one JSON object");
}

function checkCommand(program: Command): Command {
  return program
    .command("check")
    .description("report a file's faults, and the cost of a tour")
    .argument("<file>", PROBLEM_FILE)
    .option("--tour <tourfile>", "check this tour and give its cost")
    .option("--open", "the tour does not return to its first city")
    .addOption(tableKind())
    .option("--json", "print the result as one JSON object");
}

function generateCommand(program: Command): Command {
  const kind = new Option("--kind <kind>", "planted is a matrix with a known optimum");
  return program
    .command("generate")
    .description("make a random problem")
    .requiredOption("--cities <n>", "the number of cities", decimal)
    .addOption(kind.choices(["points", "matrix", "planted"]).default("points"))
    .option("--seed <n>", "the same seed gives the same problem", decimal, 1)
    .option("--out <file>", "write it as .tsp, .atsp or .csv (default: TSPLIB on standard output)");
}

/** Each command's code is loaded only when it runs. */
export async function runProgram(args: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.success;
  const program = new Command("tsp-solver")
    .description("Solve travelling salesman problems from TSPLIB and CSV files.")
    .version(version)
    .addHelpText(
      "afterAll",
      "\nExit codes: 0 a tour or a clean check, 1 no tour, 2 bad input or usage, 3 a fault.",
    )
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  const solving = solveCommand(program).action(async (file: string, flags: SolveFlags) => {
    exitCode = await (await import("./solve")).solve(file, flags);
  });
  checkCommand(program).action(async (file: string, flags: CheckFlags) => {
    exitCode = await (await import("./check")).check(file, flags);
  });
  generateCommand(program).action(async (flags: GenerateFlags) => {
    await (await import("./generate")).generateProblem(flags);
  });
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    // The raw arguments say what was wanted, even where they did not parse.
    const asJson = (diagnostics: ResultDiagnostic[]): object =>
      args[0] === "check"
        ? checkResult({ diagnostics })
        : invalidResult(diagnostics, solving.opts<SolveFlags>());
    return reportFailure(error, args.includes("--json") ? asJson : undefined);
  }
}
