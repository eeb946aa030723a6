/** All that a plugin needs: the class model, and the means to build types and code. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { JavaModel } from "./code/model.ts";
import type { ClassType } from "./code/types.ts";

export { annotation, block, java, stringLiteral } from "./code/code.ts";
export type {
  Annotation,
  AnnotationValue,
  Block,
  Code,
  Statement,
} from "./code/code.ts";
export { allClasses } from "./code/model.ts";
export type {
  Declaration,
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
export { classType, erased, javaType, typeName } from "./code/types.ts";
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
  /** Called once, with the whole model. */
  run(model: JavaModel, context: PluginContext): void;
}

/** What a plugin may ask of the run. */
export interface PluginContext {
  /** The flavour of JAXB. */
  readonly target: "jakarta" | "javax";
  /** A type of the JAXB API in that flavour: `JAXBElement`, `annotation.XmlNs`. */
  jaxbType(name: string): ClassType;
  /** Adds a warning, or an error that fails the run. */
  report(diagnostic: Diagnostic): void;
}
