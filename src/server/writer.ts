import { valueText } from "../dom/attribute-text.js";
import { HTML, namespaceOf, namespaceWithin } from "../dom/nodes.js";
import { attributeOrder } from "../dom/rules.js";
import { chosenValues } from "../dom/select.js";
import type { ElementSpec } from "../tree/blueprint.js";
import { mountComponent } from "../tree/component.js";
import { mountElement } from "../tree/element.js";
import { mountList } from "../tree/list.js";
import type { Props } from "../tree/node.js";
import { checkedChild, type Prerendered } from "../tree/prerender.js";
import { mountTemplate, type Template } from "../tree/template.js";
import { attributeHtml, dynamicAttributeHtml } from "./attributes.js";
import { escapeRawText, escapeText } from "./escape.js";
import { confusesRawText, isVoid, planOf, type Step } from "./plan.js";
import type { ServerStyles } from "./styles.js";

/** What the enclosing elements mean for a child. */
interface Scope {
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

/** Turns prerendered components into HTML. What is left to do waits on a stack, so depth costs no call stack. */
export class HtmlWriter {
  private html = "";
  private readonly stack: (() => void)[] = [];
  private nextComponent = 0;

  constructor(
    private readonly components: Prerendered[],
    private readonly styles: ServerStyles,
  ) {}

  write(): string {
    this.child(this.components[this.nextComponent++].output, { namespace: HTML });
    for (let next; (next = this.stack.pop()); ) next();
    return this.html;
  }

  private child(value: unknown, scope: Scope): void {
    let child = checkedChild(value);
    while (typeof child === "object" && child.mount === mountComponent) child = this.components[this.nextComponent++].output;
    if (typeof child !== "object") {
      this.html += scope.rawText ? child : escapeText(`${child}`);
      return;
    }
    const { mount, type, data } = child;
    if (mount === mountList) this.each(data as unknown[], (item) => this.child(item, scope));
    else if (mount === mountElement) this.stack.push(() => this.createdElement(type as string, data as Props, scope));
    else if (mount === mountTemplate) this.templateElement((type as Template).spec, data as unknown[], scope);
  }

  /** Visits the items in order, each with all that it leaves on the stack. */
  private each<T>(items: readonly T[], visit: (item: T) => void): void {
    const { stack } = this;
    let index = 0;
    const resume = (): void => {
      const height = stack.push(resume);
      while (index < items.length && stack.length === height) visit(items[index++]);
      if (stack.length === height) stack.pop();
    };
    stack.push(resume);
  }

  private templateElement(spec: ElementSpec, values: unknown[], scope: Scope): void {
    this.each<Step>(scope.namespace === HTML ? planOf(spec) : [spec], (step) => {
      if (typeof step === "string") this.html += step;
      else if (typeof step === "number") this.child(values[step], scope);
      else if ("name" in step) this.html += dynamicAttributeHtml(step.tag, step.name, values[step.value]);
      else this.unplannedElement(step, values, scope);
    });
  }

  private unplannedElement([name, specs, ...children]: ElementSpec, values: unknown[], scope: Scope): void {
    const props = Object.fromEntries(specs.map(([key, setter, value]) => [key, typeof setter === "string" ? setter : values[value!]]));
    let attributes = "";
    for (const [key, setter] of specs) {
      if (typeof setter !== "string") attributes += dynamicAttributeHtml(name, key, props[key], props.type);
      else if (key !== "style") attributes += attributeHtml(key, setter);
      if (setter === "" && key === "multiple") props[key] = true;
    }
    this.element({ name, attributes, props }, scope, (inner) =>
      this.each(children, (child) => {
        if (typeof child === "object") this.templateElement(child, values, inner);
        else this.child(typeof child === "number" ? values[child] : child, inner);
      }),
    );
  }

  private createdElement(name: string, props: Props, scope: Scope): void {
    let attributes = "";
    let late = "";
    for (const key in props) {
      if (key === "children") continue;
      const html = dynamicAttributeHtml(name, key, props[key], props.type);
      if (html && attributeOrder(key)) late += html;
      else attributes += html;
    }
    this.element({ name, attributes: attributes + late, props }, scope, (inner) => this.child(props.children, inner));
  }

  private element(tag: Tag, scope: Scope, writeChildren: (inner: Scope) => void): void {
    const { props } = tag;
    const namespace = namespaceOf(tag.name, scope.namespace);
    const isHtml = namespace === HTML;
    const name = isHtml ? tag.name.toLowerCase() : tag.name;
    let open = `<${name}${tag.attributes}`;
    let inner = scope;
    if (props.style || props.stylesheet) {
      for (const [key, text] of this.styles.attributes(props.style as never, props.stylesheet as never, scope.sheets)) {
        open += attributeHtml(key, text);
        if (key === "data-w") inner = { ...inner, sheets: text };
      }
    }
    if (!isHtml) inner = { ...inner, namespace: namespaceWithin({ namespaceURI: namespace, localName: name }) };
    if (confusesRawText(name)) inner = { ...inner, confusesRawText: true };
    if (isHtml && (name === "style" || name === "script")) inner = { ...inner, rawText: name };
    const hasValue = props.value !== null && props.value !== undefined;
    if (name === "select" && hasValue) {
      inner = { ...inner, chosen: new Set(chosenValues(props.value).map(escapeText)), multiple: (props.multiple ?? false) !== false };
    }

    // The content is written apart, since the start tag may depend on it.
    const before = this.html;
    this.html = "";
    this.stack.push(() => {
      let content = this.html;
      const markup = valueText(props.unsafeHTML);
      if (markup) content = markup;
      else if (name === "textarea" && hasValue) content = escapeText(valueText(props.value));
      else if (inner.rawText) content = escapeRawText(inner.rawText, content, !!scope.confusesRawText);
      if (name === "option" && scope.chosen) {
        // The select's value decides, whatever the option says.
        open = open.replace(' selected=""', "");
        if (isChosen(hasValue ? escapeText(String(props.value)) : optionText(content), scope)) open += ' selected=""';
      }
      // A parser drops the first line feed of these.
      if (isHtml && !markup && /^(pre|textarea|listing)$/.test(name) && content[0] === "\n") content = `\n${content}`;
      this.html = isHtml && isVoid(name) ? `${before}${open}>` : `${before}${open}>${content}</${name}>`;
    });
    writeChildren(inner);
  }
}

function optionText(html: string): string {
  return html.replace(/<[^>]*>/g, "").replace(/(?:[\t\n\f ]|&#13;)+/g, " ").replace(/^ | $/g, "");
}

function isChosen(value: string, { chosen, multiple }: Scope): boolean {
  return multiple ? chosen!.has(value) : chosen!.delete(value);
}
