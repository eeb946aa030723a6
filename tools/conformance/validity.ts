import { loadSchemas, validateXml } from "../../mod.ts";
import {
  type Diagnostic,
  diagnosticsOf,
} from "../../src/diagnostics/diagnostic.ts";
import { nameOf } from "../../src/io/locations.ts";
import { type Judge, verdictOf } from "./cases.ts";

/** Asks the public API whether the schemas are valid, and then each document. */
export const validity: Judge = {
  name: "validity",
  async judge({ id, schemas: paths, valid, documents, xsdVersion }) {
    let schemas: Awaited<ReturnType<typeof loadSchemas>> | undefined;
    const verdicts = [
      await verdictOf(`${id} ${nameOf(paths[0])}`, async () => {
        try {
          schemas = await loadSchemas(paths, { xsdVersion });
          return missOf(valid, []);
        } catch (thrown) {
          return missOf(valid, diagnosticsOf(thrown));
        }
      }),
    ];
    for (const document of documents) {
      const ask = async () =>
        schemas
          ? missOf(document.valid, await validateXml(schemas, document.path))
          : "not judged, since its schema was refused";
      verdicts.push(await verdictOf(`${id} ${nameOf(document.path)}`, ask));
    }
    return verdicts;
  },
};

function missOf(
  valid: boolean,
  diagnostics: readonly Diagnostic[],
): string | undefined {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (valid) return error && `valid, but refused: ${error.message}`;
  return error ? undefined : "invalid, but accepted";
}
