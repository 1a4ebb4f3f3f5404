import { moduleRunnerTransform, transformWithOxc } from "vite";
import { hydrate, mount, type Node } from "whack-ds";
import { renderToString } from "whack-ds/server";

/** The ways to write a tree. The same markup is valid in each, if its expressions are plain JavaScript. */
export const dialects = ["h", "tsx", "sx", "compiled tsx"] as const;
export const modes = ["client", "hydrate"] as const;

const entries = {
  "whack-ds": () => import("whack-ds"),
  "whack-ds/internal": () => import("whack-ds/internal"),
  "whack-ds/jsx-runtime": () => import("whack-ds/jsx-runtime"),
};

/** What the plugin makes of a module. Imports with a capital are taken for components, as a build finds them to be. */
export async function compileTsx(source: string): Promise<string> {
  const { lowerScript } = await import("../../compiler/tsx/index.js");
  const { code } = await transformWithOxc(source, "module.tsx", { jsx: { importSource: "whack-ds" } });
  const isComponent = ({ name }) => /^[A-Z](?!.*Tag$)/.test(name);
  return (await lowerScript(code, "module.tsx", isComponent, true))?.code ?? code;
}

async function translate(markup: string, dialect: string, names: string[]): Promise<string> {
  const imports = names.map((name) => `import { ${name} } from "scope";`).join(" ");
  const definition = `function view(d) { return (${markup}) }`;
  if (dialect === "sx") {
    const { compile } = await import("whack-ds/compiler");
    const { code, diagnostics } = compile(`${imports} public ${definition}`, { filename: "markup.sx", dev: true });
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (error) throw new Error(`${error.message} (${error.line}:${error.column}) in ${definition}`);
    return code;
  }
  const jsx =
    dialect === "h" ? { runtime: "classic", pragma: "h", pragmaFrag: "Fragment" } : { importSource: "whack-ds" };
  const source = `import { h, Fragment } from "whack-ds"; ${imports} export ${definition}`;
  if (dialect === "compiled tsx") return compileTsx(source);
  return (await transformWithOxc(source, "markup.jsx", { jsx })).code;
}

const AsyncFunction = translate.constructor as FunctionConstructor;

/** Compiles markup to a function of its data, `d`. The markup also sees the names in `scope`. */
export async function compileMarkup(markup: string, dialect: string, scope = {}): Promise<(data?) => Node> {
  return (await runModule(await translate(markup, dialect, Object.keys(scope)), scope)).view;
}

/** Runs JavaScript in memory, and gives its exports. It may import the runtime, and "scope". */
export async function runModule(module: string, scope = {}) {
  const { code } = (await moduleRunnerTransform(module, null, "markup.js", module))!;
  const exports = {} as Record<string, never>;
  const run = new AsyncFunction("__vite_ssr_import__", "__vite_ssr_exportName__", `"use strict";${code}`);
  await run(
    (specifier) => (specifier === "scope" ? scope : entries[specifier]()),
    (name, get) => Object.defineProperty(exports, name, { get, enumerable: true }),
  );
  return exports;
}

/** A container that holds the server's HTML, as parse5 reads it for jsdom. */
export function serverContainer(node: Node, options?): HTMLElement {
  const container = document.createElement("div");
  container.innerHTML = renderToString(node, options).html;
  return container;
}

/** Renders in a connected container for the length of `use`. An error in a render, or an element that hydration made anew, throws. */
export function withRoot<T>(
  node: Node,
  mode: string,
  use: (container: HTMLElement, update: (node: Node) => void) => T,
): T {
  const container = document.body.appendChild(
    mode === "hydrate" ? serverContainer(node) : document.createElement("div"),
  );
  const sent = [...container.querySelectorAll("*")];
  const errors: unknown[] = [];
  const root = (mode === "hydrate" ? hydrate : mount)(node, container, { error: (error) => errors.push(error) });
  try {
    const shown = [...container.querySelectorAll("*")];
    if (mode === "hydrate" && (shown.length !== sent.length || shown.some((element, at) => element !== sent[at]))) {
      throw new Error(`Hydration did not keep the server's elements: ${container.innerHTML}`);
    }
    const result = use(container, root.update);
    if (errors.length) throw errors[0];
    return result;
  } finally {
    root.unmount();
    container.remove();
  }
}

const prefixes = { "http://www.w3.org/2000/svg": "svg:", "http://www.w3.org/1998/Math/MathML": "math:" };

/** A parent's content as text that shows namespaces, sorts attributes, and ignores comments and where texts are split. */
export function outline(parent: ParentNode): string {
  let text = "";
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE) text += node.nodeValue!.replaceAll("<", "&lt;");
    if (!(node instanceof Element)) continue;
    const name = (prefixes[node.namespaceURI!] ?? "") + node.localName;
    const attributes = [...node.attributes].map(({ name, value }) => ` ${name}${value && `=${JSON.stringify(value)}`}`);
    const inner = outline(node instanceof HTMLTemplateElement ? node.content : node);
    text += `<${name}${attributes.sort().join("")}${inner ? `>${inner}</${name}>` : "/>"}`;
  }
  return text;
}

/** What the controls in a container show now. */
export function liveValues(container: Element): unknown[] {
  return [...container.querySelectorAll<HTMLInputElement>("input, textarea, select")].map((control) => {
    if (control instanceof HTMLSelectElement) return [...control.options].filter((o) => o.selected).map((o) => o.value);
    return /checkbox|radio/.test(control.type) ? control.checked : control.value;
  });
}
