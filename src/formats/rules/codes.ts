/** The diagnostic codes of rules in a file. See docs/codes.md. */
export const RULE_CODES = [
  "rules-not-applied",
  "no-rules",
  "bad-time",
  "empty-window",
  "unknown-name",
  "too-many-ruled-cities",
] as const;

export type RuleCode = (typeof RULE_CODES)[number];
