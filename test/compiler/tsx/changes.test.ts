import { expect, test } from "vitest";
import { findTraps } from "../../../compiler/tsx/index.js";

test.each([
  ["list.value.push(1)", 1],
  ["form.value.name = 'a'; form.value.size++; delete form.value.name", 3],
  ["seen.value.add(1);", 1],
  ["list.value.push(1); list.value = list.value", 0],
  ["items.forEach((item) => list.value.push(item)); list.value = [...list.value]", 0],
  ["list.value = [...list.value].sort(); form.value = { ...form.value }", 0],
  ["element.value.scrollTop = 0; other.value.push(1)", 0],
])("%s has %i changes that no write follows", (statements, count) => {
  const source = `import { State, useState } from "whack-ds";
    const seen = new State(new Set());
    export function Main({ items, other }) {
      const list = useState<number[]>([]), form = useState({}), element = useState(null);
      return <p input={() => (list.value = [])} click={() => { ${statements} }} />;
    }`;
  expect(findTraps(source, "main.tsx").map(({ code }) => code)).toEqual(Array(count).fill("unwritten-change"));
});
