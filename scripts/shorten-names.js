// An app's minifier cannot rename properties, so the build does it for the runtime's own.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import MagicString from "magic-string";
import ts from "typescript";

/**
 * Each is renamed throughout src/. So none may also be a property that the runtime shares with the platform, with
 * users, with compiled code, or with css/ and compiler/.
 */
const internalNames = `
  fail run root outer names functions read render component
  child dom hooks release parent dirty notify released queued readers sources effects owner holders differs older newer
  depth handler track changed inline slots holes setter place due writing flushing levels tasks cleanUp rendered latest
  announced snapshots snapshotOf isInline handOverEffects renderToTheEnd isRunaway catches missed attach early current
  settle ownedBy drop evaluate take steps build blueprints spec ignoresClosures mount events store items
  record recheck compared receive given renew callbacks specimen copy spares batch $constructs followed
`
  .trim()
  .split(/\s+/);

const letters = "etnriaoscluf" + "dpmhgvbykwxjzq" + "ETNRIAOSCLUFDPMHGVBYKWXJZQ";
const shortNames = new Map(
  internalNames.map((name, index) => [name, letters[index] ?? `_${letters[index - letters.length]}`]),
);

function isShorthand({ parent }) {
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return (
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    !parent.propertyName &&
    !parent.dotDotDotToken
  );
}

function namesProperty(node) {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  return (
    parent.name === node &&
    (ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isClassElement(parent))
  );
}

function shorten(code) {
  const output = new MagicString(code);
  const visit = (node) => {
    const short = ts.isIdentifier(node) && shortNames.get(node.text);
    if (short && node.parent.name === node && isShorthand(node)) output.prependRight(node.getStart(), `${short}: `);
    else if (short && namesProperty(node)) output.overwrite(node.getStart(), node.end, short);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest, true));
  return output.toString();
}

const runtime = join(import.meta.dirname, "../dist/src");
for (const file of readdirSync(runtime, { recursive: true })) {
  if (file.endsWith(".js")) writeFileSync(join(runtime, file), shorten(readFileSync(join(runtime, file), "utf8")));
}
