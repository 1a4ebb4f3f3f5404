import type { CodeMapping, IScriptSnapshot, LanguagePlugin, VirtualCode } from "@volar/language-core";
import type {} from "@volar/typescript";
import ts from "typescript";
import type { URI } from "vscode-uri";
import { analyze, type Analysis } from "../analyze.js";
import type { Span } from "../diagnostics/index.js";
import type { CompileOptions } from "../options.js";
import { visibleNames } from "../resolve/imports.js";
import { sxExtension } from "./config.js";
import { lowerModule } from "./lower/module.js";
import type { Region } from "./lower/writer.js";

/** An .sx file as TypeScript sees it. */
export class SxCode implements VirtualCode {
  readonly id = "typescript";
  readonly languageId = "typescriptreact";
  readonly snapshot: IScriptSnapshot;
  readonly mappings: CodeMapping[];
  readonly analysis: Analysis;
  /** The parts of the source that are not checked. */
  readonly skipped: Span[];
  private readonly regions: Region[];

  constructor(
    source: string,
    readonly options: CompileOptions,
  ) {
    this.analysis = analyze(source, options);
    const { text, mappings, regions, skipped } = lowerModule(this.analysis);
    this.snapshot = ts.ScriptSnapshot.fromString(text);
    this.mappings = mappings;
    this.regions = regions;
    this.skipped = skipped;
  }

  /** The names at an offset that need no qualifier in the source, but have one in the lowered code. */
  implicitNames(offset: number): string[] {
    const { resolver, resolution } = this.analysis;
    const classes = [...resolution.classes].filter(([node]) => node.start < offset && offset <= node.end);
    const members = classes.flatMap(([, info]) => [...info.instanceMembers.keys(), ...info.staticMembers.keys()]);
    return [...members, ...visibleNames(resolver), ...resolver.workspace.namesIn("")].filter(Boolean);
  }

  /** Where to report a diagnostic about this part of the lowered code; null if it is none of the user's concern. */
  blame({ start, end }: Span): Span | null {
    return this.regions.find((region) => region.start <= start && end <= region.end)?.source ?? null;
  }
}

export function sxLanguagePlugin(optionsFor: (uri: URI) => CompileOptions): LanguagePlugin<URI, SxCode> {
  const isSx = (uri: URI): boolean => uri.path.endsWith(".sx");
  return {
    getLanguageId: (uri) => (isSx(uri) ? "sx" : undefined),
    createVirtualCode(uri, _languageId, snapshot) {
      if (!isSx(uri)) return undefined;
      return new SxCode(snapshot.getText(0, snapshot.getLength()), optionsFor(uri));
    },
    typescript: {
      extraFileExtensions: [sxExtension],
      resolveHiddenExtensions: true,
      getServiceScript: (code) => ({ code, extension: ".tsx", scriptKind: ts.ScriptKind.TSX }),
    },
  };
}
