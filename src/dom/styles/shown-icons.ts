import { warn } from "../../reactive/problems.js";
import { afterRender } from "../../reactive/scheduler.js";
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
  /** Whether `name` finds an icon under any prefix in use. */
  finds?(name: string): boolean;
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
  if (process.env.NODE_ENV !== "production") checkNames(uses);
}

const uncheckedNames = /* @__PURE__ */ new Set<string>();

/** Waits for the end of the render, by when every prefix above the icons is known. */
function checkNames(uses: readonly IconUse[]): void {
  for (const use of uses) {
    if (!("name" in use) || !use.name || uncheckedNames.has(use.name)) continue;
    uncheckedNames.add(use.name);
    afterRender(() => {
      uncheckedNames.delete(use.name);
      if (iconPainter.finds?.(use.name)) return;
      const name = JSON.stringify(use.name);
      warn(
        `There is no icon named ${name}. Register it as EyeExp[${name}] = { url }, ` +
          "or set eyexpPrefix to its namespace on an enclosing element.",
      );
    });
  }
}
