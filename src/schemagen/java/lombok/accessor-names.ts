/**
 * Predicts the names of the accessors that Lombok generates for a Java field,
 * following `@Accessors` and `lombok.config`.
 */
import type { FieldDeclaration } from "../syntax/declarations.ts";
import type { LombokClass } from "./lombok-class.ts";

/**
 * The name of a field's getter or setter, followed by the other names that
 * Lombok accepts as that method if the class declares one. For `boolean isOpen`
 * and "get" they are `isOpen`, `getOpen`, `isIsOpen` and `getIsOpen`. Empty
 * when prefixes are configured and the field has none of them.
 */
export function accessorNames(
  verb: "get" | "set" | "with",
  field: FieldDeclaration,
  owner: LombokClass,
): string[] {
  const { config } = owner;
  const setting = (element: string) => accessorsWith(element, field, owner);
  const prefixes = setting("prefix")?.texts("prefix") ?? config.prefixes;
  const name = withoutPrefix(field.name, prefixes);
  if (name === undefined) return [];
  const isFlag = field.type.name === "boolean" &&
    field.type.dimensions === 0 && !config.noIsPrefix;
  const shortened = isFlag && /^is\P{Ll}/u.test(name) ? [name.slice(2)] : [];
  const isFluent = setting("fluent")?.flag("fluent") ?? config.fluent;
  if (isFluent && verb !== "with") return [name, ...shortened];
  const verbs = isFlag && verb === "get" ? ["is", verb] : [verb];
  const isBeanSpec = config.capitalization.toLowerCase() === "beanspec";
  return [...shortened, name].flatMap((stem) =>
    verbs.map((each) => each + capitalised(stem, isBeanSpec))
  );
}

/**
 * The nearest `@Accessors` that sets `element`, on the field or on a class
 * around it.
 */
function accessorsWith(
  element: string,
  field: FieldDeclaration,
  owner: LombokClass,
) {
  const candidates = [owner.findOn(field, "Accessors")];
  for (let each: LombokClass | undefined = owner; each; each = each.outer) {
    candidates.push(each.find("Accessors"));
  }
  return candidates.find((each) => each?.syntax.elements.has(element));
}

/** The prefix `m` fits `mName`, but not `mail`. */
function withoutPrefix(
  name: string,
  prefixes: readonly string[],
): string | undefined {
  if (prefixes.length === 0) return name;
  for (const prefix of prefixes) {
    if (prefix === "") return name;
    const rest = name.startsWith(prefix) ? name.slice(prefix.length) : "";
    const splitsWord = /\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest);
    if (rest && !splitsWord) return rest[0].toLowerCase() + rest.slice(1);
  }
  return undefined;
}

/** `uName` gives `getUName`, but `getuName` by the JavaBeans specification. */
function capitalised(stem: string, isBeanSpec: boolean): string {
  if (isBeanSpec && /^.\p{Lu}/u.test(stem)) return stem;
  return upperCase(stem[0]) + stem.slice(1);
}

/** As Java's `Character.toUpperCase`, which leaves `ß` alone. */
export function upperCase(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length ? upper : character;
}
