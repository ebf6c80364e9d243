import assert from "node:assert/strict";
import { namePlaces } from "../../../src/formats/writers/name-places";

describe("namePlaces", () => {
  it("puts a name above its dot, and a close neighbour's below", () => {
    const [vienna, bratislava] = namePlaces(
      [
        [100, 100],
        [112, 101],
      ],
      ["Vienna", "Bratislava"],
    );
    assert.ok(vienna[1] < 100 && bratislava[1] > 101);
  });
});
