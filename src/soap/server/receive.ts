/** Reads the SOAP envelope of an HTTP request. */
import {
  type Diagnostic,
  diagnosticsOf,
} from "../../diagnostics/diagnostic.ts";
import { SoapFault, type SoapFaultOptions } from "../errors.ts";
import { type Envelope, parseEnvelope } from "../message/envelope.ts";
import type { ExpectedParts } from "../message/expected-parts.ts";
import { nodeOf } from "../message/nodes.ts";
import type { PortSchema } from "../message/schema.ts";
import {
  SOAP_VERSION_RULES,
  type SoapVersionRules,
} from "../message/versions.ts";
import { BodyBuffer, unpack } from "../transport/http.ts";
import { parseMediaType } from "../transport/mime.ts";
import type { HandlerOptions, RawMessage } from "../types.ts";

const DEFAULT_MAX_BYTES = 10_000_000;
const MEDIA_TYPES = [
  "text/xml",
  "application/soap+xml",
  "application/xml",
  "multipart/related",
];

/** A fault for a request that holds no envelope of the port's version. */
export class TransportFault extends SoapFault {
  /** `versionRules` are those to answer by, if not the port's own. */
  constructor(
    readonly status: number,
    reason: string,
    options: SoapFaultOptions<undefined> = { code: "Client" },
    readonly versionRules?: SoapVersionRules,
  ) {
    super(reason, options);
  }
}

/**
 * Throws a `SoapFault` for a bad request. The body's elements that `expected`
 * names are unmarshalled in the same pass.
 */
export async function receive(
  request: Request,
  versionRules: SoapVersionRules,
  schema: PortSchema,
  expected: ExpectedParts | undefined,
  { maxBytes = DEFAULT_MAX_BYTES, onRequest }: HandlerOptions,
): Promise<{ envelope: Envelope; isMultipart: boolean }> {
  const { headers } = request;
  if (!MEDIA_TYPES.includes(parseMediaType(headers.get("Content-Type")).name)) {
    throw new TransportFault(
      415,
      `The Content-Type must be ${versionRules.mediaType}.`,
    );
  }
  if ((headers.get("Content-Encoding") ?? "identity") !== "identity") {
    throw new TransportFault(415, "The request must not be compressed.");
  }
  const bytes = await bodyOf(request, maxBytes);
  const { text, attachments, isMultipart } = parse(
    () => unpack(bytes, headers),
    versionRules,
  );
  const raw: RawMessage = { headers, envelope: text, attachments };
  await onRequest?.(raw, request);
  const envelope = parse(
    () => parseEnvelope(raw.envelope, attachments, schema, expected),
    versionRules,
  );
  // A mismatch between SOAP 1.1 and 1.2 is always answered in 1.1 (SOAP 1.2
  // Part 1, Appendix A).
  if (envelope.versionRules !== versionRules) {
    throw versionMismatch(versionRules, SOAP_VERSION_RULES["1.1"]);
  }
  return { envelope, isMultipart };
}

async function bodyOf(request: Request, maxBytes: number): Promise<Uint8Array> {
  const buffer = new BodyBuffer();
  const fits = !(Number(request.headers.get("Content-Length")) > maxBytes) &&
    await buffer.fill(request, maxBytes).catch(() => {
      throw new TransportFault(400, "The request is cut off.");
    });
  if (fits) return buffer.bytes;
  throw new TransportFault(
    413,
    `The request is larger than ${maxBytes} bytes.`,
  );
}

/** Runs a step of parsing, and turns its errors into a fault for the sender. */
function parse<Result>(
  step: () => Result,
  versionRules: SoapVersionRules,
): Result {
  try {
    return step();
  } catch (thrown) {
    const diagnostics = diagnosticsOf(thrown);
    if (diagnostics[0].code === "soap-version") {
      throw versionMismatch(versionRules, versionRules);
    }
    throw new TransportFault(400, formatDiagnostics(diagnostics));
  }
}

/**
 * Its `Upgrade` header names the version that we take (SOAP 1.2 Part 1 §5.4.7).
 */
function versionMismatch(
  { version, envelopeNamespace: envelope }: SoapVersionRules,
  answeredIn: SoapVersionRules,
): SoapFault {
  const upgrade = SOAP_VERSION_RULES["1.2"].envelopeNamespace;
  const supported = {
    ...nodeOf(upgrade, "env:SupportedEnvelope", [], { qname: "q:Envelope" }),
    $xmlns: { q: envelope },
  };
  const headerNodes = [nodeOf(upgrade, "env:Upgrade", [supported])];
  const reason =
    `This port takes SOAP ${version}, whose namespace is ${envelope}.`;
  return new TransportFault(500, reason, {
    code: "VersionMismatch",
    headerNodes,
  }, answeredIn);
}

/** The faults of a request, a line each, for its sender. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(({ line, column, path, message, hint }) => {
    const place = [path, line && `line ${line}, column ${column ?? 1}`].filter(
      Boolean,
    );
    return [place.length > 0 && `${place.join(", ")}:`, message, hint].filter(
      Boolean,
    ).join(" ");
  }).join("\n");
}
