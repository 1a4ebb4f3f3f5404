import type { BuiltinBinding } from "./bindings.js";
import type { ClassSummary, MemberSummary } from "./summary.js";

export const runtimeModule = "whack-ds";
export const routerModule = "whack-ds/router";
export const xmlModule = "whack-ds/xml";
export const internalModule = "whack-ds/internal";

/** Where a built-in name's value is: a module (none for a global) and a name there (none for a type alone). */
type Source = readonly [module: string | undefined, target: string | undefined];

const words = (text: string): string[] => text.trim().split(/\s+/);
const exportsOf = (module: string | undefined, names: string): [string, Source][] =>
  words(names).map((name) => [name, [module, name]]);
const typesOnly = (names: string, module?: string): [string, Source][] =>
  words(names).map((name) => [name, [module, undefined]]);

const events = [...exportsOf(runtimeModule, "EventTarget EventEmitter"), ...typesOnly("IEventTarget IEventEmitter")];

/** As a value, a primitive type is the function that converts to it. */
const topLevel = new Map<string, Source>([
  ["int", [internalModule, "toInt"]],
  ["uint", [internalModule, "toUint"]],
  ["short", [internalModule, "toShort"]],
  ["byte", [internalModule, "toByte"]],
  ["float", [internalModule, "toFloat"]],
  ["long", [internalModule, "toBigInt"]],
  ["bigint", [internalModule, "toBigInt"]],
  ["double", [undefined, "Number"]],
  ["decimal", [undefined, "Number"]],
  ["number", [undefined, "Number"]],
  ["string", [undefined, "String"]],
  ["boolean", [undefined, "Boolean"]],
  ["ByteArray", [undefined, "Uint8Array"]],
  ["trace", [undefined, "console.log"]],
  ["assert", [internalModule, "assert"]],
  ...exportsOf(xmlModule, "XML XMLList"),
  ...typesOnly("Embed"),
  ...events,
]);

const whackDs = new Map<string, Source>([
  ...exportsOf(runtimeModule, "mount hydrate flush h Fragment UIComponent State BindableReference ContextReference"),
  ...exportsOf(runtimeModule, "useState useBindable createContext useContext useEffect useCallback useDerived"),
  ...exportsOf(
    runtimeModule,
    "useAsync useExternal useId derived effect untrack lazy clone equals byReference EyeExp w",
  ),
  ...exportsOf("whack-ds/select", "createSelector useSelector"),
  ...exportsOf("whack-ds/css", "css parseStyleSheet"),
  ["ContextValue", [runtimeModule, "ContextReference"]],
  ...typesOnly("reference Node Bindable Context StyleSheet"),
  ...events,
]);

const router = new Map<string, Source>([
  ...exportsOf(routerModule, "Router Link useRouter useLeaveGuard"),
  ...typesOnly("Route RouteProps Params RouterHandle", routerModule),
]);

/** Each is `HTML…Element`. `Map` and `Object` are left out, so that a wildcard import hides neither of JavaScript's. */
const elements = words(`
  Anchor Area Base Body BR Button Canvas Data DataList Details Dialog Div DList FieldSet Form Head Heading HR Html
  IFrame Input Label Legend LI Link Media Menu Meta Meter Mod OList OptGroup Output Paragraph Picture Pre Progress
  Quote Script Select Slot Source Span Style Table TableCaption TableCell TableCol TableRow TableSection Template
  TextArea Time Title Track UList Video`);

const web = new Map<string, Source>([
  ...elements.map((name): [string, Source] => [name, [undefined, `HTML${name}Element`]]),
  // These share their prototype with the element's class, and can be constructed too.
  ...exportsOf(undefined, "Image Audio Option"),
]);

const timers = "setTimeout clearTimeout setInterval clearInterval requestAnimationFrame cancelAnimationFrame";

const packages = new Map<string, Map<string, Source>>([
  ["", topLevel],
  ["whack.ds", whackDs],
  ["whack.ds.router", router],
  ["sx.serial.json", new Map(exportsOf("whack-ds/serial", "parse object stringify"))],
  ["sx.serial.xml", new Map(exportsOf(xmlModule, "parse xml stringify"))],
  ["whack.eyexp", new Map(exportsOf(runtimeModule, "EyeExp"))],
  ["whack.util", new Map([...exportsOf(undefined, `${timers} queueMicrotask`), ...exportsOf(runtimeModule, "frames")])],
  ["org.w3.web", web],
  ["org.node", new Map()],
]);

export const builtinPackages: readonly string[] = [...packages.keys()];

/** The packages of a platform, in which any other name is the global of that name. */
export function isPlatformPackage(name: string): boolean {
  return name === "org.w3.web" || name === "org.node";
}

export function builtinNames(packageName: string): string[] {
  return [...(packages.get(packageName)?.keys() ?? [])];
}

export function findBuiltin(packageName: string, name: string): BuiltinBinding | undefined {
  // No program can spell `#XML`, so it means the built-in one anywhere.
  const source = name[0] === "#" ? topLevel.get(name.slice(1)) : packages.get(packageName)?.get(name);
  return (
    source && { kind: "builtin", name, qualifiedName: qualify(packageName, name), module: source[0], target: source[1] }
  );
}

export function qualify(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}

/** The elements that the `w:` tags make. Each tag's name is their type, unless something else has taken it. */
export const tagElements: ReadonlyMap<string, string[]> = new Map([
  ["Button", ["button"]],
  ...words("Group Container HGroup VGroup").map((name): [string, string[]] => [name, ["div"]]),
  ["Label", words("label span h1 h2 h3 h4 h5 h6")],
]);

function members(kind: MemberSummary["kind"], names: string): MemberSummary[] {
  return words(names).map((name) => ({ name, kind, static: false, private: false }));
}

const component: ClassSummary = {
  kind: "class",
  component: true,
  open: false,
  members: members("field", "props final"),
};

const eventTarget: ClassSummary = {
  kind: "class",
  component: false,
  open: false,
  members: members("method", "on off emit addEventListener removeEventListener dispatchEvent"),
};

/** The members of the runtime's classes that are meant to be extended. */
export function builtinClass({ module, target }: BuiltinBinding): ClassSummary | undefined {
  if (module !== runtimeModule) return undefined;
  if (target === "UIComponent") return component;
  return target === "EventTarget" || target === "EventEmitter" ? eventTarget : undefined;
}

/** The globals of ShockScript that are not lowered, with the feature that each belongs to. */
export const unsupportedGlobals: ReadonlyMap<string, string> = new Map([
  ["QName", "Names as objects (`QName`; `name()` gives a string)"],
  ["Namespace", "User namespaces (`Namespace`)"],
]);
