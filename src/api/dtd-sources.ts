// Loads the DTDs among the schema sources. This module uses web APIs alone, and
// is imported only when there is a DTD.
import {
  type Diagnostic,
  error,
  hasErrors,
  related,
} from "../diagnostics/diagnostic.ts";
import { componentsOf } from "../dtd/components.ts";
import { NamespaceNaming } from "../dtd/namespaces.ts";
import { type DtdFile, type DtdResult, readDtds } from "../dtd/read.ts";
import type { SchemaSet } from "../xsd/components.ts";
import type { LoadResult } from "../xsd/load.ts";
import type { SchemaSources } from "./schema-set.ts";

/**
 * Reads DTDs. A DTD that breaks a validity constraint gives only a warning by
 * default, since published DTDs do break some and only validation depends on
 * them.
 */
export function loadDtds(
  urls: readonly string[],
  { loader, catalog, settings }: SchemaSources,
  severity: Diagnostic["severity"] = "warning",
): Promise<DtdResult> {
  const violations = settings.laxSchemaValidation ? "ignored" : severity;
  return readDtds(urls, { loader, catalog, violations });
}

/**
 * Translates the DTDs into schema components, with the namespaces that their
 * `xmlns` attributes imply, and adds them to `others`: the XML Schemas, if any.
 */
export function withDtds(
  { dtds, diagnostics: ofDtds }: DtdResult,
  others?: LoadResult,
): LoadResult {
  const diagnostics = [...others?.diagnostics ?? [], ...ofDtds];
  if (!dtds || hasErrors(diagnostics)) {
    return { schemas: undefined, diagnostics };
  }
  let schemas = others?.schemas;
  for (const dtd of dtds) {
    const own = namespacedComponentsOf(dtd, diagnostics);
    schemas = schemas ? joined(schemas, own, diagnostics) : own;
  }
  return { schemas: hasErrors(diagnostics) ? undefined : schemas, diagnostics };
}

function namespacedComponentsOf(
  dtd: DtdFile,
  diagnostics: Diagnostic[],
): SchemaSet {
  const naming = new NamespaceNaming(dtd.declarations);
  const schemas = componentsOf(dtd, naming);
  diagnostics.push(...naming.diagnostics);
  return schemas;
}

function joined(
  first: SchemaSet,
  dtd: SchemaSet,
  diagnostics: Diagnostic[],
): SchemaSet {
  const [key, twice] =
    [...dtd.elements].find(([key]) => first.elements.has(key)) ?? [];
  if (key !== undefined && twice) {
    diagnostics.push(error(
      "duplicate-declaration",
      `Two of the schemas declare the element <${twice.name.localName}>`,
      twice.node,
      {
        hint: "A DTD stands by itself: give each a run of its own.",
        related: [related("The other is here", first.elements.get(key)?.node)],
      },
    ));
  }
  return {
    ...first,
    documents: [...first.documents, ...dtd.documents],
    elements: new Map([...first.elements, ...dtd.elements]),
  };
}
