import { trueFigures } from "../../problem/constrain";
import type { Arc, Problem } from "../../problem/problem";
import { hasRules } from "../../problem/rules/rules";
import { cycleOf, rotatedTo } from "../../problem/tour";
import type { Result } from "../../run/result";
import type { TraceRow } from "../../solver/trace-row";
import type { Replacement, TableauBlock } from "../../trace/tableau-block";
import { type Tableau, Tableaus } from "../../trace/tableaus";
import type { Trace } from "../../trace/trace";
import { cityNamer, DUMMY_CITY } from "../../wording/city-names";
import { type CostStyle, costStyleOf, styledCost, sumText } from "../../wording/cost-style";
import { chainOf, type Markup, markup } from "./markup";
import { TABLEAU_LEGEND, tableauTable } from "./tableau-table";

/** A larger tableau does not fit across a sheet of paper. */
const MOST_CITIES = 12;

/** The longest route is found in the same way, with the sign of m changed. */
const TERMS = {
  cheapest: { m: "u + v − c", saves: "saves", saving: "Saving" },
  longest: { m: "c − u − v", saves: "gains", saving: "Gain" },
};
const termsOf = ({ maximize }: Problem): typeof TERMS.cheapest => (maximize ? TERMS.longest : TERMS.cheapest);

function methodText(problem: Problem): Markup {
  const { m, saves } = termsOf(problem);
  return markup`<p>A tour is a plan for a transportation problem, in which every city sends one unit and receives one.
Potentials u and v are chosen so that u(i) + v(j) = c(i,j) on the tour's cells and on the fictitious zeros ε that link
them. Each cell below shows its cost c in small type, and under it m = ${m}. A step replaces three arcs of the tour by
three others, and ${saves} the sum of m over the three that enter. This is the method of D. Terzi (2024).</p>`;
}

/** By the indexes of its rows in the trace. */
interface Descent {
  first: number;
  last: number;
}

/** Of several restarts, the first that ends at the least cost. */
function bestDescent(rows: TraceRow[]): Descent | undefined {
  const costAt = (index: number): number => rows[index].cost ?? Infinity;
  let best: Descent | undefined;
  for (const [first, { stage }] of rows.entries()) {
    if (stage !== "start" && stage !== "restart") continue;
    let last = first;
    while (rows[last + 1]?.step) last++;
    if (!best || costAt(last) < costAt(best.last)) best = { first, last };
  }
  return best;
}

function replacementText(replacement: Replacement, problem: Problem, style: CostStyle): Markup {
  const nameOf = cityNamer(problem);
  const { removed, added, removedCost, addedCost, evaluations, penalised } = replacement;
  const arcs = (list: Arc[], cost: number | null): Markup =>
    markup`${list.map((arc, at) => [at > 0 && ", ", markup`<span class="arc">${chainOf(arc.map(nameOf))}</span>`])} (${
      cost === null ? "with a missing arc" : `cost ${styledCost(style, cost)}`
    })`;
  const saving = evaluations.reduce((sum, m) => sum + m);
  return markup`<p>Take out ${arcs(removed, removedCost)}.<br>Put in ${arcs(added, addedCost)}.<br>
${termsOf(problem).saving}: ${sumText(style, evaluations)} = <b>${styledCost(style, saving)}</b>${penalised && ", penalty included"}.</p>`;
}

function conclusionOf({ problem, rows }: Trace, { last }: Descent, { status, stop }: Result): string {
  const ranToItsEnd = last < rows.length - 1 || stop === "proved" || stop === "local-optimum";
  if (!ranToItsEnd) return "The run stopped here.";
  const local = `No ${hasRules(problem) ? "allowed " : ""}replacement ${termsOf(problem).saves} anything, so this tour is a local optimum.`;
  const bettered = rows.some(({ cost }) => (cost ?? Infinity) < (rows[last].cost ?? Infinity));
  if (bettered) return `${local} A further search found the better route that is listed above.`;
  return status === "optimal" ? `${local} It was then proved optimal.` : `${local} A better one may exist.`;
}

/** The paper's descent, a tableau to each step. A large problem has none, nor has a run that made no descent. */
export function workedSolution(trace: Trace, result: Result): Markup | undefined {
  const { problem, engine, rows } = trace;
  const { shape } = problem;
  const descent = engine.problem.size > 2 && problem.size <= MOST_CITIES ? bestDescent(rows) : undefined;
  if (!descent) return undefined;
  const [nameOf, style] = [cityNamer(problem), costStyleOf(problem)];
  const tableaus = new Tableaus(trace, nameOf);
  const all = { start: 0, end: Infinity };
  const blocks: TableauBlock[] = [];

  /** The tour of a row with its tableau, and then what comes of it. */
  function section(heading: string, row: TraceRow, tableau: Tableau, outcome: Markup[]): Markup {
    const { cost } = trueFigures(problem, row);
    const block = tableaus.block(tableau, { rows: all, columns: all });
    blocks.push(block);
    const order = cycleOf(tableau.next);
    const cycle = [
      ...(shape.open
        ? rotatedTo(engine.stopsOf(order), problem.size)
        : engine.planOf(order).routes[0].cities),
    ];
    const costs = cost === null ? "is not yet allowed" : markup`costs <b>${styledCost(style, cost)}</b>`;
    return markup`<section class="step"><h3>${heading}</h3>
<p>The tour ${chainOf([...cycle, cycle[0]].map(nameOf))} ${costs}.</p>
${tableauTable(heading, block, style)}${outcome}</section>\n`;
  }

  const { first, last } = descent;
  const sections: Markup[] = [];
  for (let index = first + 1; index <= last; index++) {
    const texts = tableaus.replacementsAt(index).map((one) => replacementText(one, problem, style));
    sections.push(section(`Step ${index - first}`, rows[index - 1], tableaus.ofRow(index), texts));
  }
  const conclusion = markup`<p>${conclusionOf(trace, descent, result)}</p>`;
  sections.push(section("The end", rows[last], tableaus.ofCycle(trace.cycleAt(last)), [conclusion]));
  const notes = [
    rows.some(({ stage }) => stage === "restart") && "Of several descents, this is the one that ended best.",
    problem.revisit && "The cost between two cities is that of the shortest way, which may pass others.",
    hasRules(problem) && "A replacement is not allowed if it breaks an order rule or a time window.",
    shape.open && `The city “${DUMMY_CITY}” joins the two ends of the open route at no cost.`,
    blocks.some(({ penalised }) => penalised) &&
      "A missing arc has a large penalty and a required one a large reward, which show in u and v.",
  ];
  return markup`<section class="worked"><h2>Worked solution</h2>
${methodText(problem)}${notes.map((note) => note && markup`<p>${note}</p>`)}${TABLEAU_LEGEND}
${sections}</section>`;
}
