import { fail, type Place } from "../../../diagnostics/diagnostic.ts";
import { type QName, XSD_NAMESPACE } from "../../../xml/names.ts";
import {
  type ClassType,
  type Form,
  type Property,
  type PropertyElement,
  type ReferencedElement,
  type Type,
  type TypeUse,
  type Wrapper,
  xsdName,
} from "../../model.ts";
import { SWA_NAMESPACE } from "../../xsd/document.ts";
import { allNamed, type Annotation, named } from "../semantics/annotations.ts";
import type { JavaClass } from "../semantics/scopes.ts";
import {
  argumentsAs,
  inherits,
  isClass,
  isPrimitive,
  isSameErasure,
  javaLang,
  type JavaType,
} from "../semantics/types.ts";
import { type Shape, shapeOf } from "./adapters.ts";
import { Constraints } from "./constraints.ts";
import { documentationOf } from "./javadoc.ts";
import type { Member, Part } from "./members.ts";
import type { JavaPackage } from "./packages.ts";
import type { PendingReference } from "./references.ts";
import { JAXB_ELEMENT } from "./registries.ts";
import { roleOf } from "./roles.ts";
import type { TypeTable } from "./type-table.ts";

const MAP = "java.util.Map";

/** The class whose properties are being read. */
export interface Owner {
  readonly target: JavaClass;
  readonly type: ClassType;
  readonly table: TypeTable;
  /** What a reader of properties leaves for later. */
  readonly references: PendingReference[];
  readonly idReferences: { type: Type; place: Place }[];
}

/** Maps one field or bean property (JAXB §8.9 and §8.10). */
export class PropertyReader {
  readonly #place: Place;
  readonly #package: JavaPackage;
  readonly #constraints: Constraints;
  #knownShape: Shape | undefined;

  constructor(readonly member: Member, readonly owner: Owner) {
    const { table, target } = owner;
    this.#place = member.parts[0].declaration.place;
    this.#package = table.packageOf(target);
    const constrained = table.options.beanValidation ? this.#parts() : [];
    this.#constraints = new Constraints(constrained, table.diagnostics);
  }

  /** Undefined for a transient member. Throws for one that JAXB refuses. */
  read(): Property | undefined {
    const { member } = this;
    const role = roleOf(member, () => this.#isMap());
    if (role === "transient") return undefined;
    const common = {
      sourceName: member.name,
      place: this.#place,
      documentation: this.#documentation(),
    };
    this.#requireFittingType();
    const isText = role === "attribute" || role === "value" ||
      this.#find("XmlList");
    if (role === "map" || (isText && this.#shape.isCollection)) {
      this.#constraints.reportLimits();
    }
    switch (role) {
      case "anyAttribute":
        return { kind: role, ...common };
      case "attribute":
        return { kind: role, ...common, ...this.#attribute() };
      case "value":
        return { kind: role, ...common, ...this.#text() };
      case "map":
        return { kind: role, ...common, ...this.#map() };
      case "references":
        return { kind: role, ...common, ...this.#references() };
      default:
        return { kind: "elements", ...common, ...this.#elements() };
    }
  }

  get #shape(): Shape {
    const { type, annotations } = this.member;
    return this.#knownShape ??= shapeOf(type, annotations, this.#package);
  }

  /** The type of one value, after any adapter. */
  get #valueType(): JavaType {
    return this.#shape.adapted ?? this.#shape.item;
  }

  #find(name: string): Annotation | undefined {
    return named(this.member.annotations, name);
  }

  #isMap(): boolean {
    return inherits(this.member.type, MAP) && !this.#shape.adapted;
  }

  /** People document and constrain the private field behind a bean property. */
  #parts(): readonly Part[] {
    const { parts, name } = this.member;
    const { kind, owner } = parts[0];
    const field = kind === "method" &&
      owner.declaration.fields.find((each) => each.name === name);
    return field
      ? [{ declaration: field, owner, kind: "field" }, ...parts]
      : parts;
  }

  #documentation(): string | undefined {
    const part = this.#parts().find(({ declaration }) => declaration.javaDoc);
    const { options } = this.owner.table;
    return part &&
      documentationOf(part.declaration, part.kind, part.owner, options);
  }

  #requireFittingType(): void {
    const need = (name: string, what: string, holds: () => boolean) => {
      const annotation = this.#find(name);
      if (!annotation || holds()) return;
      const message =
        `@${name} needs ${what}, which "${this.member.name}" is not`;
      fail("misplaced-annotation", message, annotation.place);
    };
    const isCollection = () => this.#shape.isCollection;
    need("XmlAnyAttribute", "a Map", () => inherits(this.member.type, MAP));
    need("XmlList", "a collection or an array", isCollection);
    need(
      "XmlElementWrapper",
      "a collection or an array",
      () => this.#isMap() || isCollection(),
    );
    need(
      "XmlID",
      "a String",
      () => isClass(this.#valueType, "java.lang.String"),
    );
  }

  #attribute() {
    const annotation = this.#find("XmlAttribute")!;
    const { name } = this.member;
    const localName = this.owner.table.xmlName(name);
    return {
      ...this.#text(),
      name: this.#name(
        annotation,
        this.#package.settings.attributeForm,
        localName,
      ),
      required: annotation.flag("required") || isPrimitive(this.#valueType) ||
        this.#constraints.required,
    };
  }

  #text() {
    return { ...this.#use(this.#valueType), isList: this.#shape.isCollection };
  }

