/** The JavaScript peers' side of the warm rows. */
import { repeat } from "../../workloads/repeat.ts";

/** Only this folder's deno.json names the peers, so the project's checks must not follow them. */
const load = (name: string) => import(name);

const [work, turns, document, schema] = Deno.args;
const bytes = Deno.readFileSync(document);

if (work === "validate") {
  const { XmlDocument, XsdValidator } = await load("libxml2-wasm");
  const source = XmlDocument.fromBuffer(Deno.readFileSync(schema));
  const validator = XsdValidator.fromDoc(source);
  repeat(turns, () => {
    using tree = XmlDocument.fromBuffer(bytes);
    validator.validate(tree);
  });
} else {
  const { XMLBuilder, XMLParser } = await load("fast-xml-parser");
  const options = { ignoreAttributes: false };
  const parse = () =>
    new XMLParser(options).parse(new TextDecoder().decode(bytes));
  const root = work === "build" && parse();
  const build = () =>
    new TextEncoder().encode(new XMLBuilder(options).build(root));
  repeat(turns, root ? build : parse);
}
