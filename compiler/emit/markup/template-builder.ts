// Makes templates. It knows no syntax tree: `.sx` and TSX each describe their elements to it.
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
import type { Span } from "../../diagnostics/index.js";
import { valueCode, type Attribute, type MarkupWriter, type Piece } from "./model.js";
import { checkNesting, type Shape } from "./nesting.js";
import { bracketed, call, quoted } from "./pieces.js";

export interface TemplateElement {
  name: string;
  /** Where the name stands. */
  span: Span;
  /** All of the element. */
  source: Span;
  /** Each is a literal or generated, and none is `key`. */
  attributes: Attribute[];
  children(): TemplateChild[];
}

export type TemplateChild =
  | { kind: "text"; text: string; span: Span }
  | {
      kind: "value";
      code: Piece;
      /** Set if it can be a part of the template around it. */
      element?: TemplateElement;
      /** Set if it is known to be a DOM tag. */
      shape?: Shape;
      /** Whether it is likely to be one text or a list of tags. Any other may well put texts beside tags. */
      isPlainData: boolean;
    };

/** Hoists the elements from `root` down as one template, and calls it. `maker` may wrap the code that makes it. */
export function templateCode(
  writer: MarkupWriter,
  root: TemplateElement,
  key: Piece | null,
  maker = (code: string): string => code,
): Piece {
  const builder = new TemplateBuilder(writer);
  const shapes: Shape[] = [];
  const spec = builder.element(root, shapes);
  checkNesting(writer.reporter, shapes[0]);
  const hint = `${root.name.replace(/\W/g, "")}Template`;
  const build = builder.isInert ? `, ${writer.helper("inertBlueprint")}` : "";
  const make = writer.helper(builder.isMixed ? "template" : "plainTemplate");
  const name = writer.hoist(hint, maker(`/* @__PURE__ */ ${make}(${spec}${build})`));
  const { values } = builder;
  return call(name, values.length > 0 || key ? bracketed(writer, "[]", values, root.source) : null, key);
}

const setterNames = new Map<unknown, string>(Object.entries(setters).map(([name, setter]) => [setter, name]));

/** Makes the text of an `ElementSpec` (src/tree/blueprint.ts), and collects its values in source order. */
class TemplateBuilder {
  readonly values: Piece[] = [];
  /** Whether it takes `inertBlueprint` to build. */
  isInert = false;
  /** Whether a text may come to stand among other children. `plainTemplate` ships no code to find its place again. */
  isMixed = false;

  constructor(private readonly writer: MarkupWriter) {}

  /** Adds the element's shape to `siblings`. */
  element(tag: TemplateElement, siblings: Shape[]): string {
    const { name } = tag;
    const shape: Shape = { name, span: tag.span, children: [] };
    siblings.push(shape);
    this.isInert ||= comesToLife(name, []) || holdsFallback(name) || name === "annotation-xml";
    let spec = `[${quoted(name)}, [${this.attributes(tag)}]`;
    const content = tag.children();
    if (holdsOnlyText(name)) return content.length === 0 ? `${spec}]` : `${spec}, ${this.onlyText(tag, content)}]`;
    // The namespace of these children is known only when the attribute has its value.
    const waits =
      name === "annotation-xml" &&
      tag.attributes.some(({ name, value }) => /encoding$/.test(name) && value.kind !== "literal");
    for (const child of content) {
      const childSpec = this.child(child, shape.children, waits);
      this.isMixed ||=
        typeof childSpec === "number" && (content.length > 1 || (child.kind === "value" && !child.isPlainData));
      spec += `, ${childSpec}`;
    }
    return `${spec}]`;
  }

  private hole(value: Piece): number {
    return this.values.push(value) - 1;
  }

  private child(child: TemplateChild, siblings: Shape[], standsApart: boolean): string | number {
    if (child.kind === "text") {
      if (/[^ \t\n]/.test(child.text)) siblings.push({ name: null, span: child.span, children: [] });
      return quoted(child.text);
    }
    if (child.element && !standsApart) return this.element(child.element, siblings);
    if (child.shape) siblings.push(child.shape);
    return this.hole(child.code);
  }

  private onlyText({ source }: TemplateElement, content: TemplateChild[]): string | number {
    const { writer } = this;
    if (content.length === 1 && content[0].kind === "text") return quoted(content[0].text);
    const parts = content.map((child) => (child.kind === "text" ? quoted(child.text) : child.code));
    return this.hole(call(writer.helper("joinText"), bracketed(writer, "[]", parts, source)));
  }

  private attributes({ name: tag, attributes }: TemplateElement): string {
    if (attributes.length === 0) return "";
    const waitsForHole = attributes.some(
      ({ name, value }) => value.kind !== "literal" && (constrainsValue(tag, name) || name === "loading"),
    );
    const specs: { order: number; spec: string }[] = [];
    for (const attribute of attributes) {
      const order = attributeOrder(attribute.name);
      specs.push({ order, spec: this.attribute(tag, attribute, waitsForHole && order > 0) });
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
    return `[${quoted(name)}, ${this.writer.helper(setter)}, ${this.hole(valueCode(value))}]`;
  }

  /** For a value that is known to be a function, a smaller setter does. */
  private setterOf(tag: string, { name, value }: Attribute): unknown {
    const setter = setters.setterFor(tag, name);
    if (value.kind !== "generated" || !value.isInline) return setter;
    if (setter === setters.setBind) return setters.setInlineBind;
    return setter === setters.setAttribute ? setters.setHandler : setter;
  }
}
