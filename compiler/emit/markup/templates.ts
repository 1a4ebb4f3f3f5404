import {
  attributeOrder,
  comesToLife,
  constrainsValue,
  hasOwnWriter,
  holdsFallback,
  holdsOnlyText,
  literalAttribute,
} from "../../../src/dom/rules.js";
import * as setters from "../../../src/tree/setters.js";
import type { Emitter } from "../context.js";
import { attributeCode, checkSpelling, isInlineFunction, keyCode } from "./attributes.js";
import { childCode, contentOf, type Content } from "./children.js";
import { emitTag } from "./index.js";
import type { Attribute, Piece } from "./model.js";
import { checkNesting, type Shape } from "./nesting.js";
import { bracketed, call, quoted } from "./pieces.js";
import { lowerTag, type LoweredTag } from "./read.js";
import { routerTag } from "./router.js";

export type DomTag = LoweredTag & { type: { kind: "dom" } };

/** Whether all that the tag does to its element is known ahead of time. */
export function fitsTemplate(tag: LoweredTag): tag is DomTag {
  if (tag.type.kind !== "dom" || tag.spread) return false;
  const hasContent = tag.children.length > 0;
  return !tag.attributes.some(
    ({ name }) => name === "children" || name === "metadata" || (name === "unsafeHTML" && hasContent),
  );
}

/** Hoists the DOM tags from `root` down as one template, and calls it with the values of its holes. */
export function templateCall(emitter: Emitter, root: DomTag): Piece {
  const builder = new TemplateBuilder(emitter);
  const shapes: Shape[] = [];
  const spec = builder.element(root, shapes);
  checkNesting(emitter.reporter, shapes[0]);
  const hint = `${root.type.name.replace(/\W/g, "")}Template`;
  const build = builder.isInert ? `, ${emitter.helper("inertBlueprint")}` : "";
  // Hot reload knows a template by this name, and size does not count there.
  const make = emitter.helper(builder.isMixed || emitter.options.dev ? "template" : "plainTemplate");
  const name = emitter.hoist(hint, `/* @__PURE__ */ ${make}(${spec}${build})`);
  const key = keyCode(root);
  return call(
    name,
    builder.values.length > 0 || key ? bracketed(emitter, "[]", builder.values, root.source) : null,
    key,
  );
}

const setterNames = new Map<unknown, string>(Object.entries(setters).map(([name, setter]) => [setter, name]));

/** Makes the text of an `ElementSpec` (src/tree/blueprint.ts), and collects its values in source order. */
class TemplateBuilder {
  readonly values: Piece[] = [];
  /** Whether it takes `inertBlueprint` to build. */
  isInert = false;
  /** Whether a text may come to stand among other children. `plainTemplate` ships no code to find its place again. */
  isMixed = false;

  constructor(private readonly emitter: Emitter) {}

  /** Adds the element's shape to `siblings`. */
  element(tag: DomTag, siblings: Shape[]): string {
    const { name } = tag.type;
    const shape: Shape = { name, span: tag.span, children: [] };
    siblings.push(shape);
    this.isInert ||= comesToLife(name, []) || holdsFallback(name) || name === "annotation-xml";
    let spec = `[${quoted(name)}, [${this.attributes(tag)}]`;
    const content = contentOf(tag.children);
    if (holdsOnlyText(name)) return content.length === 0 ? `${spec}]` : `${spec}, ${this.onlyText(tag, content)}]`;
    // The namespace of these children is known only when the attribute has its value.
    const waits =
      name === "annotation-xml" &&
      tag.attributes.some(({ name, value }) => /encoding$/.test(name) && value.kind !== "literal");
    for (const child of content) {
      const childSpec = this.child(child, shape.children, waits);
      this.isMixed ||= typeof childSpec === "number" && (content.length > 1 || !this.isPlainData(child));
      spec += `, ${childSpec}`;
    }
    return `${spec}]`;
  }

  /** Whether an only child is likely to be one text or a list of tags. Any other may well put texts beside tags. */
  private isPlainData(child: Content): boolean {
    if (child.kind !== "XmlInterpolation") return false;
    const { kind, start, end } = child.expression;
    return /^(Identifier|Member|Index|Call)$/.test(kind) && !this.emitter.text.slice(start, end).endsWith("children");
  }

  private hole(value: Piece): number {
    return this.values.push(value) - 1;
  }

  private child(child: Content, siblings: Shape[], standsApart: boolean): string | number {
    if (child.kind === "XmlText") {
      if (/[^ \t\n]/.test(child.value)) siblings.push({ name: null, span: child, children: [] });
      return quoted(child.value);
    }
    if (child.kind !== "XmlElement" || routerTag(this.emitter, child)) return this.hole(childCode(child));
    const tag = lowerTag(this.emitter, child);
    // A key belongs to a node, and only a template's root is one.
    if (fitsTemplate(tag) && !keyCode(tag) && !standsApart) return this.element(tag, siblings);
    if (tag.type.kind === "dom") siblings.push({ name: tag.type.name, span: tag.span, children: [] });
    return this.hole(() => emitTag(this.emitter, tag));
  }

  private onlyText({ type, source }: DomTag, content: Content[]): string | number {
    const { emitter } = this;
    const element = content.find((child) => child.kind === "XmlElement");
    if (element) emitter.reporter.report("text-only-element", element.tag, { name: type.name });
    if (content.length === 1 && content[0].kind === "XmlText") return quoted(content[0].value);
    return this.hole(call(emitter.helper("joinText"), bracketed(emitter, "[]", content.map(childCode), source)));
  }

  private attributes({ type, attributes }: DomTag): string {
    if (attributes.length === 0) return "";
    const waitsForHole = attributes.some(
      ({ name, value }) => value.kind !== "literal" && (constrainsValue(type.name, name) || name === "loading"),
    );
    const specs: { order: number; spec: string }[] = [];
    for (const attribute of attributes) {
      if (attribute.name === "key") continue;
      checkSpelling(this.emitter, attribute);
      const order = attributeOrder(attribute.name);
      specs.push({ order, spec: this.attribute(type.name, attribute, waitsForHole && order > 0) });
    }
    return specs
      .sort((a, b) => a.order - b.order)
      .map(({ spec }) => spec)
      .join(", ");
  }

  /** `comesLate` is for a literal that a browser must not see before some dynamic attribute is set. */
  private attribute(tag: string, attribute: Attribute, comesLate: boolean): string {
    const { name, value } = attribute;
    let setter: string;
    if (value.kind === "literal") {
      const fixed = literalAttribute(tag, name, value.literal);
      if (fixed && !comesLate) {
        this.isInert ||= comesToLife(tag, [fixed[0]]) || hasOwnWriter(fixed[0]);
        return `[${quoted(fixed[0])}, ${quoted(fixed[1])}]`;
      }
      setter = setterNames.get(fixed ? setters.setAttribute : setters.literalSetterFor(tag, name))!;
    } else {
      setter = (value.kind === "generated" && value.setter) || setterNames.get(this.setterOf(tag, attribute))!;
    }
    return `[${quoted(name)}, ${this.emitter.helper(setter)}, ${this.hole(attributeCode(this.emitter, attribute))}]`;
  }

  /** For a value that is known to be a function, a smaller setter does. */
  private setterOf(tag: string, { name, value }: Attribute): unknown {
    const setter = setters.setterFor(tag, name);
    if (!isInlineFunction(this.emitter, value)) return setter;
    if (setter === setters.setBind) return setters.setInlineBind;
    return setter === setters.setAttribute ? setters.setHandler : setter;
  }
}
