import { problemText } from "../formats/writers/problem-text";
import { generate, type GenerateRequest } from "../problem/generators/generate";
import { checkOutputs, outputOf, save } from "./outputs";
import { print } from "./print";
import { Refusal } from "./refusal";
import { reportLine } from "./report";

export interface GenerateFlags extends GenerateRequest {
  out?: string;
}

export async function generateProblem(flags: GenerateFlags): Promise<void> {
  const out = outputOf("--out", flags.out, ["tsp", "atsp", "csv"]);
  await checkOutputs([out]);
  const { problem, comment } = generate(flags);
  const text = problemText(problem, out?.format === "csv" ? "csv" : "tsplib", comment);
  if (!out) return print(text);
  const failure = await save(out.file, text);
  if (failure) throw new Refusal([failure]);
  await print([reportLine("Problem", comment), reportLine("Wrote", out.file)]);
}
