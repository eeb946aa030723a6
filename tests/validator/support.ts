import assert from "node:assert/strict";
import { formatPlace } from "../../src/diagnostics/diagnostic.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { compileGrammar } from "../../src/xsd/grammar/compile.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ' +
  'xmlns:xs="http://www.w3.org/2001/XMLSchema"';

export async function schemasOf(
  body: string,
  { attributes = "", lax = false, xsdVersion = "auto" as "auto" | "1.1" } = {},
) {
  const schema = `<xs:schema ${XSI} ${attributes}>${body}</xs:schema>`;
  const loader = memoryLoader({ "s.xsd": schema });
  const loaded = await loadSchemaSet([urlOf("s.xsd")], {
    loader,
    lax,
    xsdVersion,
  });
  assert.ok(
    loaded.schemas,
    loaded.diagnostics.map((d) => `${formatPlace(d)} ${d.message}`).join("\n"),
  );
  return loaded.schemas;
}

/** Passes the grammar through JSON, as generated code does. */
export async function grammarOf(...args: Parameters<typeof schemasOf>) {
  return JSON.parse(JSON.stringify(compileGrammar(await schemasOf(...args))));
}

/** The declaration of `<r>`, with a complex type. */
export function root(content: string, constraints = "") {
  return `<xs:element name="r"><xs:complexType>${content}</xs:complexType>` +
    `${constraints}</xs:element>`;
}

/** Tests that each document gives exactly the codes that follow it. */
export function verdicts(
  name: string,
  body: string,
  rows: string[][],
  options?: Parameters<typeof schemasOf>[1],
) {
  Deno.test(name, async () => {
    const grammar = await grammarOf(body, options);
    for (const [xml, ...codes] of rows) {
      const withXsi = xml.replace(/^<[\w:]+/, `$& ${XSI}`);
      const found = await validateDocument(grammar, withXsi);
      assert.deepEqual([xml, ...found.map(({ code }) => code)], [
        xml,
        ...codes,
      ]);
    }
  });
}
