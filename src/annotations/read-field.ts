import { fail, type Place } from "../diagnostics/diagnostic.ts";
import type {
  Form,
  MappedClass,
  MappedProperty,
  OccurrenceRange,
  ReferencedElement,
  TypeUse,
} from "../schemagen/model.ts";
import type { QName } from "../xml/names.ts";
import { classOf, type ClassTable, type ResolvedType } from "./class-table.ts";
import { type FieldRole, type MemberNotes, placeOfSite } from "./metadata.ts";
import type {
  NameOptions,
  OccursOptions,
  TypedOptions,
  XmlSchemaOptions,
} from "./options.ts";
import type { XmlClass } from "./value-types.ts";

/** A decorated field, and what the runtime needs to know beyond its property. */
export interface Field {
  readonly property: MappedProperty;
  /** The type of the field's value, or of each of its alternatives in order. */
  readonly values: ResolvedType[];
  /**
   * The classes that a reference names. Their root elements are added to
   * `values` once every class has been read.
   */
  readonly referenced: readonly XmlClass[];
  readonly isArray: boolean;
}

/**
 * Turns what the decorators of one field recorded, its `notes`, into a
 * property: the attribute, text or elements that the schema will declare for
 * it.
 */
export class FieldReader {
  readonly #place: Place;
  readonly #values: ResolvedType[] = [];

  constructor(
    readonly name: string,
    readonly notes: MemberNotes,
    readonly owner: MappedClass,
    readonly schema: XmlSchemaOptions,
    readonly table: ClassTable,
  ) {
    this.#place = placeOfSite(notes.site);
  }

  read(): Field {
    const role = this.#role();
    const referenced = role.kind === "references"
      ? role.classes.map(classOf)
      : [];
    for (const target of referenced) this.table.classType(target, this.#place);
    const { repeated = false, documentation } = role.options;
    const common = { sourceName: this.name, place: this.#place, documentation };
    const property = { ...common, ...this.#parts(role) };
    return { property, values: this.#values, referenced, isArray: repeated };
  }

  /** What the field is in XML. Throws if its decorators do not go together. */
  #role(): FieldRole {
    const { roles: [role, other], wrapper, isList, isHidden } = this.notes;
    if (isHidden) {
      this.#refuse("must be a public instance field, with a plain name");
    }
    if (/^(\$|__proto__$)/.test(this.name)) {
      this.#refuse("has a name that the runtime keeps for itself");
    }
    if (!role) this.#refuse("needs @XmlElement too");
    if (other) this.#refuse("has two decorators that exclude each other");
    const isRepeated = role.options.repeated === true;
    const isElement = role.kind === "elements" &&
      role.alternatives.length === 1;
    if (role.kind === "elements" && role.alternatives.length === 0) {
      this.#refuse("has no alternatives");
    }
    if (
      isList &&
      !(isRepeated &&
        (isElement || role.kind === "attribute" || role.kind === "value"))
    ) {
      this.#refuse(
        "has @XmlList, which needs an @XmlElement with `repeated: true`",
      );
    }
    const isElements = role.kind === "elements" ||
      role.kind === "references" && !role.isMixed;
    if (wrapper && !(isRepeated && isElements && !isList)) {
      this.#refuse(
        "has @XmlElementWrapper, which needs elements with `repeated: true`",
      );
    }
    return role;
  }

  /** The members of the property that depend on its role. */
  #parts(role: FieldRole) {
    const isList = role.options.repeated ?? false;
    switch (role.kind) {
      case "anyAttribute":
        return { kind: role.kind };
      case "value":
        return { kind: role.kind, ...this.#use(role.options), isList };
      case "attribute":
        return {
          kind: role.kind,
          ...this.#use(role.options),
          name: this.#name(role.options, this.schema.attributeFormDefault),
          required: role.options.required ?? false,
          isList,
        };
      case "elements":
        return {
          kind: role.kind,
          alternatives: role.alternatives.map((options) => ({
            ...this.#use(options),
            name: this.#name(options, this.schema.elementFormDefault),
            nillable: options.nillable ?? false,
            defaultValue: options.defaultValue,
            isList: this.notes.isList ?? false,
          })),
          ...this.#particle(role.options, false),
        };
      case "references":
        return {
          kind: role.kind,
          alternatives: [] as ReferencedElement[],
          wildcard: !role.hasWildcard
            ? undefined
            : role.options.lax
            ? "lax" as const
            : "skip" as const,
          isMixed: role.isMixed ?? false,
          ...this.#particle(role.options, !isList),
        };
    }
  }

  #particle(options: OccursOptions, requiredByDefault: boolean) {
    const { wrapper } = this.notes;
    return {
      occurs: this.#occurs(options, options.required ?? requiredByDefault),
      wrapper: wrapper && {
        name: this.#name(wrapper, this.schema.elementFormDefault),
        required: wrapper.required ?? false,
        nillable: wrapper.nillable ?? false,
      },
    };
  }

  #occurs(
    { repeated, minOccurs, maxOccurs }: OccursOptions,
    required: boolean,
  ): OccurrenceRange {
    if (!repeated || this.notes.isList) {
      if ((minOccurs ?? maxOccurs) === undefined) {
        return { min: Number(required), max: 1 };
      }
      this.#refuse("has minOccurs or maxOccurs, which need repeated elements");
    }
    const [min, max] = [minOccurs ?? Number(required), maxOccurs ?? Infinity];
    if (max < 2 || min > max) {
      this.#refuse(
        "needs a maxOccurs that is at least 2, and at least its minOccurs",
      );
    }
    return { min, max };
  }

  /**
   * Resolves the type and facets of a value, and adds the type to `#values`.
   */
  #use({ type, facets = {} }: TypedOptions): TypeUse {
    const resolved = this.table.resolve(type, this.#place);
    this.#values.push(resolved);
    const limits = Object.entries(facets).filter(([, value]) =>
      value !== undefined
    )
      .map(([name, value]) => ({ name, value: String(value) }));
    return { type: resolved.type, facets: limits };
  }

  #name(options: NameOptions, form: Form | undefined): QName {
    const home = (this.owner.name ?? this.schema).namespace ?? "";
    return {
      namespace: options.namespace ?? (form === "qualified" ? home : ""),
      localName: options.name ?? this.name,
    };
  }

  #refuse(fault: string): never {
    const message = `${this.owner.sourceName}.${this.name} ${fault}`;
    fail("misplaced-annotation", message, this.#place);
  }
}
