/**
 * The names of a schema set's types and elements in generated TypeScript. Each
 * namespace gets a module, and `mod.ts` exports them all. There are four kinds
 * of name.
 *
 * A type's `name` is unique in its module. A `key` is unique in `mod.ts`, among
 * types or among elements. A "tag" is the value of `$type`, which stands for
 * `xsi:type`. An "entry name" tells elements apart where they are held as
 * `{ name, value }`.
 *
 * A clash between namespaces is settled with the namespace's "label", usually
 * its prefix: the second `Name` gets the key `CbcName` and the tag `cbc:Name`.
 */
import type { Customisations } from "../../binding/customisations.ts";
import type { NameTransformTarget } from "../../binding/declarations.ts";
import { cached } from "../../collections/cached.ts";
import { getKnown } from "../../collections/get-known.ts";
import { clark, type QName } from "../../xml/names.ts";
import { alternativeLabelOf } from "../../xsd/alternatives.ts";
import type {
  ComplexType,
  ElementDeclaration,
  Origin,
  SchemaSet,
  SimpleType,
  TypeDefinition,
} from "../../xsd/components.ts";
import type { EpisodeImports } from "../episode.ts";
import {
  RESERVED_TYPE_NAMES,
  toIdentifier,
  toPropertyName,
  UniqueNames,
} from "./identifiers.ts";
import { type Namespace, namespacesOf } from "./namespaces.ts";

/** A type that generated code declares. */
export interface Declared {
  /**
   * Identifies the component in every run that has it, so that an episode's
   * types can be matched with ours.
   */
  readonly id: string;
  readonly namespace: Namespace;
  /** Unique in its module. */
  readonly name: string;
  /** Unique in the schema set: its name in `mod.ts`. */
  readonly key: string;
}

/** A request for a type's name, with the candidates in order of preference. */
interface NameRequest {
  readonly id: string;
  readonly namespace: Namespace;
  readonly candidates: readonly string[];
}

export class Names {
  readonly namespaces: ReadonlyMap<string, Namespace>;
  readonly types = new Map<TypeDefinition, Declared>();
  /** The keys in `elements`, of the global elements that a document can have. */
  readonly elementKeys: ReadonlyMap<ElementDeclaration, string>;
  readonly #tags: ReadonlyMap<TypeDefinition, string>;
  readonly #entryNames: Map<ElementDeclaration, string>;
  readonly #ids = new UniqueNames();
  readonly #keys = new UniqueNames(RESERVED_TYPE_NAMES);
  readonly #inModule = new Map<Namespace, UniqueNames>();
  readonly #camelCases = new Map<string, string>();

  /** `reachable` are all types that documents can meet, anonymous ones too. */
  constructor(
    private readonly schemas: SchemaSet,
    private readonly customisations: Customisations,
    private readonly imports: EpisodeImports,
    reachable: readonly TypeDefinition[],
  ) {
    const namespaces = namespacesOf(schemas, imports.namespaces);
    this.namespaces = new Map(namespaces.map((it) => [it.uri, it]));
    const types = this.#inOrder(schemas.types.values());
    const elements = this.#inOrder(schemas.elements.values());
    this.#tags = this.#shortNames(types);
    this.#entryNames = this.#shortNames(elements);
    this.elementKeys = this.#keysOf(elements.filter((it) => !it.abstract));
    this.#declareGlobal(types, elements);
    for (const type of reachable) {
      const isWanted = type.kind === "complexType" || this.#customName(type);
      if (!type.name && isWanted) this.#declareLocal(type);
    }
  }

  namespaceOf({ document }: Origin): Namespace {
    if (!document) throw new Error("A built-in component has no module");
    return getKnown(this.namespaces, document.targetNamespace);
  }

  /**
   * Whether a binding adds a prefix or suffix to names of the component's kind
   * in its namespace. Such a component leaves a shared short name to a
   * namespace that has no such binding.
   */
  givesWay(component: ElementDeclaration | TypeDefinition): boolean {
    const target = component.kind === "element" ? "elementName" : "typeName";
    return this.customisations.schemaBindings
      .get(this.namespaceOf(component).uri)?.nameTransforms[target] !==
      undefined;
  }

