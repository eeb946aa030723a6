/**
 * Reads decorated TypeScript classes into a class model: the XML types and
 * properties from which schemas are then written. A class's "notes" are what
 * its decorators recorded.
 */
import { type Diagnostic, fail, hasErrors } from "../diagnostics/diagnostic.ts";
import { attempt } from "../schemagen/attempt.ts";
import {
  type ClassModel,
  isContent,
  type MappedClass,
  type MappedProperty,
  mergeSettings,
  type NamespaceSettings,
  propertiesOf,
  type ReferencedElement,
} from "../schemagen/model.ts";
import { applyPropOrder } from "../schemagen/order.ts";
import { isPrefix } from "../schemagen/xsd/layout.ts";
import { ClassTable, decoratedChain, schemaOf } from "./class-table.ts";
import { type MemberNotes, notesOf, placeOfSite } from "./metadata.ts";
import { type Field, FieldReader } from "./read-field.ts";
import type { XmlClass } from "./value-types.ts";

/** A class model, and the classes and fields that it came from. */
export interface DecoratedModel extends ClassModel {
  readonly classes: ReadonlyMap<MappedClass, XmlClass>;
  readonly fields: ReadonlyMap<MappedProperty, Field>;
}

/** Maps the given classes and all that they lead to. */
export function readClasses(
  roots: readonly XmlClass[],
  diagnostics: Diagnostic[],
): DecoratedModel {
  return new ClassReader(diagnostics).read(roots);
}

class ClassReader {
  readonly #table = new ClassTable();
  readonly #fields = new Map<MappedProperty, Field>();

  constructor(readonly diagnostics: Diagnostic[]) {}

  read(roots: readonly XmlClass[]): DecoratedModel {
    const { classes, enums } = this.#table;
    const { diagnostics } = this;
    for (const root of roots) {
      attempt(diagnostics, () => this.#table.classType(root, {}));
    }
    // Filling a class adds the classes that it uses, and this loop visits those
    // too.
    for (const [target, type] of classes) {
      attempt(diagnostics, () => this.#fill(target, type));
    }
    for (const field of this.#fields.values()) {
      attempt(diagnostics, () => this.#link(field));
    }
    for (const type of classes.values()) {
      attempt(diagnostics, () => checkClass(type));
    }
    return {
      types: [...classes.values(), ...enums.values()],
      elements: [],
      namespaces: mergeSettings([...classes.keys()].map(settingsOf)),
      classes: new Map([...classes].map(([target, type]) => [type, target])),
      fields: this.#fields,
    };
  }

  /**
   * Reads a class's base and properties. The fields of `@XmlTransient` bases
   * become the class's own, and come first.
   */
  #fill(target: XmlClass, type: MappedClass): void {
    const owners = decoratedChain(target);
    const baseAt = owners.findIndex((each, i) =>
      i > 0 && !notesOf(each)!.isTransient
    );
    const [base] = baseAt < 0 ? [] : owners.splice(baseAt);
    if (base) {
      type.base = this.#table.classType(base, type.place);
      type.base.isComplex = true;
    }
    const before = this.diagnostics.length;
    for (const owner of owners.reverse()) this.#readOwner(owner, target, type);
    const propOrder = notesOf(target)!.type?.propOrder;
    if (propOrder?.length && !hasErrors(this.diagnostics.slice(before))) {
      this.diagnostics.push(
        ...applyPropOrder(type.properties, propOrder, type.place),
      );
    }
  }

  /**
   * Adds to `type` the fields that `owner` declares. `owner` is the class
   * `target` itself, or one of its `@XmlTransient` bases.
   */
  #readOwner(owner: XmlClass, target: XmlClass, type: MappedClass): void {
    const { members, seeAlso } = notesOf(owner)!;
    const declared = [...members].sort(([, a], [, b]) => a.order - b.order);
    for (const [name, notes] of declared) {
      attempt(this.diagnostics, () => {
        requireWritable(target, name, notes);
        const field = new FieldReader(
          name,
          notes,
          type,
          schemaOf(target),
          this.#table,
        ).read();
        type.properties.push(field.property);
        if (field.property.kind === "anyAttribute") type.isComplex = true;
        this.#fields.set(field.property, field);
      });
    }
    for (const other of seeAlso?.() ?? []) {
      this.#table.classType(other, type.place);
    }
  }

  /**
   * Adds to an `@XmlElementRef` or `@XmlMixed` field the root elements of the
   * classes that it names, and of their subclasses.
   */
  #link({ property, referenced, values }: Field): void {
    if (property.kind !== "references") return;
    const roots = [...this.#table.classes].filter(([, type]) =>
      type.element && !type.isAbstract
    );
    const found = referenced.flatMap((above) => {
      const below = roots.filter(([target]) =>
        target === above || target.prototype instanceof above
      );
      return below.length > 0 ? below : fail(
        "unknown-element",
        `Neither ${above.name} nor a subclass has @XmlRootElement`,
        property.place,
        { hint: "Add it to one, and name subclasses in @XmlSeeAlso." },
      );
    });
    for (const [target, type] of new Map(found)) {
      (property.alternatives as ReferencedElement[]).push({
        name: type.element!,
        type,
        isScoped: false,
      });
      values.push({ type, target, adapters: [] });
    }
  }
}

function requireWritable(
  target: XmlClass,
  name: string,
  { site }: MemberNotes,
): void {
  const nearest = decoratedChain(target)
    .map(({ prototype }) => Object.getOwnPropertyDescriptor(prototype, name))
    .find(Boolean);
  if (!nearest?.get || nearest.set) return;
  fail(
    "misplaced-annotation",
    `${target.name}.${name} has a getter but no setter, so it cannot be read from XML`,
    placeOfSite(site),
    { hint: "Add a setter. For a computed value, it may be empty." },
  );
}

/**
 * Refuses a field that a base class maps already, and an element beside the
 * field that holds the class's text.
 */
function checkClass(type: MappedClass): void {
  const inherited = type.base ? propertiesOf(type.base) : [];
  const again = type.properties.find(({ sourceName }) =>
    inherited.some((each) => each.sourceName === sourceName)
  );
  if (again) {
    fail(
      "duplicate-property",
      `A base class of ${type.sourceName} maps "${again.sourceName}" already`,
      again.place,
      {
        hint: "Remove this decorator, or make the base class @XmlTransient.",
      },
    );
  }
  const all = propertiesOf(type);
  const text = all.find((p) =>
    p.kind === "value" || p.kind === "references" && p.isMixed
  );
  const other = all.find((each) => each !== text && isContent(each));
  if (
    text && other &&
    [text, other].some((each) => type.properties.includes(each))
  ) {
    fail(
      "value-beside-elements",
      `"${text.sourceName}" holds the text of ${type.sourceName}, so "${other.sourceName}" cannot be an element`,
      other.place,
      { hint: "Make it an attribute, or one of the `elements` of @XmlMixed." },
    );
  }
}

function settingsOf(target: XmlClass): [string, NamespaceSettings] {
  const { namespace = "", xmlns = {}, ...forms } = schemaOf(target);
  const prefixes = Object.entries(xmlns).filter(([prefix]) => isPrefix(prefix));
  return [namespace, {
    elementForm: forms.elementFormDefault,
    attributeForm: forms.attributeFormDefault,
    prefixes: new Map(prefixes.map(([prefix, uri]) => [uri, prefix])),
  }];
}
