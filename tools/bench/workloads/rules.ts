/** Our side of the warm Schematron rows. Arguments: the turns, the rules, a document. */
import { loadSchemas, validateXml } from "../../../src/api/mod.ts";

const [turns, rules, path] = Deno.args;
const schemas = await loadSchemas([], { rules: [rules] });
const source = { systemId: path, content: Deno.readFileSync(path) };
const seconds: number[] = [];
while (seconds.length < 2 * Number(turns)) {
  const start = performance.now();
  const [failure] = await validateXml(schemas, source);
  seconds.push((performance.now() - start) / 1000);
  if (failure) throw new Error(failure.message);
}
console.log(JSON.stringify(seconds.slice(Number(turns))));
