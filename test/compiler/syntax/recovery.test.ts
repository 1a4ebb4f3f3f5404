import { expect, test } from "vitest";
import { compile } from "whack-ds/compiler";
import { decodeSource, parse } from "../../../compiler/syntax/index.js";
import { walk } from "../../../compiler/syntax/walk.js";

function nodesOf(source: string, kind: string) {
  const { text, reporter } = decodeSource(source, "Main.sx");
  const found = [];
  walk(parse(text, reporter), (node) => void (node.kind === kind && found.push(node)));
  return found;
}

test("one run reports each error once, wherever it is", () => {
  const source = `package {
    public class Main {
      var size : = 1
      function first() {
        if (size > ) { trace("big") }
        const point = { x: 1 y: 2 }
        return <ul>
          <li id=first>one</li>
          <li>{size +}</li>
          <li>three</il>
        </ul>
      }
      second() {}
      function third() { trace("open) }
    }
  }`;
  const { diagnostics } = compile(source, { filename: "Main.sx" });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.map(({ line }) => line)).toEqual([3, 5, 6, 8, 9, 10, 13, 14]);
});

test.each(["}", "\n  return 1\n}", "\n  const a = 1\n}", "\n  if (a) {}\n}"])(
  "`props.` is a member access before %j",
  (rest) => {
    const source = `function f(props) {\n  props.${rest}\nfunction g() {}`;
    const dot = source.indexOf(".") + 1;
    expect(nodesOf(source, "Member")).toMatchObject([
      { object: { name: "props" }, name: { name: "", start: dot }, end: dot },
    ]);
    expect(nodesOf(source, "FunctionDefinition").map(({ name }) => name.name)).toEqual(["f", "g"]);
  },
);

test.each([
  "return <Card title='a' \n}",
  "return (\n<div>\n<Card title='a' \n</div>\n)\n}",
  "return <div><Card title='a' <p/></Card></div> }",
  "return <div><Card title={props.}/></div> }",
])("a half-typed tag keeps its attributes, and what follows it: %j", (body) => {
  const source = `function f(props) { ${body}\nfunction g() {}`;
  const card = nodesOf(source, "XmlElement").find(({ tag }) => tag.name.name === "Card");
  expect(card.attributes.map(({ name }) => name)).toEqual(["title"]);
  expect(nodesOf(source, "Program")[0].body.map(({ name }) => name.name)).toEqual(["f", "g"]);
});

test("documentation comments stay with their definitions and events", () => {
  const source = `/** Played. */ [Event(name="play")] /** A player. */ class A { /** Count. */ [State] var n }`;
  expect(nodesOf(source, "ClassDefinition")).toMatchObject([
    { doc: "/** A player. */", metadata: [{ doc: "/** Played. */" }], members: [{ doc: "/** Count. */" }] },
  ]);
});
