/** Enumerations as Java enums (JAXB §6.2.3, §7.10). */
import type { EnumClassBinding } from "../../binding/declarations.ts";
import {
  isIdentifierPart,
  isIdentifierStart,
  isJavaIdentifier,
} from "../../binding/names/identifiers.ts";
import { error, related, warning } from "../../diagnostics/diagnostic.ts";
import { clark, XSD_NAMESPACE } from "../../xml/names.ts";
import type { Facet, SimpleType } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { bindingSnippet } from "../clashes/snippet.ts";
import type { Binder } from "./binder.ts";
import type {
  BoundValue,
  Container,
  EnumClass,
  EnumConstant,
} from "./model.ts";
import { derivedName, namespaceOf, place } from "./placement.ts";

/**
 * Built-in types that never become enums, because their values cannot be
 * constants or have a meaning that an enum would lose.
 */
const NEVER_ENUM = new Set(
  ("ID IDREF QName NOTATION base64Binary hexBinary duration dateTime time " +
    "date gYearMonth gYear gMonthDay gDay gMonth").split(" "),
);

/**
 * The most constants that an enum can have, since one method creates them all
 * and a method is limited to 64 KB of bytecode.
 */
const MOST_CONSTANTS = { strings: 3400, others: 2200 };

/**
 * The enum for a simple type, or undefined if it is bound like its base.
 * `outer` is the class to nest it in. `bindBase` gives the Java value that the
 * type would have without an enum.
 */
export function bindEnum(
  binder: Binder,
  type: SimpleType,
  outer: Container | undefined,
  bindBase: () => BoundValue,
): EnumClass | undefined {
  const custom = binder.customisations.use("typesafeEnumClass", type);
  const facets = custom ? inheritedValues(type) : valuesOf(type);
  const wanted = custom
    ? custom.map && acceptsCustom(binder, type, custom, facets)
    : facets.length > 0 && isEnumByDefault(binder, type, facets);
  if (!wanted || !fitsInClass(binder, type, facets)) return undefined;
  const constants = constantsOf(binder, type, facets, custom);
  if (!constants) return undefined;
  const name = derivedName(binder, type, "typeName", custom?.name);
  const base = bindBase();
  const placement = place(binder, {
    component: type,
    name,
    custom: { javadoc: custom?.javadoc },
    outer,
  });
  const bound: EnumClass = {
    kind: "enum",
    ...placement,
    customName: custom?.name !== undefined,
    type,
    base,
    constants,
  };
  // An unmapped namespace is one that an earlier run generated. That run made
  // the enum of a global element's anonymous type, though it did not list it
  // for reuse, so the enum is not generated again.
  if (type.name || outer || binder.generatesClassesFor(namespaceOf(type))) {
    binder.model.classes.push(bound);
  }
  return bound;
}

function valuesOf(type: SimpleType): Facet[] {
  return type.facets.filter(({ name }) => name === "enumeration");
}

/** The enumeration facets of the type, or of the nearest base that has any. */
export function inheritedValues(type: SimpleType): Facet[] {
  return lineageOf(type).map(valuesOf).find(({ length }) => length > 0) ?? [];
}

/** The type, and the simple types that it restricts. */
function lineageOf(type: SimpleType): SimpleType[] {
  const lineage = [type];
  for (let at = type.base; at.kind === "simpleType"; at = at.base) {
    lineage.push(at);
  }
  return lineage;
}

function canBeEnum(type: SimpleType): boolean {
  return type.variety === "atomic" &&
    !lineageOf(type).some(({ name }) =>
      name?.namespace === XSD_NAMESPACE && NEVER_ENUM.has(name.localName)
    );
}

function isEnumByDefault(
  binder: Binder,
  type: SimpleType,
  facets: readonly Facet[],
): boolean {
  const { typesafeEnumBase, typesafeEnumMaxMembers } =
    binder.customisations.global;
  if (!type.name || binder.isReplaced(type)) return false;
  const bases = typesafeEnumBase.map(clark);
  const hasBase = lineageOf(type).some(({ name }) =>
    name && bases.includes(clark(name))
  );
  if (!hasBase || !canBeEnum(type)) return false;
  if (facets.length <= typesafeEnumMaxMembers) return true;
  binder.diagnostics.push(warning(
    "enum-too-large",
    `No enum is generated for ${describe(type)}: it has ${facets.length} ` +
      `values, and the limit is ${typesafeEnumMaxMembers}`,
    type.node,
    { hint: "To get one, raise typesafeEnumMaxMembers in globalBindings." },
  ));
  return false;
}

