import ts from "typescript";
import { closest } from "../diagnostics/index.js";
import { withoutGeneratedNames } from "./lower/generated-names.js";

const unknownAttribute = /^Type '\{.*\n\s*Property ('.*?') does not exist on type '(.*?)'\.( Did you mean '.*'\?)?$/;
const unknownAria = /^Argument of type '"(.*)"' is not assignable to parameter of type 'keyof AriaTable'\./;
const withGatheredProps = /'\(?([^'|]+) \| \(\1 & [^']*'/g;
const missingBrand = /Property '\$sxMember[^']*' is missing in type ('.*') but required in type ('.*')\./g;

/** TypeScript's message, without what only the lowering or the types of markup put there. */
export function sxMessage({ messageText }: ts.Diagnostic): string {
  const text = ts
    .flattenDiagnosticMessageText(messageText, "\n")
    .replace(missingBrand, "Type $1 is not assignable to type $2.")
    .replace(/\n\s*Types have separate declarations of a private property '\$sx.*/g, "")
    .replace(/ Did you mean '\$sx[^']*'\?/, "")
    .replace(/Did you mean '"(.*)"'\?/, "Did you mean '$1'?")
    .replace(unknownAttribute, "Property $1 does not exist on type '$2'.$3")
    .replace(unknownAria, "There is no ARIA attribute named '$1'.")
    .replace(/on type 'CommonProps<.*?'\.(?= Did you mean|$)/, "on this tag.")
    .replaceAll("IntrinsicAttributes & ", "")
    .replace(withGatheredProps, "'$1'")
    .replace(/(to type 'Binding<\w+>'\.)\n.*'ReferenceFor<.*/s, "$1");
  const lines = withoutGeneratedNames(text).split("\n");
  return lines.filter((line, index) => line.trim() !== lines[index - 1]?.trim()).join("\n");
}

/** TypeScript suggests only among the names that it sees, which leaves out those of packages and of members. */
export function withCloserSuggestion(message: string, names: () => string[]): string {
  const [, name, suggested] = /^Cannot find name '(.*?)'\.(?: Did you mean '(.*)'\?)?$/.exec(message) ?? [];
  const better =
    name &&
    closest(
      name,
      [...names(), ...(suggested ? [suggested] : [])].filter((other) => other !== name),
    );
  return better ? `Cannot find name '${name}'. Did you mean '${better}'?` : message;
}
