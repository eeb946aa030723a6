/** Puts the constraints on one class. */
import { capitalise } from "../../../binding/names/rules.ts";
import { ARRAY_LIST, BOOLEAN, LIST, OBJECT } from "../../emit/jdk.ts";
import {
  type Annotation,
  annotation,
  block,
  boxed,
  type ClassType,
  classType,
  type Code,
  type HeldElement,
  java,
  type JavaClass,
  type JavaField,
  type JavaMethod,
  type JavaProperty,
  type JavaType,
  method,
  type SchemaComponent,
  type Statement,
  stringLiteral,
  typeName,
} from "../../plugin.ts";
import { datatypeFactory } from "../default-expressions.ts";
import { addAnnotation, mappingOf, stateOf } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import {
  constraintsOf,
  type ConstraintStyle,
  sizeOf,
} from "./facet-constraints.ts";
import { groupTestsOf, hasInnerOrder, rangeOf } from "./occurrences.ts";

/** What is the same for all classes. */
export interface ValidationRun {
  readonly settings: PluginSettings;
  /** `jakarta.validation` or `javax.validation`. */
  readonly root: string;
  readonly jaxbElement: ClassType;
  /** Whether values of this type can be only what an enumeration lists. */
  isEnum(type: JavaType): boolean;
  /** Collects what the constraints do not check. */
  readonly unchecked: Set<SchemaComponent>;
}

/** A field, or a private getter that shows the validator the values of one element. */
interface ValueHolder {
  readonly member: JavaField | JavaMethod;
  /** As in the name of a getter. */
  readonly name: string;
  /** The expression that reads it. */
  readonly read: string;
  readonly type: JavaType;
  /** Set for a collection that holds a value for each occurrence. */
  readonly itemType?: JavaType;
}

export class ClassConstraints implements ConstraintStyle {
  readonly repeatsPatterns: boolean;
  readonly statesAllBounds: boolean;

  constructor(readonly bean: JavaClass, readonly run: ValidationRun) {
    this.repeatsPatterns = run.settings.multiPattern === "true";
    this.statesAllBounds =
      run.settings.generateAllNumericConstraints === "true";
  }

  constraint(name: string, values?: Annotation["values"]): Annotation {
    return annotation(
      classType(`${this.run.root}.constraints.${name}`),
      values,
    );
  }

  datatypes(): Code {
    return datatypeFactory(this.bean);
  }

