import { LIMITS } from "../problem/limits";
import type { Code } from "./codes";
import type { Source } from "./reading";
import { Report } from "./report";
import { SPACE } from "./text/ascii";
import { MIXED, nextHighByte, sequenceLength } from "./text/code-page";
import { FILE_START, Text } from "./text/text";

interface Refusal {
  code: Code;
  message: string;
}

const SAVE_AS_CSV = "Save the sheet as CSV.";

/** The first bytes of files that people take for tables or TSPLIB files. */
const SIGNATURES: [bytes: number[], what: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], `a workbook or a ZIP archive. ${SAVE_AS_CSV}`],
  [[0xd0, 0xcf, 0x11, 0xe0], `an Excel workbook. ${SAVE_AS_CSV}`],
  [[0x1f, 0x8b], "compressed with gzip. Unpack it first."],
  [[0x93, 0x4e, 0x55, 0x4d], "a numpy array. Write it with numpy.savetxt."],
];

/** A report on the source's text. It has already failed if there is no text to read. */
export function openSource(source: Source): Report {
  const opened = refusalOf(source) ?? textOf(source);
  const report = new Report(opened instanceof Text ? opened : new Text(""));
  if (!(opened instanceof Text)) {
    report.error(opened.code, FILE_START, opened.message);
  } else if (report.text.bytes.every((byte) => byte <= SPACE)) {
    report.error("empty-file", FILE_START, "The file is empty. Expected a TSPLIB file or a table.");
  } else {
    noteEncoding(report);
  }
  return report;
}

/** The readers expect no exception, but memory can run out. */
export function reportFailure(report: Report, failure: unknown): void {
  report.error("reader-failed", FILE_START, failureMessage(failure));
}

function failureMessage(failure: unknown): string {
  return `The file could not be read: ${failure instanceof Error ? failure.message : String(failure)}.`;
}

function textOf(source: Source): Text | Refusal {
  try {
    return new Text(source);
  } catch (failure) {
    return { code: "reader-failed", message: failureMessage(failure) };
  }
}

function refusalOf(source: Source): Refusal | undefined {
  if (source.length > LIMITS.fileBytes) {
    const message = `The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 30} GB. Write fewer digits, or give coordinates instead.`;
    return { code: "file-too-large", message };
  }
  const byteAt = (at: number): number => (typeof source === "string" ? source.charCodeAt(at) : source[at]);
  const signature = SIGNATURES.find(([bytes]) => bytes.every((byte, at) => byteAt(at) === byte));
  return signature && { code: "binary-file", message: `This is not a text file: it is ${signature[1]}` };
}

function noteEncoding(report: Report): void {
  const { bytes, encoding } = report.text;
  if (encoding.startsWith("utf-")) return;
  const start = nextHighByte(bytes, 0);
  const span = { start, end: start + sequenceLength(bytes, start) };
  const how =
    encoding === MIXED
      ? "Parts of the file are not UTF-8, and are read as windows-1252"
      : `The file is not UTF-8, and is read as ${encoding}`;
  report.inform("guessed-encoding", span, `${how}. If names look wrong, save it as UTF-8.`);
}
