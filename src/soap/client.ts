/** The SOAP client: turns a WSDL port into an object whose methods call it. */
import { didYouMean } from "../diagnostics/nearest.ts";
import type { OperationTypes, Port } from "../runtime/port.ts";
import { Call } from "./client/call.ts";
import { ExpectedParts } from "./message/expected-parts.ts";
import { PortSchema } from "./message/schema.ts";
import type { CallOptions, Client, ClientOptions } from "./types.ts";

/**
 * Makes a plain object with a method for each operation of a port. A method
 * throws a `DiagnosticError` for a request that breaks the schema, a `SoapFault`
 * for a fault, and a `SoapError` when it gets neither that nor an answer.
 */
export function createClient<Operations>(
  port: Port<Operations>,
  options: NoInfer<ClientOptions<Operations>> = {},
): Client<Operations> {
  const schema = new PortSchema(port);
  const shared = options as object as ClientOptions;
  checkHeaderNames(port, shared);
  const client = {
    port,
    schema,
    url: endpointOf(port, shared),
    options: shared,
  };
  return Object.fromEntries(
    Object.entries(port.operations).map(([key, rule]) => {
      const expected = rule.output && new ExpectedParts(schema, [rule.output]);
      const method = (input?: unknown, own: CallOptions<OperationTypes> = {}) =>
        new Call(client, rule, expected, own).run(input);
      return [key, method];
    }),
  ) as Client<Operations>;
}

function endpointOf(
  { name, endpoint: own }: Port<unknown>,
  { endpoint = own }: ClientOptions,
): URL {
  const hint = "Give the service's URL as the option `endpoint`.";
  if (endpoint === undefined) {
    throw new TypeError(`The WSDL gives ${name} no address. ${hint}`);
  }
  // In a browser, a path leads to the page's own server.
  const { location } = globalThis as { location?: { href: string } };
  const base = `${endpoint}`.startsWith("/") ? location?.href : undefined;
  const url = URL.canParse(endpoint, base)
    ? new URL(endpoint, base)
    : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new TypeError(`The endpoint "${endpoint}" is no HTTP URL. ${hint}`);
  }
  if (url.username || url.password) {
    throw new TypeError(
      "The endpoint holds a password. Send it in the option `httpHeaders`, as Authorization.",
    );
  }
  return url;
}

/**
 * Refuses a header that no operation declares. Each header is sent only with
 * the operations that declare it, so a misspelt one would silently never be
 * sent.
 */
function checkHeaderNames(
  { name, operations }: Port<unknown>,
  { headers = {} }: ClientOptions,
): void {
  const known = Object.values(operations)
    .flatMap(({ input }) => input.headers ?? []).map(({ key }) => key);
  const unknown = Object.keys(headers).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known) ??
    "HTTP headers go in `httpHeaders`, and undeclared SOAP headers in `headerNodes`.";
  throw new TypeError(
    `No operation of ${name} has the SOAP header "${unknown}". ${hint}`,
  );
}