function acceptsCustom(
  binder: Binder,
  type: SimpleType,
  custom: EnumClassBinding,
  facets: readonly Facet[],
): boolean {
  const obstacle = facets.length === 0
    ? "it has no enumeration facet"
    : !canBeEnum(type)
    ? "lists, unions, dates, binary data, QNames and IDs cannot be enums"
    : !type.name && custom.name === undefined
    ? "an anonymous type needs a name attribute on typesafeEnumClass"
    : undefined;
  if (obstacle === undefined) return true;
  binder.diagnostics.push(error(
    "enum-impossible",
    `Cannot generate an enum for ${describe(type)}: ${obstacle}`,
    custom.node,
    { related: [related("The type is defined here", type.node)] },
  ));
  return false;
}

function fitsInClass(
  binder: Binder,
  type: SimpleType,
  facets: readonly Facet[],
): boolean {
  const isText = lineageOf(type).some(({ datatype }) => datatype === "string");
  const most = isText ? MOST_CONSTANTS.strings : MOST_CONSTANTS.others;
  if (facets.length <= most) return true;
  binder.diagnostics.push(warning(
    "enum-too-large",
    `No enum is generated for ${describe(type)}: it has ${facets.length} ` +
      `values, and javac cannot compile an enum of more than about ${most}`,
    type.node,
  ));
  return false;
}

/**
 * The constants, or undefined if their names rule an enum out. The setting
 * `typesafeEnumMemberName` says what an illegal or repeated name leads to.
 */
function constantsOf(
  binder: Binder,
  type: SimpleType,
  facets: readonly Facet[],
  custom: EnumClassBinding | undefined,
): EnumConstant[] | undefined {
  const { typesafeEnumMemberName: policy } = binder.customisations.global;
  const constants = proposeConstants(binder, facets, custom);
  const illegal = constants.filter(({ name }) => !isJavaIdentifier(name));
  const clash = new Set(constants.map(({ name }) => name)).size <
    constants.length;
  if (policy === "generateName" && (illegal.length > 0 || clash)) {
    return constants.map((one, index) => ({
      ...one,
      name: `VALUE_${index + 1}`,
    }));
  }
  if (!custom && policy === "skipGeneration") {
    if (illegal.length === 0 && clash) {
      binder.diagnostics.push(
        warning(
          "enum-skipped",
          `No enum is generated for ${
            describe(type)
          }: two of its values give the same Java name`,
          type.node,
          {
            hint:
              "To get one, name one of them with <jaxb:typesafeEnumMember>.",
          },
        ),
      );
    }
    return illegal.length > 0 || clash ? undefined : constants;
  }
  for (const { component } of illegal) reportIllegal(binder, type, component);
  return illegal.length > 0 ? undefined : constants;
}

function proposeConstants(
  binder: Binder,
  facets: readonly Facet[],
  custom: EnumClassBinding | undefined,
): EnumConstant[] {
  const byValue = new Map<string, EnumConstant>();
  for (const facet of facets) {
    const { value } = facet;
    const member = binder.customisations.use("typesafeEnumMember", facet);
    if (byValue.has(value)) continue;
    const { name, javadoc } = custom?.members.get(value) ?? member ?? {};
    byValue.set(value, {
      name: name ?? constantName(binder, value),
      customName: name !== undefined,
      component: facet,
      javadoc,
    });
  }
  return [...byValue.values()];
}

/**
 * The name of the constant for a value. Characters that Java forbids become
 * word breaks. xjc 4 writes those as underscores, which makes a difference only
 * under `underscoreBinding="asCharInWord"`.
 */
export function constantName(
  { names, options }: Binder,
  value: string,
): string {
  const gap = options.target === "javax" ? "-" : "_";
  const words = value.replace(/\W/g, (c) => isIdentifierPart(c) ? c : gap);
  return names.constantName(
    value === "" || isIdentifierStart(value[0]) ? words : gap + words,
  );
}

function reportIllegal(binder: Binder, type: SimpleType, facet: Facet): void {
  binder.diagnostics.push(error(
    "enum-constant-name",
    `The value ${JSON.stringify(facet.value)} of ${describe(type)} gives no ` +
      "Java name for an enum constant",
    facet.node,
    {
      hint: 'Set typesafeEnumMemberName="generateName" in globalBindings, or ' +
        `name it in a binding file:\n${
          bindingSnippet(facet, "typesafeEnumMember", "SOME_NAME")
        }`,
    },
  ));
}
