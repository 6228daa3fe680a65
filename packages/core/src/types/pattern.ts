type Letters<Text extends string, Found = never> = Text extends `${infer Letter}${infer Rest}`
  ? Letters<Rest, Found | Letter>
  : Found;

type Lower = Letters<"abcdefghijklmnopqrstuvwxyz0123456789_">;
type WordCharacter = Lower | Uppercase<Lower>;

type Word<
  Text extends string,
  Found extends string = "",
> = Text extends `${infer First extends WordCharacter}${infer Rest}`
  ? Word<Rest, `${Found}${First}`>
  : Exclude<Found, "">;

/** Cutting at the slash first lets the compiler reuse its answer for a name that it has seen. */
type NameAt<Text extends string> = Text extends `${infer Segment}/${string}` ? Word<Segment> : Word<Text>;

type NamesAfter<Text extends string, Sign extends string> = Text extends `${string}${Sign}${infer Rest}`
  ? NameAt<Rest> | NamesAfter<Rest, Sign>
  : never;

type Names<Text extends string> = NamesAfter<Text, ":"> | NamesAfter<Text, "*">;

type Unescaped<Text extends string> = Text extends `${infer Before}\\${infer _}${infer After}`
  ? `${Before}-${Unescaped<After>}`
  : Text;

type BeforeLastGroup<Text extends string> = Text extends `${infer Before}(${infer After}`
  ? After extends `${string}(${string}`
    ? `${Before}(${BeforeLastGroup<After>}`
    : Before
  : Text;

type WithoutGroups<Text extends string> = Text extends `${infer Before})${infer After}`
  ? WithoutGroups<`${BeforeLastGroup<Before>}/${After}`>
  : Text;

type Fields<Required extends string, All extends string> = Record<Required, string> &
  Partial<Record<Exclude<All, Required>, string>>;

type ParamsOfPlain<Text extends string> = Fields<Names<WithoutGroups<Text>>, Names<Text>>;

/** The params of a pattern. Those in optional groups are optional keys. */
export type PatternParams<Pattern extends string> = string extends Pattern
  ? Record<string, string>
  : Pattern extends `${string}${"(" | "\\"}${string}`
    ? ParamsOfPlain<Unescaped<Pattern>>
    : Record<Names<Pattern>, string>;
