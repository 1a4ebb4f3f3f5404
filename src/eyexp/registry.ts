export interface IconEntry {
  url: string;
  /** Whether `<w:EyeExp>` fills the icon's shape with the inherited `color`. */
  monochrome?: boolean;
}

/** Every registered icon, by its full name. */
export const registry = /* @__PURE__ */ new Map<string, IconEntry>();

/** `zero::leaf` as `["zero", "leaf"]`. A bare name has the namespace "". */
export function splitName(name: string): [namespace: string, bare: string] {
  const separator = name.lastIndexOf("::");
  return separator < 0 ? ["", name] : [name.slice(0, separator), name.slice(separator + 2)];
}

/** The full name of the icon that `name` stands for under `prefixes`, if there is one. */
export function findIcon(name: string, prefixes: readonly string[]): string | undefined {
  const candidates = name.includes("::") ? [name] : [...prefixes.map((prefix) => `${prefix}::${name}`), name];
  return candidates.find((candidate) => registry.has(candidate));
}
