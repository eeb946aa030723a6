/**
 * Edits a generated sample document so that its IDs are distinct, and each
 * IDREF points at one. A value that `isFixed` is never changed.
 */
import { checkerOf } from "../datatypes/checker.ts";
import type { IdRole } from "../datatypes/datatype.ts";
import { splitList } from "../datatypes/white-space.ts";
import { clark } from "../xml/names.ts";
import { isId, keyOfUse } from "../xsd/content.ts";
import {
  dropValue,
  type SampleElement,
  type SampleValue,
  valuesOf,
} from "./tree.ts";
import type { ValueMaker } from "./values/values.ts";

/** Bounds the search for a value that is not yet taken. */
const MAX_TRIES = 2000;

/**
 * First gives each repeated ID another value. Then it mends each dangling IDREF
 * in the first way that works: pointing it at an existing ID, adding the ID
 * that it names, dropping its attribute, or renaming an ID.
 */
export function settleIds(
  elements: readonly SampleElement[],
  values: ValueMaker,
): void {
  const holders = elements.flatMap((element) =>
    valuesOf(element).filter(({ datatype }) => checkerOf(datatype).hasIds)
      .map((value) => ({ element, value }))
  );
  const namesIn = (value: SampleValue, role: IdRole): string[] => {
    const names: string[] = [];
    if (!values.accepts(value.datatype, value.text)) return names;
    checkerOf(value.datatype).forEachId(
      value.text,
      values.context,
      (r, name) => {
        if (r === role) names.push(name);
      },
    );
    return names;
  };

  const ids = new Set<string>();
  const fixedFirst = holders.toSorted((a, b) =>
    Number(b.value.isFixed) - Number(a.value.isFixed)
  );
  for (const { element, value } of fixedFirst) {
    const isFree = (text: string): boolean => {
      const names = namesIn({ ...value, text }, "ID");
      return new Set(names).size === names.length &&
        !names.some((name) => ids.has(name));
    };
    if (!value.isFixed && !isFree(value.text)) {
      const text = unusedValue(value, ids.size + 1, values, isFree);
      if (text === undefined && dropValue(element, value)) continue;
      value.text = text ?? value.text;
    }
    for (const name of namesIn(value, "ID")) ids.add(name);
  }

  for (const { element, value } of holders) {
    const missing = namesIn(value, "IDREF").filter((name) => !ids.has(name));
    if (missing.length === 0) continue;
    const text = value.isFixed ? undefined : referenceTo(ids, value, values);
    if (text !== undefined) value.text = text;
    else if (
      !addIds(missing, elements, values, ids) && !dropValue(element, value)
    ) {
      // As a last resort, an existing ID is renamed to the missing name. The
      // next round of repair redirects the references to its old name.
      const [name] = missing;
      const id = holders.find((it) =>
        !it.value.isFixed &&
        namesIn({ ...it.value, text: name }, "ID").length > 0
      );
      if (id) id.value.text = name;
    }
  }
}

/**
 * A valid text for which `isFree` holds. A numbered one, such as "item-3", is
 * preferred where the type allows it.
 */
export function unusedValue(
  { datatype, holderName, text }: SampleValue,
  number: number,
  values: ValueMaker,
  isFree: (text: string) => boolean,
): string | undefined {
  const counted = /\d$/.test(text)
    ? text.replace(/\d+$/, (it) => `${BigInt(it) + BigInt(number - 1)}`)
    : `${text} ${number}`;
  const numbered = checkerOf(datatype).hasIds
    ? `${holderName}-${number}`
    : counted;
  if (values.accepts(datatype, numbered) && isFree(numbered)) return numbered;
  let tries = 0;
  for (const other of values.distinct(datatype, holderName)) {
    if (isFree(other)) return other;
    if (++tries > MAX_TRIES + number) break;
  }
  return undefined;
}

function referenceTo(
  ids: ReadonlySet<string>,
  { datatype, text }: SampleValue,
  values: ValueMaker,
): string | undefined {
  const count = splitList(text).length;
  for (const id of ids) {
    const lists = [id, Array<string>(count).fill(id).join(" ")];
    const fitting = lists.find((list) => values.accepts(datatype, list));
    if (fitting) return fitting;
  }
  return undefined;
}

/**
 * Makes each name an ID, by adding an optional ID attribute to an element that
 * lacks one and whose structure need not be `kept`. Returns whether that worked
 * for all of them.
 */
function addIds(
  names: readonly string[],
  elements: readonly SampleElement[],
  values: ValueMaker,
  ids: Set<string>,
): boolean {
  return names.every((text) =>
    ids.has(text) || elements.some(({ type, attributes, kept }) => {
      if (type.kind === "simpleType" || kept === "structure") return false;
      const use = type.attributeUses.find((it) => isId(it.declaration.type));
      if (!use || attributes.some((it) => clark(it.name) === keyOfUse(use))) {
        return false;
      }
      const { name, type: { datatype } } = use.declaration;
      if (!values.accepts(datatype, text)) return false;
      const value = {
        text,
        datatype,
        holderName: name.localName,
        isFixed: false,
      };
      attributes.push({ name, value, isOptional: true });
      ids.add(text);
      return true;
    })
  );
}
