import assert from "node:assert/strict";
import fc from "fast-check";
import { parseDecimal } from "../../src/formats/text/decimal";
import { codesOf, csv, matrixOf } from "./reading";

const parse = (text) => parseDecimal(Buffer.from(`7${text}7`), 1, text.length + 1);

describe("numbers", () => {
  it("are rounded exactly as JavaScript rounds them", () => {
    const digits = (maxLength) => fc.string({ unit: fc.constantFrom(..."0123456789"), maxLength });
    const doubles = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((n) => n / 7919),
    );
    const written = fc.oneof(
      doubles.map(String),
      doubles.map((value) => value.toExponential(18)),
      fc
        .tuple(digits(18), digits(20), fc.integer({ min: -40, max: 30 }))
        .map(([a, b, e]) => `${a}1.${b}e${e}`),
      // Halfway between two doubles, and just either side.
      fc
        .tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.constantFrom("5", "5000000001", "4999999999"))
        .map(([a, b]) => `${a}.${b}`),
    );
    fc.assert(
      fc.property(written, (text) => parse(text) === Number(text)),
      { seed: 1, numRuns: 30_000 },
    );
  });

  it("follow a strict grammar", () => {
    for (const text of [
      "",
      ".",
      "-",
      "+.",
      "1,5",
      "1.2.3",
      "1e",
      "1e+",
      "e5",
      "0x10",
      "1_000",
      "1 2",
      "--1",
      "Infinity",
      "1e1.5",
    ])
      assert.equal(parse(text), NaN, text);
    assert.deepEqual(
      ["1.", ".5", "+3", "-0", "007", "1E3", "-2.5e-1"].map(parse),
      [1, 0.5, 3, 0, 7, 1000, -0.25],
    );
  });

  const costsIn = (separator, cells) => {
    const reading = csv(
      ["from;to;cost", ...cells.map((cell, i) => `hub;c${i};"${cell}"`)]
        .join("\n")
        .replaceAll(";", separator),
    );
    return [reading.problem && matrixOf(reading)[0].slice(1), ...codesOf(reading)];
  };

  it("take their style from the whole file", () => {
    assert.deepEqual(costsIn(";", ["1.234", "1.234.567", "7"]), [[1234, 1234567, 7]]);
    assert.deepEqual(costsIn(";", ["1.234", "12,5"]), [[1234, 12.5]]);
    assert.deepEqual(costsIn(";", ["1,234", "12.5"]), [[1234, 12.5]]);
    assert.deepEqual(costsIn(",", ["1,234", "0,125"]), [[1.234, 0.125]]);
    assert.deepEqual(costsIn(",", ["1.234", "7"]), [[1.234, 7]]);
    assert.deepEqual(costsIn(";", ["1 234,5", "2\u202f000", "1,5E+3"]), [[1234.5, 2000, 1500]]);
    assert.deepEqual(costsIn(";", ["1'234.5", "1,23,456", "−3", "１２"]), [[1234.5, 123456, -3, 12]]);
    assert.deepEqual(costsIn(",", ["$1,200.50", "-$3"]), [[1200.5, -3]]);
  });

  it("say so where 1,234 could be either", () => {
    assert.deepEqual(costsIn(",", ["1,234", "567"]), [[1234, 567], "ambiguous-number"]);
    assert.deepEqual(costsIn(";", ["1,234", "5,678"]), [[1.234, 5.678], "ambiguous-number"]);
    assert.deepEqual(costsIn(";", ["1.234", "567"]), [[1234, 567], "ambiguous-number"]);
    assert.deepEqual(costsIn("\t", ["1.234", "567"]), [[1.234, 567], "ambiguous-number"]);
  });

  it("are refused in two styles or two units", () => {
    assert.deepEqual(costsIn(";", ["1,5", "2.5", "3,5"]), [undefined, "mixed-numbers"]);
    assert.deepEqual(costsIn(";", ["1.5 km", "800 m"]), [undefined, "mixed-numbers"]);
    for (const cell of ["1:30", "(5)", "5-", "5%", "5²", "1/2", "-inf"])
      assert.deepEqual(costsIn(",", ["1", "2", cell]), [undefined, "not-a-number"], cell);
  });
});
