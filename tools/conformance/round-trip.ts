import { Customisations } from "../../src/binding/customisations.ts";
import { diagnosticsOf } from "../../src/diagnostics/diagnostic.ts";
import { FileLoader } from "../../src/io/loader.ts";
import { nameOf } from "../../src/io/locations.ts";
import { loadContext, marshal, unmarshal } from "../../src/runtime/mod.ts";
import { enableXPath } from "../../src/runtime/xpath.ts";
import { describeSchemas } from "../../src/typescript/describe.ts";
import { generateTypeScript } from "../../src/typescript/generate.ts";
import type { SchemaSet } from "../../src/xsd/components.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { type Judge, type Verdict, verdictOf } from "./cases.ts";
import { infosetOf } from "./infoset.ts";

/** Each valid document must come back from unmarshal and marshal valid, and saying the same. */
export const roundTrip: Judge = {
  name: "round trip",
  async judge({ id, schemas: paths, valid, documents, xsdVersion }) {
    const wanted = documents.filter((document) => document.valid);
    if (!valid || wanted.length === 0) return [];
    const loader = new FileLoader({});
    const urls = await Promise.all(paths.map((path) => loader.add(path)));
    const { schemas } = await loadSchemaSet(urls, { loader, xsdVersion });
    const verdicts: Verdict[] = [];
    for (const { path } of wanted) {
      const ask = async () =>
        schemas
          ? missOf(schemas, await Deno.readFile(path))
          : "not judged, since its schema was refused";
      verdicts.push(await verdictOf(`${id} round-trip ${nameOf(path)}`, ask));
    }
    return verdicts;
  },
};

function missOf(schemas: SchemaSet, original: Uint8Array): string | undefined {
  const problem = generateTypeScript(schemas, new Customisations()).diagnostics
    .find(({ severity }) => severity === "error");
  if (problem) return `not generated: ${problem.message}`;
  const { descriptor } = describeSchemas(schemas);
  if (descriptor.grammar.tests) enableXPath();
  const context = loadContext(JSON.stringify(descriptor));
  let written: string;
  try {
    written = marshal(context, structuredClone(unmarshal(context, original)));
  } catch (thrown) {
    return `refused: ${diagnosticsOf(thrown)[0].message}`;
  }
  const before = infosetOf(descriptor.grammar, original).items;
  const { items: after, errors } = infosetOf(descriptor.grammar, written);
  if (errors.length > 0) return `came back invalid: ${errors[0]}`;
  const at = before.findIndex((item, index) => item !== after[index]);
  return at < 0 ? undefined : `${before[at]} came back as ${after[at]}`;
}
