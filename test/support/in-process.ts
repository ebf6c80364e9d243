// The solver on the test's own thread, with a clock that the test controls.
import { circuitOf } from "../../src/problem/circuit";
import { evaluate } from "../../src/problem/evaluate";
import { conclude } from "../../src/run/conclude";
import { jobOf } from "../../src/run/messages";
import { solveOptions } from "../../src/run/options";
import { lead } from "../../src/solver/strategy/solve";
import { Incumbent } from "../../src/solver/team/incumbent";
import { Ledger } from "../../src/solver/team/ledger";
import { Trace } from "../../src/trace/trace";

export function prepare(problem, request = {}, host = {}) {
  const options = solveOptions(problem, { threads: 1, iterations: 100_000, ...request });
  const trace = new Trace(problem, options.shape);
  const job = jobOf(trace, options);
  const incumbent = new Incumbent(job.incumbent);
  const findings = {};
  const ledger = new Ledger(circuitOf(job.problem, job.options.shape), job.options, incumbent, {
    seconds: () => 0,
    record: (row) => trace.add(row),
    proofFailed: (reason) => (findings.proofFailure = reason),
    ...host,
  });
  /** With its one route beside it, as `evaluate` gives that. */
  function outcome() {
    const ended = conclude(options, { ...findings, incumbent, trace, seconds: 0 });
    return { ...ended, route: ended.plan && evaluate(trace.problem, ended.plan).routes[0] };
  }
  return { ledger, trace, findings, outcome, shape: options.shape };
}

export async function solve(problem, request, host) {
  const { ledger, trace, findings, outcome, shape } = prepare(problem, request, host);
  lead(trace.engine.problem, ledger, {
    startHelpers: () => {},
    recruit: () => {},
    reportObstacle: (obstacle) => (findings.obstacle = obstacle),
  });
  return { ...outcome(), trace, shape };
}
