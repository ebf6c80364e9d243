import assert from "node:assert/strict";
import { Random } from "../../../src/problem/random";
import { fileOrder } from "../../../src/problem/tour";
import { mostImprovementRows } from "../../../src/solver/trace/thinning";
import { Trace } from "../../../src/solver/trace/trace";
import { randomPoints } from "../../support/problems";

function started(size) {
  const trace = new Trace(randomPoints(size), { open: false });
  trace.add({ iteration: 0, stage: "start", cost: 9, seconds: 0, cycle: fileOrder(size) });
  return trace;
}

describe("the trace", () => {
  it("thins improvements to its cap, and every kept row still shows its own tour", () => {
    const trace = started(8);
    const random = new Random(1);
    const tours = [fileOrder(8)];
    for (let iteration = 1; iteration <= 5000; iteration++) {
      const cycle = iteration % 3 === 0 ? random.shuffle(fileOrder(8)) : undefined;
      tours.push(cycle ?? tours.at(-1));
      trace.add({ iteration, stage: "search", cost: 1, seconds: 0, cycle });
    }
    assert.ok(trace.thinned && trace.rows.length <= 1 + mostImprovementRows(8));
    assert.deepEqual([trace.rows[0].iteration, trace.rows.at(-1).iteration], [0, 5000]);
    trace.rows.forEach((row, index) => assert.deepEqual(trace.cycleAt(index), tours[row.iteration]));
  });

  it("orders rows that arrive late, and lists only the edges that changed", () => {
    const trace = started(5);
    trace.add({ iteration: 7, stage: "proof", cost: 8, seconds: 0, lowerBound: 8 });
    trace.add({ iteration: 3, stage: "search", cost: 8, seconds: 0, cycle: Int32Array.of(0, 3, 2, 1, 4) });
    assert.deepEqual(
      trace.rows.map(({ iteration }) => iteration),
      [0, 3, 7],
    );
    assert.deepEqual(trace.changeAt(1), {
      removed: [
        [0, 1],
        [3, 4],
      ],
      added: [
        [0, 3],
        [1, 4],
      ],
    });
  });
});
