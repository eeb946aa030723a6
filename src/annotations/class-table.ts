/**
 * Resolves the `type` option of a decorator, such as `"int"`, a class, an
 * enumeration or an adapter, to the XML type that the schema will have. A
 * class's "notes" are what its decorators recorded.
 */
import { NameRules } from "../binding/names/rules.ts";
import { fail, type Place } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import {
  builtinNamed,
  type EnumType,
  type MappedClass,
  type Type,
} from "../schemagen/model.ts";
import { cached } from "../collections/cached.ts";
import type { QName } from "../xml/names.ts";
import { type ClassNotes, notesOf, placeOfSite } from "./metadata.ts";
import type { NameOptions, XmlSchemaOptions } from "./options.ts";
import type {
  Adaptation,
  ClassReference,
  Enumeration,
  ValueType,
  XmlClass,
} from "./value-types.ts";
import { VALUE_KINDS } from "./value-kinds.ts";

/** The XML type of a field's values, and the adapters on the way to it. */
export interface ResolvedType {
  readonly type: Type;
  /** The adapters in order, from the field's value to the XML's. */
  readonly adapters: readonly Adaptation<unknown>[];
  /** The class that stands for `type`. */
  readonly target?: XmlClass;
}

/** Gives each class and enumeration its XML type, and remembers those met. */
export class ClassTable {
  /** In the order met. A class has no properties yet when it is added. */
  readonly classes = new Map<XmlClass, MappedClass>();
  readonly enums = new Map<Enumeration<unknown>, EnumType>();
  readonly #builtins = new Map<string, Type>();
  readonly #names = new NameRules();

  resolve(given: ValueType = "string", place: Place): ResolvedType {
    if (typeof given === "string") {
      return { type: this.#builtin(given, place), adapters: [] };
    }
    if (typeof given === "object" && given?.kind === "adapter") {
      const inner = this.resolve(given.type, place);
      return { ...inner, adapters: [given, ...inner.adapters] };
    }
    if (typeof given === "object" && given?.kind === "enum") {
      return { type: this.#enumType(given, place), adapters: [] };
    }
    const target = classOf(given as ClassReference);
    return { type: this.classType(target, place), adapters: [], target };
  }

  classType(target: XmlClass, place: Place): MappedClass {
    const known = this.classes.get(target);
    if (known) return known;
    const notes = notesOf(target);
    if (!notes || notes.isTransient) {
      const name = typeof target === "function" ? target.name : String(target);
      fail("unmappable-type", `${name} has no XML type`, place, {
        hint: notes
          ? "It is @XmlTransient: use a subclass."
          : "Give a class @XmlType() or a decorated field, or use an XmlAdapter.",
      });
    }
    const type = this.#readClass(target, notes);
    this.classes.set(target, type);
    return type;
  }

  #enumType(given: Enumeration<unknown>, place: Place): EnumType {
    const { name, namespace = "", values, documentation } = given;
    const isNumeric = values.every((value) => typeof value === "number");
    if (
      values.length === 0 ||
      !isNumeric && values.some((value) => typeof value !== "string")
    ) {
      fail("enum-value", "An XmlEnum needs either strings or numbers", place);
    }
    return cached(this.enums, given, () => ({
      kind: "enum",
      name: name ? { namespace, localName: name } : undefined,
      base: this.#builtin(isNumeric ? "int" : "string", place),
      values: values.map((value) => ({ value: String(value) })),
      sourceName: `XmlEnum ${name ?? values.join("|")}`,
      documentation,
      place,
    }));
  }

  #builtin(name: string, place: Place): Type {
    if (!VALUE_KINDS.has(name)) {
      fail("unknown-type", `"${name}" is not a built-in type`, place, {
        hint: didYouMean(name, VALUE_KINDS.keys()),
      });
    }
    return cached(this.#builtins, name, () => builtinNamed(name));
  }

  #readClass(target: XmlClass, notes: ClassNotes): MappedClass {
    const { type = {}, root } = notes;
    const nameIn = (options: NameOptions): QName => ({
      namespace: options.namespace ?? schemaOf(target).namespace ?? "",
      localName: options.name ?? this.#names.variableName(target.name),
    });
    return {
      kind: "class",
      name: type.name === "" ? undefined : nameIn(type),
      element: root && nameIn(root),
      isAbstract: type.abstract ?? false,
      isFinal: false,
      isOrdered: type.propOrder?.length !== 0,
      // A root must be read as an instance, so its class never becomes a simple
      // type, whose values are bare text.
      isComplex: root !== undefined,
      properties: [],
      sourceName: target.name,
      documentation: type.documentation,
      place: placeOfSite(notes.site),
    };
  }
}

/**
 * The class that a reference stands for, calling it if it is a `() => Class`. A
 * class is told from such a function by its read-only `prototype`.
 */
export function classOf(reference: ClassReference): XmlClass {
  const isLazy = typeof reference === "function" && !notesOf(reference) &&
    Object.getOwnPropertyDescriptor(reference, "prototype")?.writable !== false;
  return isLazy ? (reference as () => XmlClass)() : reference as XmlClass;
}

/** A class and those of its bases that have decorators, nearest first. */
export function decoratedChain(target: XmlClass): XmlClass[] {
  const chain = [];
  for (let each = target; each; each = Object.getPrototypeOf(each)) {
    if (notesOf(each)) chain.push(each);
  }
  return chain;
}

/** The `XmlSchema` options of the class, or of its nearest base with any. */
export function schemaOf(target: XmlClass): XmlSchemaOptions {
  return decoratedChain(target).map((each) => notesOf(each)!.schema).find(
    Boolean,
  ) ?? {};
}
