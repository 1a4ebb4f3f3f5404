import type { ESTree } from "vite";

export interface Found {
  /** The templates that are tagged with the `css` of "whack-ds/css". */
  templates: ESTree.TaggedTemplateExpression[];
  /** The imports of "whack-ds/css" that nothing but those templates uses. */
  spentImports: ESTree.ImportDeclaration[];
}

export function findTemplates(program: ESTree.Program): Found {
  const imports = program.body.filter(
    (node): node is ESTree.ImportDeclaration =>
      node.type === "ImportDeclaration" && node.source.value === "whack-ds/css",
  );
  const specifiers = new Map(
    imports.flatMap((node) => node.specifiers).map((specifier) => [specifier.local.name, specifier]),
  );
  const templates: ESTree.TaggedTemplateExpression[] = [];
  const otherwiseUsed = new Set<string>();

  const isCss = (tag: ESTree.Expression, visible: string[]): boolean => {
    const isMember = tag.type === "MemberExpression" && !tag.computed && tag.property.name === "css";
    const head = isMember ? tag.object : tag;
    const specifier = head.type === "Identifier" && visible.includes(head.name) ? specifiers.get(head.name) : undefined;
    if (specifier?.type !== "ImportSpecifier") return isMember && specifier?.type === "ImportNamespaceSpecifier";
    return !isMember && specifier.imported.type === "Identifier" && specifier.imported.name === "css";
  };

  // A list rather than recursion: generated code may nest deeply.
  const pending = program.body.map((node): [ESTree.Node, string[]] => [node, [...specifiers.keys()]]);
  for (const [node, outer] of pending) {
    if (node.type === "ImportDeclaration") continue;
    const declared = declaredIn(node);
    const visible = declared.length > 0 ? outer.filter((name) => !declared.includes(name)) : outer;
    if (node.type === "TaggedTemplateExpression" && isCss(node.tag, visible)) templates.push(node);
    else if (node.type === "Identifier" && visible.includes(node.name)) otherwiseUsed.add(node.name);
    else for (const child of childrenOf(node)) pending.push([child, visible]);
  }
  const spentImports = imports.filter((node) => node.specifiers.every(({ local }) => !otherwiseUsed.has(local.name)));
  return { templates, spentImports };
}

function childrenOf(node: ESTree.Node): ESTree.Node[] {
  const isName = (field: string): boolean =>
    (field === "key" || field === "property") && "computed" in node && !node.computed;
  const values = Object.entries(node).flatMap(([field, value]) => (field === "parent" || isName(field) ? [] : value));
  return values.filter((value) => typeof value?.type === "string");
}

/** The names that a function, block, loop or `catch` declares. */
function declaredIn(node: ESTree.Node): string[] {
  if ("params" in node && Array.isArray(node.params)) return (node.params as ESTree.Node[]).flatMap(boundBy);
  if (node.type === "CatchClause") return boundBy(node.param);
  if (node.type === "BlockStatement" || node.type === "StaticBlock") return node.body.flatMap(declaredBy);
  if (node.type === "SwitchStatement") return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredBy));
  if (node.type === "ForStatement") return declaredBy(node.init);
  return node.type === "ForOfStatement" || node.type === "ForInStatement" ? declaredBy(node.left) : [];
}

function declaredBy(node: ESTree.Node | null): string[] {
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => boundBy(id));
  return node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration" ? boundBy(node.id) : [];
}

function boundBy(pattern: ESTree.Node | null): string[] {
  if (pattern?.type === "Identifier") return [pattern.name];
  if (pattern?.type === "AssignmentPattern") return boundBy(pattern.left);
  if (pattern?.type === "Property") return boundBy(pattern.value);
  return pattern && /^(ObjectPattern|ArrayPattern|RestElement)$/.test(pattern.type)
    ? childrenOf(pattern).flatMap(boundBy)
    : [];
}
