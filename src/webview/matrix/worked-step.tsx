import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Arc } from "../../problem/problem";
import type { Step } from "../../protocol/queries";
import type { Replacement } from "../../trace/tableau-block";
import type { RunState } from "../../protocol/run-state";
import type { RunProps } from "../view-state";
import { styledCost, sumText } from "../../wording/cost-style";
import { countText } from "../../wording/numbers";
import { arcText } from "../words";

/** A simultaneous step can have hundreds of replacements, which take several frames to lay out. */
const LISTED_AT_FIRST = 5;

const verbOf = ({ upperBound }: RunState): string => (upperBound === undefined ? "save" : "gain");

/** Why a tableau has no step drawn in it. */
function explanationOf({ row }: Step, run: RunState): string {
  if (!row) {
    const allowed = run.constrained ? " that the rules allow" : "";
    return run.ending?.status === "optimal" || run.ending?.stop === "local-optimum"
      ? `The best tour: no replacement${allowed} ${verbOf(run)}s anything, even through a positive cell. Play or step to see how it was found.`
      : "The best tour so far. Play or step to see how it was found.";
  }
  if (row.stage === "start" || row.stage === "restart") {
    return `A starting tour. u and v make m zero on the tour and ε cells. Only a step into a positive cell can ${verbOf(run)} anything.`;
  }
  return "This iteration is from a later stage, which is not worked through cell by cell.";
}

export function WorkedStep({ run, change, step }: RunProps & { step: Step }): JSX.Element {
  const [unfolded, setUnfolded] = useState<Step["moment"]>();
  const { moment, replacements } = step;
  const listed = unfolded === moment ? replacements : replacements.slice(0, LISTED_AT_FIRST);
  const arcs = (list: Arc[]): JSX.Element[] =>
    list.map(([from, to], index) => (
      <>
        {index > 0 && ", "}
        <button
          class="link"
          tabIndex={-1}
          title="Go to this cell"
          onClick={() => change({ mark: { from, to } })}
        >
          {arcText(step.names, [from, to])}
        </button>
      </>
    ));
  const cost = (sum: number | null): string =>
    sum === null ? "(with a missing arc)" : `(cost\u00a0${styledCost(run.costs, sum)})`;

  function worked({
    removed,
    added,
    removedCost,
    addedCost,
    evaluations,
    penalised,
  }: Replacement): JSX.Element {
    const saving = evaluations.reduce((sum, m) => sum + m);
    return (
      <p>
        Replace {arcs(removed)} {cost(removedCost)} by {arcs(added)} {cost(addedCost)}:{" "}
        <span class="sum" title="The sum of m over the three entering cells">
          {verbOf(run)}s <b>{styledCost(run.costs, saving)}</b> = {sumText(run.costs, evaluations)}
        </span>
        {penalised && ", penalty included"}
      </p>
    );
  }
  return (
    <div class="worked-step" aria-live="polite">
      {replacements.length > 0 ? listed.map(worked) : <p>{explanationOf(step, run)}</p>}
      {replacements.length > LISTED_AT_FIRST && (
        <button class="link" onClick={() => setUnfolded(unfolded === moment ? undefined : moment)}>
          {unfolded === moment ? "Show fewer" : `Show all ${countText(replacements.length, "replacement")}`}
        </button>
      )}
    </div>
  );
}
