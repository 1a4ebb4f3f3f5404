import type { Entries } from "../entry.js";

export const project = {
  "manifest-syntax": { severity: "error", message: "This is not valid TOML: %cause%." },
  "manifest-backslash": {
    severity: "error",
    message: "Between double quotes, a backslash starts an escape.",
    fix: "Write the path with forward slashes, or between single quotes.",
  },
  "manifest-lookalike": {
    severity: "error",
    message: "TOML does not take the character U+%code% here, as found in text copied from a web page.",
    fix: "Type plain spaces and straight quotes.",
  },
  "manifest-wrong-value": { severity: "error", message: "`%key%` must be %expected%.%suggestion%" },
  "manifest-missing-key": { severity: "error", message: "`%table%` needs a value for `%key%`." },
  "manifest-unknown-key": { severity: "warning", message: "`%key%` is not a key of the manifest.%suggestion%" },
  "manifest-repeated-key": { severity: "warning", message: "`%key%` is set more than once, and the last value wins." },
  "missing-main-class": {
    severity: "error",
    message: "`%name%` is not defined: there is no file %path%.%suggestion%",
  },
  "missing-package": { severity: "error", message: "There is no %expected% in %path%." },
  "dependency-not-installed": {
    severity: "warning",
    message: "The dependency `%name%` is not installed.",
    fix: "Run `whack install`.",
  },
  "dependency-outdated": {
    severity: "warning",
    message: "The installed copy of `%name%` is not the one that the manifest asks for.",
    fix: "Run `whack install`.",
  },
  "wrong-version": {
    severity: "error",
    message: "`%name%` has the version %found% where it is taken from, and the manifest asks for `%wanted%`.",
  },
  "impossible-version": { severity: "error", message: "No version can meet `%requirement%`." },
  "contradictory-dependency": {
    severity: "error",
    message: "The dependency `%name%` has both %first% and %second%.",
    fix: "Keep one of them.",
  },
  "revision-without-git": {
    severity: "error",
    message: "The dependency `%name%` has %key%, but no `git` to go with it.",
  },
  "dependency-listed-twice": {
    severity: "error",
    message: "Line %line% asks for another source or version of `%name%`, and only one can be installed.",
  },
  "incompatible-runtime": {
    severity: "error",
    message: "`%name%` is written for the %theirs% runtime, and cannot be used from the %ours% runtime.",
  },
  "build-script-failed": {
    severity: "error",
    message: "The build script has failed, with exit code %code%. What it printed is above.",
  },
  "dotenv-syntax": {
    severity: "warning",
    message: "This line is skipped, since it does not have the form NAME=value.",
  },
  "dotenv-quote": { severity: "error", message: "The quotes of the value of `%name%` do not match." },
} as const satisfies Entries;
