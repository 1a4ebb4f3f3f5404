// Unions. The reader picks a member by what the element looks like, and the writer marks it where that would mislead.
import { expected, Failure, type Convert } from "../serial/failure.js";
import { hasKey } from "../serial/shapes.js";
import type { Item } from "../xml/tree.js";
import { variantNamed, wrappedVariant, wrapper } from "./classes.js";
import { blank, dataAttributesOf, elementsOf, isNil, mark, markOf, type XsCodec } from "./elements.js";

function firstThatFits<Result>(members: XsCodec[], attempt: (member: XsCodec) => Result): Result {
  const failures: Failure[] = [];
  for (const member of members) {
    try {
      return attempt(member);
    } catch (error) {
      if (!(error instanceof Failure) || error.isFinal) throw error;
      failures.push(error);
    }
  }
  const problems = new Set(failures.map(({ problem }) => problem));
  throw failures.find(({ path }) => path.length > 0) ?? new Failure([...problems].join("; or "));
}

export function unionCodec(members: XsCodec[]): XsCodec {
  const texts = members.filter(({ isText }) => isText);
  const others = members.filter(({ isText }) => !isText);

  const likelyMember = (item: Item): XsCodec => {
    const parts = [...dataAttributesOf(item), ...elementsOf(item)];
    if (others.length === 0 || (texts.length > 0 && parts.length === 0))
      return firstThatFits(texts, (member) => (member.read(item, 0), member));
    const fit = ({ schema }: XsCodec): number => {
      if (!schema) return 0.5;
      return wrappedVariant(item, schema) ? Infinity : parts.filter(({ name }) => hasKey(schema, name)).length;
    };
    return others.reduce((best, member) => (fit(member) > fit(best) ? member : best));
  };
  const isLikely = (member: XsCodec, item: Item): boolean => {
    try {
      return likelyMember(item) === member;
    } catch {
      return false;
    }
  };
  const write = (member: XsCodec, value: unknown, depth: number): Item => {
    // Two classes may have the same fields, so each is wrapped in its name.
    const isWrapped = member.schema && member.schema.tag === undefined;
    const item = isWrapped ? wrapper(member.alone!, value, depth) : (member.write(value, depth) as Item);
    return isLikely(member, item) ? item : mark(item, "member", String(members.indexOf(member)));
  };
  const codec: XsCodec = {
    read(given, depth) {
      const item = given as Item;
      const place = markOf(item, "member");
      const member = place === undefined ? likelyMember(item) : members[Number(place)];
      if (!member) return expected("the position of a member of the union", place);
      const inner = member.schema && member.schema.tag === undefined && wrappedVariant(item, member.schema);
      return inner ? member.alone!.read(inner, depth + 1) : member.read(item, depth);
    },
    write: (value, depth) => firstThatFits(members, (member) => write(member, value, depth)),
  };
  const readAlone: Convert = (item, depth) =>
    (others.find(({ schema }) => schema && variantNamed(item as Item, schema))?.alone ?? codec).read(item, depth);
  return { ...codec, alone: { read: readAlone, write: codec.write } };
}

/** `T?`. A field that is null is left out, so only an item of a list is marked. */
export function nullableCodec(codec: XsCodec, absent: null | undefined): XsCodec {
  const orNil = ({ read, write }: Pick<XsCodec, "read" | "write">): XsCodec => ({
    read: (item, depth) => (isNil(item as Item) ? absent : read(item, depth)),
    write: (value, depth) => (value === null || value === undefined ? mark(blank(), "nil") : write(value, depth)),
  });
  return { ...orNil(codec), repeated: codec.repeated, alone: codec.alone && orNil(codec.alone), absent: () => absent };
}
