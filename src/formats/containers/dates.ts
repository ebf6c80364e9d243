import { timeInMessage } from "../../problem/rules/time-text";

/** How a spreadsheet shows a number of days. */
export type DateStyle = "date" | "clock" | "elapsed";

const DAY_SECONDS = 86_400;
/** The days from each of a workbook's two possible epochs to 1970. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_900_000;

/** `code` is absent for the formats that every workbook has by number (ECMA-376, part 1, 18.8.30). */
export function dateStyleOf(id: number, code?: string): DateStyle | undefined {
  if (code === undefined) {
    if (id === 46) return "elapsed";
    if ((id >= 18 && id <= 21) || id === 32 || id === 33 || id === 45 || id === 47) return "clock";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : undefined;
  }
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  // "0.0 m" is a length whose unit lacks its quotes.
  if (/[0#?]/.test(bare.replace(/s\]?\.0+/i, "s"))) return undefined;
  if (bare.includes("[")) return "elapsed";
  return /[yd]|mmm/i.test(bare) ? "date" : /[hs]/i.test(bare) ? "clock" : undefined;
}

/** As "2024-05-01", "2024-05-01 08:30" or "08:30". Undefined for a number that is no date. */
export function dateText(days: number, style: DateStyle, epoch: keyof typeof EPOCHS): string | undefined {
  if (!(days >= 0 && days < LAST_DAY)) return undefined;
  const seconds = Math.round(days * DAY_SECONDS);
  // A clock time of a day or two is one past midnight; a larger one has a date that is not shown.
  if (style === "elapsed" || days < (style === "clock" ? 3 : 1)) return timeInMessage(seconds / 60, true);
  const time = seconds % DAY_SECONDS;
  if (style === "clock") return timeInMessage(time / 60, true);
  const date = new Date(1000 * (seconds - EPOCHS[epoch] * DAY_SECONDS)).toISOString().slice(0, 10);
  return time === 0 ? date : `${date} ${timeInMessage(time / 60, true)}`;
}
