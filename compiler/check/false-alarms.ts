import ts from "typescript";

/** The codes of TypeScript's rules that ShockScript does not have. */
const foreignRules = new Set([
  // What has no annotation is `*`.
  ...[2683, 7005, 7006, 7008, 7009, 7010, 7011, 7015, 7016, 7017, 7018, 7019, 7022, 7023, 7024, 7031, 7032, 7033, 7034],
  ...[7051, 7052, 7053, 7055, 7057],
  // So is what TypeScript calls `unknown`, such as a boundary's error, and what a promise with no type resolves to.
  ...[2571, 2794, 18046],
  // Definitions come in any order, and a variable starts with its type's default.
  ...[2449, 2454, 2564, 2565, 2612, 2729],
  // `is` takes any value, and `super` works in a nested function and in a class with no parent.
  ...[2335, 2358, 2660],
  // A spread may repeat an attribute, and `<w:Style>` adds to `stylesheet`.
  ...[2783, 17001],
  // Rules about TypeScript's own output, and about a constructor that does something before `super()`.
  ...[1205, 1286, 1287, 1294, 1295, 1470, 1484, 1485, 2376, 2401, 2865, 4111],
]);

const missingTypeArguments = [2314, 2707];

/** `T?` stands for any absent value, so it takes what `?.` and `find` give. */
const undefinedToNullable =
  /^(?:Argument of t|T)ype 'undefined' is not assignable to (?:parameter of )?type '.* \| null'\.$/;

/** A number literal becomes a bigint where one is wanted. */
const numberToBigInt = /type '(?:number|-?\d+)' is not assignable to (?:parameter of )?type 'bigint\b/i;

const fromUnknown = /^(?:Argument of t|T)ype 'unknown' is not assignable/;

/** `Class` holds any class, and can be constructed. */
const abstractAsClass = "Cannot assign an abstract constructor type to a non-abstract constructor type.";

/** `noImplicitOverride` is about methods: a component declares its `props` with no `override`. */
const missingOverride = 4114;

/** `in` also looks for text in a string. */
const inString = "Type 'string' is not assignable to type 'object'.";

/** Comparisons, arithmetic and `case` take XML by its text. */
const operatorRules = [2365, 2367, 2678];

/** Whether a diagnostic about lowered code objects to something that is right in the `source` it is blamed on. */
export function isFalseAlarm({ code, messageText }: ts.Diagnostic, source: string): boolean {
  if (foreignRules.has(code)) return true;
  if (missingTypeArguments.includes(code)) return !source.includes(".<");
  if (code === missingOverride) return source === "props";
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  const cause = message.split("\n").at(-1)!.trim();
  return (
    undefinedToNullable.test(cause) ||
    fromUnknown.test(cause) ||
    cause === abstractAsClass ||
    message === inString ||
    (operatorRules.includes(code) && /'XML(?:List)?'/.test(message)) ||
    (numberToBigInt.test(cause) && /^-?\d[\d_]*$/.test(source))
  );
}