  /** Names an anonymous enumeration after where it is written, with a name that is still free. */
  declareEnumeration(type: SimpleType): Declared {
    const { owner } = type;
    const isLocal = owner?.kind === "element" || owner?.kind === "attribute";
    const around = isLocal ? owner.owner : undefined;
    const outer = around?.kind === "complexType"
      ? this.#outerType(around).name
      : around && this.pascalCase(around.name.localName);
    const own = this.pascalCase(owner?.name?.localName ?? "");
    const name = (outer ?? "") + own;
    const namespace = this.namespaceOf(type);
    const id = this.#ids.claim([`enumeration {${namespace.uri}}${name}`]);
    const candidates = [name, `${name}Value`];
    return this.#declareAll([{ id, namespace, candidates }])[0];
  }

  /** Every complex type that documents can meet has a declaration. */
  declarationOf(type: ComplexType): Declared {
    return getKnown(this.types, type);
  }

  /** The `$type` of a type that `xsi:type` can name. */
  tagOf(type: TypeDefinition): string | undefined {
    if (type.node) return this.#tags.get(type);
    return type.name && `xs:${type.name.localName}`;
  }

  entryNameOf(element: ElementDeclaration): string {
    return this.#entryNames.get(element) ?? element.name.localName;
  }

  /** Gives a local element a longer entry name, since a sibling has its local name. */
  qualifyEntry(element: ElementDeclaration): void {
    const { namespace, localName } = element.name;
    const label = namespace &&
      (this.namespaces.get(namespace)?.label ?? "other");
    this.#entryNames.set(element, `${label}:${localName}`);
  }

  /** Names a union that is made from a component. */
  declare(id: string, origin: Origin, name: string): Declared {
    const namespace = this.namespaceOf(origin);
    return this.#declareAll([{ id, namespace, candidates: [name] }])[0];
  }

  pascalCase(name: string): string {
    return toIdentifier(this.customisations.names.className(name));
  }

  camelCase(name: string): string {
    const make = () =>
      toPropertyName(this.customisations.names.variableName(name));
    return cached(this.#camelCases, name, make);
  }

  /** `cbcName`, for when `name` is taken. */
  qualifiedCamelCase({ namespace, localName }: QName): string {
    const label = this.namespaces.get(namespace)?.label ?? "local";
    return this.camelCase(`${label}-${localName}`);
  }

  /** Sorts components by the order of their namespaces. */
  #inOrder<Component extends Origin>(all: Iterable<Component>): Component[] {
    const groups = Map.groupBy(all, (it) => this.namespaceOf(it));
    return [...this.namespaces.values()].flatMap((it) => groups.get(it) ?? []);
  }

