// Preloaded into the command line, so that it reports its own peak memory in bytes.
const { isMainThread } = process.getBuiltinModule("node:worker_threads");
if (isMainThread) process.on("exit", () => console.error(1024 * process.resourceUsage().maxRSS));
