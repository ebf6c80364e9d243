import fs from "node:fs";
import path from "node:path";
import { Random } from "../../../src/problem/random";
import type { Setting } from "./setting";

type Family = (cities: number, random: Random) => (from: number, to: number) => number;

function scatter(cities: number, random: Random, side: number): { x: number; y: number }[] {
  return Array.from({ length: cities }, () => ({ x: random.below(side), y: random.below(side) }));
}

/** Kinds of asymmetric problem from the literature, as docs/benchmarks.md describes them. */
const FAMILIES: Record<string, Family> = {
  uniform: (_, random) => () => random.below(1e6),
  crane(cities, random) {
    const pickUps = scatter(cities, random, 1e6);
    const shift = (): number => ((2 * random.fraction() - 1) * 1e6) / Math.sqrt(cities);
    const drops = pickUps.map(({ x, y }) => ({ x: x + shift(), y: y + shift() }));
    return (from, to) => Math.hypot(drops[from].x - pickUps[to].x, drops[from].y - pickUps[to].y);
  },
  tilt(cities, random) {
    const holes = scatter(cities, random, 1e6);
    return (from, to) => {
      const [sideways, upward] = [holes[to].x - holes[from].x, holes[to].y - holes[from].y];
      return Math.max(2 * sideways, -2 * sideways, 4 * upward, -upward);
    };
  },
  shop(cities, random) {
    const jobs = Array.from({ length: cities }, () => Array.from({ length: 50 }, () => random.below(1000)));
    return (from, to) => {
      let [delay, ahead] = [0, 0];
      jobs[from].forEach((time, machine) => {
        delay = Math.max(delay, (ahead += time));
        ahead -= jobs[to][machine];
      });
      return delay;
    };
  },
  road(cities, random) {
    const towns = scatter(cities, random, 1e5);
    return (from, to) =>
      Math.hypot(towns[from].x - towns[to].x, towns[from].y - towns[to].y) * (1 + 0.3 * random.fraction());
  },
};

export function writeFamily(family: string, cities: number, folder: string): string {
  const cost = FAMILIES[family](cities, new Random(1, family));
  const file = path.join(folder, `${family}${cities}.atsp`);
  const head = `TYPE: ATSP\nDIMENSION: ${cities}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX`;
  fs.writeFileSync(file, `NAME: ${family}\n${head}\nEDGE_WEIGHT_SECTION\n`);
  for (let from = 0; from < cities; from++) {
    const row = Array.from({ length: cities }, (_, to) => (to === from ? 0 : Math.round(cost(from, to))));
    fs.appendFileSync(file, `${row.join(" ")}\n`);
  }
  return file;
}

export function familyFiles({ matrices, scratch, only = "" }: Setting): string[] {
  const names = matrices
    ? fs.readdirSync(matrices).filter((name) => name.endsWith(".atsp"))
    : Object.keys(FAMILIES);
  return names
    .filter((name) => new RegExp(only).test(name))
    .map((name) => (matrices ? path.resolve(matrices, name) : writeFamily(name, 1000, scratch)));
}
