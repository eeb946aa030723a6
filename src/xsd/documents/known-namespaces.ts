/**
 * Built-in schemas for the small namespaces that web services import without
 * shipping, written from their specifications.
 */
import { XSD_NAMESPACE } from "../../xml/names.ts";

export const SOAP_ENCODING = "http://schemas.xmlsoap.org/soap/encoding/";

/** The schema of one namespace. */
export interface KnownNamespace {
  /** The prefix that the namespace customarily has. */
  readonly prefix: string;
  /**
   * The children of its `xs:schema`, as text. XSD is the default namespace
   * there, and the prefix `t` is the target namespace.
   */
  body(): string;
}

const ANY_ELEMENTS =
  '<any processContents="lax" minOccurs="0" maxOccurs="unbounded"/>';
const OTHER_ELEMENTS = ANY_ELEMENTS.replace(" ", ' namespace="##other" ');
const ANY_ATTRIBUTES = '<anyAttribute processContents="lax"/>';
const OTHER_ATTRIBUTES = ANY_ATTRIBUTES.replace(" ", ' namespace="##other" ');
const OPTIONAL = 'minOccurs="0"';

/** Joins the declarations for a list of names that spaces separate. */
function each(names: string, declare: (name: string) => string): string {
  return names.trim().split(/\s+/).map(declare).join("");
}

function element(name: string, type: string, rest = ""): string {
  return `<element name="${name}" type="${type}" ${rest}/>`;
}

function attribute(name: string, type: string): string {
  return `<attribute name="${name}" type="${type}"/>`;
}

function restriction(name: string, base: string, values = ""): string {
  const facets = values && each(values, (it) => `<enumeration value="${it}"/>`);
  return `<simpleType name="${name}"><restriction base="${base}">${facets}` +
    "</restriction></simpleType>";
}

function sequence(name: string, particles: string, attributes = ""): string {
  return `<complexType name="${name}"><sequence>${particles}</sequence>` +
    `${attributes}</complexType>`;
}

/** A complex type with simple content. */
function text(name: string, base: string, attributes: string): string {
  return `<complexType name="${name}"><simpleContent><extension base="${base}">` +
    `${attributes}</extension></simpleContent></complexType>`;
}

function attributeGroup(name: string, members: string): string {
  return `<attributeGroup name="${name}">${members}</attributeGroup>`;
}

function references(names: string): string {
  return each(names, (name) => `<attribute ref="t:${name}"/>`);
}

/**
 * SOAP 1.1 §5. Its types, such as `soapenc:int`, are simple types here. They
 * leave out the attributes `id` and `href`, which are no part of a value.
 */
function encoding(): string {
  const simpleTypes = `string boolean float double decimal duration dateTime
    time date gYearMonth gYear gMonthDay gDay gMonth hexBinary base64Binary
    anyURI QName normalizedString token language Name NMTOKEN NCName ID IDREF
    integer nonPositiveInteger negativeInteger long int short byte
    nonNegativeInteger unsignedLong unsignedInt unsignedShort unsignedByte
    positiveInteger`;
  const common = '<attributeGroup ref="t:commonAttributes"/>';
  return each(simpleTypes, (name) => restriction(name, name)) +
    restriction("base64", "base64Binary") +
    attribute("root", "boolean") +
    each("arrayType offset position", (name) => attribute(name, "string")) +
    attributeGroup(
      "commonAttributes",
      attribute("id", "ID") + attribute("href", "anyURI") + OTHER_ATTRIBUTES,
    ) +
    attributeGroup("arrayAttributes", references("arrayType offset")) +
    attributeGroup("arrayMemberAttributes", references("position")) +
    sequence("Array", ANY_ELEMENTS, references("arrayType offset") + common) +
    sequence("Struct", ANY_ELEMENTS, common) +
    each("Array Struct", (name) => element(name, `t:${name}`));
}

/** SOAP 1.2 Part 2 §3. */
function encoding12(): string {
  return attribute("id", "ID") + attribute("ref", "IDREF") +
    attribute("itemType", "QName") + attribute("arraySize", "string") +
    restriction("nodeType", "token", "simple struct array") +
    attribute("nodeType", "t:nodeType") +
    attributeGroup("commonAttributes", references("id ref nodeType")) +
    attributeGroup("arrayAttributes", references("arraySize itemType"));
}

