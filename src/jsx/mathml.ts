import type { Booleanish, Numeric, Quantity } from "./values.js";

type Flags<Name extends string> = Record<Name, Booleanish>;
type Lengths<Name extends string> = Record<Name, Quantity>;

/** The attributes of every MathML element. */
export interface MathMLTable extends Flags<"displaystyle"> {
  mathbackground: string;
  mathcolor: string;
  mathsize: Quantity;
  mathvariant: string;
  scriptlevel: Quantity;
}

/** The attributes that only some MathML elements have, by tag. */
export interface MathMLTagTables {
  annotation: { encoding: string };
  "annotation-xml": { encoding: string };
  maction: { actiontype: string; selection: Numeric };
  math: { alttext: string; display: "block" | "inline" };
  mfrac: Lengths<"linethickness">;
  mo: Flags<"accent" | "fence" | "largeop" | "movablelimits" | "separator" | "stretchy" | "symmetric"> &
    Lengths<"lspace" | "maxsize" | "minsize" | "rspace"> & { form: "prefix" | "infix" | "postfix" };
  mover: Flags<"accent">;
  mpadded: Lengths<"depth" | "height" | "lspace" | "voffset" | "width">;
  mspace: Lengths<"depth" | "height" | "width">;
  mtable: Record<"columnalign" | "columnspacing" | "rowalign" | "rowspacing", string>;
  mtd: { columnalign: string; columnspan: Numeric; rowspan: Numeric };
  munder: Flags<"accentunder">;
  munderover: Flags<"accent" | "accentunder">;
}
