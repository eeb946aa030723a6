/**
 * Risks from "observers": assertions, type alternatives and identity
 * constraints, all of which look at typed values. An unchanged observer can
 * still give another answer when a type or a default changes: "1" and "01" are
 * two keys as strings, but one as integers.
 *
 * A "risk" is a way in which a schema change may make the documents of one
 * version (a "side") invalid in the other. It comes with recipes for documents
 * that may prove it. A `Site` is the element that has the change.
 */
import type { XPathTest } from "../datatypes/datatype.ts";
import { namesIn } from "../sample/conditions.ts";
import { cached } from "../collections/cached.ts";
import type { QName } from "../xml/names.ts";
import type {
  ElementDeclaration,
  SchemaSet,
  TypeDefinition,
} from "../xsd/components.ts";
import { termsOf } from "../sample/terms.ts";
import {
  type DocumentEdit,
  type DocumentRecipe,
  routesTo,
  SiteRisks,
  type TextEdit,
} from "./documents.ts";
import type { Risk, Site } from "./findings.ts";
import { opposite, type Pair, SIDES, type Version } from "./versions.ts";

export const IDENTITY_FAULTS: readonly string[] = [
  "duplicate-key",
  "unresolved-keyref",
  "missing-key-field",
  "invalid-key-field",
];

export const ASSERTION_FAULTS: readonly string[] = [
  "assertion-failed",
  "no-type-alternative",
];

interface ObservedContents {
  readonly types: TypeDefinition[];
  /** The local names, and `*`, in the XPaths that look at values. */
  readonly observed: Set<string>;
  readonly hasKeys: boolean;
}

const contents = new WeakMap<SchemaSet, ObservedContents>();

function contentsOf(schemas: SchemaSet): ObservedContents {
  return cached(contents, schemas, () => {
    const types = new Set(schemas.types.values());
    const observed = new Set<string>();
    let hasKeys = false;
    const observe = (test: XPathTest | undefined): void => {
      for (const name of test ? namesIn(test) : []) observed.add(name);
    };
    const add = (element: ElementDeclaration): void => {
      types.add(element.type);
      for (const { test, type } of element.alternatives ?? []) {
        types.add(type);
        observe(test);
      }
      for (
        const { selector, fields, category } of element.identityConstraints
      ) {
        hasKeys ||= category === "key";
        for (const path of fields.flatMap((it) => it.alternatives)) {
          const last = path.attribute ?? path.steps.at(-1);
          const tests = last
            ? [last]
            : selector.alternatives.map((it) =>
              it.steps.at(-1) ?? element.name
            );
          for (const { localName = "*" } of tests) observed.add(localName);
        }
      }
    };
    schemas.elements.forEach(add);
    for (const type of types) {
      for (const term of termsOf(type)) if (term.kind === "element") add(term);
      if (type.kind === "simpleType") continue;
      for (const { test } of type.assertions ?? []) observe(test);
    }
    return { types: [...types], observed, hasKeys };
  });
}

export function declaresKeys(schemas: SchemaSet): boolean {
  return contentsOf(schemas).hasKeys;
}

/** The named types, and the anonymous ones of elements. */
export function reachableTypes(schemas: SchemaSet): readonly TypeDefinition[] {
  return contentsOf(schemas).types;
}

/**
 * The risks that an observer looks at the element or attribute `name`, whose
 * value is now read differently. Without a name, any observer counts. `editOf`
 * puts a text in that element or attribute.
 */
export function risksOfObservers(
  versions: Pair<Version>,
  site: Site,
  name: QName | undefined,
  editOf: TextEdit = () => () => {},
): Risk[] {
  const doubt = "An identity constraint or an assertion may look at this " +
    "value, which is now read differently.";
  return SIDES.filter((side) => {
    const { observed } = contentsOf(versions[opposite(side)].schemas);
    const type = site.types[opposite(side)];
    return (name ? observed.has(name.localName) : observed.size > 0) ||
      observed.has("*") ||
      (type.kind === "complexType" && !!type.assertions?.length);
  }).map((side) => {
    function* recipes(): Generator<DocumentRecipe> {
      yield {};
      yield { edit: editOf(side) };
      // To provoke a duplicate key, the element and then each of its ancestors
      // below the root is written twice.
      for (let doubled = routesTo(site, side)[0].length; --doubled > 0;) {
        yield { doubled };
        // The two copies get two texts that may now be one value.
        for (const texts of [["1", "01"], ["a", " a"]]) {
          let copies = 0;
          const edit: DocumentEdit = (element, version) => {
            copies++;
            return editOf(side, texts[copies % 2])(element, version);
          };
          yield { doubled, edit };
        }
      }
    }
    const codes = [...IDENTITY_FAULTS, ...ASSERTION_FAULTS];
    return new SiteRisks(versions, site).possible(side, doubt, recipes, codes);
  });
}
