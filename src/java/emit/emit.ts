/**
 * Turns the bound model, which says what classes a schema set needs, into Java
 * packages and classes that are ready to print. A bean is the class of a
 * complex type. Under `generateValueClass="false"` (`emitter.interfaces`), a
 * bean gives both an "exposed" interface and an "implementation" class.
 */
import type { SchemaDocument } from "../../xsd/components.ts";
import type { Binder } from "../bind/binder.ts";
import type {
  BoundElement,
  BoundModel,
  GeneratedClass,
} from "../bind/model.ts";
import { type Annotation, java } from "../code/code.ts";
import type { JavaClass, JavaPackage } from "../code/model.ts";
import { classType, generic } from "../code/types.ts";
import { emitAdapter } from "./adapters.ts";
import {
  emitBean,
  extractInterface,
  interfacesOf,
  superclassOf,
} from "./beans.ts";
import type { OpenClass } from "./classes.ts";
import { emitContextFactory } from "./context-factory.ts";
import { emitElementClass } from "./elements.ts";
import { type Aspect, type Emitter, implementationPackage } from "./emitter.ts";
import { emitEnum } from "./enums.ts";
import { splitFactory } from "./factory-parts.ts";
import { emitObjectFactory } from "./object-factory.ts";
import {
  NO_DEFAULTS,
  type PackageDefaults,
  packageDefaults,
} from "./package-defaults.ts";

/** What is bound to one package. */
interface PackageContents {
  readonly classes: GeneratedClass[];
  readonly elements: BoundElement[];
  /**
   * Whether the package holds only enums. In such a package, xjc writes out
   * each enum's namespace, even an empty one.
   */
  onlyEnums: boolean;
  defaults: PackageDefaults;
}

type PackageOf = (name: string) => JavaPackage;

/** The packages, with every member of every class. */
export function emit(emitter: Emitter, binder: Binder): JavaPackage[] {
  const packages = declarePackages(emitter, binder);
  emitter.members.buildAll();
  return packages;
}

/** The packages and their classes, most of whose members are left to `emitter.members`. */
export function declarePackages(
  emitter: Emitter,
  binder: Binder,
): JavaPackage[] {
  const { model, schemas } = binder;
  const packages = new Map<string, JavaPackage>();
  const documents = Map.groupBy(
    schemas.documents,
    ({ targetNamespace }) => binder.packageOf(targetNamespace),
  );
  const packageOf: PackageOf = (name) => {
    if (!packages.has(name)) {
      packages.set(
        name,
        declarePackage(emitter, name, documents.get(name) ?? []),
      );
    }
    return packages.get(name)!;
  };
  declareHierarchy(emitter, model);
  const contents = contentsByPackage(emitter, model);
  emitClasses(emitter, model, contents, packageOf);
  // A package that an earlier run generated can get an enum that the run did
  // not list for reuse. The package already has an ObjectFactory, so no second
  // one is written.
  const own = ({ targetNamespace }: SchemaDocument) =>
    binder.generatesClassesFor(targetNamespace);
  for (const [name, bound] of contents) {
    if (bound.onlyEnums && documents.get(name)?.some(own) === false) continue;
    completePackage(emitter, name, bound, packageOf);
  }
  for (const adapter of model.adapters) {
    packageOf(adapter.packageName).classes.push(emitAdapter(emitter, adapter));
  }
  return [...packages.values()];
}

function declarePackage(
  emitter: Emitter,
  name: string,
  documents: readonly SchemaDocument[],
): JavaPackage {
  const { schemaBindings, global } = emitter.customisations;
  const namespaces = [
    ...new Set(documents.map(({ targetNamespace }) => targetNamespace)),
  ];
  return {
    name,
    namespaces,
    schemas: documents.map((one) => ({
      namespace: one.targetNamespace,
      customisations: emitter.foreign(one),
    })),
    javadoc: namespaces.map((one) => schemaBindings.get(one)?.javadoc).find(
      Boolean,
    ),
    customisations: emitter.foreign(...documents, global),
    annotations: [],
    classes: [],
  };
}

