/** Endings of English plurals and their singulars, the most specific first, as the inflector has them. */
type Endings = [
  ["people", "person"],
  ["children", "child"],
  ["men", "man"],
  ["news", "news"],
  ["series", "series"],
  ["species", "species"],
  ["jeans", "jeans"],
  ["mice", "mouse"],
  ["oxen", "ox"],
  ["movies", "movie"],
  ["zombies", "zombie"],
  ["moves", "move"],
  ["shoes", "shoe"],
  ["databases", "database"],
  ["quizzes", "quiz"],
  ["matrices", "matrix"],
  ["indices", "index"],
  ["vertices", "vertex"],
  ["statuses", "status"],
  ["status", "status"],
  ["aliases", "alias"],
  ["buses", "bus"],
  ["octopi", "octopus"],
  ["crises", "crisis"],
  ["analyses", "analysis"],
  ["diagnoses", "diagnosis"],
  ["synopses", "synopsis"],
  ["theses", "thesis"],
  ["bases", "basis"],
  ["hives", "hive"],
  ["tives", "tive"],
  ["lves", "lf"],
  ["rves", "rf"],
  ["ves", "fe"],
  ["ies", "y"],
  ["xes", "x"],
  ["ches", "ch"],
  ["sses", "ss"],
  ["shes", "sh"],
  ["oes", "o"],
  ["ta", "tum"],
  ["ia", "ium"],
  ["ss", "ss"],
  ["s", ""],
];

/** The singular of a resource's name, for the type of params such as `photo_id`. */
export type Singular<Name extends string, Rules = Endings> = Rules extends [
  [infer Plural extends string, infer One extends string],
  ...infer Rest,
]
  ? Name extends `${infer Stem}${Plural}`
    ? `${Stem}${One}`
    : Singular<Name, Rest>
  : Name;

export type Underscored<Name extends string> = Name extends `${infer Before}-${infer After}`
  ? `${Before}_${Underscored<After>}`
  : Name;
