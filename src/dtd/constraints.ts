/** The validity constraints of XML 1.0 that the declarations themselves can break. */
import {
  type Diagnostic,
  error,
  type Place,
  related,
} from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type {
  AttributeDefinition,
  AttributeType,
  DtdDeclarations,
  ElementType,
} from "../xml/dtd/declarations.ts";
import type { ValidityObserver } from "../xml/dtd/observer.ts";
import { isNCName, isNmtoken } from "../xml/names.ts";

interface PlacedName {
  readonly name: string;
  readonly place: Place;
}

/** Namespaces in XML §7 forbids a colon in the values that XML 1.0 calls names. */
const TOKEN_RULES: Partial<
  Record<AttributeType, [(token: string) => boolean, string]>
> = {
  IDREF: [isNCName, "a name"],
  ENTITY: [isNCName, "a name"],
  NMTOKEN: [isNmtoken, "a name token"],
  IDREFS: [(value) => value.split(" ").every(isNCName), "a list of names"],
  ENTITIES: [(value) => value.split(" ").every(isNCName), "a list of names"],
  NMTOKENS: [(value) => value.split(" ").every(isNmtoken), "a list of tokens"],
};

/**
 * Reports the faults that show only while a DTD is read, and leave no trace in
 * its declarations.
 */
export function readingObserver(
  report: (diagnostic: Diagnostic) => void,
): ValidityObserver {
  return {
    misnested: (what, place) =>
      report(error(
        "misnested-entity",
        `This ${what} starts in one entity and goes on in another`,
        place,
        {
          hint:
            `Let the parameter entity hold all of the ${what}, or none of its delimiters.`,
        },
      )),
    undeclaredEntity: (reference, place) =>
      report(error(
        "undeclared-entity",
        `The entity ${reference} is not declared`,
        place,
        { hint: "Check its spelling, or declare it before this use." },
      )),
  };
}

export function checkDeclarations(declarations: DtdDeclarations): Diagnostic[] {
  const { elements, notations, attributes, entities } = declarations;
  const found = [
    ...repeated(elements, (name) => `The element <${name}> is declared twice`),
    ...repeated(notations, (name) => `The notation ${name} is declared twice`),
    ...elements.flatMap(checkMixed),
  ];
  const notationNames = notations.map(({ name }) => name);
  const known = new Set(notationNames);
  const checkNotation = (name: string, place: Place): void => {
    if (known.has(name)) return;
    const guess = nearest(name, notationNames);
    const hint = guess
      ? `Did you mean ${guess}?`
      : `Declare it, such as <!NOTATION ${name} SYSTEM "${name}">.`;
    const message = `The notation ${name} is not declared`;
    found.push(error("undeclared-notation", message, place, { hint }));
  };
  for (const { notation, place } of entities.values()) {
    if (notation) checkNotation(notation, place);
  }
  const types = new Map(elements.map((type) => [type.name, type]));
  for (const [element, { byName }] of attributes) {
    const definitions = [...byName.values()];
    found.push(...checkAttributeList(element, types.get(element), definitions));
    for (const { type, values = [], place } of definitions) {
      if (type === "NOTATION") values.forEach((v) => checkNotation(v, place));
    }
  }
  return found;
}

function repeated(
  items: readonly PlacedName[],
  describe: (name: string) => string,
): Diagnostic[] {
  const firsts = new Map<string, PlacedName>();
  const found: Diagnostic[] = [];
  for (const item of items) {
    const first = firsts.get(item.name);
    if (!first) firsts.set(item.name, item);
    else {
      found.push(
        error("duplicate-declaration", describe(item.name), item.place, {
          hint: "Remove one of the two.",
          related: [related("The first is here", first.place)],
        }),
      );
    }
  }
  return found;
}

/** §3.2.2, "No Duplicate Types". */
function checkMixed({ name, content, group }: ElementType): Diagnostic[] {
  if (content !== "mixed" || !group) return [];
  return repeated(
    group.particles.filter((particle) => "name" in particle),
    (child) => `The mixed content of <${name}> lists <${child}> twice`,
  );
}

/** §3.3.1 and §3.3.2. */
function checkAttributeList(
  element: string,
  type: ElementType | undefined,
  definitions: readonly AttributeDefinition[],
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const firsts = new Map<AttributeType, AttributeDefinition>();
  for (const definition of definitions) {
    const first = firsts.get(definition.type);
    if (!first) firsts.set(definition.type, definition);
    const [fault, hint] = faultOf(definition, first, type) ?? [];
    if (!fault) continue;
    const message =
      `The attribute "${definition.name}" of <${element}> ${fault}`;
    found.push(
      error("invalid-declaration", message, definition.place, { hint }),
    );
  }
  return found;
}

/** `earlierOfSameType` is an earlier attribute of the same type. */
function faultOf(
  { type, values, defaultValue }: AttributeDefinition,
  earlierOfSameType: AttributeDefinition | undefined,
  element: ElementType | undefined,
): [fault: string, hint: string] | undefined {
  if (earlierOfSameType && (type === "ID" || type === "NOTATION")) {
    return [
      `has the type ${type}, which "${earlierOfSameType.name}" has already`,
      "An element can have one attribute of that type. Give this one another.",
    ];
  }
  if (type === "NOTATION" && element?.content === "EMPTY") {
    return [
      "names a notation for content, but the element is EMPTY",
      "List the values without the word NOTATION.",
    ];
  }
  const seen = new Set<string>();
  const twice = values?.find((value) => seen.size === seen.add(value).size);
  if (twice) {
    return [`lists the value "${twice}" twice`, "Remove one of the two."];
  }
  if (defaultValue === undefined) return undefined;
  if (type === "ID") {
    return [
      "is an ID, and cannot have a default",
      "Write #IMPLIED or #REQUIRED.",
    ];
  }
  const [isRight, expected] = values
    ? [(value: string) => seen.has(value), "one of its values"]
    : TOKEN_RULES[type] ?? [];
  if (!isRight || isRight(defaultValue)) return undefined;
  return [
    `has the default ${JSON.stringify(defaultValue)}, which is not ${expected}`,
    "Change the default or the type.",
  ];
}
