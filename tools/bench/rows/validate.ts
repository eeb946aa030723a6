import { jaxb, type Row } from "../bench.ts";
import { largeDocuments } from "../inputs/documents.ts";
import { measure } from "../process.ts";
import { WarmContenders } from "../workloads/warm.ts";

export const validate: Row = async function* (bench) {
  for await (const document of largeDocuments(bench, bench.size(50))) {
    const { title, bytes, schema, path } = document;
    const files = ["--schema", schema, path];
    const warm = new WarmContenders(bench, document);
    const [ours, xmllint] = await measure([
      { name: "jaxb validate", command: jaxb("validate", ...files) },
      {
        name: "xmllint --stream",
        command: ["xmllint", "--nonet", "--noout", "--stream", ...files],
      },
    ], bench.runs(7));
    const others = await measure([
      await warm.jvm("Xerces of the JDK, warm", "validate"),
      warm.npm("libxml2-wasm, warm", "validate"),
    ], 1);
    yield { title, bytes, measurements: [ours, xmllint, ...others] };
    yield {
      subject: `times xmllint's speed, ${document.name}`,
      measured: xmllint.seconds / ours.seconds,
      atLeast: 1.7,
    };
  }
};
