/**
 * Decides which Java classes (`Bean`s) and properties a DTD gives, by xjc's
 * rules, which are older and simpler than JAXB's for a schema. The DTD has been
 * read into schema components. There, an element that is mentioned but never
 * declared is `abstract`.
 */
import type { Customisations } from "../../binding/customisations.ts";
import {
  childrenOf,
  type DtdBindings,
  nameOf,
  valueOf,
} from "../../binding/dtd/read.ts";
import { isJavaIdentifier } from "../../binding/names/identifiers.ts";
import { isDtdDocument } from "../../dtd/written-names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type {
  AttributeUse,
  Component,
  ElementDeclaration,
  SchemaSet,
} from "../../xsd/components.ts";
import { Binder } from "../bind/binder.ts";
import { builtinValue, STRING } from "../bind/builtin-types.ts";
import { literalOf } from "../bind/literals.ts";
import type {
  Bean,
  BeanAttributeProperty,
  BeanProperty,
  BoundValue,
  PropertyBase,
} from "../bind/model.ts";
import { fieldNameOf, propertyBase } from "../bind/properties.ts";
import type { JavaOptions } from "../options.ts";
import { checkBindings, warnOfMixed } from "./checks.ts";
import { Conversions, inHashOrder } from "./conversions.ts";
import {
  contentOf,
  type ElementGroup,
  elementGroupsOf,
  usesOf,
} from "./element-groups.ts";

export function bindDtd(
  bindings: DtdBindings,
  schemas: SchemaSet,
  customisations: Customisations,
  options: JavaOptions,
): Binder {
  const binder = new Binder(schemas, customisations, options, () => {});
  new DtdBinder(binder, bindings).bind();
  return binder;
}

class DtdBinder {
  readonly #conversions: Conversions;
  /** For each element with children, the sets of them that share a property. */
  readonly #groups = new Map<ElementDeclaration, ElementGroup[]>();
  readonly #beans = new Map<ElementDeclaration, Bean>();
  /** The value of each element that holds text. */
  readonly #texts = new Map<ElementDeclaration, BoundValue>();

  constructor(
    readonly binder: Binder,
    readonly bindings: DtdBindings,
  ) {
    this.#conversions = new Conversions(binder, bindings);
  }

