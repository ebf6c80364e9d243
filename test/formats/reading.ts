import assert from "node:assert/strict";
import { readProblem } from "../../src/formats/read-problem";
import { costsOf } from "../../src/problem/costs/costs-of";

export const csv = (source, options = {}) => readProblem(source, { fileName: "table.csv", ...options });
export const tsplib = (source) => readProblem(source, { fileName: "problem.tsp" });
export const lines = (...rows) => rows.join("\n") + "\n";
export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
export const messagesOf = ({ diagnostics }) => diagnostics.map(({ message }) => message).join(" | ");

/** Every cost of a reading that must have succeeded, with 0 on the diagonal. */
export function matrixOf(reading) {
  assert.ok(reading.problem, messagesOf(reading));
  const { size } = reading.problem;
  const costs = costsOf(reading.problem);
  return Array.from({ length: size }, (_, from) =>
    Array.from({ length: size }, (_, to) => (from === to ? 0 : costs.cost(from, to))),
  );
}

/** The offset of a position, which must lie inside the text. */
export function offsetOf(text, { line, character }) {
  const pieces = text.split(/(\r\n|\r|\n)/);
  assert.ok(
    2 * line < pieces.length && character <= pieces[2 * line].length,
    `${line}:${character} is outside`,
  );
  return pieces.slice(0, 2 * line).join("").length + character;
}

export const textAt = (text, { start, end }) => text.slice(offsetOf(text, start), offsetOf(text, end));

export function applyFix(text, { edits }) {
  return edits
    .map((edit) => ({
      start: offsetOf(text, edit.range.start),
      end: offsetOf(text, edit.range.end),
      ...edit,
    }))
    .sort((a, b) => b.start - a.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}

/** The cost of the best loop, by trying every order. */
export function bestLoop(matrix, fixed = []) {
  const joins = (order, [a, b]) =>
    [1, order.length - 1].includes(Math.abs(order.indexOf(a) - order.indexOf(b)));
  const extend = (order, cost) => {
    const last = order.at(-1);
    if (order.length === matrix.length)
      return fixed.every((edge) => joins(order, edge)) ? cost + matrix[last][0] : Infinity;
    return Math.min(
      ...matrix[last].map((leg, city) =>
        order.includes(city) ? Infinity : extend([...order, city], cost + leg),
      ),
    );
  };
  return extend([0], 0);
}
