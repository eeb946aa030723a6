import type { QName } from "../../../xml/names.ts";
import type {
  Form,
  MappedProperty,
  PropertyElement,
  ReferencedElement,
  Wrapper,
} from "../../model.ts";
import { allNamed, type SourceAnnotation } from "../semantics/annotations.ts";
import { argumentsAs, inherits, isPrimitive } from "../semantics/types.ts";
import { MAP, type MemberView } from "./member-view.ts";
import { defaultValueIn, JAXB_ELEMENT } from "./registries.ts";
import { roleOf } from "./roles.ts";

/**
 * Reads the JAXB annotations of one Java field or bean property (JAXB §8.9 and
 * §8.10). The result describes the attribute, text or elements that the schema
 * will declare for it. `view` gives the member's annotations and type.
 */
export class PropertyReader {
  constructor(readonly view: MemberView) {}

  /** Undefined for a transient member. Throws for one that JAXB refuses. */
  read(): MappedProperty | undefined {
    const { member } = this.view;
    const role = roleOf(member, () => this.view.isMap());
    if (role === "transient") return undefined;
    const common = {
      sourceName: member.name,
      place: this.view.place,
      documentation: this.view.documentation(),
    };
    this.view.requireFittingType();
    const isText = role === "attribute" || role === "value" ||
      this.view.find("XmlList");
    if (role === "map" || (isText && this.view.shape.isCollection)) {
      this.view.constraints.reportLimits();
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

  #attribute() {
    const annotation = this.view.find("XmlAttribute")!;
    const { name } = this.view.member;
    const localName = this.view.owner.table.xmlName(name);
    return {
      ...this.#text(),
      name: this.#name(
        annotation,
        this.view.javaPackage.settings.attributeForm,
        localName,
      ),
      required: annotation.flag("required") ||
        isPrimitive(this.view.valueType) ||
        this.view.constraints.required,
    };
  }

  /**
   * For an attribute or `@XmlValue`, where a collection becomes an `xs:list`.
   */
  #text() {
    return {
      ...this.view.use(this.view.valueType),
      isList: this.view.shape.isCollection,
    };
  }

  #map() {
    const [key, value] = argumentsAs(this.view.member.type, MAP)!
      .map((type) => this.view.owner.table.typeOf(type, this.view.place));
    const annotation = this.view.find("XmlElementWrapper");
    const wrapper = {
      name: this.#elementName(annotation),
      nillable: annotation?.flag("nillable") ?? false,
      required: true,
    };
    return { key, value, wrapper };
  }

  #elements() {
    const { isCollection } = this.view.shape;
    const single = this.view.find("XmlElement");
    const listed = this.view.find("XmlElements")?.annotations() ?? [single];
    const isList = this.view.find("XmlList") !== undefined;
    const isRequired = listed.every((annotation) =>
      annotation?.flag("required") ||
      (!isCollection &&
        isPrimitive(annotation?.type("type") ?? this.view.valueType))
    );
    return {
      alternatives: listed.slice(0, isList ? 1 : undefined)
        .map((annotation) => this.#element(annotation, isList)),
      occurs: this.#occurs(isRequired, isCollection && !isList),
      wrapper: isList ? undefined : this.#wrapper(),
    };
  }

  #element(
    annotation: SourceAnnotation | undefined,
    isList: boolean,
  ): PropertyElement {
    const { isCollection } = this.view.shape;
    return {
      ...this.view.use(annotation?.type("type") ?? this.view.valueType),
      name: this.#elementName(annotation),
      nillable: !isList && (annotation?.flag("nillable") ?? isCollection),
      defaultValue: isList ? undefined : defaultValueIn(annotation),
      isList,
    };
  }

  /**
   * For `@XmlElementRef`, `@XmlAnyElement` and `@XmlMixed`. `alternatives`
   * stays empty until every class is read and the queued references are
   * resolved.
   */
  #references() {
    const { isCollection } = this.view.shape;
    const { table, target: owner, references } = this.view.owner;
    const annotations = allNamed(this.view.member.annotations, "XmlElementRef");
    const alternatives: ReferencedElement[] = [];
    for (const annotation of annotations) {
      const type = annotation.type("type") ?? this.view.valueType;
      if (!inherits(type, JAXB_ELEMENT)) table.typeOf(type, annotation.place);
      references.push({ annotation, type, owner, alternatives });
    }

    const any = this.view.find("XmlAnyElement");
    const isRequired = !isCollection &&
      annotations.every((annotation) => annotation.flag("required", true));
    return {
      alternatives,
      wildcard: any && (any.flag("lax") ? "lax" as const : "skip" as const),
      isMixed: this.view.find("XmlMixed") !== undefined,
      occurs: this.#occurs(isRequired, isCollection),
      wrapper: this.#wrapper(),
    };
  }

  #occurs(isRequired: boolean, isRepeated: boolean) {
    const { size, required } = this.view.constraints;
    return isRepeated
      ? { min: Math.max(size.min, Number(isRequired)), max: size.max }
      : { min: Number(isRequired || required), max: 1 };
  }

  #wrapper(): Wrapper | undefined {
    const annotation = this.view.find("XmlElementWrapper");
    return annotation && {
      name: this.#elementName(annotation),
      required: annotation.flag("required") || this.view.constraints.required,
      nillable: annotation.flag("nillable"),
    };
  }

  #elementName(annotation: SourceAnnotation | undefined): QName {
    const { elementForm } = this.view.javaPackage.settings;
    return this.#name(annotation, elementForm, this.view.member.name);
  }

  #name(
    annotation: SourceAnnotation | undefined,
    form: Form | undefined,
    localName: string,
  ): QName {
    const home = this.view.owner.type.name?.namespace ??
      this.view.javaPackage.namespace;
    return {
      namespace: annotation?.chosen("namespace") ??
        (form === "qualified" ? home : ""),
      localName: annotation?.chosen("name") || localName,
    };
  }
}
