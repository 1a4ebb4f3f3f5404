import type { Quantity } from "./values.js";

type Quantities<Name extends string> = Record<Name, Quantity>;
type Texts<Name extends string> = Record<Name, string>;
type Units<Name extends string> = Record<Name, "userSpaceOnUse" | "objectBoundingBox">;

/** The presentation attributes, which every SVG element takes. */
export type SVGTable = Quantities<
  | "baseline-shift" | "fill-opacity" | "flood-opacity" | "font-size" | "font-weight" | "letter-spacing" | "opacity"
  | "stop-opacity" | "stroke-dasharray" | "stroke-dashoffset" | "stroke-miterlimit" | "stroke-opacity"
  | "stroke-width" | "word-spacing"
> & Texts<
  | "alignment-baseline" | "clip-path" | "clip-rule" | "color" | "color-interpolation" | "color-interpolation-filters"
  | "cursor" | "direction" | "display" | "dominant-baseline" | "fill" | "fill-rule" | "filter" | "flood-color"
  | "font-family" | "font-style" | "image-rendering" | "lighting-color" | "marker-end" | "marker-mid" | "marker-start"
  | "mask" | "overflow" | "paint-order" | "pointer-events" | "requiredExtensions" | "shape-rendering" | "stop-color"
  | "stroke" | "stroke-linecap" | "stroke-linejoin" | "systemLanguage" | "text-anchor" | "text-decoration"
  | "text-rendering" | "transform" | "transform-origin" | "vector-effect" | "visibility" | "writing-mode" | "xml:space"
>;

type Box = Quantities<"x" | "y" | "width" | "height">;
type Viewport = Texts<"viewBox" | "preserveAspectRatio">;
type Linked = Texts<"href" | "xlink:href">;
type Shape<Name extends string> = Quantities<Name | "pathLength">;
type TextRun = Quantities<"x" | "y" | "dx" | "dy" | "rotate" | "textLength"> & Texts<"lengthAdjust">;
type Gradient = Linked & Units<"gradientUnits"> & Texts<"gradientTransform" | "spreadMethod">;
type Primitive = Box & Texts<"in" | "result">;
type Lighting = Primitive & Quantities<"surfaceScale" | "kernelUnitLength">;
type Transfer = Texts<"type"> & Quantities<"tableValues" | "slope" | "intercept" | "amplitude" | "exponent" | "offset">;
type Animation = Linked &
  Quantities<"begin" | "by" | "dur" | "end" | "from" | "max" | "min" | "repeatCount" | "repeatDur" | "to"> &
  Texts<"accumulate" | "additive" | "attributeName" | "attributeType" | "calcMode" | "keySplines" | "keyTimes"> &
  Texts<"restart" | "values">;

/** The attributes that only some SVG elements have, by tag. */
export interface SVGTagTables {
  animate: Animation;
  animateMotion: Animation & Texts<"keyPoints" | "path"> & Quantities<"rotate">;
  animateTransform: Animation & Texts<"type">;
  circle: Shape<"cx" | "cy" | "r">;
  clipPath: Units<"clipPathUnits">;
  ellipse: Shape<"cx" | "cy" | "rx" | "ry">;
  feBlend: Primitive & Texts<"in2" | "mode">;
  feColorMatrix: Primitive & Texts<"type"> & Quantities<"values">;
  feComponentTransfer: Primitive;
  feComposite: Primitive & Texts<"in2" | "operator"> & Quantities<"k1" | "k2" | "k3" | "k4">;
  feConvolveMatrix: Primitive & Texts<"edgeMode" | "kernelMatrix"> & { preserveAlpha: boolean | string } &
    Quantities<"bias" | "divisor" | "kernelUnitLength" | "order" | "targetX" | "targetY">;
  feDiffuseLighting: Lighting & Quantities<"diffuseConstant">;
  feDisplacementMap: Primitive & Texts<"in2" | "xChannelSelector" | "yChannelSelector"> & Quantities<"scale">;
  feDistantLight: Quantities<"azimuth" | "elevation">;
  feDropShadow: Primitive & Quantities<"dx" | "dy" | "stdDeviation">;
  feFlood: Primitive;
  feFuncA: Transfer;
  feFuncB: Transfer;
  feFuncG: Transfer;
  feFuncR: Transfer;
  feGaussianBlur: Primitive & Texts<"edgeMode"> & Quantities<"stdDeviation">;
  feImage: Primitive & Linked & Texts<"crossorigin" | "preserveAspectRatio">;
  feMerge: Primitive;
  feMergeNode: Texts<"in">;
  feMorphology: Primitive & Texts<"operator"> & Quantities<"radius">;
  feOffset: Primitive & Quantities<"dx" | "dy">;
  fePointLight: Quantities<"x" | "y" | "z">;
  feSpecularLighting: Lighting & Quantities<"specularConstant" | "specularExponent">;
  feSpotLight: Quantities<"x" | "y" | "z" | `pointsAt${"X" | "Y" | "Z"}` | "specularExponent" | "limitingConeAngle">;
  feTile: Primitive;
  feTurbulence: Primitive & Texts<"stitchTiles" | "type"> & Quantities<"baseFrequency" | "numOctaves" | "seed">;
  filter: Box & Units<"filterUnits" | "primitiveUnits">;
  foreignObject: Box;
  image: Box & Linked & Texts<"crossorigin" | "decoding" | "preserveAspectRatio">;
  line: Shape<"x1" | "y1" | "x2" | "y2">;
  linearGradient: Gradient & Quantities<"x1" | "y1" | "x2" | "y2">;
  marker: Viewport & Texts<"markerUnits"> & Quantities<"markerHeight" | "markerWidth" | "orient" | "refX" | "refY">;
  mask: Box & Units<"maskContentUnits" | "maskUnits">;
  mpath: Linked;
  path: Shape<never> & Texts<"d">;
  pattern: Box & Linked & Viewport & Units<"patternContentUnits" | "patternUnits"> & Texts<"patternTransform">;
  polygon: Shape<never> & Texts<"points">;
  polyline: Shape<never> & Texts<"points">;
  radialGradient: Gradient & Quantities<"cx" | "cy" | "r" | "fx" | "fy" | "fr">;
  rect: Box & Shape<"rx" | "ry">;
  set: Animation;
  stop: Quantities<"offset">;
  svg: Box & Viewport & Texts<"version" | "xmlns:xlink"> & { focusable: boolean | "true" | "false" | "auto" };
  symbol: Box & Viewport & Quantities<"refX" | "refY">;
  text: TextRun;
  textPath: Linked & Texts<"lengthAdjust" | "method" | "path" | "side" | "spacing"> &
    Quantities<"startOffset" | "textLength">;
  tspan: TextRun;
  use: Box & Linked;
  view: Viewport;
}
