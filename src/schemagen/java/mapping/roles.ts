/**
 * Decides from its JAXB annotations what a Java field or bean property becomes
 * in XML, which is called its role.
 */
import { fail } from "../../../diagnostics/diagnostic.ts";
import type { MappedMember } from "./members.ts";

export type MemberRole =
  | "transient"
  | "anyAttribute"
  | "attribute"
  | "value"
  | "element"
  | "elements"
  | "references"
  | "map";

const ROLES: Record<string, MemberRole | undefined> = {
  XmlTransient: "transient",
  XmlAnyAttribute: "anyAttribute",
  XmlAttribute: "attribute",
  XmlValue: "value",
  XmlElement: "element",
  XmlElements: "elements",
  XmlElementRef: "references",
  XmlElementRefs: "references",
  XmlAnyElement: "references",
  XmlMixed: "references",
};

const ADAPTER = "XmlJavaTypeAdapter";
const WRAPPER = "XmlElementWrapper";
const ON_TEXT = [
  ADAPTER,
  "XmlID",
  "XmlIDREF",
  "XmlList",
  "XmlSchemaType",
  "XmlInlineBinaryData",
  "XmlAttachmentRef",
];

/** The annotations that may go with each role. */
const COMPANIONS: Record<MemberRole, readonly string[]> = {
  transient: [],
  anyAttribute: [ADAPTER],
  attribute: ON_TEXT,
  value: [...ON_TEXT, "XmlMimeType"],
  element: [...ON_TEXT, "XmlMimeType", WRAPPER],
  elements: [...ON_TEXT, "XmlMimeType", WRAPPER],
  references: [ADAPTER, WRAPPER],
  map: [WRAPPER],
};

/** What a member is in XML. Throws when its annotations exclude each other. */
export function roleOf(member: MappedMember, isMap: () => boolean): MemberRole {
  const { annotations, name } = member;
  const [first, ...others] = annotations.filter((each) => ROLES[each.name]);
  let role = (first && ROLES[first.name]) ?? "element";
  if (role === "element" && isMap()) role = "map";
  // An annotation is out of place if it gives a second role, if it is the
  // second of `@XmlElementRef` and `@XmlElementRefs`, or if it is no companion
  // of the role.
  const misfit =
    others.find((each) => ROLES[each.name] !== ROLES[first.name]) ??
      annotations.filter((each) => each.name.startsWith("XmlElementRef"))[1] ??
      annotations.find((each) =>
        !ROLES[each.name] && !COMPANIONS[role].includes(each.name)
      );
  if (misfit) {
    const other = role === "map"
      ? "a map"
      : first
      ? `@${first.name}`
      : "a property";
    fail(
      "conflicting-annotations",
      `@${misfit.name} on "${name}" does not go with ${other}`,
      misfit.place,
      { hint: "Remove one of them." },
    );
  }
  return role;
}
