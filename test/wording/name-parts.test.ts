import assert from "node:assert/strict";
import fc from "fast-check";
import { nameParts, sharedStartsOf, shortName } from "../../src/wording/name-parts";

const numbered = (count, nameOf) =>
  Array.from({ length: count }, (_, at) => nameOf(String(at).padStart(4, "0")));

describe("names that must be shortened", () => {
  it("are split where they part from others, and not inside a number", () => {
    const names = [
      "Depot",
      ...["North", "South"].flatMap((area) => numbered(30, (n) => `Customer ${area} ${n}`)),
    ];
    const starts = sharedStartsOf(names);
    assert.deepEqual(nameParts("Customer North 0012", starts), ["Customer ", "North ", "0012"]);
    assert.deepEqual(nameParts("Depot", starts), ["Depot"]);
    assert.deepEqual(sharedStartsOf(["Market", "Marsh", "Mill", "Mill"]), []);
  });

  it("stay apart, wherever the difference lies", () => {
    for (const names of [
      numbered(300, (n) => `Wholesale customer number ${n}`),
      numbered(300, (n) => `Wholesale customer number ${n}, Industrial Estate, Hereford`),
      numbered(300, (n) => `ORDER2024000000000000000${n}`),
      [
        "Mill",
        ...["north", "south"].flatMap((side) =>
          numbered(9, (n) => `Central distribution, ${side} gate ${n}`),
        ),
      ],
    ]) {
      const starts = sharedStartsOf(names);
      const short = names.map((name) => shortName(name, starts, 24));
      assert.equal(new Set(short).size, names.length);
      assert.ok(short.every(({ length }) => length <= 24));
    }
  });

  it("lose no letter by being split, and keep each whole", () => {
    const name = fc
      .array(fc.constantFrom("aaaa", "e", "\u0301", "😀", "😁", "1", " "))
      .map((all) => all.join(""));
    const property = fc.property(fc.array(name, { minLength: 2 }), (endings) => {
      const names = endings.map((ending) => `Shop${ending}`);
      for (const parts of names.map((each) => nameParts(each, sharedStartsOf(names)))) {
        assert.ok(names.includes(parts.join("")));
        for (const part of parts) assert.doesNotMatch(part, /^$|^\p{M}|\p{Surrogate}/u);
      }
    });
    fc.assert(property, { seed: 1 });
  });
});
