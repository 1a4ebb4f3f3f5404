import { encode } from "@jridgewell/sourcemap-codec";
import type { Resolver } from "../resolve/resolver.js";
import { Emitter } from "./context.js";
import { writeHeader } from "./header.js";
import { emitModuleBody } from "./module.js";
import { Writer } from "./writer.js";

/** Lowers a resolved file. The output is good only if neither phase has reported an error. */
export function emitModule(resolver: Resolver): { code: string; mappings: string } {
  const body = new Emitter(resolver);
  emitModuleBody(body);
  const isMapped = body.options.sourceMap !== false;
  const header = new Writer(isMapped ? resolver.reporter.lines : undefined);
  writeHeader(body, header);
  // The header's last line is empty, and so is the body's first: they are one line.
  const lines = header.code ? header.mappings.concat(body.mappings.slice(1)) : body.mappings.slice(1);
  return { code: header.code ? header.code + body.code : body.code.slice(1), mappings: isMapped ? encode(lines) : "" };
}
