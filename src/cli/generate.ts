import { problemText } from "../formats/writers/problem-text";
import { InputError } from "../library/input-error";
import { generate, type GenerateRequest } from "../problem/generators/generate";
import { RequestError } from "../problem/route-shape";
import { EXIT, type ExitCode } from "./exit-codes";
import { endTidilyOnSignals } from "./interrupt";
import { print } from "./print";
import { reportLine } from "./report";

type GenerateFlags = Partial<GenerateRequest> & { out?: string };

export async function generateProblem({
  cities,
  kind = "points",
  seed = 1,
  out,
}: GenerateFlags): Promise<ExitCode> {
  if (cities === undefined) throw new RequestError("Give the number of cities with --cities.");
  const files = await import("../library/output-files");
  const refusal = await files.pathFault({ out }, [], ["tsp", "atsp", "csv"]);
  if (refusal) throw new InputError([refusal]);
  const { problem, comment } = generate({ cities, kind, seed });
  const text = problemText(problem, out?.toLowerCase().endsWith(".csv") ? "csv" : "tsplib", comment);
  if (out !== undefined) endTidilyOnSignals();
  const fault = out === undefined ? undefined : await files.save(out, () => text);
  if (fault) throw new InputError([fault]);
  await print(out === undefined ? text : [reportLine("Problem", comment), reportLine("Wrote", out)]);
  return EXIT.success;
}
