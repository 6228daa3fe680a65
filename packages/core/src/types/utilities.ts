export type Nothing = Record<never, never>;

/** An intersection as one object type, which reads better in an editor. */
export type Flat<Fields> = { [Key in keyof Fields]: Fields[Key] } & {};

export type Merged<Outer, Inner> = Omit<Outer, keyof Inner> & Inner;

/** Inside a generic call such as `websocket(…)`, a type that is not inferred yet is `never` and not its default. */
export type Or<Given, Default> = [Given] extends [never] ? Default : Given;

/**
 * To compare two mappers, the compiler puts `any` for the type parameters of their methods. A type that then leaves
 * out what the scopes declare lets every mapper fit a plain `Mapper` at once, with no comparison member by member.
 */
export type IsErased<Parameter> = 0 extends 1 & Parameter ? true : false;

/** The type under `Key`, which includes `undefined` where the key is optional. */
export type Field<Holder, Key, Otherwise> = Key extends keyof Holder ? Holder[Key] : Otherwise;

/** Where the compiler expects this type, it keeps an expression's literals and the length and order of its lists. */
export type Literals = "" | 0 | true | readonly [] | readonly Literals[] | { readonly [key: string]: Literals };

/** Whether `Value` is one known literal: not `string`, a pattern or a union. */
export type IsOne<Value, All = Value> = Value extends string
  ? Nothing extends Record<Value, true>
    ? false
    : [All] extends [Value]
      ? true
      : false
  : false;

/** As `actionKey` does at run time, this makes `markRead` of `mark_read` and `mark-read`. */
export type ActionKey<Name> = Name extends `${infer Before}-${infer After}`
  ? ActionKey<`${Before}_${After}`>
  : Name extends `${infer Before}_${infer After}`
    ? `${Before}${Before extends "" ? `_${ActionKey<After>}` : Capitalize<ActionKey<After>>}`
    : Name & string;
