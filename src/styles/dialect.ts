// The rules that sheets, inline styles and parameters share. A test checks the patterns against css-tree's grammar.

/** Properties that take a length but no bare number. */
const lengthProperties = /* @__PURE__ */ anyOf(
  "(min-|max-|contain-intrinsic-)?(width|height|(block|inline)-size)|contain-intrinsic-size|top|right|bottom|left",
  "(scroll-)?(margin|padding)(-.+)?|inset(-.+)?|.*gap|.*-(margin|spacing|radius|shadow|offset|inset|thickness)",
  "(border(?!-image)|outline|column-rule)(-.+)?|column-(width|height)|flex-basis|font-size|line-height-step",
  "(background|mask)(-size|-position.*)?|object-position|offset(-.+)?|perspective(-origin)?|transform-origin|translate",
  "grid(-(template|auto)(-rows|-columns)?)?|text-(decoration|indent|stroke(-width)?)|vertical-align",
  "animation-range.*|view-timeline|timeline-trigger.*|path-length|[cr]?[xy]|r",
);

/** Functions whose numbers are all lengths. In any other, `calc()` among them, a number stays bare. */
const lengthFunctions =
  /^(translate([xyz]|3d)?|perspective|blur|drop-shadow|minmax|fit-content|inset|circle|ellipse|polygon|rect|xywh)$/;

/** The properties that take names of the author's choosing, each kind with the dashed keywords that it also takes. */
const namingProperties: [kind: string, properties: RegExp, keywords: RegExp][] = [
  [
    "animation",
    /^animation$/,
    /^(ease-(in|out|in-out)|step-(start|end)|jump-(start|end|none|both)|alternate-reverse)$/,
  ],
  ["container", /^container(-type)?$/, /^(inline-size|scroll-state)$/],
  [
    "counter",
    /^(content|counter-|list-style)/,
    /^((no-)?(open|close)-quote|list-item|(lower|upper)-(alpha|latin|roman|greek)|decimal-leading-zero|disclosure-(open|closed))$/,
  ],
  [
    "font",
    /^font(-family)?$/,
    /^(sans-serif|system-ui|ui-(serif|sans-serif|monospace|rounded)|small-cap(s|tion)|message-box|status-bar|x+-(small|large)|(ultra|extra|semi)-(condensed|expanded))$/,
  ],
  ["grid", /^grid($|-template|-auto)/, /^((min|max)-content|auto-(flow|fill|fit))$/],
  // SVG spells `crispEdges` solid, while `image-rendering` has `crisp-edges`.
  [
    "names",
    /^((animation|container)-name|color-scheme|grid-(area|row|column)(?!-gap)|page$|shape-rendering|view-transition|voice-family)/,
    /^match-element$/,
  ],
];

const namingFunctions =
  /^(attr|(-moz-)?element|env|ident|paint|running|string|styl(e|eset|istic)|character-variant|swash|ornaments|annotation|--.*)$/;

/** Keywords of several words that CSS writes solid. Their case does not matter, so camelCase is right as it is. */
const solidKeywords = /* @__PURE__ */ anyOf(
  "currentcolor|nowrap|optimize(speed|legibility|quality)|geometricprecision|visible(painted|fill|stroke)|(s|linear)rgb|evenodd|nonzero",
  "(upper|lower)case|(under|over|base|in)line|(in|out)s(et|ide)|monospace|crosshair|subgrid|sideways|anywhere|antialiased",
  "grayscale|okl(ab|ch)|(text|search)field|textarea|menulist|(list|check)box|scrollbar",
  "(?!vertical|ruby).+text|accentcolor|selecteditem|button(border|face|highlight|shadow)|(in)?active(border|caption)",
  "threed.+|appworkspace|infobackground|windowframe",
  ".+(blue|green|gr[ae]y|red|white|pink|yellow|cyan|purple|violet|orange|brown|salmon|coral|turquoise|orchid|rod)",
  ".+(magenta|khaki|marine|almond|wood|silk|brick|dew|blush|chiffon|cream|rose|lace|drab|whip|puff|shell|smoke)",
);

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(`^(${patterns.join("|")})$`, "i");
}

function dashed(word: string): string {
  return word.replace(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, "-$&").toLowerCase();
}

/** `backgroundColor` and `WebkitMask` as CSS spells them. Custom properties stay as they are. */
export function propertyName(name: string): string {
  return name.startsWith("--") ? name : dashed(name).replace(/^(webkit|moz|ms)-/, "-$&");
}

export function withoutVendor(property: string): string {
  return property.replace(/^-[a-z]+-/, "");
}

/** How the numbers and words at one place in a value are read. */
export interface ValueRules {
  /** A bare number gets `px`. */
  pixels: boolean;
  /**
   * Which camelCase words are dashed: "any" keyword, the names of "properties", or "none". Where the author's names may
   * stand, it is a kind of `namingProperties`, for the keywords of that kind, or "known", for those of all kinds.
   */
  keywords: string;
}

export const verbatim: ValueRules = { pixels: false, keywords: "none" };

/** The rules at the top level of a property's value. */
export function rulesOf(property: string): ValueRules {
  if (property.startsWith("--")) return verbatim;
  const name = withoutVendor(property);
  const naming = namingProperties.find(([, properties]) => properties.test(name))?.[0];
  const keywords = naming ?? (/^(transition(-property)?|will-change)$/.test(name) ? "properties" : "any");
  return { pixels: lengthProperties.test(name), keywords };
}

/** The rules inside `opener`, which is `name(`, `(` or `[`. */
export function rulesInside(opener: string, outer: ValueRules): ValueRules {
  const name = opener.slice(0, -1).toLowerCase();
  if (name === "var" || outer.keywords === "none") return outer;
  if (opener === "[") return verbatim;
  return { pixels: lengthFunctions.test(name), keywords: namingFunctions.test(name) ? "names" : outer.keywords };
}

/** One number or word of a value, in standard CSS. */
export function convertWord(word: string, { pixels, keywords }: ValueRules): string {
  if (/^[-+]?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i.test(word)) return pixels && word !== "0" ? `${word}px` : word;
  if (keywords === "none" || !/^[a-z][a-z\d]*[A-Z][a-zA-Z\d]*$/.test(word)) return word;
  const keyword = propertyName(word);
  if (keywords === "any") return solidKeywords.test(word) ? word : keyword;
  const isKeyword = namingProperties.some(
    ([kind, , pattern]) => (keywords === kind || keywords === "known") && pattern.test(keyword),
  );
  return isKeyword || keywords === "properties" || keyword === "revert-layer" ? keyword : word;
}
