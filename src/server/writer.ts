import { isHtmlAnnotation } from "../dom/annotations.js";
import { valueText } from "../dom/attribute-text.js";
import { HTML, namespaceOf, namespaceWithin } from "../dom/nodes.js";
import { attributeOrder } from "../dom/rules.js";
import { chosenValues } from "../dom/select.js";
import { mountSuspense, type SuspenseData } from "../suspense/suspense.js";
import type { ElementSpec } from "../tree/blueprint.js";
import { mountComponent } from "../tree/component.js";
import { mountElement } from "../tree/element.js";
import { mountList } from "../tree/list.js";
import type { Props } from "../tree/node.js";
import { mountTemplate, type Template } from "../tree/template.js";
import { attributeHtml } from "./attributes.js";
import type { Components } from "./components.js";
import { escapeRawText, escapeText, withoutNul } from "./escape.js";
import { planOf } from "./plan.js";
import type { ServerStyles } from "./styles.js";
import { isPlainAttribute, rulesOf } from "./tags.js";

/** What the enclosing elements mean for a child. */
export interface Scope {
  readonly namespace: string;
  readonly confusesRawText?: boolean;
  /** The `data-w` of the nearest element with style sheets. */
  readonly sheets?: string;
  /** The escaped values that the enclosing select has yet to find among its options. */
  readonly chosen?: Set<string>;
  readonly multiple?: boolean;
  /** Set inside a `style` or `script`. */
  readonly rawText?: "style" | "script";
}

interface Tag {
  readonly name: string;
  /** The attributes as HTML, but for styles. */
  readonly attributes: string;
  /** The value of each attribute, static or not. */
  readonly props: Props;
}

/** Turns a tree into HTML. */
export class HtmlWriter {
  /** `writeSuspense` gives what stands for a Suspense until its part is known. */
  constructor(
    private readonly styles: ServerStyles,
    private readonly components: Components<Scope>,
    private readonly writeSuspense: (suspense: SuspenseData, scope: Scope) => string,
  ) {}

  child(value: unknown, scope: Scope): string {
    if (typeof value === "string") return scope.rawText ? withoutNul(value) : escapeText(value);
    if (value === undefined) return "";
    if (Array.isArray(value)) {
      let html = "";
      for (let index = 0; index < value.length; index++) html += this.child(value[index], scope);
      return html;
    }
    const child = this.components.childOf(value);
    if (typeof child !== "object") return `${child}`;
    const { mount, type, data } = child;
    if (mount === mountElement) return this.createdElement(type as string, data as Props, scope);
    if (mount === mountTemplate) return this.templateElement((type as Template).spec, data as unknown[], scope);
    if (mount === mountComponent) return this.components.write(child, scope);
    if (mount === mountSuspense) return this.writeSuspense(data as SuspenseData, scope);
    return mount === mountList ? this.child(data, scope) : "";
  }

  private templateElement(spec: ElementSpec, values: unknown[], scope: Scope): string {
    if (scope.namespace !== HTML) return this.unplannedElement(spec, values, scope);
    let result = "";
    for (const { html, value, attribute, element } of planOf(spec)) {
      result += html;
      if (attribute) result += attribute(values[value]);
      else if (element) result += this.unplannedElement(element, values, scope);
      else if (value >= 0) result += this.child(values[value], scope);
    }
    return result;
  }

  private unplannedElement([name, specs, ...children]: ElementSpec, values: unknown[], scope: Scope): string {
    const rules = rulesOf(name);
    const props: Props = Object.create(null);
    for (const [key, setter, value] of specs) props[key] = typeof setter === "string" ? setter : values[value!];
    let attributes = "";
    for (const [key, setter] of specs) {
      if (typeof setter !== "string") attributes += rules.writer(key)(props[key], props.type);
      else if (key !== "style") attributes += attributeHtml(key, setter);
    }
    return this.element({ name, attributes, props }, scope, (inner) => {
      let html = "";
      for (const child of children) {
        if (typeof child === "object") html += this.templateElement(child, values, inner);
        else html += this.child(typeof child === "number" ? values[child] : child, inner);
      }
      return html;
    });
  }

