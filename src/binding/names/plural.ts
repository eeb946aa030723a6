/**
 * Endings and what replaces them; the first that matches decides. These are
 * xjc's plurals, not English ones (`keies`), because users' code calls them.
 */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/child$/i, "children"],
  [/foot$/i, "feet"],
  [/tooth$/i, "teeth"],
  [/mouse$/i, "mise"],
  [/basis$/i, "bases"],
  [/axis$/i, "axes"],
  [/(?<=.)us$/i, "uses"],
  [/(?<=.)is$/i, "ises"],
  [/(?<=.)ss$/i, "sses"],
  [/(?<=.)ch$/i, "ches"],
  [/(?<=.)sh$/i, "shes"],
  [/(?<=.)an$/i, "en"],
  [/(?<=.)fe?$/i, "ves"],
  [/(?<=.)um$/i, "a"],
  [/(?<=.)ato$/i, "atoes"],
  [/(?<=.)ex$/i, "ices"],
  [/(?<=.)x$/i, "xes"],
  [/(?<=.)y$/i, "ies"],
  [/(?<=.)s$/i, "s"],
];
const JAKARTA_ENDINGS: typeof ENDINGS = [[/(?<=.)sum$/i, "sums"], ...ENDINGS];

/** The name that `xjc:simple` gives to a collection of `word`. */
export function pluralOf(
  word: string,
  target: "jakarta" | "javax" = "jakarta",
): string {
  const endings = target === "javax" ? ENDINGS : JAKARTA_ENDINGS;
  // A word with a character outside printable ASCII stays as it is.
  if (/[^ -~]/.test(word)) return word;
  const rule = endings.find(([ending]) => ending.test(word));
  const plural = rule ? word.replace(...rule) : word + "s";
  return word === word.toUpperCase() ? plural.toUpperCase() : plural;
}
