import { findProgram, QUIET, run } from "../project.mjs";

/** Installs Debian packages where that needs no password, and otherwise says what to install. */
export function installSystemPackages(names) {
  if (names.length === 0) return;
  if (process.getuid?.() !== 0 || !findProgram("apt-get")) {
    throw new Error(`Install ${names.join(", ")} with your system's package manager, then try again.`);
  }
  console.log(`Installing ${names.join(", ")}…`);
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    stdio: QUIET,
  };
  run("apt-get", ["update", "-qq"], options);
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...names], options);
}
