import { IconUses, type IconUse } from "./icon-uses.js";
import { documentRootOf, type StyleRoot } from "./style-root.js";

/** What the browser has shown, in all roots: custom properties carry icons across shadow boundaries. */
export const shownIcons = /* @__PURE__ */ new IconUses();

/** The roots that need icon rules. */
export const iconRoots = /* @__PURE__ */ new Set<WeakRef<StyleRoot>>();
const knownRoots = /* @__PURE__ */ new WeakSet<StyleRoot>();

/** EyeExp fills this in when it is first used, so that apps without icons do not ship it. */
export const iconPainter: {
  /** Writes the icon rules of one root again, or of all. */
  repaint?(root?: StyleRoot): void;
  /** Whether `name` finds an icon under `prefixes`. Development only. */
  finds?(name: string, prefixes: string[]): boolean;
} = {};

export function showIcons(root: StyleRoot, uses: readonly IconUse[]): void {
  const { size } = shownIcons;
  for (const use of uses) shownIcons.add(use);
  if (!knownRoots.has(root)) {
    knownRoots.add(root);
    iconRoots.add(new WeakRef(root));
    iconPainter.repaint?.(root);
    if (root.node !== root.document) showIcons(documentRootOf(root), []);
  }
  if (shownIcons.size > size) iconPainter.repaint?.();
}
