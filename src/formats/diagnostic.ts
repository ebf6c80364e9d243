/** As in VS Code: both count from 0, and `character` counts UTF-16 units, without any byte-order mark. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface QuickFix {
  title: string;
  edits: { range: Range; text: string }[];
}

/** Adding `args` to the same command does what `title` says. */
export interface Remedy {
  title: string;
  args: string[];
}

/** Whatever is said of a file, a request or a run. */
export interface Diagnostic {
  severity: "error" | "warning" | "information";
  /** Stable; each is listed in the docs. */
  code: string;
  message: string;
  /** Absent if it has no place in a text. */
  range?: Range;
  /** The stop that it is about, and all those at fault, of which it is the first. */
  city?: number;
  cities?: number[];
  related?: { range: Range; message: string }[];
  fixes?: QuickFix[];
  remedies?: Remedy[];
  /** The file that it is about, when that is not the problem's. */
  file?: string;
}
