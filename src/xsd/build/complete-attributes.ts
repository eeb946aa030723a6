/**
 * Works out the effective attribute uses and wildcard of each complex type and
 * attribute group (Structures §3.4.2 and §3.6.2). A `Draft` is a component that
 * is still writable. It comes with the attributes written in it, and gains
 * those of its groups and its base, which must be complete already.
 */
import { related } from "../../diagnostics/diagnostic.ts";
import type {
  AttributeGroup,
  AttributeUse,
  ComplexType,
  Wildcard,
} from "../components.ts";
import { isId, keyOfUse } from "../content.ts";
import { describe } from "../describe.ts";
import type { SchemaReport } from "../report.ts";
import {
  isExpressible,
  wildcardIntersection,
  wildcardUnion,
} from "../wildcards.ts";
import { type Draft, EMPTY_LIST } from "./drafts.ts";

type AttributeOwner = ComplexType | AttributeGroup;

export function completeAttributeGroup(
  group: Draft<AttributeGroup>,
  report: SchemaReport,
): void {
  group.attributeUses = [...gather(group, EMPTY_LIST, report).values()];
  group.attributeWildcard = completeWildcard(group, report);
  checkSingleId(group, report);
}

/**
 * XSD 1.1 lets attribute groups refer to each other in a circle (§3.6.2.1).
 * Each group in a circle takes every attribute that it reaches as its own, and
 * drops its references, so that no later walk loops.
 */
export function flattenCircularGroups(
  groups: readonly Draft<AttributeGroup>[],
): void {
  const circular = groups.flatMap((group) => {
    const reached = new Set(attributeGroupsIn(group));
    for (const other of reached) {
      attributeGroupsIn(other).forEach((g) => reached.add(g));
    }
    if (!reached.has(group)) return [];
    const all = [...new Set([group, ...reached])];
    const uses = all.flatMap(({ ownAttributes }) => ownAttributes)
      .filter(({ kind }) => kind === "attributeUse");
    const wildcards = all.flatMap(({ attributeWildcard }) =>
      attributeWildcard ?? []
    );
    return [{ group, uses, wildcards }];
  });
  for (const { group, uses, wildcards } of circular) {
    group.ownAttributes = uses;
    if (wildcards.length > 0) {
      group.attributeWildcard = wildcards.reduce(wildcardIntersection);
    }
  }
}

export function attributeGroupsIn(
  { ownAttributes }: AttributeGroup,
): AttributeGroup[] {
  return ownAttributes.filter((own) => own.kind === "attributeGroup");
}

export function completeTypeAttributes(
  type: Draft<ComplexType>,
  prohibited: readonly AttributeUse[],
  report: SchemaReport,
): void {
  const base = type.base.kind === "complexType" ? type.base : undefined;
  const inherited = base?.attributeUses ?? EMPTY_LIST;
  const own = completeWildcard(type, report);
  type.ownAttributeWildcard = own;
  type.attributeWildcard = type.ownAttributeWildcard;
  if (type.derivation === "extension" && base?.attributeWildcard) {
    type.attributeWildcard = own
      ? expressible(wildcardUnion(own, base.attributeWildcard), type, report)
      : base.attributeWildcard;
  }
  if (type.ownAttributes.length === 0 && prohibited.length === 0) {
    type.attributeUses = inherited;
    return;
  }
  const uses = type.derivation === "extension"
    ? gather(type, inherited, report)
    : override(inherited, prohibited, gather(type, EMPTY_LIST, report));
  type.attributeUses = [...uses.values()];
  if (report.version === "1.1" && type.derivation === "extension") {
    // The default attribute group comes with the base too, and is not this type's own.
    type.ownAttributes = type.ownAttributes.filter((own) =>
      own.kind === "attributeUse" ||
      own.attributeUses.some((use) => !inherited.includes(use))
    );
  }
  checkSingleId(type, report);
}

