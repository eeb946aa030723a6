import { fail, type Place } from "../../../diagnostics/diagnostic.ts";
import { type QName, XSD_NAMESPACE } from "../../../xml/names.ts";
import {
  type MappedClass,
  type Type,
  type TypeUse,
  xsdName,
} from "../../model.ts";
import { SWA_NAMESPACE } from "../../xsd/document.ts";
import {
  allNamed,
  named,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import {
  inherits,
  isClass,
  isSameErasure,
  javaLang,
  type SourceJavaType,
} from "../semantics/types.ts";
import { type AdaptedType, adaptedTypeOf } from "./adapters.ts";
import { Constraints } from "./constraints.ts";
import { documentationOf } from "./javadoc.ts";
import type { FieldOrMethod, MappedMember } from "./members.ts";
import type { SourcePackage } from "./packages.ts";
import type { PendingReference } from "./references.ts";
import type { TypeTable } from "./type-table.ts";

export const MAP = "java.util.Map";

/** The class whose properties are being read. */
export interface OwningClass {
  readonly target: SourceClass;
  readonly type: MappedClass;
  readonly table: TypeTable;
  /** The references that can be resolved only once every class is read. */
  readonly references: PendingReference[];
  /**
   * The target type of each `@XmlIDREF`, to be checked later for an `@XmlID`.
   */
  readonly idReferences: { type: Type; place: Place }[];
}

/**
 * A "member" is a Java field, or a getter and setter, that JAXB maps. This
 * gives its type, Bean Validation constraints and documentation, which are the
 * same whether it maps to an element, an attribute or text.
 */
export class MemberView {
  readonly place: Place;
  readonly javaPackage: SourcePackage;
  readonly constraints: Constraints;
  #knownShape: AdaptedType | undefined;

  constructor(readonly member: MappedMember, readonly owner: OwningClass) {
    const { table, target } = owner;
    this.place = member.parts[0].declaration.place;
    this.javaPackage = table.packageOf(target);
    const constrained = table.options.beanValidation ? this.#parts() : [];
    this.constraints = new Constraints(constrained, table.diagnostics);
  }

  /**
   * Whether the member is a collection, its item type, and any adapted type.
   */
  get shape(): AdaptedType {
    const { type, annotations } = this.member;
    return this.#knownShape ??= adaptedTypeOf(
      type,
      annotations,
      this.javaPackage,
    );
  }

  /** The type of one value, after any adapter. */
  get valueType(): SourceJavaType {
    return this.shape.adapted ?? this.shape.item;
  }

  find(name: string): SourceAnnotation | undefined {
    return named(this.member.annotations, name);
  }

  isMap(): boolean {
    return inherits(this.member.type, MAP) && !this.shape.adapted;
  }

  /**
   * The member's declarations, with the private field behind a getter and
   * setter, since that is where people put Javadoc and constraints.
   */
  #parts(): readonly FieldOrMethod[] {
    const { parts, name } = this.member;
    const { kind, owner } = parts[0];
    const field = kind === "method" &&
      (parts.find((part) => part.field)?.field ??
        owner.declaration.fields.find((each) => each.name === name));
    return field
      ? [{ declaration: field, owner, kind: "field" }, ...parts]
      : parts;
  }

  documentation(): string | undefined {
    const part = this.#parts().find(({ declaration }) => declaration.javaDoc);
    const { options } = this.owner.table;
    return part &&
      documentationOf(part.declaration, part.kind, part.owner, options);
  }

  /** Throws if an annotation of the member does not fit its Java type. */
  requireFittingType(): void {
    const need = (name: string, what: string, holds: () => boolean) => {
      const annotation = this.find(name);
      if (!annotation || holds()) return;
      const message =
        `@${name} needs ${what}, which "${this.member.name}" is not`;
      fail("misplaced-annotation", message, annotation.place);
    };
    const isCollection = () => this.shape.isCollection;
    need("XmlAnyAttribute", "a Map", () => inherits(this.member.type, MAP));
    need("XmlList", "a collection or an array", isCollection);
    need(
      "XmlElementWrapper",
      "a collection or an array",
      () => this.isMap() || isCollection(),
    );
    need(
      "XmlID",
      "a String",
      () => isClass(this.valueType, "java.lang.String"),
    );
  }

  /**
   * The XML type for `javaType`, with the schema type, MIME type and facets
   * that the member's annotations add. Also records an `@XmlIDREF`.
   */
  use(javaType: SourceJavaType): TypeUse {
    const isAttachment = this.find("XmlAttachmentRef") !== undefined;
    const use = {
      type: this.owner.table.typeOf(
        isAttachment ? javaLang("String", this.owner.target) : javaType,
        this.place,
      ),
      schemaType: this.#schemaType(),
      mimeType: this.#mimeType(),
    };
    if (this.find("XmlIDREF")) {
      this.owner.idReferences.push({ type: use.type, place: this.place });
    }
    if (this.shape.isCollection) return use;
    return { ...use, facets: this.constraints.facets(use) };
  }

  #mimeType(): string | undefined {
    const annotation = this.find("XmlMimeType");
    const text = annotation?.text("value");
    if (text === undefined || /^[^/\s]+\/\S/.test(text.trim())) return text;
    fail(
      "mime-type",
      `"${text}" is not a MIME type, such as image/png`,
      annotation!.place,
    );
  }

  #schemaType(): QName | undefined {
    if (this.find("XmlID")) return xsdName("ID");
    if (this.find("XmlIDREF")) return xsdName("IDREF");
    if (this.find("XmlAttachmentRef")) {
      return { namespace: SWA_NAMESPACE, localName: "swaRef" };
    }
    const annotation = this.find("XmlSchemaType") ??
      allNamed(this.javaPackage.annotations, "XmlSchemaType").find((each) =>
        each.types("type").some((type) => isSameErasure(type, this.valueType))
      );
    return annotation && {
      namespace: annotation.text("namespace") ?? XSD_NAMESPACE,
      localName: annotation.text("name") ?? "",
    };
  }
}
