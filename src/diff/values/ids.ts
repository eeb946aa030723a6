/**
 * The risks when a text becomes, or stops being, an ID or a reference.
 *
 * A "risk" is a way in which a schema change may make the documents of one
 * version (a "side") invalid in the other. It comes with documents that may
 * prove it, and a `doubt` to report if none does. For example, when a string
 * becomes an ID, we write its element twice with the same text, and expect the
 * fault "duplicate-id".
 */
import type { BuiltinName, Datatype } from "../../datatypes/datatype.ts";
import { someAtomic } from "../../datatypes/properties.ts";
import { Builder } from "../../sample/builder.ts";
import { elementsIn, valuesOf } from "../../sample/tree.ts";
import { textTypeOf } from "../../xsd/content.ts";
import { reachableTypes } from "../observers.ts";
import {
  routesTo,
  SiteRisks,
  type TextEdit,
  variedStyles,
} from "../documents.ts";
import type { Attempt, Risk, Site } from "../findings.ts";
import { opposite, type Pair, type Side, type Version } from "../versions.ts";

function has(datatype: Datatype, builtin: BuiltinName): boolean {
  return someAtomic(datatype, (it) => it === builtin);
}

/**
 * The risks to the documents of `side`, whose datatype is `from`, at the
 * element `site`. `editOf` puts a text in the changed element or attribute.
 */
export function risksOfIds(
  versions: Pair<Version>,
  site: Site,
  side: Side,
  [from, to]: readonly [Datatype, Datatype],
  editOf: TextEdit,
): Risk[] {
  const gains = (it: BuiltinName) => has(to, it) && !has(from, it);
  const siteRisks = new SiteRisks(versions, site);
  const edit = editOf(side, usualText(versions[side], from, to));
  const risks: Risk[] = [];
  const inSamples = (doubt: string, code: string): Risk => ({
    side,
    site,
    doubt,
    attempts: () => samplesWith(versions[side], site, side, from, code),
  });
  if (gains("IDREF") || gains("ENTITY")) {
    const doubt = "The value must now name something else in the document.";
    risks.push(siteRisks.possible(side, doubt, () => [{ edit }]));
  }
  if (gains("ID")) {
    const doubt =
      "The value is now an ID, but no document was found that repeats it.";
    const doublings = () =>
      routesTo(site, side)[0].map((_, doubled) => ({ edit, doubled }))
        .slice(1).reverse();
    risks.push(
      siteRisks.possible(side, doubt, doublings, ["duplicate-id"]),
      inSamples(doubt, "duplicate-id"),
    );
  }
  if (
    has(from, "ID") && !has(to, "ID") && hasReferences(versions[opposite(side)])
  ) {
    const doubt =
      "The value is no longer an ID, but no document was found that refers to it.";
    risks.push(inSamples(doubt, "unresolved-idref"));
  }
  return risks;
}

/**
 * A text that both datatypes accept, so that any fault is due to its role as an
 * ID or a reference.
 */
function usualText(
  { values }: Version,
  from: Datatype,
  to: Datatype,
): string | undefined {
  const text = values.one(to, "value");
  return text !== undefined && values.accepts(from, text) ? text : undefined;
}

/**
 * Whole samples that are edited to provoke the fault `code`. For
 * "duplicate-id", the values of the datatype copy an ID. Otherwise every IDREF
 * points at one of those values.
 */
function* samplesWith(
  version: Version,
  site: Site,
  side: Side,
  datatype: Datatype,
  code: string,
): Generator<Attempt> {
  const [{ declaration }] = routesTo(site, side)[0];
  for (const style of variedStyles(10).slice(1)) {
    const root = new Builder(version, style).build(declaration);
    const all = elementsIn(root).flatMap(valuesOf);
    const own = all.filter((value) => value.datatype === datatype);
    const id = all.find((value) => has(value.datatype, "ID"));
    if (!id || own.length === 0) continue;
    if (code === "duplicate-id") {
      for (const value of own) {
        if (version.values.accepts(datatype, id.text)) value.text = id.text;
      }
    } else {
      const target = style.random?.pick(own) ?? own[0];
      for (const value of all) {
        if (has(value.datatype, "IDREF")) value.text = target.text;
      }
    }
    yield { root, faultIn: root, codes: [code] };
  }
}

function hasReferences({ schemas }: Version): boolean {
  return reachableTypes(schemas).some((type) => {
    const uses = type.kind === "complexType" ? type.attributeUses : [];
    return [textTypeOf(type), ...uses.map((use) => use.declaration.type)]
      .some((it) => it && has(it.datatype, "IDREF"));
  });
}
