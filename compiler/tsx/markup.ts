// Hands the tags of TSX to the markup lowering. A tag that it cannot express exactly stays a call of the runtime.
import { hasOwnWriter, holdsFallback, isControlProperty, isTagName } from "../../src/dom/rules.js";
import { isBindable } from "../../src/dom/two-way.js";
import { componentCode } from "../emit/markup/components.js";
import { withOneStyle } from "../emit/markup/intrinsics-styles.js";
import { componentTags, elementTags } from "../emit/markup/intrinsics.js";
import { valueCode, type Attribute, type Piece, type Tag, type Value } from "../emit/markup/model.js";
import { bracketed, call, quoted } from "../emit/markup/pieces.js";
import { templateCode, type TemplateChild, type TemplateElement } from "../emit/markup/template-builder.js";
import { expandBindings } from "../emit/markup/two-way.js";
import { isComponentName } from "../locals/rules.js";
import { isComponentValue } from "./exports.js";
import { mayBeObject } from "./identity.js";
import { isInlineFunction } from "./locals.js";
import type { Output } from "./output.js";
import type { Scopes } from "./scopes.js";
import { classicCallee, readTagCall, type Prop, type TagCall } from "./tags.js";
import { isFunction, lastName, outcomes, runs, stringOf, withoutParentheses, type Node } from "./tree.js";

/** A prop with a capital holds a component, which must keep its own identity. */
export function isInlineProp(scopes: Scopes, { name, value }: Prop): boolean {
  return !isComponentName(name) && isInlineFunction(scopes, value);
}

const isStyle = (name: string): boolean => name === "style" || name.startsWith("s:");
const layoutName = /^(?:gap|padding|wrap|(?:horizontal|vertical)Align|name|size|width|height)$/;

function asCode(attribute: Attribute): Attribute {
  return { ...attribute, value: { kind: "generated", code: valueCode(attribute.value) } };
}

/** The lowering gathers styles and layout in one place. That must not move a value past one that has effects. */
function keepsOrder(props: Prop[], isBuiltIn: boolean): boolean {
  const gathered = props.filter(
    ({ name }) => isStyle(name) || (isBuiltIn && (layoutName.test(name) || /^(?:type|shadow)$/.test(name))),
  );
  if ((!isBuiltIn && gathered.length < 2) || gathered.every(({ value }) => value.type === "Literal")) return true;
  const hasEffects = ({ type }: Node): boolean =>
    /^(?:Call|New|Assignment|Update|Await|Yield|TaggedTemplate)Expression$/.test(type);
  return !props.some(({ value }) => runs(value, hasEffects));
}

export class MarkupReader {
  constructor(
    private readonly scopes: Scopes,
    private readonly output: Output,
    /** The tags that are known to be imported components. */
    private readonly importedComponents: ReadonlySet<Node>,
    private readonly code: (expression: Node) => Piece,
  ) {}

  /** Nothing for a call that stays as it is. */
  lower(tag: TagCall): Piece | undefined {
    const { output } = this;
    const key = tag.key ? this.code(tag.key) : null;
    const element = this.element(tag);
    if (element) {
      const maker = (code: string): string => {
        const made = `/* @__PURE__ */ ${output.helper("jsxTemplate")}(${code})`;
        return this.hasMovableHoles(tag) ? `/* @__PURE__ */ ${output.helper("withMovableHoles")}(${made})` : made;
      };
      return templateCode(output, element, key, maker);
    }
    if (stringOf(tag.type) !== undefined) return undefined;
    if (tag.isPlain && tag.props.length === 0 && this.scopes.runtimeName(tag.type) === "Fragment")
      return call(output.helper("jsxFragment"), this.childrenCode(tag) ?? "undefined", key);
    return this.component(tag, key) ?? this.dynamic(tag);
  }

  private childrenCode({ children, call }: TagCall): Piece | undefined {
    const items = children.map(this.code);
    return items.length > 1 ? bracketed(this.output, "[]", items, call) : items[0];
  }

  private isComponent(type: Node): boolean {
    const { scopes } = this;
    const variable = scopes.uses.get(type);
    if (this.importedComponents.has(type) || (variable && isComponentValue(scopes, scopes.valueOf(variable))))
      return true;
    return componentTags.includes(this.builtInName(type));
  }

  /** "Style" for `w.Style`. */
  private builtInName(type: Node): string {
    return type.type === "MemberExpression" && this.scopes.runtimeName(type.object) === "w" ? lastName(type) : "";
  }

  private component(tag: TagCall, key: Piece | null): Piece | undefined {
    if (!this.isComponent(tag.type) || tag.props.some(({ name }) => /^(?:s|meta):/.test(name))) return undefined;
    const props = this.read(tag, { kind: "component", code: "" })?.attributes;
    if (!props) return undefined;
    const code = this.childrenCode(tag);
    const isInline = tag.children.length === 1 && isInlineFunction(this.scopes, tag.children[0]);
    if (code) props.push({ name: "children", span: tag.call, value: { kind: "generated", code, isInline } });
    const helper = code ? "jsxComponent" : "component";
    return componentCode(this.output, helper, this.code(tag.type), props, key, tag.call);
  }

