import type { State } from "../reactive/references.js";

/** A variant of an `.sx` enum with numbers, methods or flags. */
interface Variant extends Iterable<string> {
  valueOf(): number;
}

type Choice = string | number | Variant;

/** The `bind:` attributes of each tag. */
export interface BindingTables {
  input: {
    "bind:value": State<string | number | null | undefined>;
    "bind:checked": State<boolean | null | undefined>;
    "bind:group": State<unknown>;
  };
  select: { "bind:value": State<Choice | readonly Choice[] | null | undefined> };
  textarea: { "bind:value": State<string | null | undefined> };
}

/** The props that have a `…Change` beside them. */
type Bindable<Props, Key = keyof Props> = Key extends `${infer Name}Change` ? Name & keyof Props : never;

type Replaced<Props> = Bindable<Props> | `${Bindable<Props>}Change`;

type Bindings<Props, Name extends keyof Props & string> = { [Each in Name as `bind:${Each}`]: State<Props[Each]> };

/** A component's props with at least one of them bound. It is `never` if none can be. */
export type BoundProps<Props, Name = Bindable<Props>> = Name extends keyof Props & string
  ? Omit<Props, Replaced<Props>> &
      Partial<Pick<Props, Replaced<Props> & keyof Props> & Bindings<Props, Bindable<Props>>> &
      Bindings<Props, Name>
  : never;
