import { attributeWriter, type AttributeWriter } from "./attributes.js";

/** Names can come from data, so the caches have a bound. */
const MAX_NAMES = 500;

/** What the server knows of a tag name. */
export class TagRules {
  readonly isVoid: boolean;
  /** Whether a parser may read a `style` or `script` under this element as markup. */
  readonly confusesRawText: boolean;
  /** Whether its HTML depends on nothing around it, and it changes nothing for its children. */
  readonly isPlain: boolean;
  readonly start: string;
  readonly end: string;
  private readonly startsByClass = new Map<string, string>();
  private readonly writers = new Map<string, AttributeWriter>();

  constructor(private readonly tag: string) {
    this.isVoid = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i.test(tag);
    this.confusesRawText = /^(svg|math|select|noscript|noembed|noframes|xmp|iframe|frameset)$/i.test(tag);
    this.isPlain = !this.confusesRawText && !/^(img|input|option|textarea|pre|listing|style|script)$|[A-Z]/.test(tag);
    this.start = `<${tag}`;
    this.end = this.isVoid ? "" : `</${tag}>`;
  }

  /**
   * The start tag for a class alone. Classes repeat, and a page that is joined from fewer
   * pieces is much quicker to flatten and to collect.
   */
  startWithClass(name: string): string {
    let html = this.startsByClass.get(name);
    if (html === undefined) {
      html = [this.start, this.writer("class")(name), ">"].join("");
      if (this.startsByClass.size < MAX_NAMES) this.startsByClass.set(name, html);
    }
    return html;
  }

  writer(name: string): AttributeWriter {
    let writer = this.writers.get(name);
    if (!writer) {
      writer = attributeWriter(this.tag, name);
      if (this.writers.size < MAX_NAMES) this.writers.set(name, writer);
    }
    return writer;
  }
}

const rulesByTag = /* @__PURE__ */ new Map<string, TagRules>();

export function rulesOf(tag: string): TagRules {
  let rules = rulesByTag.get(tag);
  if (!rules) {
    rules = new TagRules(tag);
    if (rulesByTag.size < MAX_NAMES) rulesByTag.set(tag, rules);
  }
  return rules;
}

/** Whether an element with this attribute needs more than its own tag written. */
export function isPlainAttribute(name: string): boolean {
  return name !== "style" && name !== "stylesheet" && name !== "unsafeHTML";
}
