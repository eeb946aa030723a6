/** Bindery's side of the warm rows. Like the peers, it reads bytes and writes bytes. */
import { marshalBytes, unmarshal } from "../../../src/runtime/mod.ts";
import { repeat } from "./repeat.ts";

const [work, turns, document, generated] = Deno.args;
const { context } = await import(generated);
const bytes = Deno.readFileSync(document);

if (work === "unmarshal") repeat(turns, () => unmarshal(context, bytes));
else {
  const root = unmarshal(context, bytes);
  const options = { validate: work === "marshal" };
  repeat(
    turns,
    () => marshalBytes(context, root, options),
  );
}
