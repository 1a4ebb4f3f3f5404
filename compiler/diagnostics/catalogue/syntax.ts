import type { Entries } from "../entry.js";

const files = {
  "file-too-large": {
    severity: "error",
    message: "This file is too large: the limit is %limit% MB.",
    fix: "Split it, or move its data to a file that you load with `Embed`.",
  },
  "nested-too-deeply": {
    severity: "error",
    message: "This code is nested too deeply: the limit is %limit% levels of nesting.",
    fix: "Move inner parts into functions or variables.",
  },
  "invalid-utf8": {
    severity: "error",
    message: "This file is not valid UTF-8: the byte 0x%byte% here is not part of a character.",
    fix: "Save the file with the encoding UTF-8.",
  },
  "invalid-utf16": {
    severity: "error",
    message: "This file has a UTF-16 byte-order mark, but is not valid UTF-16.",
    fix: "Save the file with the encoding UTF-8.",
  },
  "unsupported-encoding": {
    severity: "error",
    message: "This file seems to be %found%.",
    fix: "Save the file with the encoding UTF-8.",
  },
} as const satisfies Entries;

const tokens = {
  "invalid-character": {
    severity: "error",
    message: "The character %character% cannot stand outside a string or a comment.",
  },
  "curly-quote": {
    severity: "error",
    message: "%character% is a typographic quote.",
    fix: "Write a straight one: `\"` or `'`.",
  },
  unterminated: { severity: "error", message: "This %construct% never ends.", fix: "Add its closing %closer%." },
  "unterminated-comment": {
    severity: "error",
    message: "This comment never ends.",
    fix: "Comments nest, so each `/*` inside it needs a `*/` of its own.",
  },
  "unterminated-string": {
    severity: "error",
    message: "This string does not end on its line.",
    fix: "Add the closing quote, or use `\"\"\"` or a template string for several lines.",
  },
  "invalid-escape": {
    severity: "error",
    message: "`%text%` is not a valid escape.",
    fix: "For a backslash, write `\\\\`.",
  },
  "invalid-number": {
    severity: "error",
    message: "`%text%` is not a valid number.",
    fix: "A number has no leading zero, and has `_` only between digits. Its suffix is `d`, `f` or `m` or, if it is whole, `i`, `u` or `n`.",
  },
  "number-out-of-range": { severity: "error", message: "`%text%` is out of the range of `%type%`." },
  "invalid-regexp": { severity: "error", message: "This regular expression is not valid: %reason%." },
} as const satisfies Entries;

const grammar = {
  "unexpected-token": { severity: "error", message: "Expected %expected%, but found %found%." },
  "unsupported-syntax": { severity: "error", message: "%feature% are not supported." },
  "reserved-word": { severity: "error", message: "`%word%` is a reserved word.", fix: "Choose another name." },
  "unclosed-brace": { severity: "error", message: "This `{` is never closed.", fix: "Add a `}`." },
  "unopened-brace": { severity: "error", message: "This `}` closes nothing.", fix: "Remove it." },
  "ambiguous-operators": {
    severity: "error",
    message: "`%operator%` cannot be mixed with %other%.",
    fix: "Add parentheses to say which comes first.",
  },
  "negated-operator": { severity: "error", message: "`!` does not negate `%operator%`.", fix: "Write `%ours%`." },
  "arrow-operand": {
    severity: "error",
    message: "An arrow function cannot be an operand.",
    fix: "Put it in parentheses.",
  },
  "invalid-target": { severity: "error", message: "Only a variable, a property or a pattern can be assigned to." },
  "invalid-binding": { severity: "error", message: "Only a name or a pattern of names can be declared." },
  "invalid-optional-chain": {
    severity: "error",
    message: "An optional chain (`?.`) cannot be %use%.",
    fix: "Test for null first.",
  },
  "misplaced-rest": { severity: "error", message: "A rest element (`...`) comes last, and has no default value." },
  "shorthand-default": {
    severity: "error",
    message: "`=` does not give a property its value.",
    fix: "Write `name: value`.",
  },
  "delete-variable": { severity: "error", message: "`delete` removes a property, not a variable." },
  "import-arguments": {
    severity: "error",
    message: "`import(…)` takes a module's name, and then at most an object of options.",
  },
  "subject-outside-with": {
    severity: "error",
    message: "Expected an expression, but found `*`, which is a value only inside `with (…)` or a filter.",
  },
  "cannot-suspend": {
    severity: "error",
    message: "`%word%` cannot be used in %place%.",
    fix: "Move that work into a function of its own.",
  },
  "misplaced-jump": { severity: "error", message: "`%word%` must be inside %place%." },
  "detached-return": {
    severity: "error",
    message: "This `return` ends at the end of its line, so the markup below is not returned.",
    fix: "Write `return (`, with `)` after the markup.",
  },
  "unknown-label": { severity: "error", message: "No %target% around this has the label `%name%`." },
  "duplicate-label": { severity: "error", message: "A statement around this already has the label `%name%`." },
  "duplicate-default": { severity: "error", message: "This switch already has a `default`." },
  "loop-variable": { severity: "error", message: "This kind of loop declares one variable, with no initializer." },
  "misplaced-import": {
    severity: "error",
    message: "An import cannot stand here.",
    fix: "Move it to the top level of the file or the package.",
  },
  "misplaced-package": { severity: "error", message: "A file has at most one package, at its top level." },
  "package-form": {
    severity: "error",
    message: "This package has no block.",
    fix: "Write `package %name% { … }` or `package = %name%;`.",
  },
  "unknown-modifier": { severity: "error", message: "`%modifier%` is not a modifier.", fix: "Did you mean `%meant%`?" },
  "conflicting-modifiers": {
    severity: "error",
    message: "`%modifier%` cannot follow `%earlier%`.",
    fix: "Remove one.",
  },
  "invalid-meta-method": {
    severity: "error",
    message:
      "A meta-method cannot be private or protected. `has` takes one value and answers at once, for an instance; `invoke` belongs to one class, and has a body.",
  },
  "misplaced-modifier": { severity: "error", message: "`%modifier%` is only for %target%.", fix: "Remove it." },
  "accessor-parameters": {
    severity: "error",
    message: "A getter takes no parameters, and a setter takes exactly one.",
  },
  "instance-in-holder": {
    severity: "error",
    message: "A `static class` has no instances, so it has no constructor, parent or instance members.",
    fix: "Mark the member `static`, or take `static` off the class.",
  },
  "missing-body": {
    severity: "error",
    message: "`%name%` has no body.",
    fix: "Add one or, for a method, mark it `abstract`.",
  },
  "unexpected-body": {
    severity: "error",
    message: "`%name%` is abstract, so it cannot have a body.",
  },
} as const satisfies Entries;

