/** The classes that are about to be printed. Plugins may change what is not read-only. */
import type { QName } from "../../xml/names.ts";
import type { Annotation, Code, Statement } from "./code.ts";
import type { SchemaComponent, SchemaElement } from "./schema.ts";
import type { ClassType, JavaType } from "./types.ts";

/** All that one run generates. */
export interface JavaModel {
  /** The packages. */
  readonly packages: JavaPackage[];
  /** Plain text for the comment at the top of each file. */
  header?: string;
  /** Other files to write, by their paths in the output folder. */
  readonly resources: Map<string, string>;
}

/** What can be documented and annotated. */
export interface Declaration {
  /** Its simple name, or the qualified name for a package. */
  name: string;
  /** Plain text, which the printer escapes. A blank line starts a paragraph. */
  documentation?: string;
  /** Javadoc markup, printed after the documentation. */
  javadoc?: string;
  /** Its annotations. */
  annotations?: Annotation[];
}

/** What stands for a part of a schema. */
export interface SchemaBound {
  /** The schema component behind it. */
  readonly component?: SchemaComponent;
  /** The customisation elements of plugins that are attached to it. */
  readonly customisations?: readonly SchemaElement[];
}

/** A package. It gets a `package-info.java` when it has annotations or documentation. */
export interface JavaPackage extends Declaration, SchemaBound {
  /** The annotations of `package-info.java`. */
  annotations: Annotation[];
  /** The XML namespaces that are bound to it. */
  readonly namespaces: readonly string[];
  /** The customisations of plugins on each `xs:schema` that is bound to it. */
  readonly schemas: readonly {
    /** The target namespace. */
    readonly namespace: string;
    /** The customisation elements. */
    readonly customisations: readonly SchemaElement[];
  }[];
  /** The top-level classes, a file each. */
  readonly classes: JavaClass[];
}

/** A class, enum or interface. */
export interface JavaClass extends Declaration, SchemaBound {
  /** Its keyword. */
  readonly kind: "class" | "enum" | "interface";
  /**
   * Why it exists. A `bean` holds the properties of a complex type or element;
   * an `element` extends `JAXBElement`; `support` is anything else, such as an adapter.
   */
  readonly role: "bean" | "enum" | "element" | "objectFactory" | "support";
  /**
   * The simple name. To rename a class, use the option `classNameAllocator`, so
   * that references to the class get the new name too.
   */
  readonly name: string;
  /** How other code refers to it. */
  readonly type: ClassType;
  /** Such as `public static`. */
  modifiers: string;
  /** Its annotations. */
  annotations: Annotation[];
  /** What it extends. */
  superclass?: ClassType;
  /** The superclass, when this run generates it too. */
  readonly base?: JavaClass;
  /** The nested classes of a superclass that an earlier run generated. */
  readonly inheritedClassNames?: readonly string[];
  /** What it implements. */
  readonly interfaces: ClassType[];
  /** The constants of an enum. */
  readonly constants: JavaConstant[];
  /** Its fields. */
  readonly fields: JavaField[];
  /** Its methods and constructors. */
  readonly methods: JavaMethod[];
  /** Its own JAXB properties, which point into `fields` and `methods`. */
  readonly properties: JavaProperty[];
  /** The classes declared inside it. */
  readonly nested: JavaClass[];
  /** Java text that is printed as it is, at the end of the body. */
  readonly verbatim: string[];
  /**
   * JSON data by plugin name. The episode keeps it, and a later run that reuses
   * this class gets it from `notesOf`.
   */
  notes?: Record<string, unknown>;
  /** For a top-level class, replaces the model's header. */
  header?: string;
}

/** A constant of an enum. */
export interface JavaConstant extends Declaration, SchemaBound {
  /** What stands between its parentheses. */
  value?: Code;
}

/** A field. */
export interface JavaField extends Declaration {
  /** Such as `private static final`. */
  modifiers: string;
  /** Its type. */
  type: JavaType;
  /** Annotations on its type argument, as in `List<@Size(max = 3) String>`. */
  itemAnnotations?: Annotation[];
  /** Its first value. */
  initializer?: Code;
}

/** A method, or a constructor, which has the name of its class and no `returns`. */
export interface JavaMethod extends Declaration {
  /** Such as `public synchronized`. */
  modifiers: string;
  /** The result type, which may be `void`. */
  returns?: JavaType;
  /** Annotations on the type argument of the result. */
  itemAnnotations?: Annotation[];
  /** Its parameters. */
  parameters?: JavaParameter[];
  /** The checked exceptions. */
  throws?: ClassType[];
  /** Missing when it is abstract. */
  body?: Statement[];
}

/** A parameter of a method. */
export interface JavaParameter {
  /** Its name. */
  name: string;
  /** Its type; for `varargs`, that of one argument. */
  type: JavaType;
  /** Whether it is written `type...`. */
  varargs?: boolean;
  /** Its annotations. */
  annotations?: Annotation[];
}

/** A JAXB property: a field and its accessors. */
export interface JavaProperty extends SchemaBound {
  /** As in the names of its accessors, such as `ShipTo`. */
  readonly name: string;
  /** Whether a customisation chose the name. */
  readonly hasCustomName?: boolean;
  /** How it holds its values. A `constant` is a static field with no accessors. */
  readonly shape: "single" | "list" | "array" | "map" | "constant";
  /** The field. It is boxed when the value may be missing, even if the accessors are not. */
  readonly field: JavaField;
  /** The type of one item of a list or array. */
  readonly itemType?: JavaType;
  /** The class that a list is created as. */
  readonly collectionType?: ClassType;
  /** Whether a valid document always gives it a value. */
  readonly required?: boolean;
  /** The elements that it holds, with those that may stand in their place. */
  readonly elements?: () => readonly HeldElement[];
  /** Under `@XmlElementWrapper`, the property whose items it has taken over. */
  readonly wrapped?: JavaProperty;
  /** The text of its `xs:documentation`. */
  readonly documentation?: string;
  /** The method that gives the whole value. */
  readonly getter?: JavaMethod;
  /** The method that replaces the whole value. Lists and maps have none. */
  readonly setter?: JavaMethod;
  /** The schema's default for a single element or attribute, as a value of the field's type. */
  readonly defaultValue?: Code;
  /** The schema's default as written, also where `defaultValue` cannot express it. */
  readonly defaultText?: string;
}

/** An element whose values a property holds. */
export interface HeldElement {
  /** Its name in XML. */
  readonly name: QName;
  /** Its declaration. */
  readonly component: SchemaComponent;
  /** The type of its content. */
  readonly type: JavaType;
  /** Whether the property holds that inside a `JAXBElement`. */
  readonly inJaxbElement: boolean;
}

/** Every class of the model, each before those nested in it. */
export function allClasses(model: Pick<JavaModel, "packages">): JavaClass[] {
  const found: JavaClass[] = [];
  const visit = (javaClass: JavaClass) => {
    found.push(javaClass);
    javaClass.nested.forEach(visit);
  };
  for (const { classes } of model.packages) classes.forEach(visit);
  return found;
}
