#!/usr/bin/env node
import { EXIT } from "./exit-codes";
import { reportFailure } from "./failure";
import { runProgram } from "./program";

const args = process.argv.slice(2);

// Each write reports its own failure; without a listener, a closed pipe would also crash the process.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

// The process is left to end by itself: process.exit would cut short what is still on its way down a pipe.
process.exitCode = EXIT.fault;
void runProgram(args)
  .catch((error: unknown) => reportFailure(error, args))
  .then((code) => (process.exitCode = code));
