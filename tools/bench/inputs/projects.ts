/** Projects that grow in one direction each. */
import { ORDERS } from "./documents.ts";

export interface Project {
  readonly files: Readonly<Record<string, string>>;
  readonly executions: readonly object[];
}

export interface Dimension {
  /** Large enough that ten times as much is mostly work, not start-up. */
  readonly size: number;
  readonly project: (size: number) => Project;
}

const JAVA = {
  id: "java",
  step: "xjc",
  sources: ["a.xsd"],
  outputDirectory: "target/java",
};
const TYPESCRIPT = {
  ...JAVA,
  id: "web",
  language: "typescript",
  outputDirectory: "target/web",
};
const VALIDATE = {
  id: "check",
  step: "validate",
  schemas: ["a.xsd"],
  sources: ["*.xml"],
};

export const DIMENSIONS: Readonly<Record<string, Dimension>> = {
  "types in a schema": {
    size: 500,
    project: (size) => ({
      files: { "a.xsd": schema(times(size, type)) },
      executions: [JAVA, TYPESCRIPT],
    }),
  },
  "documents in an execution": {
    size: 500,
    project: (size) => ({
      files: numbered(size, "xml", (n) => orders(1, n)),
      executions: [{ ...VALIDATE, schemas: [ORDERS.schema] }],
    }),
  },
  "executions in a config": {
    size: 30,
    project: (size) => ({
      files: numbered(size, "xsd", () => schema(times(5, type))),
      executions: Array.from({ length: size }, (_, n) => ({
        ...JAVA,
        id: `java-${n}`,
        sources: [`${n}.xsd`],
        outputDirectory: `target/${n}`,
      })),
    }),
  },
  "enumeration values": {
    size: 10_000,
    project: (size) => ({
      files: {
        "a.xsd": schema(codeList(size)),
        "a.xml": `<root>${times(size, (n) => `<code>C${n}</code>`)}</root>`,
      },
      executions: [JAVA, TYPESCRIPT, VALIDATE],
    }),
  },
  "keys and keyrefs": {
    size: 30_000,
    project: (size) => ({
      files: {
        "a.xsd": schema(KEYED),
        "a.xml": `<root>${
          times(size, (n) => `<item id="${n}" next="${(n + 1) % size}"/>`)
        }</root>`,
      },
      executions: [VALIDATE],
    }),
  },
  "records in a document": {
    size: 10_000,
    project: (size) => ({
      files: { "a.xml": orders(size, 0) },
      executions: [{ ...VALIDATE, schemas: [ORDERS.schema] }],
    }),
  },
};

const KEYED = `<xs:element name="root">
  <xs:complexType><xs:sequence>
    <xs:element name="item" maxOccurs="unbounded"><xs:complexType>
      <xs:attribute name="id" type="xs:int"/>
      <xs:attribute name="next" type="xs:int"/>
    </xs:complexType></xs:element>
  </xs:sequence></xs:complexType>
  <xs:key name="id"><xs:selector xpath="item"/><xs:field xpath="@id"/></xs:key>
  <xs:keyref name="next" refer="id"><xs:selector xpath="item"/><xs:field xpath="@next"/></xs:keyref>
</xs:element>`;

/** Each type extends the one before it by an element and an attribute. */
export function extensionChain(length: number): string {
  const link = (n: number) =>
    `<xs:complexType name="Type${n + 1}"><xs:complexContent>
  <xs:extension base="Type${n}">
    <xs:sequence><xs:element name="child${n}" type="xs:string"/></xs:sequence>
    <xs:attribute name="attribute${n}" type="xs:string"/>
  </xs:extension>
</xs:complexContent></xs:complexType>`;
  return schema(`<xs:element name="root" type="Type0"/>
<xs:complexType name="Type0"/>
${times(length, link)}`);
}

function type(n: number): string {
  return `<xs:element name="item${n}" type="Type${n}"/>
<xs:complexType name="Type${n}">
  <xs:sequence>
    <xs:element name="name" type="xs:string"/>
    <xs:element name="amount" type="xs:decimal" minOccurs="0"/>
    <xs:element ref="item${n >> 1}" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence>
  <xs:attribute name="day" type="xs:date"/>
</xs:complexType>`;
}

function codeList(size: number): string {
  return `<xs:element name="root"><xs:complexType><xs:sequence>
  <xs:element name="code" type="Code" maxOccurs="unbounded"/>
</xs:sequence></xs:complexType></xs:element>
<xs:simpleType name="Code"><xs:restriction base="xs:token">
${times(size, (n) => `<xs:enumeration value="C${n}"/>`)}
</xs:restriction></xs:simpleType>`;
}

function orders(count: number, first: number): string {
  return ORDERS.head + times(count, (n) => ORDERS.record(first + n)) +
    ORDERS.tail;
}

function schema(content: string): string {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n${content}\n</xs:schema>`;
}

function times(count: number, text: (n: number) => string): string {
  return Array.from({ length: count }, (_, n) => text(n)).join("\n");
}

function numbered(
  count: number,
  extension: string,
  text: (n: number) => string,
) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`${n}.${extension}`, text(n)]),
  );
}
