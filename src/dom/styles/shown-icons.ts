import { IconUses, type IconUse } from "./icon-uses.js";
import type { RootStyles } from "./root-styles.js";

/** What the browser has shown, in all roots: custom properties carry icons across shadow boundaries. */
export const shownIcons = /* @__PURE__ */ new IconUses();

/** The roots that need icon rules. */
export const iconRoots = /* @__PURE__ */ new Set<WeakRef<RootStyles>>();
const knownRoots = /* @__PURE__ */ new WeakSet<RootStyles>();

/** EyeExp fills this in when it is first used, so that apps without icons do not ship it. */
export const iconPainter: {
  /** Writes the icon rules of one root again, or of all. */
  repaint?(root?: RootStyles): void;
  /** Whether `name` finds an icon under `prefixes`. Development only. */
  finds?(name: string, prefixes: string[]): boolean;
} = {};

export function showIcons(root: RootStyles, uses: readonly IconUse[]): void {
  const { size } = shownIcons;
  for (const use of uses) shownIcons.add(use);
  if (!knownRoots.has(root)) {
    knownRoots.add(root);
    iconRoots.add(new WeakRef(root));
    iconPainter.repaint?.(root);
    if (root.root !== root.document) showIcons(root.ofDocument, []);
  }
  if (shownIcons.size > size) iconPainter.repaint?.();
}
