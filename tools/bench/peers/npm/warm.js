/** The JavaScript peers' side of the warm rows. Their packages are in this folder's deno.json. */
import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { repeat } from "../../workloads/repeat.ts";

const [work, turns, document, schema] = Deno.args;
const bytes = Deno.readFileSync(document);
const options = { ignoreAttributes: false };
const parse = () =>
  new XMLParser(options).parse(new TextDecoder().decode(bytes));

if (work === "parse") repeat(turns, parse);
else if (work === "build") {
  const root = parse();
  repeat(
    turns,
    () => new TextEncoder().encode(new XMLBuilder(options).build(root)),
  );
} else {
  const { XmlDocument, XsdValidator } = await import("libxml2-wasm");
  const source = XmlDocument.fromBuffer(Deno.readFileSync(schema));
  const validator = XsdValidator.fromDoc(source);
  repeat(turns, () => {
    using tree = XmlDocument.fromBuffer(bytes);
    validator.validate(tree);
  });
}
