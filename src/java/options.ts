import type { JavaPlugin } from "./plugin.ts";

/** How schemas become Java. Names follow jaxb2-maven-plugin. */
export interface JavaOptions {
  /**
   * The version of JAXB to generate for. `jakarta` (the default) gives the
   * classes of xjc 4, and `javax` those of xjc 2.3. It matches xjc's `-target`.
   */
  readonly target?: "jakarta" | "javax";
  /** Puts every class in this package, whatever the bindings say. xjc's `-p`. */
  readonly packageName?: string;
  /**
   * Maps namespace URIs to packages. It overrides the bindings, but not
   * `packageName`.
   */
  readonly packages?: Readonly<Record<string, string>>;
  /**
   * Derives the package `https.example_com.a` from `https://example.com/a`, as
   * xjc did before 4.0.4, instead of `com.example.a`. The target `javax` always
   * does this.
   */
  readonly httpsInPackageNames?: boolean;
  /**
   * The package for namespaces that get none from another option or a binding.
   * Without it, the package is derived from the namespace's URI.
   */
  readonly defaultPackageName?: string;
  /**
   * Chooses the final name of each top-level class. It gets the package and the
   * proposed name, and returns the name to use.
   */
  readonly classNameAllocator?: (
    packageName: string,
    className: string,
  ) => string;
  /**
   * Resolves each name clash by renaming the later name, with a warning. By
   * default a clash is an error. It matches xjc's `-XautoNameResolution`.
   */
  readonly autoNameResolution?: boolean;
  /** Writes no `package-info.java`; namespaces move into the classes. xjc's `-npa`. */
  readonly noPackageLevelAnnotations?: boolean;
  /** Leaves out the comment at the top of each file. xjc's `-no-header`. */
  readonly noGeneratedHeaderComments?: boolean;
  /**
   * The encoding of the Java files. The default is `UTF-8`. With a code page,
   * every character outside ASCII is written as `\uXXXX`. It matches xjc's
   * `-encoding`.
   */
  readonly encoding?: string;
  /** Writes a `module-info.java` for a module of this name. xjc's `-m`. */
  readonly moduleName?: string;
  /** Names the getter of a boxed `Boolean` `getX`, not `isX`. xjc's `-enableIntrospection`. */
  readonly enableIntrospection?: boolean;
  /** Gives a type with several wildcards side by side one `content` list. xjc's `-contentForWildcard`. */
  readonly contentForWildcard?: boolean;
  /** Names the item type in the `@XmlElement` of every collection. xjc's `-XexplicitAnnotation`. */
  readonly explicitAnnotation?: boolean;
  /**
   * The Java types for dates, times and durations. The default is
   * `XMLGregorianCalendar`, as in xjc. With `java.time`, the adapters that
   * those types need are generated too.
   */
  readonly dateTime?: "XMLGregorianCalendar" | "java.time";
  /** Whether a class lists its subclasses in `@XmlSeeAlso`. Default true. */
  readonly xmlSeeAlso?: boolean;
  /**
   * Whether to write `META-INF/sun-jaxb.episode`, with which a later run reuses
   * these classes. Default true.
   */
  readonly episode?: boolean;
  /**
   * Plugins that change the classes before they are written. They run in this
   * order.
   */
  readonly plugins?: readonly JavaPlugin[];
}
