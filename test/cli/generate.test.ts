import assert from "node:assert/strict";
import { scratchFolder } from "../scratch";
import { cli, solve } from "./harness";

describe("tsp-solver generate", () => {
  const scratch = scratchFolder();
  const generate = (...flags) => cli(["generate", ...flags]);

  it("prints points from seed 1 by default, and others for another --seed", async () => {
    const [plain, spelt, other] = await Promise.all([
      generate("--cities", 9),
      generate("--cities", 9, "--kind", "points", "--seed", 1),
      generate("--cities", 9, "--seed", 2),
    ]);
    assert.match(plain.stdout, /DIMENSION : 9\nEDGE_WEIGHT_TYPE : EUC_2D\n/);
    assert.equal(spelt.stdout, plain.stdout);
    assert.notEqual(other.stdout.split("SECTION")[1], plain.stdout.split("SECTION")[1]);
  });

  it("writes a --kind in the format of --out", async () => {
    await generate("--cities", 4, "--kind", "matrix", "--out", scratch.at("four.CSV"));
    assert.match(scratch.read("four.CSV"), /^# .*\n,1,2,3,4\n1,0,/);
  });

  it("states the optimum that solve then reaches", async () => {
    const { stdout } = await generate(
      "--cities",
      25,
      "--kind",
      "planted",
      "--out",
      scratch.at("planted.atsp"),
    );
    const optimum = Number(/Optimal cost (\d+)/.exec(stdout)[1]);
    assert.ok(scratch.read("planted.atsp").includes(`COMMENT : Optimal cost ${optimum} `));
    assert.equal((await solve(scratch.at("planted.atsp"), "--target", optimum)).cost, optimum);
  });

  it("refuses no size, a size past the limit and an unknown extension", async () => {
    const [none, large, odd] = await Promise.all([
      generate(),
      generate("--cities", 10_001, "--kind", "matrix"),
      generate("--cities", 5, "--out", scratch.at("five.txt")),
    ]);
    assert.deepEqual([none.code, large.code, odd.code], [2, 2, 2]);
    assert.match(large.stderr, /10,000/);
    assert.match(odd.stderr, /\.tsp, \.atsp or \.csv/);
  });
});
