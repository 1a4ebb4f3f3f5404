export type PropType = StringConstructor | NumberConstructor | BooleanConstructor | ObjectConstructor;

/** The types that can give a prop its value. `Object` passes anything on. */
type TypeFor<Value> =
  | ObjectConstructor
  | (unknown extends Value ? PropType : never)
  | (Value extends string ? StringConstructor : never)
  | (Value extends number ? NumberConstructor : never)
  | (Value extends boolean ? BooleanConstructor : never);

export type PropTypes<Props> = { [Name in keyof Props]?: TypeFor<Props[Name]> };

type Handler = (...values: never[]) => unknown;

export type EventName<Props> = string &
  {
    [Name in keyof Props]-?: unknown extends Props[Name]
      ? Name
      : NonNullable<Props[Name]> extends Handler
        ? Name
        : never;
  }[keyof Props];

export interface ElementOptions<Types, Events> {
  /** The props that are properties of the element. All but `Object` ones are attributes too. */
  attributes?: Types;
  /** The function props that dispatch a `CustomEvent` of their name, with their argument as `detail`. */
  events?: readonly Events[];
  /** Whether the component renders in a shadow root. The default is true. */
  shadow?: boolean;
}

type Properties<Props, Types> = {
  -readonly [Name in keyof Types & keyof Props]: Types[Name] extends BooleanConstructor
    ? boolean
    : Props[Name] | undefined;
};

type DetailOf<Prop> = Prop extends (detail: infer Detail, ...others: never[]) => unknown ? Detail : never;

interface Listening<Props, Events extends keyof Props> {
  addEventListener<Name extends Events>(
    type: Name,
    listener: (event: CustomEvent<DetailOf<Props[Name]>>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends Events>(
    type: Name,
    listener: (event: CustomEvent<DetailOf<Props[Name]>>) => void,
    options?: boolean | EventListenerOptions,
  ): void;
}

export type ElementClass<Props, Types, Events> = new () => Listening<Props, Events & keyof Props> &
  Properties<Props, Types> &
  HTMLElement;
