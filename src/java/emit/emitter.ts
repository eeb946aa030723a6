/**
 * Binding decides which classes a schema needs. The "emit" passes then build
 * their Java, and ask this class for the Java type of each bound thing. A bean
 * is the class of a complex type, and a leaf is a type of the JDK.
 */
import type { Customisations } from "../../binding/customisations.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Origin } from "../../xsd/components.ts";
import { apiRoot } from "../bind/builtin-types.ts";
import type { EarlierClasses } from "../bind/earlier-classes.ts";
import {
  type BoundElement,
  type BoundType,
  type BoundValue,
  type GeneratedClass,
  type JavaAdapter,
  type Literal,
  nestedName,
} from "../bind/model.ts";
import {
  type Annotation,
  annotation,
  type Code,
  java,
  stringLiteral,
} from "../code/code.ts";
import {
  boxed,
  type ClassType,
  classType,
  generic,
  type JavaType,
} from "../code/types.ts";
import type { JavaOptions } from "../options.ts";
import { DeferredMembers } from "./deferred-members.ts";
import { Hierarchy } from "./hierarchy.ts";
import { LIST } from "./jdk.ts";

/**
 * Callers see the `exposed` type; JAXB creates the `implementation`. They
 * differ for an interface and its class, or where a customisation names an
 * `implClass`.
 */
export type Aspect = "exposed" | "implementation";

/** The state that the emit passes share. */
export class Emitter {
  readonly hierarchy: Hierarchy = new Hierarchy();
  readonly members: DeferredMembers = new DeferredMembers();
  /** Under `generateValueClass="false"`, each bean is an interface and a class. */
  readonly generatesInterfaces: boolean;
  readonly jaxbElement: ClassType;
  /** The types of properties that hold substitution groups, by what they hold. */
  readonly groupTypes = new Map<string, JavaType>();
  /** Whether any customisation is meant for a plugin. */
  readonly #hasForeign: boolean;
  readonly #api = new Map<string, ClassType>();
  readonly #exposed = new Map<GeneratedClass | BoundElement, ClassType>();

  constructor(
    readonly customisations: Customisations,
    readonly options: JavaOptions,
    readonly earlier: EarlierClasses,
  ) {
    this.generatesInterfaces = !customisations.global.generateValueClass;
    this.#hasForeign = [...customisations.attached.values()]
      .some(({ foreign }) => foreign.length > 0);
    this.jaxbElement = this.api("JAXBElement");
  }

  /** A type of the JAXB API, such as `annotation.XmlType`. */
  api(name: string): ClassType {
    let type = this.#api.get(name);
    if (!type) {
      type = classType(`${apiRoot(this.options)}.xml.bind.${name}`);
      this.#api.set(name, type);
    }
    return type;
  }

  /** One of JAXB's own annotations. */
  annotate(name: string, values?: Annotation["values"]): Annotation {
    let type = this.#api.get(name);
    if (!type) {
      type = this.api(`annotation.${name}`);
      this.#api.set(name, type);
    }
    return annotation(type, values);
  }

  exposedClass(generated: GeneratedClass): ClassType {
    let type = this.#exposed.get(generated);
    if (!type) {
      const { packageName } = generated;
      type = { kind: "class", packageName, name: nestedName(generated, ".") };
      this.#exposed.set(generated, type);
    }
    return type;
  }

  /** The class that has the fields and the annotations. */
  annotatedClass(generated: GeneratedClass): ClassType {
    if (!this.generatesInterfaces || generated.kind !== "bean") {
      return this.exposedClass(generated);
    }
    const packageName = implementationPackage(generated.packageName);
    let name = `${generated.name}Impl`;
    for (let at = generated.outer; at?.kind === "bean"; at = at.outer) {
      name = `${at.name}Impl.${name}`;
    }
    return { kind: "class", packageName, name };
  }

  typeOf(target: BoundType, aspect: Aspect = "exposed"): JavaType {
    if (target.kind === "leaf" || target.kind === "existing") {
      return target.type;
    }
    if (aspect === "exposed") return this.exposedClass(target);
    return target.kind === "bean" && target.implClass ||
      this.annotatedClass(target);
  }

  /** One value, or one item of a list, as Java code sees it. */
  itemType({ adapter, target }: BoundValue, aspect?: Aspect): JavaType {
    return adapter ? adapter.javaType : this.typeOf(target, aspect);
  }

  /** What a `JAXBElement` holds. */
  contentType({ value }: BoundElement, aspect?: Aspect): JavaType {
    const item = boxed(this.itemType(value, aspect));
    return value.list ? generic(LIST, item) : item;
  }

  /** `JAXBElement<T>`, or the element's own subclass of it. */
  elementType(element: BoundElement, aspect?: Aspect): ClassType {
    if (element.elementClass) return this.exposedClass(element.elementClass);
    if (aspect === "implementation") {
      return generic(this.jaxbElement, this.contentType(element, aspect));
    }
    let type = this.#exposed.get(element);
    if (!type) {
      type = generic(this.jaxbElement, this.contentType(element));
      this.#exposed.set(element, type);
    }
    return type;
  }

  adapterType(adapter: JavaAdapter): ClassType {
    if (adapter.kind !== "generated") return adapter.type;
    const { packageName, name } = adapter;
    return { kind: "class", packageName, name };
  }

  /**
   * The Java expression for a default or fixed value. With a user's adapter, it
   * calls the method that `addDefaultReader` adds.
   */
  expression(literal: Literal): Code {
    if (literal.kind === "code") return literal;
    if (literal.kind === "constant") {
      return java`${this.exposedClass(literal.of)}.${literal.constant.name}`;
    }
    const adapter = this.adapterType(literal.adapter);
    const text = stringLiteral(literal.text);
    return literal.adapter.kind === "user"
      ? java`readDefault(new ${adapter}(), ${text})`
      : java`new ${adapter}().unmarshal(${text})`;
  }

  /**
   * The customisation elements for plugins that are attached to these
   * components.
   */
  foreign(...origins: (Origin | undefined)[]): readonly XmlElement[] {
    const { customisations } = this;
    if (!this.#hasForeign) return [];
    return [...new Set(origins.flatMap((one) => customisations.foreign(one)))];
  }
}

export function implementationPackage(packageName: string): string {
  return packageName === "" ? "impl" : `${packageName}.impl`;
}