  private createdElement(name: string, props: Props, scope: Scope): string {
    const rules = rulesOf(name);
    let isPlain = rules.isPlain && scope.namespace === HTML;
    const className = isPlain ? onlyClassOf(props) : undefined;
    if (className !== undefined) return rules.startWithClass(className) + this.child(props.children, scope) + rules.end;
    let attributes = "";
    let late = "";
    for (const key in props) {
      if (key === "children") continue;
      isPlain &&= isPlainAttribute(key);
      if (!rules.isPlain && attributeOrder(key)) late += rules.writer(key)(props[key], props.type);
      else attributes += rules.writer(key)(props[key]);
    }
    if (isPlain) return `${rules.start}${attributes}>${this.child(props.children, scope)}${rules.end}`;
    return this.element({ name, attributes: attributes + late, props }, scope, (inner) =>
      this.child(props.children, inner),
    );
  }

  /** The general way, for an element with styles, a namespace, a value or raw content. */
  private element(tag: Tag, scope: Scope, writeChildren: (inner: Scope) => string): string {
    const { props } = tag;
    const namespace = namespaceOf(tag.name, scope.namespace);
    const isHtml = namespace === HTML;
    const name = isHtml ? tag.name.toLowerCase() : tag.name;
    const rules = rulesOf(name);
    // The default of a textarea or a select is in its children too.
    const value = props.value ?? props["attr:value"];
    const hasValue = value !== null && value !== undefined;
    let open = rules.start + tag.attributes;
    let inner = scope;
    if (props.style || props.stylesheet) {
      for (const [key, text] of this.styles.attributes(props.style as never, props.stylesheet as never, scope.sheets)) {
        open += attributeHtml(key, text);
        if (key === "data-w") inner = { ...inner, sheets: text };
      }
    }
    if (!isHtml) inner = { ...inner, namespace: namespaceInForeign(namespace, name, props) };
    if (rules.confusesRawText) inner = { ...inner, confusesRawText: true };
    if (isHtml && (name === "style" || name === "script")) inner = { ...inner, rawText: name };
    if (name === "select" && hasValue) {
      const multiple = (props.multiple ?? false) !== false;
      inner = { ...inner, chosen: new Set(chosenValues(value).map(escapeText)), multiple };
    }

    let content = writeChildren(inner);
    const markup = valueText(props.unsafeHTML);
    if (markup) content = withoutNul(markup);
    else if (name === "textarea" && hasValue) content = escapeText(valueText(value));
    else if (inner.rawText) content = escapeRawText(inner.rawText, content, !!scope.confusesRawText);
    if (name === "option" && scope.chosen) {
      // The select's value decides, whatever the option says.
      const own = hasValue ? escapeText(String(value)) : optionText(content);
      open = open.replace(' selected=""', "");
      if (scope.multiple ? scope.chosen.has(own) : scope.chosen.delete(own)) open += ' selected=""';
    }
    // A parser drops the first line feed of these.
    if (isHtml && !markup && /^(pre|textarea|listing)$/.test(name) && content[0] === "\n") content = `\n${content}`;
    return isHtml && rules.isVoid ? `${open}>` : `${open}>${content}</${name}>`;
  }
}

function namespaceInForeign(namespaceURI: string, localName: string, props: Props): string {
  const element = {
    namespaceURI,
    localName,
    getAttribute: (name: string) => `${props[name] ?? props[`attr:${name}`]}`,
  };
  return isHtmlAnnotation(element) ? HTML : namespaceWithin(element);
}

/** The class of an element that has no other attribute to write. */
function onlyClassOf(props: Props): string | undefined {
  for (const key in props) if (key !== "class" && key !== "children" && typeof props[key] !== "function") return;
  const className = props.class ?? "";
  return typeof className === "string" ? className : undefined;
}

function optionText(html: string): string {
  const text = html.replace(/<[^>]*>/g, "");
  return text.replace(/(?:[\t\n\f ]|&#13;)+/g, " ").replace(/^ | $/g, "");
}
