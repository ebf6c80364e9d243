import assert from "node:assert/strict";
import { typedNumber } from "../../src/options/typed-number";

describe("a number as people type it", () => {
  it("may have thousands set apart, and either decimal mark", () => {
    const typed = {
      ...{
        "1,000": 1000,
        "1 000 000": 1e6,
        "1'000": 1000,
        "-12,345.5": -12345.5,
        "1.234,5": 1234.5,
        "1.000.000": 1e6,
      },
      ...{ "2,5": 2.5, "0,500": 0.5, "1.500": 1.5, "1234,567": 1234.567, " 1e3 ": 1000, "−4": -4, ".5": 0.5 },
    };
    for (const [text, value] of Object.entries(typed)) assert.equal(typedNumber(text), value, text);
    assert.equal(typedNumber("1.000", { whole: true }), 1000);
  });

  it("is never guessed from anything else", () => {
    for (const text of ["", "ten", "1,00,0", "1,000,5", "1 5", "0x10", "1.2.3"])
      assert.ok(Number.isNaN(typedNumber(text)), text);
  });
});