/** SOAP 1.1 §4. */
function envelope(): string {
  const local = 'form="unqualified"';
  return each("Envelope Header Body Fault", (it) => element(it, `t:${it}`)) +
    sequence(
      "Envelope",
      `<element ref="t:Header" ${OPTIONAL}/><element ref="t:Body"/>` +
        OTHER_ELEMENTS,
      OTHER_ATTRIBUTES,
    ) +
    sequence("Header", OTHER_ELEMENTS, OTHER_ATTRIBUTES) +
    each("Body detail", (it) => sequence(it, ANY_ELEMENTS, ANY_ATTRIBUTES)) +
    sequence(
      "Fault",
      element("faultcode", "QName", local) +
        element("faultstring", "string", local) +
        element("faultactor", "anyURI", `${local} ${OPTIONAL}`) +
        element("detail", "t:detail", `${local} ${OPTIONAL}`),
    ) +
    '<attribute name="mustUnderstand"><simpleType><restriction base="boolean">' +
    '<pattern value="0|1"/></restriction></simpleType></attribute>' +
    attribute("actor", "anyURI") +
    '<simpleType name="encodingStyle"><list itemType="anyURI"/></simpleType>' +
    attribute("encodingStyle", "t:encodingStyle") +
    attributeGroup("encodingStyle", references("encodingStyle"));
}

/** SOAP 1.2 Part 1 §5. */
function envelope12(): string {
  const subcode = element("Subcode", "t:subcode", OPTIONAL);
  const named = '<attribute name="qname" type="QName" use="required"/>';
  const many = 'maxOccurs="unbounded"';
  return each("Envelope Header Body Fault", (it) => element(it, `t:${it}`)) +
    each("NotUnderstood Upgrade", (it) => element(it, `t:${it}Type`)) +
    sequence(
      "Envelope",
      `<element ref="t:Header" ${OPTIONAL}/><element ref="t:Body"/>`,
      OTHER_ATTRIBUTES,
    ) +
    each(
      "Header Body detail",
      (name) => sequence(name, ANY_ELEMENTS, OTHER_ATTRIBUTES),
    ) +
    sequence(
      "Fault",
      element("Code", "t:faultcode") + element("Reason", "t:faultreason") +
        each("Node Role", (name) => element(name, "anyURI", OPTIONAL)) +
        element("Detail", "t:detail", OPTIONAL),
    ) +
    sequence("faultreason", element("Text", "t:reasontext", many)) +
    text("reasontext", "string", '<attribute ref="xml:lang" use="required"/>') +
    sequence("faultcode", element("Value", "t:faultcodeEnum") + subcode) +
    sequence("subcode", element("Value", "QName") + subcode) +
    restriction(
      "faultcodeEnum",
      "QName",
      "t:DataEncodingUnknown t:MustUnderstand t:Receiver t:Sender t:VersionMismatch",
    ) +
    each(
      "NotUnderstoodType SupportedEnvType",
      (it) => sequence(it, "", named),
    ) +
    sequence(
      "UpgradeType",
      element("SupportedEnvelope", "t:SupportedEnvType", many),
    ) +
    each("mustUnderstand relay", (name) => attribute(name, "boolean")) +
    each("role encodingStyle", (name) => attribute(name, "anyURI"));
}

/** Describing Media Content of Binary Data in XML. */
function xmlMime(): string {
  const typed = references("contentType");
  return each(
    "contentType expectedContentTypes",
    (name) => attribute(name, "string"),
  ) + each("base64Binary hexBinary", (name) => text(name, name, typed));
}

/** XML-binary Optimized Packaging §2.1. */
function xop(): string {
  const href = '<attribute name="href" type="anyURI" use="required"/>';
  return element("Include", "t:Include") +
    sequence("Include", OTHER_ELEMENTS, href + OTHER_ATTRIBUTES);
}

/** WS-Addressing 1.0 Core §2 and §3, and the faults of its SOAP binding. */
function addressing(): string {
  const uri = "t:AttributedURIType";
  return each(
    "EndpointReference ReplyTo From FaultTo",
    (name) => element(name, "t:EndpointReferenceType"),
  ) +
    each("MessageID To Action ProblemIRI", (name) => element(name, uri)) +
    each(
      "ReferenceParameters Metadata RelatesTo ProblemAction",
      (name) => element(name, `t:${name}Type`),
    ) +
    element("RetryAfter", "t:AttributedUnsignedLongType") +
    element("ProblemHeaderQName", "t:AttributedQNameType") +
    sequence(
      "EndpointReferenceType",
      element("Address", uri) +
        `<element ref="t:ReferenceParameters" ${OPTIONAL}/>` +
        `<element ref="t:Metadata" ${OPTIONAL}/>${OTHER_ELEMENTS}`,
      OTHER_ATTRIBUTES,
    ) +
    each(
      "ReferenceParametersType MetadataType",
      (name) => sequence(name, ANY_ELEMENTS, OTHER_ATTRIBUTES),
    ) +
    sequence(
      "ProblemActionType",
      `<element ref="t:Action" ${OPTIONAL}/>` +
        element("SoapAction", "anyURI", OPTIONAL),
      OTHER_ATTRIBUTES,
    ) +
    text(
      "RelatesToType",
      "anyURI",
      attribute("RelationshipType", "anyURI") + OTHER_ATTRIBUTES,
    ) +
    text("AttributedURIType", "anyURI", OTHER_ATTRIBUTES) +
    text("AttributedUnsignedLongType", "unsignedLong", OTHER_ATTRIBUTES) +
    text("AttributedQNameType", "QName", OTHER_ATTRIBUTES) +
    attribute("IsReferenceParameter", "boolean");
}

