// Every name that the lowering invents holds this marker, so that it can be kept from users.
const marker = "$sx";

export const preludeSpecifier = "whack-ds/prelude";

/** The namespace of the helpers in prelude.ts. */
export const prelude = `${marker}_`;

/** A member that exists in types only. */
export function hiddenMember(hint: string): string {
  return `${marker}Member${hint}`;
}

export function moduleAlias(index: number): string {
  return `${marker}_${index}`;
}

/** What `*` stands for. */
export function subjectName(depth: number): string {
  return `${marker}Subject${depth}`;
}

/** What a pattern, or a part of one, is matched against. */
export function matchedName(place: number | string): string {
  return `${marker}Matched${place}`;
}

/** A user's name, made distinct from others that are spelled alike. */
export function distinctName(name: string, index: number): string {
  return `${name}${marker}${index}`;
}

export function isGeneratedName(name: string): boolean {
  return name.includes(marker);
}

/** Turns text about lowered code into text about the source. */
export function withoutGeneratedNames(text: string): string {
  return text
    .replace(/\$sx_\.\w+(?:<[^'(]*>)?\(([^'()]*)\)/g, "$1")
    .replace(/\$sx_\d*\.w\./g, "w:")
    .replace(/\$sx_\d*\./g, "")
    .replace(/\$sxMatched\w+\.?/g, "")
    .replace(/\$sxSubject\d+/g, "*")
    .replace(/\$sxMember[\w$]*(?:, )?|, \$sxMember[\w$]*/g, "")
    .replace(/\$sx_?\d*/g, "")
    .replace(/'[\p{ID_Continue}$]+\.prototype\./gu, "'")
    .replace(/(?<!typeof )\bglobalThis\./g, "");
}

/** Gives the generated names that a declaration file needs a form that is fit to publish. */
export function withPlainNames(text: string): string {
  return text.replace(/\$sx_(?=\d)/g, "_module").replace(/\$sx(?=\d)/g, "_");
}
