/** The options of `schemagen`, which derives XML schemas from classes. */

/** Gives one namespace's schema a prefix and a file name of your choice. */
export interface TransformSchema {
  /**
   * The namespace, or `""` for no namespace. One that no class uses gives a
   * warning.
   */
  readonly uri: string;
  /** The prefix that every schema uses for this namespace. */
  readonly toPrefix?: string;
  /** The schema's path in the output folder, in place of `schema1.xsd`. */
  readonly toFile?: string;
}

/** A Javadoc comment, and the declaration that it stands on. */
export interface JavaDoc {
  /** The text before the first block tag, with HTML and inline tags as written. */
  readonly comment: string;
  /** The block tags in source order: `@since 1` is `{ name: "since", value: "1" }`. */
  readonly tags: readonly { readonly name: string; readonly value: string }[];
  /** What is documented. */
  readonly kind: "class" | "field" | "method" | "constant";
  /** The qualified name of the class, or of the class that declares the member. */
  readonly className: string;
  /** The name of the field, method or enum constant. */
  readonly memberName?: string;
}

/** Makes the text of `xs:documentation`. Empty text leaves it out. */
export type JavaDocRenderer = (javaDoc: JavaDoc) => string;

/** How classes become schemas. */
export interface SchemagenSettings {
  /** Chooses the prefix and the file name of each namespace's schema. */
  readonly transformSchemas?: readonly TransformSchema[];
  /**
   * Writes `META-INF/sun-jaxb.episode`, with which xjc reuses the classes.
   * Java sources only. Default: true.
   */
  readonly episode?: boolean;
  /**
   * The xjc that will read the episode: `jakarta` for version 3 and later, or
   * `javax` for 2.3. The default is `javax` if the sources use only `javax`
   * annotations, and otherwise `jakarta`. Annotations of both kinds are always
   * read.
   */
  readonly target?: "jakarta" | "javax";
  /** The encoding of Java sources without a byte order mark. Default: UTF-8. */
  readonly encoding?: string;
  /**
   * Folders and source jars in which to look for a class that the sources refer
   * to but do not hold.
   */
  readonly sourcePath?: readonly string[];
  /** Turns Javadoc into `xs:documentation`. Default: true. */
  readonly createJavaDocAnnotations?: boolean;
  /**
   * How a Javadoc comment becomes text. `default` writes the comment, and then
   * a line `(name): value` for each block tag. `noAuthor` does the same without
   * `@author`. A function gets the parsed comment and returns the text.
   */
  readonly javaDocRenderer?: "default" | "noAuthor" | JavaDocRenderer;
  /**
   * Turns Bean Validation constraints, such as `NotNull`, `Size`, `Pattern`, `Min`,
   * `Max` and `Digits`, into occurrence bounds and facets. Default: false.
   */
  readonly beanValidation?: boolean;
  /**
   * Maps `java.time` types that have no adapter to `xs:date`, `xs:dateTime` and
   * so on. By default they get an empty type, as in JAXB, and a warning.
   */
  readonly javaTime?: boolean;
  /**
   * For some classes, JAXB's schema does not fit the XML that JAXB writes. By
   * default such a schema is corrected. With true, the annotations that JAXB
   * ignores are followed too. With false, the faults are kept, each with a
   * `jaxb-fault` warning. False is the default for classes that xjc generated.
   */
  readonly fixJaxbFaults?: boolean;
}
