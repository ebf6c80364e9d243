// The solver on the test's own thread, with a clock that the test controls.
import { circuitOf } from "../../src/problem/circuit";
import { conclude } from "../../src/run/conclude";
import { solveOptions } from "../../src/run/options";
import { lead } from "../../src/solver/strategy/solve";
import { Incumbent } from "../../src/solver/team/incumbent";
import { Ledger } from "../../src/solver/team/ledger";
import { Trace } from "../../src/trace/trace";

export function prepare(problem, request = {}, host = {}) {
  const options = solveOptions(problem, { threads: 1, iterations: 100_000, ...request });
  const circuit = circuitOf(problem, options.shape);
  const incumbent = Incumbent.create(circuit.size);
  const trace = new Trace(problem, options.shape);
  const findings = {};
  const ledger = new Ledger(circuit, options, incumbent, {
    seconds: () => 0,
    record: (row) => trace.add(row),
    proofFailed: (reason) => (findings.proofFailure = reason),
    ...host,
  });
  const outcome = () => conclude({ problem, options }, { ...findings, incumbent, trace, seconds: 0 });
  return { ledger, trace, findings, outcome, shape: options.shape };
}

export async function solve(problem, request, host) {
  const { ledger, trace, findings, outcome, shape } = prepare(problem, request, host);
  lead(problem, ledger, {
    startHelpers: () => {},
    recruit: () => {},
    reportObstacle: (obstacle) => (findings.obstacle = obstacle),
  });
  return { ...outcome(), trace, shape };
}
