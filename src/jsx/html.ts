import type { Booleanish, Numeric, Quantity, Suggested } from "./values.js";

type CrossOrigin = true | "" | "anonymous" | "use-credentials";
type Target = Suggested<"_self" | "_blank" | "_parent" | "_top">;
type Encoding = "application/x-www-form-urlencoded" | "multipart/form-data" | "text/plain";
type Method = "get" | "post" | "dialog" | "GET" | "POST";
type Priority = "high" | "low" | "auto";
type Loading = "eager" | "lazy";

type InputType =
  | "button" | "checkbox" | "color" | "date" | "datetime-local" | "email" | "file" | "hidden" | "image" | "month"
  | "number" | "password" | "radio" | "range" | "reset" | "search" | "submit" | "tel" | "text" | "time" | "url" | "week";

/** The attributes of every HTML element, beyond those that SVG and MathML have too. */
export interface HTMLTable {
  accesskey: string;
  autocapitalize: boolean | "off" | "none" | "on" | "sentences" | "words" | "characters";
  autocorrect: boolean | "on" | "off";
  contenteditable: Booleanish | "" | "plaintext-only";
  draggable: Booleanish;
  enterkeyhint: "enter" | "done" | "go" | "next" | "previous" | "search" | "send";
  exportparts: string;
  hidden: boolean | "" | "hidden" | "until-found";
  inert: boolean;
  inputmode: "none" | "text" | "decimal" | "numeric" | "tel" | "search" | "email" | "url";
  is: string;
  itemid: string;
  itemprop: string;
  itemref: string;
  itemscope: boolean;
  itemtype: string;
  popover: boolean | "" | "auto" | "manual" | "hint";
  spellcheck: Booleanish;
  title: string;
  translate: boolean | "yes" | "no";
  writingsuggestions: Booleanish;
}

interface Sized {
  width: Quantity;
  height: Quantity;
}

interface Fetched {
  crossorigin: CrossOrigin;
  fetchpriority: Priority;
  referrerpolicy: ReferrerPolicy;
}

interface Hyperlink {
  download: string | boolean;
  href: string;
  hreflang: string;
  ping: string;
  referrerpolicy: ReferrerPolicy;
  rel: string;
  target: Target;
  type: string;
}

interface Control {
  disabled: boolean;
  form: string;
  name: string;
}

interface Field extends Control {
  autocomplete: boolean | Suggested<AutoFillField | "on" | "off">;
  required: boolean;
}

interface TextField extends Field {
  dirname: string;
  maxlength: Numeric;
  minlength: Numeric;
  placeholder: string;
  readonly: boolean;
  value: Quantity | bigint;
}

interface Submitter {
  formaction: string;
  formenctype: Encoding;
  formmethod: Method;
  formnovalidate: boolean;
  formtarget: Target;
  popovertarget: string;
  popovertargetaction: "toggle" | "show" | "hide";
}

interface Media {
  autoplay: boolean;
  controls: boolean;
  controlslist: string;
  crossorigin: CrossOrigin;
  disableremoteplayback: boolean;
  loop: boolean;
  muted: boolean;
  preload: "" | "none" | "metadata" | "auto";
  src: string;
}

interface Cell {
  colspan: Numeric;
  headers: string;
  rowspan: Numeric;
}

interface Edit {
  cite: string;
  datetime: string;
}

/** The attributes that only some HTML elements have, by tag. */
export interface HTMLTagTables {
  // The same tag is SVG's link, so it takes what that one commonly has.
  a: Hyperlink & Record<"xlink:href" | "fill" | "stroke" | "transform", string>;
  area: Hyperlink & { alt: string; coords: string; shape: "rect" | "circle" | "poly" | "default" };
  audio: Media;
  base: { href: string; target: Target };
  blockquote: { cite: string };
  button: Control & Submitter & { commandfor: string; type: "button" | "submit" | "reset"; value: Quantity };
  canvas: Sized;
  col: { span: Numeric };
  colgroup: { span: Numeric };
  data: { value: Quantity };
  del: Edit;
  details: { name: string; open: boolean };
  dialog: { closedby: "any" | "closerequest" | "none"; open: boolean };
  embed: Sized & { src: string; type: string };
  fieldset: Control;
  form: {
    "accept-charset": string;
    action: string;
    autocomplete: boolean | "on" | "off";
    enctype: Encoding;
    method: Method;
    name: string;
    novalidate: boolean;
    rel: string;
    target: Target;
  };
  iframe: Sized & {
    allow: string;
    allowfullscreen: boolean;
    loading: Loading;
    name: string;
    referrerpolicy: ReferrerPolicy;
    sandbox: string | boolean;
    src: string;
    srcdoc: string;
  };
  img: Sized & Fetched & {
    alt: string;
    decoding: "sync" | "async" | "auto";
    ismap: boolean;
    loading: Loading;
    sizes: string;
    src: string;
    srcset: string;
    usemap: string;
  };
  input: TextField & Submitter & Sized & {
    accept: string;
    alt: string;
    capture: boolean | "user" | "environment";
    checked: boolean;
    indeterminate: boolean;
    list: string;
    max: Quantity;
    min: Quantity;
    multiple: boolean;
    pattern: string;
    size: Numeric;
    src: string;
    step: Quantity;
    type: Suggested<InputType>;
    webkitdirectory: boolean;
  };
  ins: Edit;
  label: { for: string };
  li: { value: Numeric };
  link: Fetched & {
    as: string;
    blocking: "render";
    disabled: boolean;
    href: string;
    hreflang: string;
    imagesizes: string;
    imagesrcset: string;
    integrity: string;
    media: string;
    rel: string;
    sizes: string;
    type: string;
  };
  map: { name: string };
  meta: Record<"charset" | "content" | "http-equiv" | "media" | "name" | "property", string>;
  meter: Record<"high" | "low" | "max" | "min" | "optimum" | "value", Quantity>;
  object: Sized & { data: string; form: string; name: string; type: string };
  ol: { reversed: boolean; start: Numeric; type: "1" | "a" | "A" | "i" | "I" };
  optgroup: { disabled: boolean; label: string };
  option: { disabled: boolean; label: string; selected: boolean; value: Quantity | bigint };
  output: { for: string; form: string; name: string; value: Quantity };
  progress: { max: Quantity; value: Quantity };
  q: { cite: string };
  script: Fetched & {
    async: boolean;
    blocking: "render";
    defer: boolean;
    integrity: string;
    nomodule: boolean;
    src: string;
    type: string;
  };
  select: Field & { multiple: boolean; size: Numeric; value: Quantity | bigint | readonly Quantity[] };
  slot: { name: string };
  source: Sized & Record<"media" | "sizes" | "src" | "srcset" | "type", string>;
  style: { blocking: "render"; media: string; type: string };
  td: Cell;
  template: { shadowrootdelegatesfocus: boolean; shadowrootmode: "open" | "closed" };
  textarea: TextField & { cols: Numeric; rows: Numeric; wrap: "hard" | "soft" | "off" };
  th: Cell & { abbr: string; scope: "row" | "col" | "rowgroup" | "colgroup" };
  time: { datetime: string };
  track: {
    default: boolean;
    kind: "subtitles" | "captions" | "descriptions" | "chapters" | "metadata";
    label: string;
    src: string;
    srclang: string;
  };
  video: Media & Sized & { disablepictureinpicture: boolean; playsinline: boolean; poster: string };
}
