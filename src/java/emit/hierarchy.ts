/**
 * Finds the common supertype of the values of one Java property, such as the
 * item type of a list that holds several elements. `JAXBElement<Integer>` and
 * `JAXBElement<Number>` give `JAXBElement<? extends Number>`.
 */
import {
  boxed,
  type ClassType,
  classType,
  generic,
  type JavaType,
  sameType,
  typeName,
} from "../code/types.ts";
import { OBJECT } from "./jdk.ts";

const VALUE = "java.io.Serializable java.lang.Comparable";
const NUMBER = "java.lang.Number java.lang.Comparable";

/** The direct supertypes that matter, of the JDK's classes that schemas are bound to. */
const JDK_SUPERTYPES: readonly (readonly [RegExp, string])[] = [
  [/^java\.lang\.(Byte|Short|Integer|Long|Float|Double)$/, NUMBER],
  [/^java\.math\.Big(Integer|Decimal)$/, NUMBER],
  [/^java\.lang\.(String|Boolean|Character)$/, VALUE],
  [
    /^java\.(util\.(Date|Calendar|GregorianCalendar|UUID)|net\.URI|io\.File)$/,
    VALUE,
  ],
  [/^java\.time\.(?!Period$|ZoneId$)\w+$/, VALUE],
  [
    /^java\.(lang\.Number|net\.URL|util\.(Locale|Currency)|time\.\w+)$|\.(QName|JAXBElement)$/,
    "java.io.Serializable",
  ],
];

interface HierarchyNode {
  readonly type: ClassType;
  readonly name: string;
  /** The direct supertypes, for a class that is generated or that a binding names. */
  declared?: readonly ClassType[];
  parents?: readonly HierarchyNode[];
  ancestors?: ReadonlySet<HierarchyNode>;
}

export class Hierarchy {
  /** By package, then by name. */
  readonly #nodes = new Map<string, Map<string, HierarchyNode>>();

  declare(type: ClassType, supertypes: readonly ClassType[]): void {
    this.#nodeOf(type).declared = supertypes;
  }

  /**
   * The nearest supertype of all these types. If they are all the same, that
   * type is returned unboxed, even a primitive one.
   */
  commonType(types: readonly JavaType[]): JavaType {
    if (areSame(types)) return types[0];
    const classes = types.map(boxed);
    if (!classes.every((type) => type.kind === "class")) return OBJECT;
    const raw = this.#nearestShared(classes);
    const contents = classes.map((type) => this.#argumentOf(type, raw));
    if (!contents.every((content) => content !== undefined)) return raw;
    if (areSame(contents)) return generic(raw, contents[0]);
    const common = this.commonType(contents);
    const bound = sameType(common, OBJECT) ? undefined : common;
    return generic(raw, { kind: "wildcard", bound });
  }

  /**
   * The nearest common supertype. If several are equally near, xjc prefers a
   * declared one, and otherwise takes the first by name.
   */
  #nearestShared([first, ...rest]: readonly ClassType[]): ClassType {
    let shared = [...this.#ancestorsOf(this.#nodeOf(first))];
    for (const type of rest) {
      const ancestors = this.#ancestorsOf(this.#nodeOf(type));
      if (shared.some((node) => !ancestors.has(node))) {
        shared = shared.filter((node) => ancestors.has(node));
      }
    }

    const nearest = new Set(shared);
    for (const node of shared) {
      for (const parent of this.#parentsOf(node)) nearest.delete(parent);
    }
    const sorted = [...nearest].sort((a, b) => a.name < b.name ? -1 : 1);
    return (sorted.find(({ declared }) => declared) ?? sorted[0])?.type ??
      OBJECT;
  }

  /** The `T` of a `JAXBElement<T>` or `List<T>` that a type is or extends. */
  #argumentOf(type: ClassType, raw: ClassType): JavaType | undefined {
    const parent = this.#nodeOf(type).declared?.[0] ?? type;
    const isRaw = parent.name === raw.name &&
      parent.packageName === raw.packageName;
    return isRaw && parent.typeArguments?.length === 1
      ? parent.typeArguments[0]
      : undefined;
  }

  #nodeOf(type: ClassType): HierarchyNode {
    let inPackage = this.#nodes.get(type.packageName);
    if (!inPackage) {
      inPackage = new Map();
      this.#nodes.set(type.packageName, inPackage);
    }
    let node = inPackage.get(type.name);
    if (!node) {
      const raw = generic(type);
      node = { type: raw, name: typeName(raw) };
      inPackage.set(type.name, node);
    }
    return node;
  }

  #parentsOf(node: HierarchyNode): readonly HierarchyNode[] {
    return node.parents ??= (node.declared ?? jdkSupertypes(node.name))
      .map((type) => this.#nodeOf(type));
  }

  /** All the supertypes of a node, and the node itself. */
  #ancestorsOf(node: HierarchyNode): ReadonlySet<HierarchyNode> {
    if (node.ancestors) return node.ancestors;
    const ancestors = new Set([node]);
    for (const one of ancestors) {
      for (const parent of this.#parentsOf(one)) ancestors.add(parent);
    }
    node.ancestors = ancestors;
    return node.ancestors;
  }
}

function jdkSupertypes(name: string): ClassType[] {
  const found = JDK_SUPERTYPES.find(([pattern]) => pattern.test(name));
  return found?.[1].split(" ").map((parent) => classType(parent)) ?? [];
}

function areSame(types: readonly JavaType[]): boolean {
  return types.every((type) => sameType(type, types[0]));
}
