import { isLetter } from "./ascii";

/** UTF-8 in which some letters are bytes of Windows-1252, as after an edit in an older program. */
export const MIXED = "mixed";

const SAMPLE_WORDS = 2000;
const LONGEST_WORD = 200;

/** Words that mix plain letters with a few of the given accented ones. */
function latin(accented: string): RegExp {
  return new RegExp(`^(?!.*[${accented}]{4})(?=.*[a-z]|.{1,2}$)[a-z${accented}’‘“”–—°€\u00a0]+$|^[£∞]$`, "i");
}

/** What a word looks like in each code page. Of two that fit equally, the earlier wins. */
const CODE_PAGES: [encoding: string, word: RegExp][] = [
  ["windows-1252", latin("À-ÖØ-öø-þŒŠŽºª")],
  ["windows-1250", latin("À-ÖØ-öø-þĂ-ž")],
  ["windows-1251", /^[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+$|^[А-ЯЁ]$/],
  ["windows-1253", /^[Ά-Ω]?[ά-ώ]+$/],
  ["shift_jis", /^[\w\u3000-\u30ff\u4e00-\u9fff]+$/],
  ["euc-kr", /^[\w가-힣]+$/],
  ["gbk", /^[\w\u3000-\u303f\u4e00-\u9fff]+$/],
  ["big5", /^[\w\u3000-\u303f\u4e00-\u9fff]+$/],
];

/** Node 20 mistakes Windows-1252 for Latin-1 unless it streams. */
export function decodeWith(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The offset of the next byte beyond ASCII, or the end. */
export function nextHighByte(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at + 4 <= bytes.length && (bytes[at] | bytes[at + 1] | bytes[at + 2] | bytes[at + 3]) < 0x80)
    at += 4;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}

/** The length of the UTF-8 sequence that starts with a byte beyond ASCII, or 0 if it is not one. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= lowest && bytes[at + 1] <= highest)) return 0;
  for (let next = 2; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** The encoding of bytes that have no byte-order mark and are not UTF-16. */
export function guessCodePage(bytes: Uint8Array): string {
  let valid = 0;
  let stray = 0;
  for (let at = nextHighByte(bytes, 0); at < bytes.length && stray < SAMPLE_WORDS;) {
    const length = sequenceLength(bytes, at);
    if (length > 0) valid++;
    else stray++;
    at = nextHighByte(bytes, at + (length || 1));
  }
  if (stray === 0) return "utf-8";
  return valid >= 2 * stray ? MIXED : likeliestCodePage(foreignWords(bytes));
}

function likeliestCodePage(words: Uint8Array[]): string {
  const scores = CODE_PAGES.map(
    ([encoding, pattern]) => words.filter((word) => pattern.test(decodeWith(encoding, word))).length,
  );
  return CODE_PAGES[scores.indexOf(Math.max(...scores))][0];
}

function foreignWords(bytes: Uint8Array): Uint8Array[] {
  const words: Uint8Array[] = [];
  for (let at = nextHighByte(bytes, 0); at < bytes.length && words.length < SAMPLE_WORDS;) {
    let start = at;
    while (at - start < LONGEST_WORD && isLetter(bytes[start - 1])) start--;
    // The second byte of an East Asian character may be any of ASCII's upper half.
    while (at - start < 2 * LONGEST_WORD && bytes[at] >= 0x40 && bytes[at] !== 0x7c) at++;
    words.push(bytes.subarray(start, at));
    at = nextHighByte(bytes, at);
  }
  return words;
}
