/** Bindery's side of the warm rows. Like the peers, it reads bytes and writes bytes. */
import { marshalBytes, toJson, unmarshal } from "../../../src/runtime/mod.ts";
import { repeat } from "./repeat.ts";

const [work, turns, document, generated] = Deno.args;
const { context } = await import(generated);
const bytes = Deno.readFileSync(document);

function prepare(): () => unknown {
  if (work === "unmarshal") return () => unmarshal(context, bytes);
  const root = unmarshal(context, bytes);
  if (work === "to-json") return () => toJson(context, root);
  if (work === "stringify") {
    const json = toJson(context, root);
    return () => JSON.stringify(json);
  }
  const options = { validate: work === "marshal" };
  return () => marshalBytes(context, root, options);
}

repeat(turns, prepare());
