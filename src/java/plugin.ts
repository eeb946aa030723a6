/** All that a plugin needs: the class model, and the means to build types and code. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { JavaModel } from "./code/model.ts";
import type { SchemaComponent, SchemaElement } from "./code/schema.ts";
import type { ClassType } from "./code/types.ts";

export { annotation, block, java, stringLiteral } from "./code/code.ts";
export type {
  Annotation,
  AnnotationValue,
  Block,
  Code,
  Statement,
} from "./code/code.ts";
export { method } from "./code/method.ts";
export { allClasses } from "./code/model.ts";
export { classesNamedIn, moveClasses } from "./code/references.ts";
export type { ClassMove } from "./code/references.ts";
export type {
  Declaration,
  HeldElement,
  JavaClass,
  JavaConstant,
  JavaField,
  JavaMethod,
  JavaModel,
  JavaPackage,
  JavaParameter,
  JavaProperty,
  SchemaBound,
} from "./code/model.ts";
export type {
  SchemaAttribute,
  SchemaComponent,
  SchemaElement,
} from "./code/schema.ts";
export { boxed, classType, erased, javaType, typeName } from "./code/types.ts";
export type {
  ArrayType,
  ClassType,
  JavaType,
  PrimitiveType,
  WildcardType,
} from "./code/types.ts";

/** Changes the generated classes before they are printed. */
export interface JavaPlugin {
  /** Names it in messages. */
  readonly name: string;
  /** The namespaces of the customisation elements that it reads. */
  readonly namespaces?: readonly string[];
  /** The local names of those elements. By default, every name counts as read. */
  readonly localNames?: readonly string[];
  /**
   * Set it when the plugin changes fields or their accessors. It then runs before
   * the plugins that build on them, wherever it is listed.
   */
  readonly runsFirst?: boolean;
  /**
   * Called before binding. A plugin should read its files here, so that a
   * change to one of them makes the step run again.
   */
  prepare?(context: PreparationContext): Promise<void>;
  /** Called for each property of elements or wildcards, before its Java is built. */
  bindProperty?(site: PropertySite): PropertyChange | undefined;
  /** Called once, with the whole model. */
  run(model: JavaModel, context: PluginContext): void;
}

/** What a plugin may ask before binding. */
export interface PreparationContext {
  /** The elements of plugins on each `xs:schema` and in `globalBindings`. */
  readonly customisations: readonly SchemaElement[];
  /** A text file, by a URL or a path from the project's folder, with its name for messages. */
  readText(location: string): Promise<{ file: string; text: string }>;
}

/** A property of elements or wildcards that is about to be built. */
export interface PropertySite {
  /** The name of its field. */
  readonly fieldName: string;
  /** Its particle; for mixed content, the complex type. */
  readonly component: SchemaComponent;
  /** Whether it holds `JAXBElement`s, DOM elements or text, and not plain values. */
  readonly holdsReferences: boolean;
  /** Whether it holds more than one element, or text. */
  readonly isCompound: boolean;
  /** Whether it holds what a wildcard matches. */
  readonly hasWildcard: boolean;
  /**
   * The elements of plugins, by what they are attached to: the property's
   * particle, the elements and wildcards in it (`members`), its class's type or
   * element, or a whole schema or `globalBindings`.
   */
  readonly customisations: Readonly<
    Record<"property" | "members" | "type" | "global", readonly SchemaElement[]>
  >;
  /** Keeps an element from being reported as unused. */
  markUsed(element: SchemaElement): void;
}

/** How a property is to be bound instead. */
export interface PropertyChange {
  /** `lax` gives the classes of known elements, and `skip` only DOM elements. */
  readonly wildcard?: "lax" | "skip";
  /** Makes a property of each element, which holds plain values or references. */
  readonly split?: "values" | "references";
  /** Whether the lists that `split` makes are named in the plural. */
  readonly plural?: boolean;
}

/** What a plugin may ask of the run. */
export interface PluginContext {
  /** The flavour of JAXB. */
  readonly target: "jakarta" | "javax";
  /** A type of the JAXB API in that flavour: `JAXBElement`, `annotation.XmlNs`. */
  jaxbType(name: string): ClassType;
  /** The names of all plugins of this run. */
  readonly plugins: readonly string[];
  /** The plural that xjc gives a name, such as `entries`. */
  pluralOf(name: string): string;
  /**
   * What plugins stored in `JavaClass.notes`, by plugin name, for a class that an
   * earlier run generated. That run's episode file carries the notes. Undefined
   * if the class is in none of our episodes; those of xjc hold no notes.
   */
  notesOf(type: ClassType): Readonly<Record<string, unknown>> | undefined;
  /** Adds a warning, or an error that fails the run. */
  report(diagnostic: Diagnostic): void;
}
