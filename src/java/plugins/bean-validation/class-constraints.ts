/** Helpers that put Bean Validation constraints on one generated Java class. */
import { BOOLEAN } from "../../emit/jdk.ts";
import {
  type Annotation,
  annotation,
  type ClassType,
  classType,
  type Code,
  type JavaClass,
  type JavaProperty,
  type JavaType,
  method,
  type SchemaComponent,
  type Statement,
} from "../../plugin.ts";
import { datatypeFactory } from "../default-expressions.ts";
import { mappingOf } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import type { ConstraintStyle } from "./facet-constraints.ts";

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

  /**
   * A Java expression that gives a `DatatypeFactory`. It calls a helper method,
   * which is added to the class.
   */
  datatypes(): Code {
    return datatypeFactory(this.bean);
  }

  /**
   * Adds a private `@AssertTrue` method, for a check that no annotation can
   * express.
   */
  addTest(name: string, message: string, ...body: Statement[]): void {
    this.bean.methods.push({
      ...method(this.freeName(`is${name}Valid`), BOOLEAN, [], ...body),
      modifiers: "private",
      annotations: [this.constraint("AssertTrue", { message })],
    });
  }

  /** A method name that neither the class nor its superclasses have yet. */
  freeName(wanted: string): string {
    let name = wanted;
    const isTaken = ({ methods, base }: JavaClass): boolean =>
      methods.some((one) => one.name === name) ||
      base !== undefined && isTaken(base);
    while (isTaken(this.bean)) name += "_";
    return name;
  }
}

/**
 * Whether the property's collection holds the items of one list-typed value,
 * instead of one value for each occurrence of an element.
 */
export function holdsListItems(property: JavaProperty): boolean {
  return property.shape !== "single" &&
    mappingOf(property, "XmlList", "XmlAttribute", "XmlValue") !== undefined;
}
