import type { JavaPlugin } from "./plugin.ts";

/** How schemas become Java. Names follow jaxb2-maven-plugin. */
export interface JavaOptions {
  /**
   * The flavour of JAXB: `jakarta` gives what xjc 4 gives, `javax` what xjc 2.3
   * gives. Default `jakarta`. xjc's `-target`.
   */
  readonly target?: "jakarta" | "javax";
  /** Puts every class in this package, whatever the bindings say. xjc's `-p`. */
  readonly packageName?: string;
  /** Packages by namespace URI. They win over bindings, and lose to `packageName`. */
  readonly packages?: Readonly<Record<string, string>>;
  /**
   * Gives `https://example.com/a` the package `https.example_com.a`, as xjc did
   * before 4.0.4, and not `com.example.a`. With the target `javax` it is always so.
   */
  readonly httpsInPackageNames?: boolean;
  /** The package of each namespace that nothing else gives one. */
  readonly defaultPackageName?: string;
  /**
   * Has the last word on the name of each top-level class: it gets the package
   * and the proposed name, and returns the name to use.
   */
  readonly classNameAllocator?: (
    packageName: string,
    className: string,
  ) => string;
  /**
   * Resolves every name clash by renaming the later name, and warns of each.
   * Default false: a clash is an error. xjc's `-XautoNameResolution`.
   */
  readonly autoNameResolution?: boolean;
  /** Writes no `package-info.java`; namespaces move into the classes. xjc's `-npa`. */
  readonly noPackageLevelAnnotations?: boolean;
  /** Leaves out the comment at the top of each file. xjc's `-no-header`. */
  readonly noGeneratedHeaderComments?: boolean;
  /**
   * The encoding of the Java files. Characters that it may not hold are written
   * as `\uXXXX`. Default `UTF-8`. xjc's `-encoding`.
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
   * The types of dates, times and durations. `java.time` also writes the
   * adapters that they need. Default `XMLGregorianCalendar`, as xjc.
   */
  readonly dateTime?: "XMLGregorianCalendar" | "java.time";
  /** Whether a class lists its subclasses in `@XmlSeeAlso`. Default true. */
  readonly xmlSeeAlso?: boolean;
  /**
   * Whether to write `META-INF/sun-jaxb.episode`, with which a later run reuses
   * these classes. Default true.
   */
  readonly episode?: boolean;
  /** They change the classes before these are printed, in this order. */
  readonly plugins?: readonly JavaPlugin[];
}
