/** Substitution groups (Structures §3.3.6). */
import type { QName } from "../xml/names.ts";
import type { ElementDeclaration, TypeDefinition } from "./components.ts";
import { baseOf, isDerivedFrom } from "./derivation.ts";

/** The direct and indirect members, blocked or abstract ones too, depth first. */
function allMembersOf(head: ElementDeclaration): ElementDeclaration[] {
  const members = new Set<ElementDeclaration>();
  const pending = head.substitutionMembers.toReversed();
  for (let member = pending.pop(); member; member = pending.pop()) {
    // With several heads, a member can be reached in several ways.
    if (members.has(member)) continue;
    members.add(member);
    const next = member.substitutionMembers;
    for (let i = next.length - 1; i >= 0; i--) pending.push(next[i]);
  }
  return [...members];
}

/** The heads that an element names. */
export function headsOf(
  { substitutionHead, otherSubstitutionHeads = [] }: ElementDeclaration,
): readonly ElementDeclaration[] {
  return substitutionHead ? [substitutionHead, ...otherSubstitutionHeads] : [];
}

const groups = new WeakMap<ElementDeclaration, ElementDeclaration[]>();

/**
 * The head, then every member that is not blocked from standing for it.
 * Abstract ones are listed, though a document may not use them.
 */
export function substitutionGroupOf(
  head: ElementDeclaration,
): readonly ElementDeclaration[] {
  if (!head.substitutionMembers.length || head.block.has("substitution")) {
    return [head];
  }
  let group = groups.get(head);
  if (!group) {
    const members = allMembersOf(head).filter((m) => isUnblocked(m, head));
    group = [head, ...members];
    groups.set(head, group);
  }
  return group;
}

const indexes = new WeakMap<
  ElementDeclaration,
  Map<string, ElementDeclaration[]>
>();

/** The head's substitution group, by local name. */
export function substitutesByLocalName(
  head: ElementDeclaration,
): ReadonlyMap<string, readonly ElementDeclaration[]> {
  let index = indexes.get(head);
  if (!index) {
    index = Map.groupBy(substitutionGroupOf(head), (it) => it.name.localName);
    indexes.set(head, index);
  }
  return index;
}

/** Finds the element with this name in the head's substitution group. */
export function substituteNamed(
  head: ElementDeclaration,
  name: QName,
): ElementDeclaration | undefined {
  const { localName, namespace } = head.name;
  if (localName === name.localName && namespace === name.namespace) return head;
  if (head.substitutionMembers.length === 0) return undefined;
  return substitutesByLocalName(head).get(name.localName)
    ?.find((member) => member.name.namespace === name.namespace);
}

/**
 * Whether a member may stand for the head. The head, its type and each type
 * between that and the member's type can all block a derivation method.
 */
function isUnblocked(
  member: ElementDeclaration,
  head: ElementDeclaration,
): boolean {
  let blocked = head.block;
  let at: TypeDefinition | undefined = member.type;
  while (at && at !== head.type) {
    at = baseOf(at);
    if (at?.kind === "complexType" && at.block.size > 0) {
      blocked = new Set([...blocked, ...at.block]);
    }
  }
  return blocked.size === 0 || isDerivedFrom(member.type, head.type, blocked);
}
