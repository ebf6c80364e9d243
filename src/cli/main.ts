#!/usr/bin/env node
import { EXIT } from "./exit-codes";
import { runProgram } from "./program";

// Each write reports its own failure; without a listener, a closed pipe would also crash the process.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

// Node's own code for a crash is 1, which here means that there is no tour.
process.on("uncaughtException", (error) => {
  console.error(error);
  process.exit(EXIT.fault);
});

// The process is left to end by itself: process.exit would cut short what is still on its way down a pipe.
void runProgram(process.argv.slice(2)).then((code) => (process.exitCode = code));
