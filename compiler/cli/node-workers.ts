import MagicString from "magic-string";
import { Visitor, type ESTree, type Plugin } from "vite";
import { ParsedModule } from "../vite/estree.js";

/** Bundles the script of each `new Worker(new URL("./…", import.meta.url))`, which Vite does only for browsers. */
export function nodeWorkersPlugin(): Plugin {
  return {
    name: "whack:node-workers",
    transform: {
      filter: { code: /Worker\s*\(\s*new\s+URL\b/ },
      async handler(code, id) {
        const module = ParsedModule.parse(code, id);
        if (!module) return null;
        const output = new MagicString(code);
        for (const { url, path } of workerScripts(module.program, code)) {
          const script = await this.resolve(path.startsWith(".") ? path : `./${path}`, id);
          if (!script) continue;
          const chunk = this.emitFile({ type: "chunk", id: script.id });
          output.overwrite(url.start, url.end, `new URL(import.meta.ROLLUP_FILE_URL_${chunk})`);
        }
        return { code: output.toString(), map: output.generateMap({ hires: "boundary" }) };
      },
    },
  };
}

function workerScripts(program: ESTree.Program, code: string): { url: ESTree.Span; path: string }[] {
  const textOf = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  const scripts: { url: ESTree.Span; path: string }[] = [];
  new Visitor({
    NewExpression({ callee, arguments: [url] }) {
      if (!/\bWorker$/.test(textOf(callee)) || url?.type !== "NewExpression" || textOf(url.callee) !== "URL") return;
      const [path, base] = url.arguments;
      if (base && textOf(base) === "import.meta.url" && path.type === "Literal")
        scripts.push({ url, path: String(path.value) });
    },
  }).visit(program);
  return scripts;
}
