/**
 * Endings and what replaces them; the first that matches decides. These are
 * xjc's plurals, not English ones (`keies`), because users' code calls them.
 */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/child$/i, "children"],
  [/(?<=.)tus$/i, "tuses"],
  [/(?<=.)us$/i, "uses"],
  [/(?<=.)is$/i, "ises"],
  [/(?<=.)ss$/i, "sses"],
  [/(?<=.)ch$/i, "ches"],
  [/(?<=.)sh$/i, "shes"],
  [/foot$/i, "feet"],
  [/tooth$/i, "teeth"],
  [/mouse$/i, "mise"],
  [/man$/i, "men"],
  [/(?<=.)fe?$/i, "ves"],
  [/(?<=.)um$/i, "a"],
  [/(?<=.)ato$/i, "atoes"],
  [/(?<=.)ex$/i, "ices"],
  [/(?<=.)x$/i, "xes"],
  [/(?<=.)y$/i, "ies"],
  [/(?<=.)s$/i, "s"],
];

/** The name that `xjc:simple` gives to a collection of `word`. */
export function pluralOf(
  word: string,
  target: "jakarta" | "javax" = "jakarta",
): string {
  const plural = withPluralEnding(word, target);
  return /\p{Ll}/u.test(word) ? plural : plural.toUpperCase();
}

function withPluralEnding(word: string, target: "jakarta" | "javax"): string {
  if (/(ba|ax)s?is$/i.test(word)) return word.slice(0, -2) + "es";
  if (target === "jakarta" && /.sum$/i.test(word)) return word + "s";
  const rule = ENDINGS.find(([ending]) => ending.test(word));
  return rule ? word.replace(...rule) : word + "s";
}
