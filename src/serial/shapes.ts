// Types as data, and what annotated classes say of themselves. Nothing here knows of JSON, so formats can share it.
// Libraries ship compiled code that holds these, so they may only grow.

/** A primitive's name or `*`; a class or an enum; `[T]` or `[A, B]`; or one of the forms below. */
export type Shape = string | object;

export interface Compound {
  kind: "union" | "nonNull" | "array" | "tuple" | "record" | "dictionary" | "applied" | "literal" | "parameter";
  parts?: Shape[];
  /** The generic class, the literal, or the position of the type parameter. */
  value?: unknown;
  /** Of a record: the key of each part, and the keys that may be absent. */
  keys?: string[];
  optional?: string[];
}

export interface Field {
  /** Its name in the document. */
  key: string;
  property: string;
  shape: Shape;
  /** It has an initializer or a default. */
  optional?: boolean;
  /** The property holds a `State`. */
  state?: boolean;
  rest?: boolean;
  /** A parameter that is left out of the document, and the value that it then gets. */
  skip?: boolean;
  fallback?: unknown;
  /** In XML it is an attribute, or the element's own text, and not a child. */
  attribute?: boolean;
  text?: boolean;
}

export type Class = (new (...values: unknown[]) => object) & { prototype: object };

export interface Description {
  /** Its name in the document, and its qualified name in the program. */
  name: string;
  id: string;
  tag?: string;
  abstract?: boolean;
  /** Of an algebraic enum's variant: "Failed.Http". */
  path?: string;
  hasConstructor?: boolean;
  /** Functions, since they may name classes that are defined later. */
  fields(): Field[];
  parentArguments?(): Shape[];
  /** A class with these fields and no constructor. */
  blank?(parent: Class): Class;
}

export interface Schema extends Description {
  type: Class;
  parent: Schema | undefined;
  /** Itself and its descendants, by name. */
  variants: Map<string, Schema>;
}

/** The annotated classes of one format, by prototype. */
export type Schemas = WeakMap<object, Schema>;

export const serialSchemas: Schemas = /* @__PURE__ */ new WeakMap();

export const xsSchemas: Schemas = /* @__PURE__ */ new WeakMap();

export function register(schemas: Schemas, type: Class, description: Description): void {
  const parent = schemas.get(Object.getPrototypeOf(type.prototype));
  const schema: Schema = { ...description, tag: description.tag ?? parent?.tag, type, parent, variants: new Map() };
  schemas.set(type.prototype, schema);
  for (const { variants } of lineage(schema)) {
    const earlier = variants.get(schema.name);
    // The same class again is a hot update.
    if (earlier && earlier.id !== schema.id)
      throw new TypeError(`${earlier.id} and ${schema.id} are both serialized as "${schema.name}".`);
    variants.set(schema.name, schema);
  }
}

/** From the root of its hierarchy down to the class. */
export function lineage(schema: Schema): Schema[] {
  return schema.parent ? [...lineage(schema.parent), schema] : [schema];
}

function substitute(shape: Shape, given: (index: number) => Shape): Shape {
  if (!isCompound(shape)) return shape;
  if (shape.kind === "parameter") return given(shape.value as number);
  return shape.parts ? { ...shape, parts: shape.parts.map((part) => substitute(part, given)) } : shape;
}

export function isCompound(shape: Shape): shape is Compound {
  return typeof shape === "object" && "kind" in shape && !(Symbol.hasInstance in shape);
}

/** The members of a union, and of the unions in it. */
export function membersOf(shape: Shape): Shape[] {
  return isCompound(shape) && shape.kind === "union" ? shape.parts!.flatMap(membersOf) : [shape];
}

/** The fields of `schema`, inherited ones first, where it is found in place of `declared.<…typeArguments>`. */
export function fieldsOf(schema: Schema, declared: Schema, typeArguments: Shape[]): Field[] {
  const known = new Map([[declared, typeArguments]]);
  const chain = lineage(schema);
  const parentArguments = (link: Schema): Shape[] => link.parentArguments?.() ?? [];
  for (const link of chain.slice(chain.indexOf(declared) + 1)) {
    const inherited = known.get(link.parent!)!;
    const own: Shape[] = link.path ? inherited : [];
    parentArguments(link).forEach((shape, index) => {
      if (isCompound(shape) && shape.kind === "parameter") own[shape.value as number] = inherited[index];
    });
    known.set(link, own);
  }
  let fields: Field[] = [];
  for (const link of chain.reverse()) {
    const given = (index: number): Shape => known.get(link)![index] ?? "unknown";
    const own = link.fields().filter(({ property }) => !fields.some((field) => field.property === property));
    fields = [...own.map((field) => ({ ...field, shape: substitute(field.shape, given) })), ...fields];
    if (!link.parent || link.path) continue;
    known.set(
      link.parent,
      parentArguments(link).map((shape) => substitute(shape, given)),
    );
  }
  return fields;
}

/** Makes instances: by the constructor if that needs no arguments, and otherwise by the initializers alone. */
export function creatorOf(schema: Schema): () => object {
  const { type } = schema;
  const chain = lineage(schema);
  if (!chain.filter((link) => link.hasConstructor).at(-1)?.type.length) return () => new type();
  const blank = chain.reduce<Class>((parent, link) => link.blank?.(parent) ?? link.type, class {});
  return () => Reflect.construct(blank, [], type) as object;
}

/** Makes a variant of an algebraic enum from the values of its parameters. */
export function caseCreatorOf({ path, parent, fields }: Schema): (values: unknown[]) => unknown {
  const holder = path!.split(".").reduce<unknown>((group, name) => Reflect.get(group as object, name), parent!.type);
  const create = holder as (...values: unknown[]) => unknown;
  if (!fields().at(-1)?.rest) return (values) => create(...values);
  return (values) => create(...values.slice(0, -1), ...((values.at(-1) ?? []) as unknown[]));
}

export function hasKey(schema: Schema, key: string): boolean {
  return lineage(schema).some((link) => link.fields().some((field) => field.key === key));
}
