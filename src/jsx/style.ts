import type * as CSS from "csstype";
import type { Absent, AttributeValue, Quantity } from "./values.js";

// Any text is a value, since the dialect adds camelCase keywords, `!important` and `eyexp()`. Numbers are checked.
type Declarations<Properties> = { [Name in keyof Properties]?: Properties[Name] | (string & {}) | Absent };

interface CamelCaseProperties
  extends CSS.StandardProperties<Quantity>, CSS.SvgProperties<Quantity>, CSS.VendorProperties<Quantity> {
  /** The namespaces in which icon names are looked up, here and in all descendants. */
  eyexpPrefix?: string | readonly string[];
}

interface DashedProperties extends CSS.PropertiesHyphen<Quantity> {
  "eyexp-prefix"?: string | readonly string[];
}

export interface StyleObject extends Declarations<CamelCaseProperties & DashedProperties> {
  [customProperty: `--${string}`]: Quantity | Absent;
}

/** Declarations as text or as an object. In an array, the later one wins. */
export type StyleValue = string | StyleObject | Absent | readonly StyleValue[];

type Prefixed<Props> = { [Name in keyof Props as `s:${Name & string}`]: Props[Name] };

/** The `s:name` props. Dashed names share one signature, which halves the work of checking each tag. */
export interface StyleProps extends Prefixed<Declarations<CamelCaseProperties>> {
  [dashed: `s:${string}-${string}`]: Quantity | readonly string[] | Absent;
}

export interface MetadataProps {
  [name: `meta:${string}`]: AttributeValue;
}
