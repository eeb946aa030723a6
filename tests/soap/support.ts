// Makes the `ports` of a WSDL by generating and importing real code.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { Customisations } from "../../src/binding/customisations.ts";
import { createClient, createHandler } from "../../src/soap/mod.ts";
import { generateTypeScript } from "../../src/typescript/generate.ts";
import { load, types, wsdl } from "../wsdl/support.ts";

export const SOAP_11 = "http://schemas.xmlsoap.org/soap/envelope/";
export const SOAP_12 = "http://www.w3.org/2003/05/soap-envelope";
export const ENDPOINT = "http://depot.example/soap";

const runtimeImport = new URL("../../src/runtime/mod.ts", import.meta.url).href;

export async function generate(files, options = {}) {
  const loaded = await load(files, { soapTypes: true });
  assert.deepEqual(loaded.diagnostics, []);
  const settings = { runtimeImport, ...options };
  return generateTypeScript(loaded.schemas, new Customisations(), settings);
}

export async function portsOf(given, options = {}) {
  const { files } = await generate(
    typeof given === "string" ? { "a.wsdl": given } : given,
    options,
  );
  const folder = Deno.makeTempDirSync();
  try {
    for (const { path, content } of files) {
      Deno.writeTextFileSync(`${folder}/${path}`, content);
    }
    const { ports } = await import(pathToFileURL(`${folder}/mod.ts`).href);
    for (const port of Object.values(ports)) await port.documents();
    return ports;
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const field = (text) => {
  const [name, type, ...rest] = text.split(" ");
  return `<xs:element name="${name}" type="${type}" ${rest.join(" ")}/>`;
};

/** Each field is "name type attributes". */
export const struct = (name, ...fields) =>
  `<xs:complexType ${name && `name="${name}"`}><xs:sequence>${
    fields.map(field).join("")
  }</xs:sequence></xs:complexType>`;

export const element = (name, ...fields) =>
  `<xs:element name="${name}">${struct("", ...fields)}</xs:element>`;

/**
 * A WSDL with one port, `p`. An operation has a name, and the parts of its
 * `input`, `output`, `fault` and `headers`, each as "name element=t:e".
 */
export function service(schema, operations, options = {}) {
  const { soap = "soap", style = "document", policy = "" } = options;
  const use = options.use ?? 'use="literal"';
  const part = (text) => {
    const [, name, kind, value] = /(\S+) (\w+)=(\S+)/.exec(text);
    return `<part name="${name}" ${kind}="${value}"/>`;
  };
  let messages = "", abstract = "", bound = "";
  operations.forEach((operation, at) => {
    const { name, action = "", documentation = "", headers = [] } = operation;
    abstract +=
      `<operation name="${name}"><documentation>${documentation}</documentation>`;
    bound +=
      `<operation name="${name}"><${soap}:operation soapAction="${action}"/>`;
    for (const kind of ["input", "output", "fault", "headers"]) {
      if (!operation[kind]) continue;
      const id = kind + at;
      messages += `<message name="${id}">${
        operation[kind].map(part).join("")
      }</message>`;
      if (kind === "headers") continue;
      const named = kind === "fault" ? 'name="Refused"' : "";
      const blocks = headers.map((it) =>
        `<${soap}:header message="t:headers${at}" part="${
          it.split(" ")[0]
        }" ${use}/>`
      );
      abstract += `<${kind} ${named} message="t:${id}"/>`;
      bound += kind === "fault"
        ? `<fault ${named}><${soap}:fault ${named} ${use}/></fault>`
        : `<${kind}><${soap}:body ${use}/>${blocks.join("")}</${kind}>`;
    }
    abstract += "</operation>";
    bound += "</operation>";
  });
  return wsdl(
    `${types(schema)}${messages}<portType name="Depot">${abstract}</portType>
    <binding name="B" type="t:Depot">${
      policy && `<wsp:Policy>${policy}</wsp:Policy>`
    }
      <${soap}:binding style="${style}" transport="http://schemas.xmlsoap.org/soap/http"/>
      ${bound}</binding>
    <service name="S"><port name="P" binding="t:B">
      <${soap}:address location="${ENDPOINT}"/></port></service>`,
  );
}

/** A parcel service in document style. */
export const depot = (options) =>
  service(
    `<xs:simpleType name="Code"><xs:restriction base="xs:string"><xs:maxLength value="3"/></xs:restriction></xs:simpleType>` +
      element("track", "parcel xs:long") +
      element(
        "status",
        "code t:Code",
        'scan xs:string minOccurs="0" maxOccurs="9"',
      ) +
      element(
        "label",
        "image xs:base64Binary",
        'mark xs:hexBinary minOccurs="0"',
      ) +
      element("Session", "id xs:string") +
      element("unknownParcel", "parcel xs:long") +
      '<xs:element name="notice" type="xs:string"/>',
    [{
      name: "Track",
      action: "urn:track",
      documentation: "Finds a parcel.",
      input: ["p element=t:track"],
      output: ["p element=t:status"],
      fault: ["p element=t:unknownParcel"],
      headers: ["h element=t:Session"],
    }, {
      name: "label",
      input: ["p element=t:label"],
      output: ["p element=t:label"],
    }, { name: "announce", input: ["p element=t:notice"] }],
    options,
  );

export const envelope = (body, header = "", namespace = SOAP_11) =>
  `<s:Envelope xmlns:s="${namespace}" xmlns:t="urn:t"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/">${
    header && `<s:Header>${header}</s:Header>`
  }<s:Body>${body}</s:Body></s:Envelope>`;

/** A client that is joined to a handler, and the messages that pass between them. */
export function connect(
  port,
  methods,
  clientOptions = {},
  handlerOptions = {},
) {
  const wire = [], errors = [];
  const onError = (error) => errors.push(error);
  const handler = createHandler(port, methods, { onError, ...handlerOptions });
  const client = createClient(port, {
    fetch: handler,
    strict: true,
    onRequest: (message) => wire.push(message),
    onResponse: (message) => wire.push(message),
    ...clientOptions,
  });
  return { client, handler, wire, errors };
}

/** A client whose every call gets this answer. */
export const answering = (port, body, init = {}, options = {}) =>
  createClient(port, { fetch: () => new Response(body, init), ...options });

export async function post(handler, body, headers = {}) {
  const response = await handler(
    new Request(ENDPOINT, {
      method: "POST",
      body,
      headers: { "Content-Type": "text/xml", ...headers },
    }),
  );
  return { status: response.status, text: await response.text() };
}

export const failureOf = (promise) =>
  promise.then(() => assert.fail("nothing was thrown"), (error) => error);
