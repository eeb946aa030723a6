/**
 * Which adapter, if any, reads each simple type. An adapter is an object with
 * `parse` and `print` that gives a simple type's values a TypeScript type of
 * the user's choice, such as `Temporal.PlainDate` for `xs:date`.
 */
import { fail } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { AdapterTree } from "../runtime/descriptor.ts";
import { temporal } from "../runtime/values/temporal.ts";
import { clark, type QName, XSD_NAMESPACE } from "../xml/names.ts";
import { builtinType } from "../xsd/builtins.ts";
import type {
  SchemaSet,
  SimpleType,
  TypeDefinition,
} from "../xsd/components.ts";
import type { TypeScriptOptions } from "./options.ts";

/** An export of a module, or else a member of the runtime's `temporal`. */
interface AdapterReference {
  /**
   * Stands for the adapter in printed types until its import is known. It
   * leaves out the module, whose relative path differs between output folders.
   */
  readonly id: string;
  readonly module?: string;
  readonly export: string;
}

export class Adapters {
  /** The adapters in use. Generated code refers to each by its index here. */
  readonly references: readonly AdapterReference[];
  readonly #indexes: ReadonlyMap<TypeDefinition, number>;

  constructor(schemas: SchemaSet, options: TypeScriptOptions["adapters"] = []) {
    const byType = new Map<TypeDefinition, AdapterReference>();
    for (const option of options) {
      if (option !== "temporal") {
        const { type, name } = findType(schemas, option.xmlType);
        const id = `adapter ${clark(name)} ${option.export}`;
        byType.set(type, { ...option, id });
        continue;
      }
      for (const name of Object.keys(temporal)) {
        byType.set(builtinType(name)!, {
          id: `temporal ${name}`,
          export: name,
        });
      }
    }
    this.references = [...byType.values()];
    this.#indexes = new Map([...byType.keys()].map((type, at) => [type, at]));
  }

  /**
   * The index of the adapter for this type or for the nearest type that it
   * restricts. The search stops at the first built-in type, so an adapter for
   * `xs:decimal` does not apply to `xs:int`.
   */
  indexOf(type: SimpleType): number | undefined {
    if (this.references.length === 0) return undefined;
    let at: TypeDefinition = type;
    while (!this.#indexes.has(at) && isRestricted(at)) at = at.base;
    return this.#indexes.get(at);
  }

  /** The type's own adapter, or else those of its item or member types. */
  treeOf(type: SimpleType): AdapterTree | undefined {
    const own = this.indexOf(type);
    if (own !== undefined || this.references.length === 0) return own;
    const item = type.itemType && this.treeOf(type.itemType);
    if (item !== undefined) return { item };
    const members = type.memberTypes?.map((it) => this.treeOf(it) ?? null);
    return members?.some((it) => it !== null) ? { members } : undefined;
  }
}

function isRestricted({ derivation, name, node }: TypeDefinition): boolean {
  const isBuiltin = name !== undefined && node === undefined;
  return !isBuiltin && derivation === "restriction";
}

interface NamedType<Type = TypeDefinition> {
  readonly type: Type;
  readonly name: QName;
}

function withNames(types: Iterable<TypeDefinition | undefined>): NamedType[] {
  return [...types].flatMap((type) =>
    type?.name ? { type, name: type.name } : []
  );
}

/**
 * The simple type that an adapter's `xmlType` names: `xs:date`,
 * `{namespace}name`, or a local name that is unique. Throws otherwise.
 */
function findType(schemas: SchemaSet, written: string): NamedType<SimpleType> {
  const builtin = written.replace(/^xsd?:/, "").replace(
    `{${XSD_NAMESPACE}}`,
    "",
  );
  const named = withNames(schemas.types.values());
  const exact = schemas.types.get(written);
  const found = builtin !== written
    ? withNames([builtinType(builtin)])
    : exact
    ? withNames([exact])
    : named.filter(({ name }) => name.localName === written);
  if (found.length === 1) {
    const [{ type, name }] = found;
    if (type.kind === "simpleType") return { type, name };
  }
  const near = builtinType(written) ? `xs:${written}` : nearest(
    written,
    named.flatMap(({ name }) => [name.localName, clark(name)]),
  );
  const [problem, hint] = found.length > 1
    ? [
      "several namespaces have",
      `Write one of: ${found.map(({ name }) => clark(name)).join(", ")}.`,
    ]
    : found.length === 1
    ? ["is a complex type", "Use `factories` when you unmarshal."]
    : ["the schemas do not have", near && `Did you mean "${near}"?`];
  fail(
    "adapter-type",
    `An adapter is for the type "${written}", which ${problem}.`,
    undefined,
    hint ? { hint } : {},
  );
}
