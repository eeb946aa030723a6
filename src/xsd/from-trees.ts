import type { XmlElement } from "../xml/tree.ts";
import * as restrictions from "./checks/restriction.ts";
import { schemasIn } from "./documents/roots.ts";
import { sourceOf } from "./documents/source.ts";
import { complete, declare, type LoadResult } from "./load.ts";
import { SchemaReport } from "./report.ts";

/**
 * Builds checked XSD 1.0 components from schemas that are already parsed. It
 * loads no file, so the schemas can import each other only by namespace.
 */
export function buildSchemaSet(roots: readonly XmlElement[]): LoadResult {
  const report = new SchemaReport("error");
  const sources = roots.flatMap((root) => schemasIn(root, undefined, report))
    .map((node) =>
      sourceOf(node, { url: node.file, identity: node.file }, true, report)
    );
  const build = declare(sources, report);
  return {
    schemas: build && complete(build, restrictions),
    diagnostics: report.diagnostics,
  };
}
