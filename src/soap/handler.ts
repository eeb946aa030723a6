/**
 * The SOAP server: turns a WSDL port and its implementation into an HTTP
 * handler.
 */
import type { Port } from "../runtime/port.ts";
import { RECEIVED, SoapFault } from "./errors.ts";
import { SECURITY } from "./extensions/security.ts";
import { ExpectedParts } from "./message/expected-parts.ts";
import { isNamed } from "./message/nodes.ts";
import { PortSchema } from "./message/schema.ts";
import { Authenticator } from "./server/authenticate.ts";
import { OperationDispatcher } from "./server/dispatch.ts";
import { type Endpoint, Exchange, type Reply } from "./server/exchange.ts";
import { serveWsdl } from "./server/serve-wsdl.ts";
import { bytesById, packagingOf } from "./transport/http.ts";
import type { HandlerOptions, Service } from "./types.ts";

/**
 * Makes a function that answers the requests to a port, for `Deno.serve` or any
 * server with `Request` and `Response`. A method of `service` gets a valid
 * request, and returns the answer or throws a `SoapFault`.
 */
export function createHandler<Operations>(
  port: Port<Operations>,
  service: NoInfer<Service<Operations>>,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  const schema = new PortSchema(port);
  const authenticator = authenticatorOf(port, options);
  const inputs = Object.values(port.operations).map(({ input }) => input);
  const endpoint: Endpoint = {
    port,
    schema,
    dispatcher: new OperationDispatcher(port, schema),
    authenticator,
    // Unmarshalling during the parse is faster, but must not come before
    // authentication.
    expected: authenticator ? undefined : new ExpectedParts(schema, inputs),
    service,
    options,
  };
  return async (request) => {
    if (request.method !== "POST") {
      return await answerNonPost(port, request, options);
    }
    const exchange = new Exchange(endpoint, request);
    try {
      const reply = await exchange.answer().catch((thrown: unknown) => {
        // A fault that a client inside the service received is not passed on.
        // It may be private, so it is hidden like any other exception.
        const isMeant = thrown instanceof SoapFault && !RECEIVED.has(thrown);
        if (isMeant) return exchange.refuse(thrown);
        throw thrown;
      });
      return await responseOf(reply, request, options);
    } catch (thrown) {
      await options.onError?.(thrown, request);
      const fault = new SoapFault("The service failed.");
      try {
        return await responseOf(exchange.refuse(fault), request, options);
      } catch {
        // Either `onResponse` threw, or a request header that the answer
        // repeats cannot be written. So answer without both.
        const bare = new Exchange(endpoint, request).refuse(fault);
        return await responseOf(bare, request, {});
      }
    }
  };
}

/**
 * Throws if the WSDL asks for a password and the options do not check one, so
 * that an oversight cannot leave the service open.
 */
function authenticatorOf(
  port: Port<unknown>,
  { security, understands = [] }: HandlerOptions,
): Authenticator | undefined {
  const isOwnWork = understands.some((name) => isNamed(name, SECURITY));
  if (
    port.usernameToken && !security?.passwordOf && !security?.checkPassword &&
    !isOwnWork
  ) {
    throw new TypeError(
      `The policy of ${port.name} asks for a UsernameToken. Give the option ` +
        "security: { passwordOf }, or name wsse:Security in `understands` and check it yourself.",
    );
  }
  return security || port.timestamp
    ? new Authenticator(port, security ?? {})
    : undefined;
}

/**
 * Answers a request that is no POST: with the WSDL if it asks, or else a 405.
 */
async function answerNonPost(
  port: Port<unknown>,
  { method, url }: Request,
  { endpoint, wsdl = true }: HandlerOptions,
): Promise<Response> {
  const asked = new URL(url);
  const address = `${endpoint ?? asked.origin + asked.pathname}`;
  const isReading = wsdl && (method === "GET" || method === "HEAD");
  const served = isReading ? await serveWsdl(port, asked, address) : undefined;
  if (served) return method === "HEAD" ? new Response(null, served) : served;
  const text = `Send SOAP requests with POST.${
    wsdl ? " The WSDL is at ?wsdl." : ""
  }`;
  return new Response(text, { status: 405, headers: { Allow: "POST" } });
}

async function responseOf(
  { status, versionRules, envelope, attachments }: Reply,
  request: Request,
  { onResponse }: HandlerOptions,
): Promise<Response> {
  if (envelope === undefined) return new Response(null, { status });
  const { headers, pack } = packagingOf(versionRules, undefined, attachments);
  if (!onResponse) return new Response(pack(envelope), { status, headers });
  const raw = {
    status,
    headers: new Headers(headers),
    envelope,
    attachments: bytesById(attachments),
  };
  await onResponse(raw, request);
  return new Response(pack(raw.envelope), { status, headers: raw.headers });
}
