// XML in the result of a server's load. Each item travels by itself, so it arrives with no parent.
import { makeSendable } from "../suspense/sendable.js";
import { selectionOf } from "./content.js";
import { print } from "./print.js";
import { readDocument } from "./read.js";
import { Item } from "./tree.js";
import { listOf, xmlOf } from "./values.js";

type Packed = string | [kind: Item["kind"], name: string, text: string];

function pack(value: object): Packed[] {
  return selectionOf(value)!.items.map((item) =>
    item.kind === "element" ? print(item, 0) : [item.kind, item.name, item.text],
  );
}

function itemsOf(parts: unknown[]): Item[] {
  return (parts as Packed[]).map((part) => (typeof part === "string" ? readDocument(part) : new Item(...part)));
}

export function sendXml(single: object, list: object): void {
  makeSendable(single, { id: "whack-ds XML", pack, unpack: (parts) => xmlOf(itemsOf(parts)[0]) });
  makeSendable(list, { id: "whack-ds XMLList", pack, unpack: (parts) => listOf(itemsOf(parts)) });
}
