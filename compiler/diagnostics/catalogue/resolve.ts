import type { Entries } from "../entry.js";

const names = {
  "unknown-package": { severity: "error", message: "There is no package `%name%`.%suggestion%" },
  "unknown-member": { severity: "error", message: "%owner% has no `%name%`.%suggestion%" },
  "member-not-defined": {
    severity: "error",
    message: "`%name%` should come from %file%, but that file does not define it.",
    fix: "Check the package and the name that it declares, or what it exports.",
  },
  "unknown-qualifier": {
    severity: "error",
    message: "`%name%` is not the alias of a package, and user namespaces are not supported.%suggestion%",
    fix: "Give a package this alias with `import %name% = a.b.*;`.",
  },
  "unknown-name": {
    severity: "warning",
    message: "`%name%` is not defined or imported, so it is taken for a global.%suggestion%",
  },
  "undeclared-word": {
    severity: "error",
    message: "Nothing is named `%name%` here, and no global can have that name.",
  },
  "ambiguous-name": {
    severity: "error",
    message: "`%name%` is ambiguous: it could be %candidates%.",
    fix: "Import the one that you mean by name, or write its package.",
  },
  "duplicate-definition": {
    severity: "error",
    message: "`%name%` is already defined here.",
    fix: "Rename one of the two.",
  },
  "used-before-declaration": {
    severity: "error",
    message: "`%name%` is used before it is declared.",
    fix: "Move its declaration up.",
  },
  "unknown-variant": {
    severity: "error",
    message: "No algebraic enum in scope has the variant `%name%`.",
    fix: "Check the spelling, or import the enum from its package.",
  },
  "variant-label": {
    severity: "error",
    message: "A `switch` compares by identity, so this new value matches nothing.",
    fix: "Use `switch type`, with the pattern in parentheses.",
  },
  "bare-variant": { severity: "error", message: "`%name%` is a variant, so its pattern is `%name%()`." },
  "pattern-parts": { severity: "error", message: "This pattern has more parts than the %count% of `%name%`." },
  "missing-variant": {
    severity: "warning",
    message: "These cases do not cover %names%.",
    fix: "Add a case for each, or a `default`.",
  },
  "loop-over-variant": {
    severity: "error",
    message: "A variant is no collection.",
    fix: "Loop over its enum. `for each` also goes over a set of flags.",
  },
  "undeclared-collection": {
    severity: "error",
    message: "This would reach the properties of a `%type%`, not its entries: this file does not declare its type.",
    fix: "Put it in a variable that is annotated `%type%.<…>`, or call its methods.",
  },
  "unasked-method": {
    severity: "warning",
    message: "This loop does not call `%name%()`, which no `.sx` class defines here.",
    fix: "Write `for each (… in value.%name%())`.",
  },
  "missing-initializer": { severity: "error", message: "A constant needs a value.", fix: "Add `= …`." },
  "read-only": { severity: "error", message: "`%name%` is %what%, so it cannot be assigned to." },
  "imported-write": {
    severity: "error",
    message: "`%name%` is defined in another file, and only that file can assign to it.",
    fix: "Make it a static field of a class, or add a function there that sets it.",
  },
  "misplaced-word": { severity: "error", message: "`%word%` can only stand in %place%." },
  "must-be-called": { severity: "error", message: "`%name%` is not a value.", fix: "Call it: `%name%(…)`." },
  "unsupported-feature": { severity: "error", message: "%feature%: this feature of ShockScript is not supported." },
  "undeclared-decimal": {
    severity: "warning",
    message: "This `%operator%` computes as a `double`: this file does not declare an operand `decimal`.",
    fix: "Write `decimal(…)` around an operand, or annotate its variable.",
  },
  unused: {
    severity: "warning",
    message: "`%name%` is never used.",
    fix: "Remove it, or start a variable's name with `_`.",
  },
  "unreachable-code": { severity: "warning", message: "This statement can never run." },
} as const satisfies Entries;

const packages = {
  "one-definition": {
    severity: "error",
    message: "A package holds one definition for each file, and `%name%` is a second.",
    fix: "Move it to a file of its own or, to keep it private, after the package's block.",
  },
  "package-path": {
    severity: "error",
    message: "This file declares %name%, which does not match its path.",
    fix: "Write `%expected%`, or move the file.",
  },
  "definition-name": {
    severity: "error",
    message: "`%name%` does not match the name of its file.",
    fix: "Name it `%expected%`, or name the file %file%.",
  },
  "unknown-constant": {
    severity: "error",
    message: "There is no configuration constant `%name%`.%suggestion%",
    fix: "Define it under `[constants]` in the manifest, or with `--define`.",
  },
  "invalid-constant": {
    severity: "error",
    message:
      "The constant `%name%` is given as `%text%`, which is not a number, a boolean, a string or arithmetic on these.",
    fix: "A string needs quotes of its own, as in `\"'text'\"`.",
  },
} as const satisfies Entries;

