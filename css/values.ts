import { ident, string, tokenTypes, url } from "@eslint/css-tree";
import { rulesInside, type ValueRules } from "../src/styles/dialect.js";
import { iconImage, unquote } from "../src/styles/icon-uses.js";
import type { ParameterSlot } from "../src/styles/sheet.js";
import { cssName } from "../src/styles/text.js";
import { isLocal, type Draft } from "./draft.js";
import { compileWord } from "./keywords.js";
import { closerOf, functionName, isBlank, print, trim, type Token } from "./tokens.js";

export interface ValuePlace {
  rules: ValueRules;
  /** Whether the words here may name keyframes. */
  animation?: boolean;
  /** The at-rule whose descriptor this is. Descriptors cannot read custom properties. */
  descriptorOf?: string;
}

export function isParameter(token: Token): boolean {
  const name = functionName(token);
  return name === "param" || name === "property";
}

/** A value of the dialect as standard CSS. */
export function compileValue(tokens: Token[], place: ValuePlace, draft: Draft): string {
  const compileToken = (token: Token): string => {
    if (token.type === tokenTypes.Comment) return " ";
    if (isBlank(token)) return place.rules.keywords === "none" ? token.text.replace(/^[ \t]+\n/, "\n") : " ";
    const address = addressOf(token);
    if (address !== undefined) return compileUrl(token, address, draft);
    if (token.children) return compileFunction(token, place, draft);
    // Keyframes named `easeIn` are not the keyword.
    if (place.animation && draft.keyframes.has(token.text)) return token.text;
    return token.type === tokenTypes.Number || token.type === tokenTypes.Ident
      ? compileWord(token.text, place.rules)
      : token.text;
  };
  return tokens.map(compileToken).join("");
}

function compileFunction(token: Token, place: ValuePlace, draft: Draft): string {
  const name = functionName(token);
  if (place.descriptorOf && (name === "eyexp" || isParameter(token))) {
    draft.report(
      "syntax",
      token,
      `${token.text}) cannot be used in @${place.descriptorOf}, which does not belong to an element.`,
    );
  }
  if (isParameter(token)) return compileParameter(token, place, draft);
  if (name === "eyexp") return compileIcon(token, draft);
  const inner = {
    ...place,
    rules: rulesInside(token.text, place.rules),
    animation: place.animation && (name === "var" || name === "if"),
  };
  // In `image-set()`, a string is an address too.
  const children = name?.endsWith("image-set") ? token.children!.map(stringAsUrl) : token.children!;
  return token.text + compileValue(children, inner, draft) + closerOf(token);
}

function stringAsUrl(token: Token): Token {
  return token.type === tokenTypes.String
    ? { ...token, type: tokenTypes.Function, text: "url(", children: [token] }
    : token;
}

/** The address in `url(…)`, or undefined for any other token. */
export function addressOf(token: Token): string | undefined {
  if (token.type === tokenTypes.Url) return url.decode(token.text);
  const [argument] = functionName(token) === "url" ? trim(token.children!) : [];
  return argument?.type === tokenTypes.String ? string.decode(argument.text) : undefined;
}

function compileUrl(token: Token, address: string, draft: Draft): string {
  if (/^(param|Property|eyexp)\(/.test(address)) draft.report("syntax", token, "Write this without url() around it.");
  if (!draft.bundled || !isLocal(address)) return print([token]);
  const modifiers = print(trim(token.children ?? []).slice(1));
  return `url(${draft.id}-${draft.urls.push({ address, start: token.start, end: token.end }) - 1}${modifiers && ` ${modifiers.trim()}`})`;
}

function compileIcon(token: Token, draft: Draft): string {
  const name = unquote(print(token.children!));
  if (!name || token.children!.some((child) => child.children)) {
    draft.report(
      "syntax",
      token,
      "eyexp() takes the name of an icon. To vary it, pass a whole `eyexp(name)` as a parameter.",
    );
  }
  draft.icons.add(name);
  return iconImage(name);
}

function compileParameter(token: Token, place: ValuePlace, draft: Draft): string {
  const children = token.children!;
  const comma = children.findIndex((child) => child.type === tokenTypes.Comma);
  const role = place.animation ? "animation" : undefined;
  const variable = parameterVariable(
    comma < 0 ? token : { ...token, children: children.slice(0, comma) },
    place.rules,
    role,
    draft,
  );
  return comma < 0
    ? `var(${variable})`
    : `var(${variable},${compileValue(trim(children.slice(comma + 1)), place, draft)})`;
}

/** The custom property that holds the parameter in `token`, converted by `rules`. */
export function parameterVariable(token: Token, rules: ValueRules, role: ParameterSlot["role"], draft: Draft): string {
  const path = readPath(print(token.children!).trim());
  if (!path) {
    draft.report(
      "syntax",
      token,
      `${token.text}) takes the name of a parameter, or a path such as \`theme.colors[0].text\`.`,
    );
    return "";
  }
  // One parameter may be read as a length in one place and as a bare number in another.
  const { pixels, keywords } = rules;
  const reading = (pixels ? "--px" : "") + (keywords === "any" ? "" : `--${keywords}`) + (role ? `--${role}` : "");
  const variable = `--${draft.id}-${path.map(cssName).join("-")}${reading}`;
  draft.parameters.set(variable, { variable, path, pixels, keywords, role });
  return variable;
}

function readPath(text: string): string[] | undefined {
  if (/^\w+$/.test(text)) return [text];
  const step = /(?:^|\s*\.\s*)((?:[-$\w\u0080-\uffff]|\\.)+)|(?:^|\s*\[\s*)(\d+|"[^"]*"|'[^']*')(?:\s*\]|$)/gy;
  const steps = [...text.matchAll(step)];
  if (!text || steps.map(([whole]) => whole).join("") !== text) return undefined;
  return steps.map(([, name, key]) => (name === undefined ? unquote(key) : ident.decode(name)));
}