/** The member submission of August 2004, §2 and §3. */
function addressing2004(): string {
  const optional = (name: string, type: string) =>
    element(name, `t:${type}`, OPTIONAL);
  return each(
    "EndpointReference ReplyTo From FaultTo",
    (name) => element(name, "t:EndpointReferenceType"),
  ) +
    each("MessageID To Action", (name) => element(name, "t:AttributedURI")) +
    element("RelatesTo", "t:Relationship") +
    sequence(
      "EndpointReferenceType",
      element("Address", "t:AttributedURI") +
        optional("ReferenceProperties", "ReferencePropertiesType") +
        optional("ReferenceParameters", "ReferenceParametersType") +
        optional("PortType", "AttributedQName") +
        optional("ServiceName", "ServiceNameType") + OTHER_ELEMENTS,
      OTHER_ATTRIBUTES,
    ) +
    each(
      "ReferencePropertiesType ReferenceParametersType",
      (name) => sequence(name, ANY_ELEMENTS),
    ) +
    text(
      "ServiceNameType",
      "QName",
      attribute("PortName", "NCName") + OTHER_ATTRIBUTES,
    ) +
    text(
      "Relationship",
      "anyURI",
      attribute("RelationshipType", "QName") + OTHER_ATTRIBUTES,
    ) +
    text("AttributedURI", "anyURI", OTHER_ATTRIBUTES) +
    text("AttributedQName", "QName", OTHER_ATTRIBUTES) +
    attribute("Action", "anyURI");
}

/** XLink 1.1 §4.1 and §5: the attributes, and those that each kind of link has. */
function xlink(): string {
  const kind = (name: string, others: string, required = "") =>
    attributeGroup(
      `${name}Attrs`,
      `<attribute ref="t:type" fixed="${name}"` +
        `${name === "simple" ? "" : ' use="required"'}/>` +
        (required && `<attribute ref="t:${required}" use="required"/>`) +
        (others && references(others)),
    );
  return each(
    "type href role arcrole show actuate label from to",
    (name) => attribute(name, `t:${name}Type`),
  ) +
    attribute("title", "t:titleAttrType") +
    restriction("titleAttrType", "string") +
    each("href role arcrole", (name) => restriction(`${name}Type`, "anyURI")) +
    each("label from to", (name) => restriction(`${name}Type`, "NCName")) +
    restriction(
      "typeType",
      "token",
      "simple extended title resource locator arc",
    ) +
    restriction("showType", "token", "new replace embed other none") +
    restriction("actuateType", "token", "onLoad onRequest other none") +
    kind("simple", "href role arcrole title show actuate") +
    kind("extended", "role title") +
    kind("title", "") +
    kind("resource", "role title label") +
    kind("locator", "role title label", "href") +
    kind("arc", "arcrole title show actuate from to");
}

export const KNOWN_NAMESPACES: ReadonlyMap<string, KnownNamespace> = new Map([
  [SOAP_ENCODING, { prefix: "soapenc", body: encoding }],
  ["http://www.w3.org/2003/05/soap-encoding", {
    prefix: "enc",
    body: encoding12,
  }],
  ["http://schemas.xmlsoap.org/soap/envelope/", {
    prefix: "soapenv",
    body: envelope,
  }],
  ["http://www.w3.org/2003/05/soap-envelope", {
    prefix: "env",
    body: envelope12,
  }],
  ["http://www.w3.org/2005/05/xmlmime", { prefix: "xmime", body: xmlMime }],
  ["http://www.w3.org/2004/11/xmlmime", { prefix: "xmime", body: xmlMime }],
  ["http://www.w3.org/2004/08/xop/include", { prefix: "xop", body: xop }],
  ["http://www.w3.org/2005/08/addressing", { prefix: "wsa", body: addressing }],
  ["http://schemas.xmlsoap.org/ws/2004/08/addressing", {
    prefix: "wsa",
    body: addressing2004,
  }],
  ["http://www.w3.org/1999/xlink", { prefix: "xlink", body: xlink }],
  // .NET describes a DataSet as <s:element ref="s:schema"/> and a wildcard.
  [XSD_NAMESPACE, { prefix: "xs", body: () => '<element name="schema"/>' }],
]);
