import { partOf, type Request } from "../../options/request";
import { CHECK_OPTIONS, SEARCH_OPTIONS } from "../../options/table";

export type Settings = Required<Pick<Request, "method" | "timeLimit" | "seed" | "threads">>;

/** Fills what a request leaves open from the settings. A limit on iterations stands in for the one on time. */
export function withSettings(request: Request, settings: Settings): Request {
  return {
    ...request,
    method: request.method ?? settings.method,
    timeLimit: request.timeLimit ?? (request.iterations === undefined ? settings.timeLimit : undefined),
    seed: request.seed ?? settings.seed,
    threads: request.threads ?? settings.threads,
  };
}

export function without(request: Request, ...names: (keyof Request)[]): Request {
  return Object.fromEntries(
    Object.entries(request).filter(([name]) => !names.includes(name as keyof Request)),
  );
}

/** Those that say which problem is solved. */
export const problemOptionsOf = (request: Request): Request =>
  partOf(request, ({ name }) => name in CHECK_OPTIONS);
export const searchOptionsOf = (request: Request): Request =>
  partOf(request, ({ name }) => name in SEARCH_OPTIONS);
/** An option that has no control, such as a file to write, could not be seen or removed. It serves one run. */
export const lastingOptionsOf = (request: Request): Request => partOf(request, ({ control }) => control);

/** The options as the page shows them. */
export function choicesOf(request: Request, settings: Settings): Request {
  const choices = lastingOptionsOf(withSettings(request, settings));
  return Number.isFinite(choices.timeLimit) ? choices : without(choices, "timeLimit");
}

/** A choice that was left as the settings have it goes on following them. */
export function requestOf(choices: Request, settings: Settings): Request {
  const implied = withSettings({ iterations: choices.iterations }, settings);
  const names = Object.keys(settings) as (keyof Settings)[];
  return without(choices, ...names.filter((name) => choices[name] === implied[name]));
}
