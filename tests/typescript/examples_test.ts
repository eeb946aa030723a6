import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";

async function run(script, ...args) {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-read", `examples/typescript/${script}`, ...args],
    cwd: fileURLToPath(new URL("../../", import.meta.url)),
  }).output();
  assert(success, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

Deno.test("example: an order is read, changed and written", async () => {
  const out = await run("order.ts");
  assert.match(
    out,
    /^Example Bookshop, VAT number DE0+\norder\.line\[2\]\.sku: /,
  );
  assert.match(out, /<buyer xsi:type="c:Company">.*<sku>AWL-0001<\/sku>/s);
});

Deno.test("example: a client gets an answer and a fault from the service", async () => {
  assert.equal(await run("soap.ts"), "delivered\nThere is no parcel 7\n");
});

Deno.test("example: an envelope is filled and read by hand", async () => {
  const out = await run("envelope.ts");
  assert.match(out, /<soap:Header>\s*<track:Credentials /);
  assert.match(out, /For bookshop\nParcel 9007199254740993\ndelivered\n$/);
});

Deno.test("example: the lines of a stream are added up", async () => {
  const out = await run("stream.ts", "examples/samples/order.xml");
  assert.equal(out, "LIN-0210 12\nGLU-0007 3\n");
});
