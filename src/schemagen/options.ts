/** Gives one namespace's schema a prefix and a file name of your choice. */
export interface TransformSchema {
  /** The namespace; the empty string for none. An unknown one is a warning. */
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
export interface SchemagenOptions {
  /** Prefixes and file names, by namespace. */
  readonly transformSchemas?: readonly TransformSchema[];
  /**
   * Writes `META-INF/sun-jaxb.episode`, with which xjc reuses the classes.
   * Java sources only. Default: true.
   */
  readonly episode?: boolean;
  /**
   * The xjc that is to read the episode: `jakarta` is 3 and later, `javax` is 2.3.
   * Annotations of both kinds are always read.
   * Default: `javax` when the sources use only that, else `jakarta`.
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
   * `default` writes the comment and then a line `(name): value` for each block
   * tag; `noAuthor` leaves out `@author`; a function writes what it likes.
   */
  readonly javaDocRenderer?: "default" | "noAuthor" | JavaDocRenderer;
  /**
   * Turns Bean Validation constraints, such as `NotNull`, `Size`, `Pattern`, `Min`,
   * `Max` and `Digits`, into occurrence bounds and facets. Default: false.
   */
  readonly beanValidation?: boolean;
  /**
   * Maps `java.time` types that have no adapter to `xs:date`, `xs:dateTime` and
   * the like. Default: false, which gives JAXB's empty type, and a warning.
   */
  readonly javaTime?: boolean;
  /**
   * By default the schema is JAXB's, unless that does not fit JAXB's own XML.
   * True also heeds the annotations that JAXB passes over. False keeps JAXB's
   * misfits, with a `jaxb-fault` warning; it is the default for classes from xjc.
   */
  readonly fixJaxbFaults?: boolean;
}
