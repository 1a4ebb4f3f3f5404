export interface Span {
  start: number;
  end: number;
}

/** Something wrong in a sheet, at offsets into its text. Only `syntax` keeps the sheet from being used. */
export interface Problem extends Span {
  kind: "syntax" | "unknown-property" | "ignored";
  message: string;
}

export type Report = (kind: Problem["kind"], at: Span, message: string) => void;
