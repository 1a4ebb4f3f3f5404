import { startLanguageServer } from "../../lsp/index.js";

export default function lsp(): number {
  startLanguageServer();
  return 0;
}
