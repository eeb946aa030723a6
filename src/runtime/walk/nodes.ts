/**
 * Checks and writes the parts of a start tag that no schema describes.
 *
 * Those are the names of generic nodes (elements held as untyped data), the
 * attributes that wildcards allow, and `$xmlns` objects, which map prefixes to
 * URIs. A "layer" is a namespace scope of the output. A "step" is a part of an
 * object path, such as `.price` or `[2]`.
 */
import { cached } from "../../collections/cached.ts";
import { XSI_NAMES } from "../../validator/vocabulary.ts";
import { clark, type QName, XSI_NAMESPACE } from "../../xml/names.ts";
import type { TypePlan } from "../plans.ts";
import { Name } from "../name.ts";
import {
  declarationProblem,
  nameProblem,
  splitClark,
} from "../name-problems.ts";
import { type Data, isData, isOpaque } from "../objects.ts";
import type { OutputAttributes } from "./output.ts";
import type { Prefixes, PrefixLayer } from "./prefixes.ts";
import type { WalkStack } from "./trail.ts";

export const NODE_PROPERTIES: readonly string[] = [
  "namespace",
  "localName",
  "prefix",
  "attributes",
  "content",
  "$xmlns",
];

type PrefixDeclaration = [prefix: string, uri: string];

export class GenericParts {
  readonly #elementNames = new Map<string, Name>();
  readonly #attributeNames = new Map<string, Name>();
  /**
   * Caches what an `$xmlns` object adds to a layer, since sibling nodes share one
   * object and it may be large.
   */
  readonly #additions = new WeakMap<
    PrefixLayer,
    WeakMap<object, PrefixDeclaration[]>
  >();

  constructor(
    private readonly trail: WalkStack,
    private readonly prefixes: Prefixes,
    private readonly attributes: OutputAttributes,
  ) {}

  /** The node's name. If that is invalid, it reports a fault and returns undefined. */
  nameOf({ namespace, localName }: Data): Name | undefined {
    const problem = nameProblem(namespace, localName);
    if (problem) {
      this.trail.explainParent();
      return void this.trail.fault("invalid-name", problem);
    }
    const name = { namespace, localName } as QName;
    const make = () => new Name(name.namespace, name.localName);
    return cached(this.#elementNames, clark(name), make);
  }

  /**
   * Declares the prefixes of an `$xmlns` object. `isWhole` says that it lists
   * every prefix in scope, as a generic node's does, and not only the new ones.
   */
  declare($xmlns: unknown, isWhole: boolean): void {
    if (!this.#isObject($xmlns, ".$xmlns")) return;
    const { prefixes } = this;
    if (!isWhole) return prefixes.declare(this.#additionsOf($xmlns, false));
    const known = cached(this.#additions, prefixes.layer, () => new WeakMap());
    prefixes.declare(
      cached(known, $xmlns, () => this.#additionsOf($xmlns, true)),
    );
  }

  #additionsOf($xmlns: Data, isWhole: boolean): PrefixDeclaration[] {
    const { scope } = this.prefixes;
    const declared = isWhole ? { "": "", ...$xmlns } : $xmlns;
    const added: PrefixDeclaration[] = [];
    for (const [prefix, uri] of Object.entries(declared)) {
      if (isWhole && scope.lookup(prefix) === uri && uri !== undefined) {
        continue;
      }
      const problem = declarationProblem(prefix, uri);
      if (problem) this.trail.fault("invalid-prefix", problem, ".$xmlns");
      else added.push([prefix, uri as string]);
    }
    return added;
  }

  /** The name with the node's own prefix, which is declared if it is free. */
  spelling(
    { namespace, localName }: QName,
    prefix: unknown,
  ): string | undefined {
    const { prefixes } = this;
    if (typeof prefix !== "string" || prefix === "") {
      return prefixes.layer.defaultNamespace === namespace
        ? localName
        : undefined;
    }
    const bound = prefixes.scope.lookup(prefix);
    if (bound === undefined && !declarationProblem(prefix, namespace)) {
      prefixes.declare([[prefix, namespace]]);
    } else if (bound !== namespace) return undefined;
    return `${prefix}:${localName}`;
  }

  /**
   * Adds attributes from a map of names. One that `type` declares is refused, since
   * it belongs in its own property.
   */
  addAttributes(given: unknown, step: string, type?: TypePlan): void {
    if (!this.#isObject(given, step)) return;
    for (const [key, value] of Object.entries(given)) {
      if (value === undefined) continue;
      const at = `${step}[${JSON.stringify(key)}]`;
      const name = this.#attributeName(key, at);
      const property = name && type && propertyFor(type, name);
      if (property) {
        const message = `This attribute belongs in the property ${property}.`;
        this.trail.fault("unknown-property", message, at);
      } else if (typeof value !== "string") {
        this.trail.wrongType("a string", value, at);
      } else if (name) this.attributes.add(name, value, at);
    }
  }

  #attributeName(key: string, step: string): Name | undefined {
    let name = this.#attributeNames.get(key);
    if (name) return name;
    const { namespace, localName } = splitClark(key);
    const problem = key === "xmlns"
      ? "Namespaces are declared in $xmlns."
      : nameProblem(namespace, localName);
    if (problem) {
      const hint = "Write a name as localName, or as {namespace}localName.";
      this.trail.fault("invalid-name", problem, step, hint);
    } else {
      name = new Name(namespace, localName);
      this.#attributeNames.set(key, name);
    }
    return name;
  }

  #isObject(value: unknown, step: string): value is Data {
    if (isData(value) && !isOpaque(value)) return true;
    this.trail.wrongType("an object", value, step);
    return false;
  }
}

/** Each of the `xsi` attributes has a property, which is its name after a `$`. */
function propertyFor(type: TypePlan, name: QName): string | undefined {
  return name.namespace === XSI_NAMESPACE && XSI_NAMES.includes(name.localName)
    ? `$${name.localName}`
    : type.attributeNamed(name)?.name;
}