/** Records each class's supertypes, from which lists get their item types. */
function declareHierarchy(
  emitter: Emitter,
  { classes, elements }: BoundModel,
): void {
  const { hierarchy } = emitter;
  const { superClass, superInterface } = emitter.customisations.global;
  for (const name of [superClass, superInterface]) {
    if (name) hierarchy.declare(classType(name), []);
  }
  // As in xjc, the classes of an earlier run are given no supertypes here. A
  // list of several of them is thus a `List<Object>`, which users' code relies
  // on.
  for (const bean of classes) {
    if (bean.kind !== "bean") continue;
    const { base, implClass } = bean;
    const parent = emitter.generatesInterfaces && base?.kind === "bean"
      ? emitter.exposedClass(base)
      : superclassOf(emitter, bean);
    hierarchy.declare(emitter.exposedClass(bean), [
      ...parent ? [parent] : [],
      ...emitter.generatesInterfaces ? [] : interfacesOf(emitter, bean),
    ]);
    if (implClass) hierarchy.declare(implClass, [emitter.exposedClass(bean)]);
  }
  for (const element of elements) {
    if (!element.elementClass) continue;
    const parent = generic(emitter.jaxbElement, emitter.contentType(element));
    hierarchy.declare(emitter.elementType(element), [parent]);
  }
}

function contentsByPackage(
  { options }: Emitter,
  { classes, elements }: BoundModel,
): Map<string, PackageContents> {
  const byPackage = new Map<string, PackageContents>();
  for (const bound of [...classes, ...elements]) {
    let contents = byPackage.get(bound.packageName);
    if (!contents) {
      contents = {
        classes: [],
        elements: [],
        onlyEnums: true,
        defaults: NO_DEFAULTS,
      };
      byPackage.set(bound.packageName, contents);
    }
    if (bound.kind !== "enum") contents.onlyEnums = false;
    if (bound.kind === "element") contents.elements.push(bound);
    else contents.classes.push(bound);
  }
  if (options.noPackageLevelAnnotations) return byPackage;
  for (const [name, contents] of byPackage) {
    // The unnamed package cannot be annotated.
    if (name !== "") {
      contents.defaults = packageDefaults(contents.classes, options);
    }
  }
  return byPackage;
}

function emitClasses(
  emitter: Emitter,
  { classes, elements }: BoundModel,
  contents: ReadonlyMap<string, PackageContents>,
  packageOf: PackageOf,
): void {
  const elementOf = new Map(elements.map((one) => [one.elementClass, one]));
  const exposed = new Map<GeneratedClass, JavaClass>();
  const beans = new Map<GeneratedClass, OpenClass>();
  const add = (emitted: JavaClass, outer: JavaClass | undefined) =>
    (outer?.nested ?? packageOf(emitted.type.packageName).classes).push(
      emitted,
    );
  for (const bound of classes) {
    const { defaults, onlyEnums } = contents.get(bound.packageName)!;
    const { outer } = bound;
    let emitted: JavaClass;
    if (bound.kind === "enum") {
      emitted = emitEnum(
        emitter,
        bound,
        onlyEnums ? undefined : defaults.namespace,
      );
    } else if (bound.kind === "elementClass") {
      emitted = emitElementClass(emitter, elementOf.get(bound)!);
    } else {
      beans.set(bound, emitBean(emitter, bound, defaults));
      emitted = beans.get(bound)!;
      if (emitter.generatesInterfaces) {
        add(emitted, outer && beans.get(outer));
        emitted = extractInterface(emitter, bound, emitted);
      }
    }
    exposed.set(bound, emitted);
    add(emitted, outer && exposed.get(outer));
  }
  for (const [bound, emitted] of beans) {
    if (bound.kind === "bean" && bound.base?.kind === "bean") {
      emitted.base = beans.get(bound.base);
    }
  }
}

/** Adds the package's `ObjectFactory` and its `@XmlSchema`. */
function completePackage(
  emitter: Emitter,
  name: string,
  contents: PackageContents,
  packageOf: PackageOf,
): void {
  const addFactory = (packageName: string, aspect: Aspect) => {
    const factory = emitObjectFactory(emitter, packageName, contents, aspect);
    const count = contents.classes.length + contents.elements.length;
    for (const part of [factory, ...splitFactory(emitter, factory, count)]) {
      packageOf(part.type.packageName).classes.push(part);
    }
  };
  addFactory(name, "exposed");
  const annotated = packageOf(
    emitter.generatesInterfaces ? implementationPackage(name) : name,
  );
  annotated.annotations.push(...schemaAnnotation(emitter, contents.defaults));
  if (!emitter.generatesInterfaces) return;
  addFactory(annotated.name, "implementation");
  annotated.classes.push(emitContextFactory(emitter, annotated.name));
}

function schemaAnnotation(
  emitter: Emitter,
  { namespace, qualified }: PackageDefaults,
): Annotation[] {
  if (namespace === "" && !qualified) return [];
  const form = java`${emitter.api("annotation.XmlNsForm")}.QUALIFIED`;
  return [
    emitter.annotate("XmlSchema", {
      namespace,
      elementFormDefault: qualified ? form : undefined,
    }),
  ];
}
