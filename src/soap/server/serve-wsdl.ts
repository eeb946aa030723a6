/**
 * Answers `?wsdl` with a SOAP port's WSDL, and `?wsdl=N` or `?xsd=N` with the
 * documents that it imports. Each document is stored as pieces of text, among
 * which a number N stands for the URL of document N. Those URLs and the port's
 * `soap:address` are filled in to point at this server.
 */
import type { Port } from "../../runtime/port.ts";
import { escapeAttribute } from "../../xml/escape.ts";

/** Undefined when the URL asks for no document. `endpoint` is the address that callers use. */
export async function serveWsdl(
  port: Port<unknown>,
  url: URL,
  endpoint: string,
): Promise<Response | undefined> {
  const query = /^\?(wsdl|xsd)(?:=(\d*))?$/i.exec(url.search);
  if (!query) return undefined;
  const { documents } = await port.documents();
  // The generated code may also hold the documents of other services, so only
  // those that this WSDL leads to are served.
  const reached = new Set([port.wsdl]);
  for (const index of reached) {
    for (const piece of documents[index].text) {
      if (typeof piece === "number") reached.add(piece);
    }
  }
  const index = query[2] ? Number(query[2]) : port.wsdl;
  if (!reached.has(index)) {
    return new Response("There is no such document.", { status: 404 });
  }
  const base = escapeAttribute(endpoint.replace(/[?#].*/, ""));
  const address = escapeAttribute(endpoint);
  const original = ` location="${escapeAttribute(port.endpoint ?? "")}"`;
  const text = documents[index].text
    .map((it) =>
      typeof it === "string" ? it : `${base}?${documents[it].kind}=${it}`
    )
    .join("")
    .replace(
      /<(?:[^\s<>:]+:)?address\s[^<]*/g,
      (tag) => tag.replace(original, () => ` location="${address}"`),
    );
  return new Response(`<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`, {
    headers: { "Content-Type": "text/xml; charset=utf-8" },
  });
}