  #map() {
    const [key, value] = argumentsAs(this.member.type, MAP)!
      .map((type) => this.owner.table.typeOf(type, this.#place));
    const annotation = this.#find("XmlElementWrapper");
    const wrapper = {
      name: this.#elementName(annotation),
      nillable: annotation?.flag("nillable") ?? false,
      required: true,
    };
    return { key, value, wrapper };
  }

  #elements() {
    const { isCollection } = this.#shape;
    const single = this.#find("XmlElement");
    const listed = this.#find("XmlElements")?.annotations() ?? [single];
    const isList = this.#find("XmlList") !== undefined;
    const isRequired = listed.every((annotation) =>
      annotation?.flag("required") ||
      (!isCollection &&
        isPrimitive(annotation?.type("type") ?? this.#valueType))
    );
    return {
      alternatives: listed.slice(0, isList ? 1 : undefined)
        .map((annotation) => this.#element(annotation, isList)),
      occurs: this.#occurs(isRequired, isCollection && !isList),
      wrapper: isList ? undefined : this.#wrapper(),
    };
  }

  #element(
    annotation: Annotation | undefined,
    isList: boolean,
  ): PropertyElement {
    const { isCollection } = this.#shape;
    const defaultValue = annotation?.text("defaultValue");
    return {
      ...this.#use(annotation?.type("type") ?? this.#valueType),
      name: this.#elementName(annotation),
      nillable: !isList && (annotation?.flag("nillable") ?? isCollection),
      defaultValue: isList || defaultValue === "\0" ? undefined : defaultValue,
      isList,
    };
  }

  #references() {
    const { isCollection } = this.#shape;
    const { table, target: owner, references } = this.owner;
    const annotations = allNamed(this.member.annotations, "XmlElementRef");
    const alternatives: ReferencedElement[] = [];
    for (const annotation of annotations) {
      const type = annotation.type("type") ?? this.#valueType;
      if (!inherits(type, JAXB_ELEMENT)) table.typeOf(type, annotation.place);
      references.push({ annotation, type, owner, alternatives });
    }
    const wrapper = this.#wrapper();
    const any = this.#find("XmlAnyElement");
    const isRequired = !isCollection &&
      annotations.every((annotation) => annotation.flag("required", true));
    return {
      alternatives,
      wildcard: any && (any.flag("lax") ? "lax" as const : "skip" as const),
      isMixed: this.#find("XmlMixed") !== undefined,
      occurs: this.#occurs(isRequired, isCollection),
      // JAXB lets a wrapper of references be missing, whatever it says.
      wrapper: wrapper &&
        {
          ...wrapper,
          required: wrapper.required && table.options.fixJaxbFaults === true,
        },
    };
  }

  #occurs(isRequired: boolean, isRepeated: boolean) {
    const { size, required } = this.#constraints;
    return isRepeated
      ? { min: Math.max(size.min, Number(isRequired)), max: size.max }
      : { min: Number(isRequired || required), max: 1 };
  }

  #wrapper(): Wrapper | undefined {
    const annotation = this.#find("XmlElementWrapper");
    return annotation && {
      name: this.#elementName(annotation),
      required: annotation.flag("required") || this.#constraints.required,
      nillable: annotation.flag("nillable"),
    };
  }

  #use(javaType: JavaType): TypeUse {
    const isAttachment = this.#find("XmlAttachmentRef") !== undefined;
    const use = {
      type: this.owner.table.typeOf(
        isAttachment ? javaLang("String", this.owner.target) : javaType,
        this.#place,
      ),
      schemaType: this.#schemaType(),
      mimeType: this.#mimeType(),
    };
    if (this.#find("XmlIDREF")) {
      this.owner.idReferences.push({ type: use.type, place: this.#place });
    }
    if (this.#shape.isCollection) return use;
    return { ...use, facets: this.#constraints.facets(use) };
  }

  #mimeType(): string | undefined {
    const annotation = this.#find("XmlMimeType");
    const text = annotation?.text("value");
    if (text === undefined || /^[^/\s]+\/\S/.test(text.trim())) return text;
    fail(
      "mime-type",
      `"${text}" is not a MIME type, such as image/png`,
      annotation!.place,
    );
  }

  #schemaType(): QName | undefined {
    if (this.#find("XmlID")) return xsdName("ID");
    if (this.#find("XmlIDREF")) return xsdName("IDREF");
    if (this.#find("XmlAttachmentRef")) {
      return { namespace: SWA_NAMESPACE, localName: "swaRef" };
    }
    const annotation = this.#find("XmlSchemaType") ??
      allNamed(this.#package.annotations, "XmlSchemaType").find((each) =>
        each.types("type").some((type) => isSameErasure(type, this.#valueType))
      );
    return annotation && {
      namespace: annotation.text("namespace") ?? XSD_NAMESPACE,
      localName: annotation.text("name") ?? "",
    };
  }

  #elementName(annotation: Annotation | undefined): QName {
    const { elementForm } = this.#package.settings;
    return this.#name(annotation, elementForm, this.member.name);
  }

  #name(
    annotation: Annotation | undefined,
    form: Form | undefined,
    localName: string,
  ): QName {
    const home = this.owner.type.name?.namespace ?? this.#package.namespace;
    return {
      namespace: annotation?.chosen("namespace") ??
        (form === "qualified" ? home : ""),
      localName: annotation?.chosen("name") || localName,
    };
  }
}
