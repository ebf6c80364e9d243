// eslint-disable-next-line no-restricted-imports -- the editor and the command line judge a tour by one rule
import { tourFaults } from "../../cli/tour-faults";
import type { Diagnostic } from "../../formats/diagnostic";
import { readTour } from "../../formats/read-tour";
import { isMarkedOpen } from "../../formats/writers/tour-text";
import { costsOf } from "../../problem/costs/costs-of";
import type { Problem } from "../../problem/problem";
import { routeCost } from "../../problem/tour";

export interface TourCheck {
  /** Null without a problem, and when the file is no tour of it. */
  cost: number | null;
  closed: boolean;
  diagnostics: Diagnostic[];
}

export function checkTour(text: string, problem?: Problem): TourCheck {
  const { cities, diagnostics } = readTour(text, problem?.size);
  const closed = !isMarkedOpen(text);
  if (!cities || !problem) return { cost: null, closed, diagnostics };
  const faults = tourFaults(problem, { cities, closed }, text);
  const cost = faults.length === 0 ? routeCost(costsOf(problem), { cities, closed }) : null;
  return { cost, closed, diagnostics: [...diagnostics, ...faults] };
}