const classes = {
  "invalid-parent": { severity: "error", message: "`%name%` cannot be extended: %reason%." },
  "instance-in-static": {
    severity: "error",
    message: "`%name%` belongs to an instance, and static code has none.",
    fix: "Make it static, or reach it through an instance.",
  },
  "this-before-super": {
    severity: "error",
    message: "The instance does not exist before `super(…)`.",
    fix: "Call `super(…)` first.",
  },
  "private-definition": { severity: "error", message: "`%name%` is private to its class." },
  "conflicting-defaults": {
    severity: "error",
    message: "Both `%first%` and `%second%` give a default `%name%`.",
    fix: "Define `%name%` here.",
  },
  "missing-override": {
    severity: "warning",
    message: "`%name%` replaces an inherited member.",
    fix: "Mark it `override`.",
  },
  "nothing-to-override": {
    severity: "error",
    message: "No ancestor has a member `%name%` to override.",
    fix: "Check its name, or remove `override`.",
  },
  "final-override": { severity: "error", message: "`%name%` is final in an ancestor, so it cannot be overridden." },
  "abstract-member": {
    severity: "error",
    message: "`%name%` has no body for the abstract method `%member%`.",
    fix: "Implement the method, or mark the class `abstract`.",
  },
  "private-name-taken": {
    severity: "error",
    message:
      "An ancestor has a private member `%name%`, so here that name can only be private and reached through `this`.",
    fix: "Rename one of the two.",
  },
  "reserved-member": {
    severity: "error",
    message: "The language keeps the member name `%name%` for itself.",
    fix: "Choose another.",
  },
} as const satisfies Entries;

const metadata = {
  "unknown-metadata": { severity: "error", message: "There is no meta-data named `%name%`.%suggestion%" },
  "misplaced-metadata": { severity: "error", message: "`[%name%]` is only for %target%." },
  "not-serializable": {
    severity: "error",
    message:
      "`%name%` cannot be serialized: it is, or holds, a function, an interface, a platform class, an alias that contains itself, or a type that is not known when the program runs.",
    fix: 'Use a `[Serial]` or `[XS]` class or `*`, or give the field `skip="true"` in that meta-data.',
  },
  "untyped-serial": {
    severity: "warning",
    message: "This field has no type, so reading puts any value in it.",
    fix: "Give it a type, or `*`.",
  },
  "conflicting-metadata": {
    severity: "error",
    message: "`[%name%]` cannot be combined with `[%earlier%]`.",
    fix: "Remove one.",
  },
  "metadata-arguments": { severity: "error", message: "This is not how `[%name%]` is written.", fix: "Write %usage%." },
  "misplaced-reference": {
    severity: "error",
    message: "`[%name%]` cannot stand %place%.",
    fix: "Put it on a field of a component class, or at the top level of a function component or a custom hook. A `[State]` may also be any field, or a variable at the top of a file.",
  },
  "context-write": {
    severity: "error",
    message: "`%name%` is a context, which is read-only.",
    fix: "Change the value that its provider is given.",
  },
  "lost-field": {
    severity: "warning",
    message: "A component is constructed again for each render, so the field `%name%` is lost each time.",
    fix: "Mark it `[State]` or `[Bindable]`, or make it static, a getter or a local.",
  },
  "xml-length": {
    severity: "warning",
    message: "On XML, `length` is the children of that name, and not a count.",
    fix: 'Write `length()` to count, or `child("length")` for the children.',
  },
  "xml-method": {
    severity: "warning",
    message: "An XMLList is no array, and has no `%name%` for its items.",
    fix: "Make an array of it first: `[...list]`.",
  },
  "always-true": {
    severity: "warning",
    message: "Even an empty %type% is truthy, and is not null.",
    fix: "Test it with %test%.",
  },
  "dictionary-member": {
    severity: "warning",
    message: "A `Map.<string, V>` is a plain object, so `%name%` is only a key of it.",
    fix: "Write `m[k]`, `m[k] = v`, `k in m`, `delete m[k]`, `for each` or `Object.keys(m).length`.",
  },
  "constant-pattern": {
    severity: "warning",
    message: "This declares a new `%name%`, which matches anything. It does not compare with the constant.",
    fix: "Give the part another name, and compare that with `%name%` in the body.",
  },
  "xml-sum": {
    severity: "warning",
    message: "`+` joins the text of this XML to the number, and does not add.",
    fix: "Write `Number(…)` around it to add, or `String(…)` to join.",
  },
  "unconverted-xml": {
    severity: "warning",
    message: "This stays XML where a `%type%` is wanted: it converts only where this file declares the type.",
    fix: "Write `string(…)`, `double(…)` or `boolean(…)` around it.",
  },
  "unwritten-change": {
    severity: "warning",
    message: "This changes the state `%name%` in place, and the function never writes it, so nothing renders.",
    fix: "Write a changed copy, or add `%name% = %name%` after the change.",
  },
  "hook-after-return": {
    severity: "warning",
    message: "`%name%` stands after a `return`, so some renders would skip it.",
    fix: "Move it above the first `return`: each render must run the same hooks.",
  },
} as const satisfies Entries;

export const resolve = { ...names, ...packages, ...classes, ...metadata };
