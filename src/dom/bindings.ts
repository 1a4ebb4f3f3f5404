import type { Bindable } from "../reactive/references.js";
import { afterRender, queueTask, UNBIND } from "../reactive/scheduler.js";
import type { Setter } from "./attributes.js";
import { Part } from "./part.js";

type Target = Bindable<Element | null>;

class Binding extends Part {
  private given = false;
  private released = false;

  constructor(
    private readonly element: Element,
    public target: Target,
    readonly isInline: boolean,
  ) {
    super();
    afterRender(() => {
      if (this.released) return;
      this.given = true;
      this.give(element);
    });
  }

  private give(element: Element | null): void {
    const { target } = this;
    if (typeof target === "function") target(element);
    // The reference may have gone on to another element in an earlier commit.
    else if (element || target.value === this.element) target.value = element;
  }

  release(): void {
    this.released = true;
    if (this.given) queueTask(UNBIND, () => this.give(null));
  }
}

function bind(
  element: Element,
  target: Target | null | undefined,
  kept: Binding | undefined,
  isInline: boolean,
): unknown {
  if (target && kept && (target === kept.target || (isInline && kept.isInline))) {
    kept.target = target;
    return kept;
  }
  kept?.release();
  return target ? new Binding(element, target, isInline) : undefined;
}

/** An arrow function written as the value of `name` gets that name, and has no other keys. A capital marks a component. */
export function isInlineFunction(value: unknown, name: string): boolean {
  return (
    typeof value === "function" && value.name === name && !/^[A-Z]/.test(name) && Reflect.ownKeys(value).length === 2
  );
}

export const setBind: Setter = (element, name, value, kept) =>
  bind(element, value as Target, kept as Binding, isInlineFunction(value, name));

export const setInlineBind: Setter = (element, _name, value, kept) =>
  bind(element, value as Target, kept as Binding, true);
