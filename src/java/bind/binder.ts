/**
 * The state of binding, which maps schema components to Java classes. The class
 * of a complex type is a `Bean`. It is created empty, so that types can refer
 * to each other, and is later "filled" with its superclass and properties.
 */
import type { Customisations } from "../../binding/customisations.ts";
import type { JavaTypeBinding } from "../../binding/declarations.ts";
import { packageOfNamespace } from "../../binding/names/packages.ts";
import type { NameRules } from "../../binding/names/rules.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type {
  ComplexType,
  ElementDeclaration,
  SchemaSet,
  SimpleType,
} from "../../xsd/components.ts";
import type { JavaOptions } from "../options.ts";
import { EarlierClasses } from "./earlier-classes.ts";
import type {
  Bean,
  BoundElement,
  BoundModel,
  BoundValue,
  ExistingClass,
  GeneratedAdapter,
} from "./model.ts";

/**
 * How deeply classes may be filled within one another. A deeper one waits for
 * `completeAll`, so that no chain of references overflows the stack.
 */
const MAX_DEPTH = 40;

/** What the passes of binding share. Each component is bound once, on first use. */
export class Binder {
  readonly model: BoundModel = { classes: [], elements: [], adapters: [] };
  readonly diagnostics: Diagnostic[] = [];
  readonly names: NameRules;
  /** What is known of the classes that earlier runs generated. */
  readonly earlier: EarlierClasses;
  readonly complexTypes = new Map<ComplexType, Bean | ExistingClass>();
  /**
   * The class or enum of each simple type seen, or undefined if it has none.
   */
  readonly simpleTypes = new Map<SimpleType, BoundValue | undefined>();
  readonly elements = new Map<
    ElementDeclaration,
    BoundElement | Bean | ExistingClass
  >();
  /** By `javaType` customisation, or by package and built-in type. */
  readonly adapters = new Map<JavaTypeBinding | string, GeneratedAdapter>();
  readonly #packages = new Map<string, string>();
  readonly #waiting: Bean[] = [];
  readonly #started = new Set<Bean>();
  #depth = 0;

  constructor(
    readonly schemas: SchemaSet,
    readonly customisations: Customisations,
    readonly options: JavaOptions,
    /** Gives a class its superclass and properties. */
    private readonly fill: (binder: Binder, bean: Bean) => void,
  ) {
    this.names = customisations.names;
    this.earlier = new EarlierClasses(customisations, this.diagnostics);
  }

  packageOf(namespace: string): string {
    let name = this.#packages.get(namespace);
    if (name === undefined) {
      const { packageName, packages = {}, defaultPackageName, target } =
        this.options;
      const naming = this.options.httpsInPackageNames ? "javax" : target;
      name = packageName ??
        (Object.hasOwn(packages, namespace)
          ? packages[namespace]
          : undefined) ??
        this.customisations.schemaBindings.get(namespace)?.packageName ??
        defaultPackageName ?? packageOfNamespace(namespace, naming) ??
        "generated";
      this.#packages.set(namespace, name);
    }
    return name;
  }

  /** False for a namespace whose classes an earlier run made. */
  generatesClassesFor(namespace: string): boolean {
    return this.customisations.schemaBindings.get(namespace)?.map !== false;
  }

  /** Whether `xs:redefine` gave the name of a type to another. */
  isReplaced(type: ComplexType | SimpleType): boolean {
    return !!type.name && !!type.node &&
      this.schemas.types.get(clark(type.name)) !== type;
  }

  /** Adds an empty class to the model, and queues it for filling. */
  add(bean: Bean): void {
    this.model.classes.push(bean);
    this.#waiting.push(bean);
  }

  /** Fills a class now, since something depends on its properties. */
  complete(bean: Bean): void {
    if (this.#started.has(bean)) return;
    this.#started.add(bean);
    this.#depth++;
    this.fill(this, bean);
    this.#depth--;
  }

  /** Fills a class now, if the stack has room. */
  completeIfShallow(bean: Bean): void {
    if (this.#depth < MAX_DEPTH) this.complete(bean);
  }

  /**
   * Fills the remaining classes, newest first. The order affects the output:
   * the anonymous type of an element in a shared group is nested in the first
   * class that is filled.
   */
  completeAll(): void {
    for (let bean; (bean = this.#waiting.pop());) this.complete(bean);
  }
}
