/**
 * The risks when one version checks an element's content against a declaration
 * and the other leaves it open.
 *
 * A "risk" is a way in which a schema change may make the documents of one
 * version (a "side") invalid in the other. It is `certain` if the other side is
 * known to refuse them. A `possible` one comes with recipes for documents that
 * may prove it, and a `doubt` to report if none does. A `Site` is the element
 * and its type in each version.
 */
import { Builder } from "../sample/builder.ts";
import {
  FOREIGN_NAMESPACE,
  undeclaredElement,
  wildcardOf,
} from "../sample/choices.ts";
import { setChildren } from "../sample/tree.ts";
import { ANY_ELEMENT, ANY_TYPE } from "../xsd/builtins.ts";
import type { ElementDeclaration, TypeDefinition } from "../xsd/components.ts";
import { termsOf } from "../sample/terms.ts";
import {
  type DocumentEdit,
  giveAttribute,
  giveChildren,
  giveText,
  SiteRisks,
  variedStyles,
} from "./documents.ts";
import type { Risk, Site } from "./findings.ts";
import { risksOfObservers } from "./observers.ts";
import { opposite, type Pair, type Side, type Version } from "./versions.ts";

const STRANGER = { namespace: FOREIGN_NAMESPACE, localName: "other" };

/** Contents to try. Nearly every declaration refuses at least one of them. */
const ARBITRARY_CONTENT: readonly DocumentEdit[] = [
  (element) => giveText(element, "any text"),
  () => {},
  (element, version) =>
    giveChildren(element, version, [{
      declaration: undeclaredElement(STRANGER, ANY_ELEMENT),
    }]),
  (element) => giveAttribute(element, { ...STRANGER, namespace: "" }, "1"),
];

/** How many global elements are tried inside content that is no longer skipped. */
const MAX_GLOBALS_TRIED = 5;

type Checking = "skip" | "lax" | "strict" | "declared";

function checkingOf(
  element: ElementDeclaration,
  type: TypeDefinition,
): Checking {
  return wildcardOf(element)?.processContents ??
    (type === ANY_TYPE ? "lax" : "declared");
}

/**
 * The risks to one side's documents at a site where at least one version has
 * `xs:anyType` or no declaration at all.
 */
export function risksOfUndeclared(
  versions: Pair<Version>,
  site: Site,
  side: Side,
): Risk[] {
  const other = opposite(side);
  const from = checkingOf(site.elements[side], site.types[side]);
  const to = checkingOf(site.elements[other], site.types[other]);
  const risks = new SiteRisks(versions, site);
  // Content that loses its declaration is no longer typed, so keys and
  // assertions ("observers") may see other values in it.
  const observed = from === "declared" && to !== from
    ? risksOfObservers(versions, site, undefined).filter((it) =>
      it.side === side
    )
    : [];
  if (from === to || to === "skip" || from === "strict") return observed;
  if (to === "strict") return [risks.certain(side)];
  if (to === "declared") {
    const doubt = "The content was free, but no example was refused.";
    const recipes = () => ARBITRARY_CONTENT.map((edit) => ({ edit }));
    return [risks.possible(side, doubt, recipes)];
  }
  const doubt = "Global declarations now apply to the content, laxly.";
  if (from === "skip") {
    const recipes = () => brokenGlobals(versions, side);
    return [risks.possible(side, doubt, recipes)];
  }
  if (!meetsGlobals(versions, side, site.types[side])) return observed;
  const recipes = () => variedStyles(6).map((style) => ({ style }));
  return [risks.possible(side, doubt, recipes)];
}

/**
 * Edits that put one of the other side's global elements inside the content,
 * filled with something that its declaration is likely to refuse.
 */
function* brokenGlobals(versions: Pair<Version>, side: Side) {
  const other = versions[opposite(side)];
  const globals = [...other.schemas.elements.values()]
    .filter(({ type }) => type !== ANY_TYPE).slice(0, MAX_GLOBALS_TRIED);
  for (const global of globals) {
    const name = versions[side].ownName(other.commonName(global.name));
    for (const spoil of ARBITRARY_CONTENT) {
      const edit: DocumentEdit = (element, version) => {
        const child = new Builder(version, { detail: "minimal" })
          .build(undeclaredElement(name, ANY_ELEMENT));
        child.kept = "structure";
        setChildren(element, [child]);
        return spoil(child, version);
      };
      yield { edit };
    }
  }
}

/**
 * Whether the other side, validating this type's content laxly, could apply a
 * global declaration that this side does not. That can happen where a local
 * name matches a global one, or where a wildcard skipped the content.
 */
function meetsGlobals(
  versions: Pair<Version>,
  side: Side,
  root: TypeDefinition,
): boolean {
  const version = versions[side];
  const other = versions[opposite(side)];
  const types = new Set([root]);
  for (const type of types) {
    if (type.kind === "simpleType") continue;
    if (type.attributeWildcard?.processContents === "skip") return true;
    for (const { declaration: { name, owner } } of type.attributeUses) {
      const common = version.commonName(name);
      if (owner && other.find(other.schemas.attributes, common)) return true;
    }
    for (const term of termsOf(type)) {
      if (term.kind === "wildcard" && term.processContents === "skip") {
        return true;
      }
      // Global elements are compared as roots.
      if (term.kind === "wildcard" || !term.owner) continue;
      const common = version.commonName(term.name);
      if (other.find(other.schemas.elements, common)) return true;
      types.add(term.type);
      for (const it of version.choices.subtypesOf(term)) types.add(it);
    }
  }
  return false;
}
