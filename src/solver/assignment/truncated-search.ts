import type { CostTable } from "../../problem/costs/cost-table";
import { cycleOf } from "../../problem/tour";
import type { CandidateLists } from "../candidates/candidates";
import type { Referee } from "../referee";
import { restrictedTo } from "../structures/sparse-costs";
import { Assignment, type AssignmentState, FIRST_WIDTH } from "./assignment";
import { subtoursOf } from "./karp-patching";

/** The search gives up after this many assignments with no better tour. */
const PATIENCE = 6000;
const DEEPEST = 100;

/** Keeps each city's assigned arc and best candidates: few enough that the assignment never has to widen a row. */
function coreOf(costs: CostTable, assigned: Int32Array, { width, city }: CandidateLists): CostTable {
  const rows = Array.from(assigned, (next, from) => {
    const ends = new Set([next, ...city.subarray(from * width, (from + 1) * width).filter((to) => to >= 0)]);
    return [...ends].slice(0, FIRST_WIDTH - 1).sort((a, b) => a - b);
  });
  return restrictedTo(costs, rows);
}

/**
 * A truncated branch and bound over assignments (Zhang, 1993), for costs whose assignment is nearly a tour.
 * A tour must leave out some arc of the shortest subtour, so each branch bans one and keeps those before it.
 */
export class TruncatedSearch {
  private readonly assignment: Assignment;
  private patience = PATIENCE;
  private cutoff = -Infinity;

  constructor(
    costs: CostTable,
    assigned: Int32Array,
    candidates: CandidateLists,
    private readonly referee: Referee,
  ) {
    this.assignment = new Assignment(coreOf(costs, assigned, candidates));
    assigned.forEach((_, row) => this.assignment.assign(row));
  }

  /** Searches again and again with a rising cutoff, so that no time is lost deep in a costly branch. */
  run(): void {
    const { assignment, referee } = this;

    const root = assignment.save();
    const least = assignment.cost;
    const gap = referee.incumbent.searchCost - least;
    if (!(gap > 0)) return;
    for (
      let share = 1 / 64;
      this.cutoff < referee.incumbent.searchCost && this.patience > 0 && !referee.halted();
      share *= 1.5
    ) {
      this.cutoff = least + share * gap;
      assignment.restore(root);
      this.explore(0);
    }
  }

  private explore(depth: number): void {
    const { assignment, referee } = this;
    const subtours = subtoursOf(assignment.next);
    if (subtours.length === 1 && referee.offer(cycleOf(assignment.next))) this.patience = PATIENCE;
    if (subtours.length === 1 || depth === DEEPEST || !referee.spend()) return;
    const parent = assignment.save();
    const rows = subtours
      .map((subtour) => subtour.filter((row) => !assignment.isKept(parent.next[row])))
      .reduce((fewest, subtour) => (subtour.length < fewest.length ? subtour : fewest));
    const branches: { turn: number; state: AssignmentState; cost: number }[] = [];
    const room = Math.min(this.cutoff, referee.incumbent.searchCost) - assignment.cost;
    for (let turn = 0; turn < rows.length && this.patience-- > 0; turn++) {
      this.within(parent, rows, turn, () => {
        assignment.restore(parent);
        if (assignment.reassign(rows[turn], room))
          branches.push({ turn, state: assignment.save(), cost: assignment.cost });
      });
    }
    for (const { turn, state, cost } of branches.sort((a, b) => a.cost - b.cost)) {
      if (cost >= referee.incumbent.searchCost || this.patience <= 0) return;
      assignment.restore(state);
      this.within(parent, rows, turn, () => this.explore(depth + 1));
    }
  }

  private within({ next }: AssignmentState, rows: number[], turn: number, work: () => void): void {
    const { assignment } = this;
    const kept = rows.slice(0, turn).map((row) => next[row]);
    for (const column of kept) assignment.keep(column, true);
    assignment.without(rows[turn], next[rows[turn]], work);
    for (const column of kept) assignment.keep(column, false);
  }
}
