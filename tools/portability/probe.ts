/** Uses each part of the runtime with generated code. It is bundled, and run outside Deno. */
import {
  context,
  elements,
  types,
} from "../../examples/typescript/generated/orders/mod.ts";
import {
  DiagnosticError,
  fromJson,
  marshal,
  marshalBytes,
  marshalNode,
  marshalStream,
  toJson,
  unmarshal,
  unmarshalEach,
  validate,
} from "../../src/runtime/mod.ts";
import { probeSoap } from "./soap-probe.ts";

/** Gives what it saw, which must be the same on every platform. */
export async function probe(xml: string): Promise<string> {
  const order = structuredClone(unmarshal(elements.order, xml));
  const streamed = marshalStream(elements.order, order);
  const skus: string[] = [];
  for await (
    const line of unmarshalEach(types.Line, streamed, { name: "line" })
  ) {
    skus.push(line.sku);
  }
  const encoded = ["UTF-16", "ISO-8859-1", "windows-1251", "Shift_JIS"].map(
    (encoding) => {
      const bytes = marshalBytes(elements.order, order, { encoding });
      return marshal(context, unmarshal(context, bytes));
    },
  );
  const node = marshalNode(elements.order, order);
  const line = [...order.line, order.line[0], { sku: "?" }];
  return JSON.stringify([
    marshal(elements.order, order, { indent: 2 }),
    marshal(
      elements.order,
      fromJson(elements.order, toJson(elements.order, order)),
      { cdata: ["sku"] },
    ),
    unmarshal(elements.order, xml, { plain: true }).$xmlns ?? "plain",
    elements.order["~standard"].validate({}).issues,
    skus,
    encoded,
    unmarshal(elements.order, node).id,
    validate(elements.order, { ...order, line, surprise: true }),
    faultsOf(xml.replace("<issued>", "<isued/><issued>x")),
    faultsOf(xml.slice(0, -20)),
    await probeSoap(),
  ]);
}

function faultsOf(xml: string): unknown {
  try {
    unmarshal(context, xml);
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return thrown.diagnostics;
    throw thrown;
  }
  throw new Error("A faulty document was accepted");
}
