import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../project.mjs";
import { ensureHost } from "./install-host.mjs";

const SETTINGS = { "workbench.startupEditor": "none", "telemetry.telemetryLevel": "off" };
const FLAGS = [
  "--disable-telemetry",
  "--disable-update-check",
  "--disable-proxy",
  "--disable-getting-started-override",
];

/**
 * Starts the embedded VS Code on loopback, behind a new password. Its profile is temporary unless `profile`
 * names a folder. With `askTrust`, folders open in Restricted Mode until the user trusts them.
 */
export async function startServer({ vsix, settings, profile, askTrust = false, port = 0 } = {}) {
  const entry = ensureHost();
  const folder = profile ?? fs.mkdtempSync(path.join(os.tmpdir(), "tsp-vscode-"));
  const password = randomBytes(12).toString("hex");
  const args = [entry, ...prepareProfile(folder, { ...SETTINGS, ...settings })];
  const env = environment(folder, password);
  if (vsix)
    run(process.execPath, [...args, "--install-extension", vsix, "--force"], {
      env,
      stdio: ["ignore", "ignore", "inherit"],
    });

  args.push("--bind-addr", `127.0.0.1:${port}`, ...FLAGS, ...(askTrust ? [] : ["--disable-workspace-trust"]));
  // A process group of its own, so that its extension hosts end with it.
  const server = spawn(process.execPath, args, { env, detached: true });
  const exited = once(server, "exit");
  const end = () => {
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, "SIGKILL");
  };
  const interrupt = () => process.exit(130);
  const hooks = Object.entries({ exit: end, SIGINT: interrupt, SIGTERM: interrupt, SIGHUP: interrupt });
  for (const [event, hook] of hooks) process.on(event, hook);

  async function stop() {
    end();
    await exited;
    for (const [event, hook] of hooks) process.off(event, hook);
    if (!profile) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  return { origin: await originOf(server), password, exited, stop };
}

function prepareProfile(folder, settings) {
  const [data, config] = [path.join(folder, "data"), path.join(folder, "config.yaml")];
  const settingsFile = path.join(data, "User", "settings.json");
  fs.mkdirSync(path.dirname(settingsFile), { recursive: true });
  if (!fs.existsSync(settingsFile)) fs.writeFileSync(settingsFile, JSON.stringify(settings, null, 2));
  fs.writeFileSync(config, "auth: password\n");
  return ["--config", config, "--user-data-dir", data, "--extensions-dir", path.join(folder, "extensions")];
}

function environment(folder, password) {
  const env = { ...process.env, PASSWORD: password, EXTENSIONS_GALLERY: "{}" };
  env.XDG_DATA_HOME = env.XDG_CACHE_HOME = folder;
  env.VSCODE_CLI = "1"; // Skips the login shell that VS Code runs to read its environment.
  // These would send the command to another window, or override the address or the password.
  for (const name of ["VSCODE_IPC_HOOK_CLI", "PORT", "CODE_SERVER_HOST", "HASHED_PASSWORD"]) delete env[name];
  return env;
}

function originOf(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    const read = (chunk) => {
      if (process.env.VERBOSE) process.stderr.write(chunk);
      log = (log + chunk).slice(-10_000);
      const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
      if (listening) resolve(listening[1]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("exit", () => reject(new Error(`VS Code did not start:\n${log}`)));
  });
}