  bind(): void {
    const { elements, documents } = this.binder.schemas;
    for (const element of elements.values()) {
      const { type } = element;
      if (
        contentOf(element) === "children" && type.kind === "complexType" &&
        type.particle
      ) {
        this.#groups.set(element, elementGroupsOf(type.particle));
      }
    }
    const known = this.#addClasses([...elements.values()]);
    this.binder.diagnostics.push(
      ...checkBindings(this.bindings, known),
      ...warnOfMixed(known),
    );
    // Adapters are numbered as they are made: for attributes first, then for text.
    const attributeLists = documents.filter(isDtdDocument)
      .flatMap(({ declarations }) => [...declarations.attributes.keys()]);
    const attributes = new Map(
      attributeLists.flatMap((name) => elements.get(name) ?? [])
        .map((element) => [element, this.#attributesOf(element)]),
    );
    for (const element of inHashOrder(known, ({ name }) => name.localName)) {
      if (contentOf(element) !== "text") continue;
      this.#texts.set(
        element,
        this.#conversions.valueOf(this.#bindingOf(element)) ?? STRING,
      );
    }
    for (const [element, bean] of this.#beans) {
      bean.properties.push(
        ...this.#contentOf(element),
        ...attributes.get(element) ?? [],
      );
    }
  }

  /**
   * Gives each element a class, unless a plain value will do. Returns the
   * elements that xjc knows of, which leaves out those that are undeclared and
   * named only in mixed content.
   */
  #addClasses(elements: readonly ElementDeclaration[]): ElementDeclaration[] {
    const groups = [...this.#groups.values()].flat();
    const referred = new Set(groups.flatMap((group) => group.elements));
    const listed = new Set(
      groups.flatMap((group) => group.collection ? group.elements : []),
    );
    const known = elements.filter((element) =>
      !element.abstract || referred.has(element) || usesOf(element).length > 0
    );
    for (const element of known) {
      const isPlainValue = contentOf(element) === "text" &&
        usesOf(element).length === 0 && referred.has(element) &&
        !listed.has(element) &&
        valueOf(this.#bindingOf(element), "type") !== "class";
      if (!isPlainValue) this.#addClass(element);
    }
    return known;
  }

  #addClass(element: ElementDeclaration): void {
    const { binder } = this;
    const custom = valueOf(this.#bindingOf(element), "class");
    const bean: Bean = {
      kind: "bean",
      name: custom ?? binder.names.className(element.name.localName),
      customName: custom !== undefined,
      component: element,
      packageName: binder.packageOf(""),
      type: element.type,
      element,
      rootElement: true,
      abstract: false,
      subclasses: [],
      properties: [],
      ordered: true,
      catchAll: false,
    };
    binder.model.classes.push(bean);
    binder.elements.set(element, bean);
    this.#beans.set(element, bean);
  }

  /** The properties for an element's text or children. */
  #contentOf(element: ElementDeclaration): BeanProperty[] {
    const value = this.#texts.get(element);
    if (value) {
      const name = this.binder.options.target === "javax" ? "value" : "Value";
      return [{ kind: "value", ...this.#base(element, name), value }];
    }
    if (contentOf(element) === "any") {
      const base = this.#base(element, "Content", true);
      return [{
        kind: "reference",
        ...base,
        elements: [],
        wildcard: "skip",
        mixed: true,
      }];
    }
    return this.#groups.get(element)?.map((group) =>
      this.#elementProperty(group)
    ) ?? [];
  }

  #elementProperty(
    { particle, elements, required, collection }: ElementGroup,
  ): BeanProperty {
    const { names } = this.binder;
    const name = elements.map(({ name }) => names.propertyName(name.localName))
      .join("Or");
    return {
      kind: "element",
      ...this.#base(particle, name, collection, required),
      elements: elements.map((declaration) => {
        const target = this.#beans.get(declaration);
        const value = target
          ? { target }
          : this.#texts.get(declaration) ?? STRING;
        return { declaration, value };
      }),
    };
  }

  #attributesOf(element: ElementDeclaration): BeanAttributeProperty[] {
    const customs = childrenOf(this.#bindingOf(element), "attribute");
    return usesOf(element).map((use) => {
      const written = use.declaration.name.localName;
      return this.#attribute(
        use,
        customs.find((node) => nameOf(node) === written),
      );
    });
  }

  #attribute(
    use: AttributeUse,
    custom: XmlElement | undefined,
  ): BeanAttributeProperty {
    const { names, options } = this.binder;
    const { declaration, required, valueConstraint } = use;
    const { name: { localName }, type } = declaration;
    const value = this.#conversions.valueOf(custom) ??
      this.#plainValue(type.name?.localName);
    // Any mention in a binding file makes xjc keep the name as it is written.
    const customName = custom && (valueOf(custom, "property") ??
      (isJavaIdentifier(`get${localName}`) ? localName : undefined));
    // The type's name is removed, so that no @XmlSchemaType is written.
    const unnamed = { ...declaration, type: { ...type, name: undefined } };
    const name = customName ?? names.propertyName(localName);
    return {
      kind: "attribute",
      ...this.#base(use, name, value.list, required),
      fieldName: fieldNameOf(names, name),
      customName: customName !== undefined,
      component: { ...use, declaration: unnamed },
      value,
      literal: valueConstraint && literalOf(value, valueConstraint, options),
      constant: false,
    };
  }

  /**
   * Binds an attribute that has no conversion. `type` names the built-in schema
   * type that corresponds to its DTD type, if there is one.
   */
  #plainValue(type: string | undefined): BoundValue {
    const of = (name: Parameters<typeof builtinValue>[0]): BoundValue =>
      builtinValue(name, this.binder.options) ?? STRING;
    switch (type) {
      case "string":
        return of("normalizedString");
      case "ID":
      case "IDREF":
        return of(type);
      case "IDREFS":
        return { ...of("IDREF"), list: true };
      case "ENTITIES":
      case "NMTOKENS":
        return { ...STRING, list: true };
      default:
        return of("token");
    }
  }

  #base(
    component: Component,
    name: string,
    collection = false,
    required = false,
  ): PropertyBase {
    return propertyBase(this.binder, { component, name, collection, required });
  }

  #bindingOf({ name }: ElementDeclaration): XmlElement | undefined {
    return this.bindings.elements.get(name.localName);
  }
}