  addAll(): void {
    const { component } = this.bean;
    const properties = stateOf(this.bean).filter(({ shape }) =>
      shape !== "map"
    );
    for (const property of properties) {
      this.#addOccurrence(property);
      this.#addValueRules(property);
    }
    const restricts = component?.derivation === "restriction" &&
      component.base?.node;
    if (
      component?.kind === "complexType" && restricts && properties.length === 0
    ) {
      this.run.unchecked.add(component);
    }
    const tests = component?.ownParticle
      ? groupTestsOf(component.ownParticle, properties)
      : [];
    if (tests.length === 0) return;
    this.#addTest(
      `${this.bean.name}Content`,
      "must have the elements that its choices and groups ask for",
      java`return ${tests.join("\n                && ")};`,
    );
  }

  #addOccurrence(property: JavaProperty): void {
    const { field, component, required, shape, wrapped } = property;
    const isNillable = component?.term?.nillable &&
      !mappingOf(property, "XmlElementRef");
    const isMixed = mappingOf(property, "XmlMixed");
    const mayBeNull = isMixed && !wrapped ||
      isNillable && (shape === "single" || wrapped) ||
      // JAXB may leave the list of an empty text unset.
      mappingOf(property, "XmlValue") && shape !== "single";
    if (
      required && !mayBeNull &&
      this.run.settings.generateNotNullAnnotations !== "false"
    ) {
      addAnnotation(
        field,
        this.constraint("NotNull", { message: this.#messageFor(field) }),
      );
    }
    const particle = (wrapped ?? property).component;
    if (particle?.kind !== "particle") {
      const content = particle?.particle;
      if (
        isMixed && content &&
        (hasInnerOrder(content) || rangeOf(content)[0] > 0)
      ) {
        this.run.unchecked.add(content);
      }
      return;
    }
    if (hasInnerOrder(particle) && shape !== "single") {
      this.run.unchecked.add(particle);
    }
    if (shape === "single" || holdsWords(property)) return;
    const [min, max] = rangeOf(particle);
    const isAlwaysThere = wrapped ? required && !isNillable : required;
    // A plugin may have split the repeated group that the particle stands in.
    const most = max > 1 || wrapped ? max : Infinity;
    for (const size of sizeOf(isAlwaysThere ? min : 0, most, this)) {
      addAnnotation(field, size);
    }
  }

  #messageFor({ name }: JavaField): string | undefined {
    const custom = this.run.settings.notNullAnnotationsCustomMessages ??
      "false";
    const standard = `{${this.run.root}.constraints.NotNull.message}`;
    if (custom === "false") return undefined;
    if (custom === "true") return standard;
    if (custom === "FieldName") return `${name} ${standard}`;
    if (custom === "ClassName") return `${this.bean.name}.${name} ${standard}`;
    return custom.split("{ClassName}").join(this.bean.name).split("{FieldName}")
      .join(name);
  }

  #addValueRules(property: JavaProperty): void {
    const { field, name, component, wrapped, shape } = property;
    const elements = (wrapped ?? property).elements?.() ?? [];
    const isRepeated = shape !== "single" && !holdsWords(property);
    const itemType = isRepeated ? property.itemType : undefined;
    const own = {
      member: field,
      name,
      read: `this.${field.name}`,
      type: field.type,
      itemType,
    };
    if (mappingOf(property, "XmlIDREF")) return;
    if (mappingOf(property, "XmlAttribute", "XmlValue")) {
      const type = component?.declaration?.type ?? component?.simpleType ??
        (component?.kind === "simpleType" ? component : undefined);
      if (type) this.#addFacets(own, type, component);
      return;
    }
    const cascades = (one: HeldElement) => this.#cascadesInto(one);
    const isOpen = wrapped && !wrapped.elements ||
      mappingOf(property, "XmlAnyElement");
    if (isOpen || elements.some((one) => !one.inJaxbElement && cascades(one))) {
      addAnnotation(field, this.#valid());
    }
    if (elements.some((one) => one.inJaxbElement && cascades(one))) {
      const names = elements.filter((one) =>
        one.inJaxbElement && !cascades(one) &&
        typeName(one.type) === typeName(OBJECT)
      );
      const view = this.#viewOf(property, "Content", OBJECT, { except: names });
      addAnnotation(view, this.#valid());
      this.bean.methods.push(view);
    }
    for (const element of elements) {
      const { type, name: { localName }, component, inJaxbElement } = element;
      const schemaType = component.type;
      if (schemaType?.kind !== "simpleType") continue;
      if (elements.length === 1 && !inJaxbElement) {
        this.#addFacets(own, schemaType, component);
        continue;
      }
      const view = this.#viewOf(
        property,
        capitalise(localName.replace(/[^\p{L}\p{N}]/gu, "")),
        type,
        { only: element },
      );
      const holder = {
        member: view,
        name: view.name.slice(3),
        read: `${view.name}()`,
        type,
        itemType: type,
      };
      if (this.#addFacets(holder, schemaType, component)) {
        this.bean.methods.push(view);
      }
    }
  }

  #valid(): Annotation {
    return annotation(classType(`${this.run.root}.Valid`));
  }

  #cascadesInto({ component: { type }, name }: HeldElement): boolean {
    const { targetNamespace } = this.run.settings;
    const namespace = typeof type?.name === "object"
      ? type.name.namespace
      : name.namespace;
    return type?.kind === "complexType" &&
      (!targetNamespace || targetNamespace === "null" ||
        namespace.startsWith(targetNamespace));
  }

  /** False if the type asks for nothing. */
  #addFacets(
    holder: ValueHolder,
    type: SchemaComponent,
    declaration?: SchemaComponent,
  ): boolean {
    const { member, itemType, name, read } = holder;
    const { settings, unchecked, isEnum } = this.run;
    const lists = settings.generateListAnnotations ??
      settings.generateStringListAnnotations;
    const valueType = itemType ?? holder.type;
    if (isEnum(valueType) || itemType && lists === "false") return false;
    const constraint = declaration?.valueConstraint;
    const fixed = constraint?.kind === "fixed" ? constraint.value : undefined;
    const { annotations, tests, ...rest } = constraintsOf(
      type,
      valueType,
      fixed,
      this,
    );
    for (const facet of rest.unchecked) unchecked.add(facet);
    if (!itemType) {
      for (const one of annotations) {
        addAnnotation(member, one);
      }
    } else if (holder.type.kind === "array" && "type" in member) {
      if (annotations.length > 0) unchecked.add(type);
    } else member.itemAnnotations = annotations;
    if (type.itemType) {
      const word = valueType.kind === "class"
        ? valueType.typeArguments?.[0]
        : undefined;
      if (word && !itemType) {
        this.#addFacets(
          { ...holder, name: `${name}Item`, itemType: word },
          type.itemType,
        );
      } else if (type.itemType.node) unchecked.add(type.itemType);
    }
    if (tests.length === 0) return annotations.length > 0;
    const fails = block(
      java`if (value != null && !(${
        tests.reduce((a, b) => java`${a} && ${b}`)
      }))`,
      java`return false;`,
    );
    const check = itemType
      ? [
        block(
          java`if (${read} != null)`,
          block(java`for (${boxed(itemType)} value : ${read})`, fails),
        ),
      ]
      : [java`${boxed(valueType)} value = ${read};`, fails];
    this.#addTest(
      name,
      "must be a value that the schema allows",
      ...check,
      java`return true;`,
    );
    return true;
  }

  #addTest(name: string, message: string, ...body: Statement[]): void {
    this.bean.methods.push({
      ...method(this.#freeName(`is${name}Valid`), BOOLEAN, [], ...body),
      modifiers: "private",
      annotations: [this.constraint("AssertTrue", { message })],
    });
  }

  /** A validator sees neither into a `JAXBElement`, nor which element an item of a list is. */
  #viewOf(
    { field, name, shape }: JavaProperty,
    part: string,
    type: JavaType,
    { only, except = [] }: {
      only?: HeldElement;
      except?: readonly HeldElement[];
    },
  ): JavaMethod {
    const { jaxbElement } = this.run;
    const element = java`((${jaxbElement}<?>) item)`;
    const isNamed = ({ name: { namespace, localName } }: HeldElement) =>
      java`${element}.getName().equals(new ${
        classType("javax.xml.namespace.QName")
      }(${stringLiteral(namespace)}, ${stringLiteral(localName)}))`;
    const isBare = only && !only.inJaxbElement;
    const tests = isBare ? [java`item instanceof ${type}`] : [
      java`item instanceof ${jaxbElement}`,
      ...only ? [isNamed(only)] : except.map((one) => java`!${isNamed(one)}`),
    ];
    const take = block(
      java`if (${tests.reduce((a, b) => java`${a} && ${b}`)})`,
      java`values.add((${type}) ${
        isBare ? java`item` : java`${element}.getValue()`
      });`,
    );
    const own = `this.${field.name}`;
    const list = classType(typeName(LIST), type);
    return {
      ...method(
        this.#freeName(`get${name}${part === name ? "Value" : part}`),
        list,
        [],
        java`${list} values = new ${ARRAY_LIST}<>();`,
        ...shape === "single" ? [java`${OBJECT} item = ${own};`, take] : [
          block(
            java`if (${own} != null)`,
            block(java`for (${OBJECT} item : ${own})`, take),
          ),
        ],
        java`return values;`,
      ),
      modifiers: "private",
    };
  }

  #freeName(wanted: string): string {
    let name = wanted;
    const isTaken = ({ methods, base }: JavaClass): boolean =>
      methods.some((one) => one.name === name) ||
      base !== undefined && isTaken(base);
    while (isTaken(this.bean)) name += "_";
    return name;
  }
}

/** Whether its list is the one value of a list type, and not a value for each occurrence. */
function holdsWords(property: JavaProperty): boolean {
  return property.shape !== "single" &&
    mappingOf(property, "XmlList", "XmlAttribute", "XmlValue") !== undefined;
}
