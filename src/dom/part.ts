/** Something mounted that must be told when it is removed. */
export abstract class Part {
  /** Lets go of what it holds. It pushes the parts within it on `inner`, so that depth costs no stack. */
  abstract release(inner: Part[]): void;

  /** Runs user code, after every part of the removed tree is released: children first. */
  cleanUp?(): void;
}

export function releaseAll(stack: Part[]): void {
  const cleanups: Part[] = [];
  for (let part; (part = stack.pop());) {
    part.release(stack);
    if (part.cleanUp) cleanups.push(part);
  }
  for (const part of cleanups.reverse()) part.cleanUp!();
}
