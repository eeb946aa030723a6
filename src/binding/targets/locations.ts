import { fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { Catalog } from "../../xml/catalog.ts";
import { type Loader, LoadError, resolveUrl } from "../../xml/loader.ts";
import { locate } from "../../xml/locate.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import type { SchemaDocument, SchemaSet } from "../../xsd/components.ts";

/** How wsimport (`#types?schema1`) and CXF (`#types1`) name a WSDL's schemas. */
const SCHEMA_IN_WSDL = /#types(?:\?schema)?(\d+)$/;

/**
 * Finds the schemas that a binding file's `schemaLocation` means, among those
 * being compiled.
 */
export class SchemaLocator {
  constructor(
    readonly schemas: SchemaSet,
    readonly loader: Loader,
    readonly catalog?: Catalog,
  ) {}

  /**
   * The elements that a binding's XPaths start from: schemas, or the root of a
   * WSDL. `written` is the location, or `*` for all schemas, and `base` is the
   * URL of the binding file.
   */
  async rootsAt(written: string, base: string): Promise<XmlElement[]> {
    if (written.trim() === "*") return nodesOf(this.#usersDocuments());
    const [fragment = "", index] = SCHEMA_IN_WSDL.exec(written.trim()) ?? [];
    const location = written.trim().replace(fragment, "");
    const schemas = nodesOf(await this.#documentsAt(location, base));
    if (index === undefined) return [...new Set(schemas.map(rootOf))];
    const inOrder = schemas[0]?.parent?.elements
      .filter((element) => schemas.includes(element));
    return inOrder?.slice(Number(index) - 1, Number(index)) ?? [];
  }

  /** The roots of all WSDLs, for JAX-WS bindings that name none. */
  wsdlRoots(): XmlElement[] {
    const embedded = nodesOf(this.schemas.documents).filter((node) =>
      node.parent
    );
    return [...new Set(embedded.map(rootOf))];
  }

  /** Throws the error for a location that matches no schema. */
  refuse(attribute: XmlAttribute, base: string): never {
    const written = attribute.value.trim();
    const message = `"${written}" is not among the schemas being compiled`;
    const known = [...new Set(this.#usersDocuments().map(({ url }) => url))]
      .map((url) => relativeUrl(url, base));
    const namesake = known.find((url) => fileName(url) === fileName(written));
    const hint = SCHEMA_IN_WSDL.test(written)
      ? "Check the WSDL's path, and the schema's number, which counts from 1."
      : namesake
      ? `Did you mean "${namesake}"?`
      : didYouMean(written, known) ??
        "The location is relative to the binding file, and a URL needs a " +
          'catalog entry. Add required="false" if the schema may be absent.';
    fail("binding-target-missing", message, attribute, { hint });
  }

  #usersDocuments(): SchemaDocument[] {
    return this.schemas.documents.filter(({ builtIn }) => !builtIn);
  }

  /**
   * The documents at a location. It tries the URL that the catalog gives, the
   * URL as written, the locations in imports, and last the loader's `identity`,
   * which is equal for two URLs of one file.
   */
  async #documentsAt(
    location: string,
    base: string,
  ): Promise<SchemaDocument[]> {
    const { documents } = this.schemas;
    const reference = { kind: "schema", location, base } as const;
    const literal = resolveUrl(location, base);
    const mapped = await locate(reference, this.loader, this.catalog);
    for (const wanted of [mapped, literal]) {
      const found = documents.filter(({ url }) => url === wanted);
      if (found.length > 0) return found;
    }
    const imported = this.#importedAs(literal);
    if (imported.length > 0 || mapped === undefined) return imported;
    const wanted = await this.#identityOf(mapped);
    return documents.filter(({ identity }) => identity === wanted);
  }

  /**
   * The documents that some schema refers to by this location. Their own URL
   * may differ, since a catalog can redirect an import by its namespace.
   */
  #importedAs(wanted: string | undefined): SchemaDocument[] {
    return this.schemas.documents.flatMap(({ references, url }) =>
      references.flatMap(({ node, target }) => {
        const location = node.get("schemaLocation");
        return target && location && resolveUrl(location, url) === wanted
          ? [target]
          : [];
      })
    );
  }

  async #identityOf(url: string): Promise<string | undefined> {
    try {
      return (await this.loader.load(url)).identity;
    } catch (thrown) {
      if (thrown instanceof LoadError) return undefined;
      throw thrown;
    }
  }
}

export function rootOf(element: XmlElement): XmlElement {
  return element.parent ? rootOf(element.parent) : element;
}

function nodesOf(documents: readonly SchemaDocument[]): XmlElement[] {
  return [...new Set(documents.map(({ node }) => node))];
}

function fileName(url: string): string {
  return url.slice(url.lastIndexOf("/") + 1);
}

function relativeUrl(url: string, base: string): string {
  if (!url.startsWith("file:") || !base.startsWith("file:")) return url;
  const from = base.split("/").slice(0, -1);
  const to = url.split("/");
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}