const tags = {
  "missing-tag-name": {
    severity: "error",
    message: "Expected a tag's name after `<`.",
    fix: "For a less-than sign in text, write `&lt;`.",
  },
  "invalid-tag-name": {
    severity: "error",
    message: "`%name%` is not a valid tag name.",
    fix: "Write `div`, `my-element`, `Name`, `q:Name` or `a.b.Name`.",
  },
  "unclosed-element": { severity: "error", message: "`<%name%>` is never closed.", fix: "Add `</%name%>`." },
  "unclosed-void-element": {
    severity: "error",
    message: "`<%name%>` is never closed.",
    fix: "End it with `/>`, as in `<%name%/>`.",
  },
  "mismatched-closing-tag": {
    severity: "error",
    message: "`</%found%>` does not match `<%name%>`.",
    fix: "Write `</%name%>`.",
  },
  "adjacent-elements": {
    severity: "error",
    message: "An XML literal has one root.",
    fix: "Wrap the elements in a fragment: `<>…</>`.",
  },
  "brace-in-text": {
    severity: "error",
    message: "This `}` closes nothing.",
    fix: 'For a brace in text, write `&#125;` or `{"}"}`.',
  },
  "sheet-without-cdata": {
    severity: "error",
    message: "In a literal a brace starts code, so this is not read as CSS.",
    fix: "Put the sheet in `<![CDATA[ … ]]>`.",
  },
  "unquoted-attribute": {
    severity: "error",
    message: "Expected a value in quotes or braces.",
    fix: 'Write `%name%="text"` or `%name%={expression}`.',
  },
  "handler-braces": {
    severity: "error",
    message: "A handler's statements stand in braces.",
    fix: "Write `%name%&={statements}`.",
  },
  "prop-tag-attribute": {
    severity: "error",
    message: "This tag gives the prop `%name%` its value, so it takes no attributes.",
  },
} as const satisfies Entries;

/** What people who come from JavaScript and TypeScript write. */
const habits = {
  "undotted-type-arguments": {
    severity: "error",
    message: "Type arguments and type parameters follow a dot.",
    fix: "Write `.<T>`, as in `Array.<T>`.",
  },
  "bracket-array": { severity: "error", message: "`T[]` is not how an array type is written.", fix: "Write `[T]`." },
  "bar-union": {
    severity: "error",
    message: "`A | B` is not how a union type is written.",
    fix: "Write `(A, B)`, or `A?` for a union with null.",
  },
  "arrow-function-type": {
    severity: "error",
    message: "`(a: A) => R` is not how a function type is written.",
    fix: "Write `function(A):R`.",
  },
  "optional-mark": {
    severity: "error",
    message: "`?` does not make a parameter or a variable optional.",
    fix: "Give it a default value: `name : T? = null`.",
  },
  "constructor-keyword": {
    severity: "error",
    message: "A constructor has the name of its class.",
    fix: "Write `public function %name%(…)`.",
  },
  "enum-member": {
    severity: "error",
    message: "An enum has no constructor and no instance fields.",
    fix: "Use a getter or a static field. A variant is `const NAME`, with no modifier or meta-data.",
  },
  "variant-form": {
    severity: "error",
    message: "A variant of an algebraic enum has only named parameters, and instance methods in braces after them.",
  },
  "mixed-variants": {
    severity: "error",
    message: "An enum has `const` variants, or else `type` variants and any type parameters.",
  },
  "variant-value": {
    severity: "error",
    message: "A variant's value must be a string literal, a number literal, or one of each in brackets.",
  },
  "flag-value": {
    severity: "error",
    message: "A flag needs a power of two below 2 ** 53, and a string that is not empty and has no comma.",
  },
  "repeated-variant": { severity: "error", message: "`%earlier%` has the value %value% already." },
  "repeated-string": {
    severity: "warning",
    message: "`%earlier%` has the value %value% already, so the two cannot be told apart.",
  },
  "member-keyword": {
    severity: "error",
    message: "A %member% starts with a keyword.",
    fix: "Write %keyword% before its name.",
  },
  "export-keyword": {
    severity: "error",
    message: "There is no `export`.",
    fix: "Mark the definition `public` to export it.",
  },
  "hash-private": { severity: "error", message: "Names do not start with `#`.", fix: "Mark the member `private`." },
} as const satisfies Entries;

export const syntax = { ...files, ...tokens, ...grammar, ...tags, ...habits };
