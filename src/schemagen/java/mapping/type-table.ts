import { NameRules } from "../../../binding/names/rules.ts";
import {
  type Diagnostic,
  fail,
  type Place,
} from "../../../diagnostics/diagnostic.ts";
import { cached } from "../../../collections/cached.ts";
import { type QName, XSD_NAMESPACE } from "../../../xml/names.ts";
import {
  ANY_TYPE,
  type EnumType,
  type MappedArray,
  type MappedClass,
  type MappedType,
  type Type,
} from "../../model.ts";
import type { SchemagenSettings } from "../../options.ts";
import {
  annotationsOf,
  named,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import type { ClassPath } from "../semantics/class-path.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import {
  describeType,
  isByteArray,
  javaLang,
  type SourceJavaType,
} from "../semantics/types.ts";
import { BINARY, builtinFor } from "./builtins.ts";
import { annotationsOn, ClassLineage } from "./hierarchy.ts";
import { documentationOf } from "./javadoc.ts";
import { readPackage, type SourcePackage } from "./packages.ts";
import {
  failUnknownType,
  opaqueClass,
  requireMappable,
  transientClass,
} from "./unmappable.ts";

/** Where JAXB puts the types for arrays of built-in types, like `intArray`. */
const ARRAY_NAMESPACE = "http://jaxb.dev.java.net/array";

/** Gives each Java type its XML type, and remembers the classes met on the way. */
export class TypeTable {
  /** In the order met. A class has no properties yet when it is added. */
  readonly classes = new Map<SourceClass, MappedClass | EnumType>();
  readonly packages = new Map<string, SourcePackage>();
  readonly #arrays = new Map<string, MappedArray>();
  readonly #names = new NameRules();
  /** The enums being read, to catch one whose `@XmlEnum` leads back to it. */
  readonly #openEnums = new Set<SourceClass>();

  constructor(
    readonly classPath: ClassPath,
    readonly options: SchemagenSettings,
    readonly diagnostics: Diagnostic[],
  ) {}

  get types(): MappedType[] {
    return [...this.classes.values(), ...this.#arrays.values()];
  }

  /** Throws a diagnostic at `place` for a type that cannot be mapped. */
  typeOf(type: SourceJavaType, place: Place): Type {
    if (type.kind === "unknown") failUnknownType(type.name, place);
    if (type.kind === "class") return this.#classOf(type.target, place);
    if (isByteArray(type)) return BINARY;
    const sourceName = describeType(type);
    return cached(this.#arrays, sourceName, () => {
      const item = this.typeOf(type.component, place);
      const name = arrayName(item, place);
      return { kind: "array", name, item, sourceName, place };
    });
  }

  packageOf({ packageName }: SourceClass): SourcePackage {
    return cached(
      this.packages,
      packageName,
      () => readPackage(packageName, this.classPath),
    );
  }

  /** The default XML name for a Java name (JAXB §8.12.1). */
  xmlName(javaName: string): string {
    return this.#names.variableName(javaName);
  }

  #classOf(target: SourceClass, place: Place): Type {
    const known = this.classes.get(target) ??
      builtinFor(target, this.options.javaTime);
    if (known) return known;
    requireMappable(target, place);
    const isEnum = target.declaration.kind === "enum";
    if (target.origin === "jdk" && !isEnum && place.file) {
      this.diagnostics.push(opaqueClass(target, place));
    }
    const annotations = annotationsOn(target);
    if (!isEnum && named(annotations, "XmlTransient")) {
      this.diagnostics.push(transientClass(target, place));
      const [base] = new ClassLineage(target, this.packageOf(target)).bases;
      return base ? this.#classOf(base, place) : ANY_TYPE;
    }
    const type = isEnum
      ? this.#readEnum(target, annotations)
      : this.#readClass(target, annotations);
    this.classes.set(target, type);
    return type;
  }

  #readClass(
    target: SourceClass,
    annotations: SourceAnnotation[],
  ): MappedClass {
    const { modifiers, kind } = target.declaration;
    return {
      kind: "class",
      ...this.#readNames(target, annotations),
      isAbstract: modifiers.includes("abstract"),
      isFinal: modifiers.includes("final") || kind === "record",
      isOrdered: true,
      properties: [],
    };
  }

  #readEnum(target: SourceClass, annotations: SourceAnnotation[]): EnumType {
    const { constants, place } = target.declaration;
    if (this.#openEnums.has(target)) {
      fail("unmappable-type", `${target.name} is its own base type`, place);
    }
    this.#openEnums.add(target);
    try {
      const base = named(annotations, "XmlEnum")?.type("value");
      return {
        kind: "enum",
        ...this.#readNames(target, annotations),
        base: this.typeOf(base ?? javaLang("String", target), place),
        values: constants.map((each) => ({
          value: named(annotationsOf(each, target), "XmlEnumValue")
            ?.text("value") ?? each.name,
          documentation: documentationOf(
            each,
            "constant",
            target,
            this.options,
          ),
        })),
      };
    } finally {
      this.#openEnums.delete(target);
    }
  }

  #readNames(target: SourceClass, annotations: SourceAnnotation[]) {
    const { declaration } = target;
    const { namespace } = this.packageOf(target);
    const nameIn = (annotation: SourceAnnotation | undefined): QName => ({
      namespace: annotation?.chosen("namespace") ?? namespace,
      localName: annotation?.chosen("name") ?? this.xmlName(declaration.name),
    });
    const name = nameIn(named(annotations, "XmlType"));
    const root = named(annotations, "XmlRootElement");
    return {
      name: name.localName === "" ? undefined : name,
      element: root && nameIn(root),
      sourceName: target.name,
      packageName: target.origin === "jdk" ? undefined : target.packageName,
      place: declaration.place,
      documentation: documentationOf(
        declaration,
        "class",
        target,
        this.options,
      ),
    };
  }
}

function arrayName({ name }: Type, place: Place): QName {
  if (!name) {
    fail(
      "unmappable-type",
      "The items of an array inside a collection need a named XML type",
      place,
      { hint: "Give their class a name in @XmlType." },
    );
  }
  const isBuiltin = name.namespace === XSD_NAMESPACE;
  return {
    namespace: isBuiltin ? ARRAY_NAMESPACE : name.namespace,
    localName: `${name.localName}Array`,
  };
}