  /** The runtime sorts such a tag out, but need not guess which of the props that are written out are inline. */
  private dynamic({ call: whole, certain }: TagCall): Piece | undefined {
    const { output, scopes } = this;
    const known = certain.filter(({ value }) => mayBeObject(value));
    if (known.length === 0) return undefined;
    const entries = known.map((prop) => `[${quoted(prop.name)}, ${isInlineProp(scopes, prop)}]`);
    const isClassic = classicCallee.test(scopes.runtimeName(whole.callee)!);
    const values = (isClassic ? whole.arguments : whole.arguments.slice(0, 3)).map(this.code);
    const made = [this.code(whole.callee), call("", ...values)];
    const list = output.hoist("knownProps", `/* @__PURE__ */ new Map([${entries.join(", ")}])`);
    return call(output.helper("withKnownProps"), made, list);
  }

  private read(tag: TagCall, type: Tag["type"]): Tag | undefined {
    if (!tag.isPlain || !tag.props.every((prop) => this.canBind(prop, tag))) return undefined;
    const attributes = tag.props.map((prop) => ({ name: prop.name, span: prop.value, value: this.value(prop, type) }));
    return expandBindings(this.output, { type, span: tag.type, attributes, spreads: [], children: [] });
  }

  /** A binding's code is written twice, and does not allow for a missing state or for a prop that it replaces. */
  private canBind({ name, value }: Prop, { type, props }: TagCall): boolean {
    if (!name.startsWith("bind:")) return true;
    const { scopes } = this;
    const variable = scopes.uses.get(value);
    const made = variable && scopes.valueOf(variable);
    const maker = made && "callee" in made ? scopes.runtimeName(made.callee) : undefined;
    const bound = name.slice("bind:".length);
    const tag = stringOf(type) ?? (this.builtInName(type) && "div");
    const own = props.find((prop) => prop.name === "value")?.value;
    return (
      (maker === "useState" || maker === "State") &&
      (!tag || isBindable(tag, bound)) &&
      (!tag || bound !== "group" || own?.type === "Literal" || own?.type === "Identifier") &&
      !props.some((prop) => [bound === "group" ? "checked" : bound, `${bound}Change`].includes(prop.name))
    );
  }

  private value(prop: Prop, type: Tag["type"]): Value {
    const { name, value } = prop;
    const literal = value.type === "Literal" && value.value === true ? true : stringOf(value);
    // To `h` a literal is a value like any other: it controls a field, and is checked as a style or as a URL.
    const isValue =
      type.kind !== "dom" ||
      isControlProperty(type.name, name) ||
      hasOwnWriter(name.replace(/^attr:/, "")) ||
      name === "stylesheet" ||
      /^on|^(?:attr:)?(?:innerhtml|outerhtml|srcdoc)$/i.test(name) ||
      /javascript:/i.test(`${literal}`.replace(/[\0- ]/g, ""));
    if (literal !== undefined && !isValue) return { kind: "literal", literal, span: value };
    return { kind: "generated", code: this.code(value), isInline: isInlineProp(this.scopes, prop) };
  }

  private element(tag: TagCall): TemplateElement | undefined {
    const builtIn = elementTags.get(this.builtInName(tag.type));
    const written = builtIn ? "div" : stringOf(tag.type);
    if (written === undefined || !isTagName(written)) return undefined;
    const hasContent = tag.children.length > 0;
    const needsRuntime = ({ name }: Prop): boolean =>
      !/^(?!metadata$)[a-z][\w:.-]*$/i.test(name) || (name === "unsafeHTML" && hasContent);
    if (tag.props.some(needsRuntime) || (hasContent && holdsFallback(written))) return undefined;
    if (tag.children.some((child) => this.isSheet(child)) || !keepsOrder(tag.props, !!builtIn)) return undefined;

    let read: Tag | null | undefined = this.read(tag, { kind: "dom", name: written });
    // An icon gets its name by way of its style, as it does from `h`.
    const isIcon = this.builtInName(tag.type) === "EyeExp";
    if (read && isIcon) read.attributes = read.attributes.map((each) => (each.name === "name" ? asCode(each) : each));
    if (read && builtIn) read = builtIn(this.output, read);
    if (read?.type.kind !== "dom") return undefined;
    // A style is always a hole, since its setter cannot take over from a static one.
    const styled = { ...read, attributes: read.attributes.map((each) => (isStyle(each.name) ? asCode(each) : each)) };
    const { attributes } = withOneStyle(this.output, styled);
    const children = (): TemplateChild[] => tag.children.map((child) => this.child(child));
    return { name: read.type.name, span: tag.type, source: tag.call, attributes, children };
  }

  private isSheet(child: Node): boolean {
    return outcomes(child).some((node) => {
      const tag = readTagCall(this.scopes, node);
      return tag && this.builtInName(tag.type) === "Style";
    });
  }

  private child(child: Node): TemplateChild {
    const text = stringOf(child);
    if (text) return { kind: "text", text, span: child };
    const tag = readTagCall(this.scopes, child);
    const element = tag && !tag.key ? this.element(tag) : undefined;
    const isPlainData =
      !tag &&
      /^(?:Identifier|MemberExpression|CallExpression)$/.test(child.type) &&
      !lastName(child).endsWith("children");
    return { kind: "value", code: this.code(child), element, isPlainData };
  }

  /** Whether some element of a template has two children that may have keys. */
  private hasMovableHoles({ children }: TagCall): boolean {
    const mayHaveKey = (child: Node): boolean =>
      outcomes(child).some((node) => {
        const tag = readTagCall(this.scopes, node);
        return tag ? !!tag.key || !tag.isPlain : mayBeObject(node) && !isFunction(node);
      });
    const tags = children.flatMap((child) => readTagCall(this.scopes, withoutParentheses(child)) ?? []);
    return children.filter(mayHaveKey).length > 1 || tags.some((tag) => this.element(tag) && this.hasMovableHoles(tag));
  }
}