  /**
   * Names components for `$type` and for entries. The first with a given local
   * name keeps it, and the others become `label:name`.
   */
  #shortNames<Component extends ElementDeclaration | TypeDefinition>(
    components: readonly Component[],
  ): Map<Component, string> {
    const all = this.#byPrecedence(components);
    const names = new UniqueNames().claimAll(all.map((it) => {
      const { localName } = it.name!;
      return [localName, `${this.namespaceOf(it).label}:${localName}`];
    }));
    return new Map(all.map((it, at) => [it, names[at]]));
  }

  #byPrecedence<Component extends ElementDeclaration | TypeDefinition>(
    all: readonly Component[],
  ): Component[] {
    return [
      ...all.filter((it) => !this.givesWay(it)),
      ...all.filter((it) => this.givesWay(it)),
    ];
  }

  #keysOf(elements: ElementDeclaration[]): Map<ElementDeclaration, string> {
    const all = this.#byPrecedence(elements);
    const keys = new UniqueNames().claimAll(all.map((element) => {
      const { name } = element;
      const key = this.camelCase(name.localName);
      const isShared = this.entryNameOf(element) !== name.localName;
      return isShared ? [key, this.qualifiedCamelCase(name)] : [key];
    }));
    return new Map(all.map((it, at) => [it, keys[at]]));
  }

  #declareGlobal(
    named: readonly TypeDefinition[],
    elements: readonly ElementDeclaration[],
  ): void {
    const owners = elements.filter((it) =>
      it.type.kind === "complexType" && it.type.owner === it
    );
    const requests = [
      ...named.map((type) =>
        this.#nameRequest(type, `type ${clark(type.name!)}`, "typeName", "Type")
      ),
      ...owners.map(({ type, name }) =>
        this.#nameRequest(
          type,
          `element ${clark(name)}`,
          "elementName",
          "Element",
        )
      ),
    ];
    const all = [...named, ...owners.map(({ type }) => type)];
    this.#declareAll(requests).forEach((it, at) => this.types.set(all[at], it));
  }

  /**
   * Proposes a type's name. `target` picks the binding's prefix and suffix,
   * `outer` is the name of the enclosing type, and `suffix` is added in a
   * clash.
   */
  #nameRequest(
    type: TypeDefinition,
    id: string,
    target: NameTransformTarget,
    suffix: string,
    outer = "",
  ): NameRequest {
    const namespace = this.namespaceOf(type);
    const affixes = this.customisations.schemaBindings.get(namespace.uri)
      ?.nameTransforms[target];
    const xmlName = [
      (type.name ?? type.owner?.name)?.localName,
      alternativeLabelOf(type),
    ].filter(Boolean).join("-");
    const name = toIdentifier(
      this.#customName(type) ??
        (affixes?.prefix ?? "") + outer + this.pascalCase(xmlName) +
          (affixes?.suffix ?? ""),
    );
    return { id, namespace, candidates: [name, name + suffix] };
  }

  #customName(type: TypeDefinition): string | undefined {
    const kind = type.kind === "complexType" ? "class" : "typesafeEnumClass";
    const owner = type.owner?.kind === "element" ? type.owner : undefined;
    return this.customisations.find(kind, type)?.name ??
      this.customisations.find(kind, owner)?.name;
  }

  /**
   * Names an anonymous type after the type or group that it is written in,
   * followed by its element: `OrderItem` for the element `item` of `Order`.
   */
  #declareLocal(type: TypeDefinition): Declared {
    return cached(this.types, type, () => {
      const { owner } = type;
      const around = owner?.kind === "element" ? owner.owner : undefined;
      const outer = around?.kind === "complexType"
        ? this.#outerType(around)
        : around && {
          id: `group ${clark(around.name)}`,
          name: this.pascalCase(around.name.localName),
        };
      const step = owner?.name ? clark(owner.name) : "";
      const id = this.#ids.claim([`${outer?.id ?? ""}/${step}`]);
      const request = this.#nameRequest(
        type,
        id,
        "anonymousTypeName",
        "",
        outer?.name,
      );
      return this.#declareAll([request])[0];
    });
  }

  /** A redefined type goes by the name of the one that replaced it. */
  #outerType(type: ComplexType): Declared {
    const current = type.name
      ? getKnown(this.schemas.types, clark(type.name))
      : type;
    return this.#declareLocal(current);
  }

  /**
   * Grants each request a name in its module, and then a key. A type that is
   * imported from earlier generated code asks for the name that it has there.
   */
  #declareAll(requests: readonly NameRequest[]): Declared[] {
    const declared = new Array<Omit<Declared, "key">>(requests.length);
    const groups = Map.groupBy(requests.keys(), (at) => requests[at].namespace);
    for (const [namespace, indexes] of groups) {
      const module = cached(
        this.#inModule,
        namespace,
        () => new UniqueNames(RESERVED_TYPE_NAMES),
      );
      const names = module.claimAll(indexes.map((at) => {
        const imported = this.imports.nameOf(requests[at].id);
        return imported ? [imported] : requests[at].candidates;
      }));
      indexes.forEach((at, index) => {
        declared[at] = { id: requests[at].id, namespace, name: names[index] };
      });
    }
    const keys = this.#keys.claimAll(
      declared.map((
        { namespace, name },
      ) => [name, this.pascalCase(namespace.label) + name]),
    );
    return declared.map(({ id, namespace, name }, at) => ({
      id,
      namespace,
      name,
      key: keys[at],
    }));
  }
}
