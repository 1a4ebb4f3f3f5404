import type { ImportSpecifier, ModuleImport, PackageImport } from "../syntax/ast.js";
import { endStatement } from "./blocks.js";
import { printList } from "./brackets.js";
import type { Doc } from "./docs.js";
import { printString } from "./literals.js";
import { print } from "./nodes.js";
import type { Printer } from "./printer.js";

export function printImport(printer: Printer, node: PackageImport | ModuleImport): Doc {
  const keyword = printer.word("import");
  return [
    keyword,
    node.kind === "PackageImport" ? printPath(printer, node) : printClauses(printer, node),
    endStatement(printer, node),
  ];
}

function printPath(printer: Printer, { alias, path, name }: PackageImport): Doc {
  return [
    alias ? [print(printer, alias), printer.spaced("=")] : "",
    printer.joined((name ?? path.at(-1)!).end),
    name ? "" : [printer.token("."), printer.token("*")],
  ];
}

function printClauses(printer: Printer, { specifiers, source, attributes }: ModuleImport): Doc {
  const parts: Doc[] = [];
  while (printer.start < source.start) {
    const named = specifiers.filter(({ start }) => start > printer.start);
    const inBraces = (index: number): Doc => printSpecifier(printer, named[index]);
    parts.push(printer.at("{") ? printList(printer, "{}", inBraces, { padded: true }) : printer.through(printer.end));
    if (!printer.at(",")) parts.push(printer.space());
  }
  return [parts, print(printer, source), attributes ? [printer.spaced("with"), print(printer, attributes)] : ""];
}

function printSpecifier(printer: Printer, { end }: ImportSpecifier): Doc {
  const parts = [printString(printer)];
  while (printer.position < end) parts.push(printer.space(), printString(printer));
  return parts;
}
