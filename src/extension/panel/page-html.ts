import { randomBytes } from "node:crypto";

/**
 * The whole page in one text, which fetches nothing. VS Code serves a webview's files through a service worker,
 * and some releases replace that worker whenever a webview opens. A page that opens beside another can be left
 * without one, and then none of its files arrive.
 *
 * Nothing from the user's file goes in here: the page gets that in messages, and shows it as text.
 */
export function pageHtml(style: string, script: string): string {
  const nonce = randomBytes(18).toString("base64");
  const policy = [
    "default-src 'none'",
    `style-src 'nonce-${nonce}'`,
    "font-src data:",
    `script-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  // A module runs once the body exists. White space after <body> would keep it from being :empty.
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>TSP Solver</title>
    <style nonce="${nonce}">
      body:empty::before { content: "Loading…"; padding: 12px; }
      ${style}
    </style>
    <script id="page-script" type="module" nonce="${nonce}">${script}</script>
  </head>
  <body></body></html>`;
}
