import { readFileSync } from "node:fs";
import { basename } from "node:path";
import MagicString from "magic-string";
import type { Plugin } from "vite";
import { functionTypes, ParsedModule } from "./estree.js";
import { withoutQuery, type Session } from "./session.js";

/**
 * Turns the `h(Main)` of an entry module into the call that compiled code makes. `h` can make any element, so it
 * brings all the code for attributes into a bundle that may have no other use for it.
 */
export function rootNodePlugin(session: Session): Plugin {
  const isPlainComponent = (file: string, exportName: string): boolean => {
    const name = exportName === "default" ? basename(file, ".sx") : exportName;
    const { definitions } = session.compile(readFileSync(file), file, "client");
    const summary = definitions.find((definition) => definition.name === name)?.summary;
    return (
      summary?.kind === "function" || (summary?.kind === "class" && summary.component === true && !summary.intrinsic)
    );
  };

  return {
    name: "whack:root-node",
    apply: "build",
    transform: {
      filter: { id: /\.m?[jt]sx?$/, code: /\.sx["']/ },
      async handler(code, id) {
        const module = ParsedModule.parse(code, id);
        if (!module) return null;
        const output = new MagicString(code);
        // Outside these, nothing can shadow an import.
        const scopes = [...functionTypes, "BlockStatement", "StaticBlock", "SwitchStatement"] as const;
        for (const call of module.callsOutside([...scopes, "ForStatement", "ForInStatement", "ForOfStatement"])) {
          const [type, ...rest] = call.arguments;
          if (module.runtimeName(call) !== "h" || type?.type !== "Identifier" || rest.length > 0) continue;
          const imported = module.imports.get(type.name);
          const resolved = imported?.source.endsWith(".sx") && (await this.resolve(imported.source, id));
          if (!resolved || resolved.external || !isPlainComponent(withoutQuery(resolved.id), imported!.name)) continue;
          output.overwrite(call.start, call.end, `__whackComponent(${type.name}, {})`);
        }
        if (!output.hasChanged()) return null;
        output.append(`\nimport { component as __whackComponent } from "whack-ds/internal";\n`);
        return { code: output.toString(), map: output.generateMap({ source: id, hires: true }) };
      },
    },
  };
}
