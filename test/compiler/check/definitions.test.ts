import { expect, test } from "vitest";
import { checkProject } from "../../../compiler/check/index.js";
import { loadProject } from "../../../compiler/project/index.js";
import { readMarks, typedProjectWith } from "./marked.js";

/** Each «mark» is the place of a diagnostic, and there are no others. */
const files = {
  "src/kit/Tree.sx": `package kit {
  public class Tree {
    private static var made : int = 0
    public static const root : Node = new Node()
    internal var depth : int = 0
    public type Names = [string]
    public class Node extends Tree implements Sized.<int> {
      public var kind : Kind = "leaf"
      public var names : Names = []
      public function first() : int? (made++ + Tree.made)
      public function clear() { «made» = "none" }
    }
    public enum Kind { const LEAF = 1, BRANCH }
    public enum Tone { const DARK, LIGHT }
    public enum Load { type Idle(); type Done(n : int) }
  }
}`,
  "src/kit/Sized.sx": `package kit {
  public interface Sized.<T> {
    function first() : T?
    function firstOr(other : T, unused : int = 1) : T (first() ?? other)
    function get isEmpty() : boolean (this.first() == null)
    function later() : T? { return await Promise.resolve(first()) }
    function wrong() : string «(isEmpty)»
  }
}`,
  "src/kit/secret.sx": `package kit { internal function secret() : int (new Tree().depth) }`,
  "src/kit/Units.sx": `package kit { public static class Units { public static const K : int = secret() } }`,
  "src/uses.sx": `import kit.*
const node : Tree.Node = new Tree.Node(), tone : Tree.Tone = Tree.Tone.DARK, kind : Tree.Kind = "branch"
trace(node.firstOr(1).toFixed(), node.isEmpty, node is Tree.Node, tone, kind, Units.K)
node.firstOr(«"a"»); node.names[0].«toFixed»()
if (let Tree.Load.Done(n) = Tree.Load.Done(1)) n.«length»
class Heir extends Tree.Node {
  override public function firstOr(other : int, unused : int = 1) : int (isEmpty ? other : 0)
  function make() : Node (new Node())
}
class Own implements Sized.<string> { function first() : string? (null); override function wrong() : string (firstOr("")) }
class «Lacking» implements Sized.<int> {}
trace(«secret»(), node.«depth»)
function press(element : Element) { if (element is Button) trace(element.disabled, Button(element).type, element as VGroup) }
class Target {
  public function on.<E extends Event(this, object)>(type : E.name, listener : function(E.type):void) : void { trace(type.length) }
  public function off.<E extends this.Event::type>(type : E.name) : void {}
}
new Target().on("a", function(event) { trace(event.type) }); new Target().off(«1»)
trace("""a""".length, @"\\".length, 1f + 2u)`,
};

test("nested definitions, default methods, internal ones and the types of tags are checked", () => {
  const read = Object.entries(files).map(([name, text]) => ({ name, ...readMarks(text) }));
  const directory = typedProjectWith(Object.fromEntries(read.map(({ name, text }) => [name, text])));
  const found = checkProject(loadProject(directory));
  const place = (file, { line, column, length }) => `${file}:${line}:${column}+${length}`;
  expect(
    found.map((each) => place(each.file.slice(directory.length + 1), each)).sort(),
    found.map(({ message }) => message).join("\n"),
  ).toEqual(read.flatMap(({ name, marks }) => marks.map((mark) => place(name, mark))).sort());
  expect(found.filter(({ severity }) => severity === "warning").map(({ message }) => message)).toEqual([
    expect.stringContaining("`secret` is internal to the package `kit`"),
    expect.stringContaining("`depth` is internal"),
  ]);
});
