import fs from "node:fs";
import { chromium } from "playwright-core";
import { findProgram } from "../project.mjs";
import { installSystemPackages } from "./system-packages.mjs";

const MAC_BROWSERS = ["Chromium", "Google Chrome"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const NO_NETWORK = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

function findBrowser() {
  return (
    process.env.CHROMIUM ??
    findProgram("chromium", "chromium-browser", "google-chrome") ??
    MAC_BROWSERS.find(fs.existsSync)
  );
}

export function ensureBrowser() {
  if (!findBrowser()) installSystemPackages(["chromium"]);
  return findBrowser();
}

export function launchBrowser() {
  return chromium.launch({ executablePath: ensureBrowser(), args: ["--disable-gpu", ...NO_NETWORK] });
}

/** A blank page that is signed in to the server. */
export async function signedInPage(browser, { origin, password }, viewport = { width: 1280, height: 800 }) {
  const context = await browser.newContext({ viewport, permissions: ["clipboard-read", "clipboard-write"] });
  await context.request.post(`${origin}/login`, { form: { password }, maxRedirects: 0 });
  const page = await context.newPage();
  if (process.env.VERBOSE) page.on("console", (message) => console.error("[page]", message.text()));
  return page;
}