/**
 * Collects the inherited and own attribute uses by name, and reports a name
 * that occurs twice (ct-props-correct.4 and ag-props-correct.2).
 */
function gather(
  owner: AttributeOwner,
  inherited: readonly AttributeUse[],
  report: SchemaReport,
): Map<string, AttributeUse> {
  const uses = new Map<string, AttributeUse>();
  const add = (use: AttributeUse) => {
    const first = uses.get(keyOfUse(use));
    if (!first) uses.set(keyOfUse(use), use);
    else if (first !== use) {
      refuseDuplicate(owner, use, first, inherited.includes(first), report);
    }
  };
  inherited.forEach(add);
  for (const own of owner.ownAttributes) {
    if (own.kind === "attributeUse") add(own);
    else own.attributeUses.forEach(add);
  }
  return uses;
}

/** A restriction's uses: its base's, less the prohibited, and then its own. */
function override(
  inherited: readonly AttributeUse[],
  prohibited: readonly AttributeUse[],
  own: Map<string, AttributeUse>,
): Map<string, AttributeUse> {
  if (inherited.length === 0) return own;
  const uses = new Map(inherited.map((use) => [keyOfUse(use), use]));
  for (const use of prohibited) uses.delete(keyOfUse(use));
  for (const [key, use] of own) uses.set(key, use);
  return uses;
}

function refuseDuplicate(
  owner: AttributeOwner,
  second: AttributeUse,
  first: AttributeUse,
  isInherited: boolean,
  report: SchemaReport,
): void {
  report.violation(
    "duplicate-attribute",
    `The ${describe(second)} appears twice in ${describe(owner)}`,
    second.node,
    {
      hint: isInherited
        ? "An extension cannot change an inherited attribute; a restriction can."
        : "Remove or rename one of the two.",
      related: [related("It first appears here", first.node)],
    },
  );
}

/** ct-props-correct.5 and ag-props-correct.3. */
function checkSingleId(owner: AttributeOwner, report: SchemaReport): void {
  if (report.version === "1.1") return;
  const ids = owner.attributeUses.filter((use) => isId(use.declaration.type));
  if (ids.length < 2) return;
  // The message leaves out the owner, so that a fault in a shared group is
  // reported only once.
  report.violation(
    "several-id-attributes",
    `An element may have only one attribute of type xs:ID, ` +
      `but ${describe(ids[1])} stands beside ${describe(ids[0])}`,
    ids[1].node,
    {
      hint: "Give one of them the type xs:NCName, and an xs:unique if needed.",
      related: [
        related("The other is here", ids[0].node),
        related(`They meet in ${describe(owner)}`, owner.node),
      ],
    },
  );
}

/** The owner's own wildcard, intersected with those of its attribute groups. */
function completeWildcard(
  owner: AttributeOwner,
  report: SchemaReport,
): Wildcard | undefined {
  let wildcard = owner.attributeWildcard;
  for (const own of owner.ownAttributes) {
    if (own.kind !== "attributeGroup" || !own.attributeWildcard) continue;
    wildcard = wildcard
      ? wildcardIntersection(wildcard, own.attributeWildcard)
      : own.attributeWildcard;
  }
  return wildcard && expressible(wildcard, owner, report);
}

/**
 * Returns the wildcard, after reporting it if XSD 1.0 cannot express it
 * (src-ct.4 and 5, src-attribute_group.2).
 */
function expressible(
  wildcard: Wildcard,
  owner: AttributeOwner,
  report: SchemaReport,
) {
  if (report.version === "1.1" || isExpressible(wildcard)) return wildcard;
  report.violation(
    "inexpressible-wildcard",
    "This attribute wildcard combines with another into a set of namespaces " +
      "that XSD 1.0 cannot express",
    wildcard.node,
    {
      hint: 'List the namespaces instead of using "##other".',
      related: [related(`They meet in ${describe(owner)}`, owner.node)],
    },
  );
  return wildcard;
}
