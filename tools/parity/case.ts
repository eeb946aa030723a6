/** What a case is made of. Cases are written for Jakarta, in the package `t`. */

export interface Case {
  readonly name: string;
  /** `*.xjb` are passed as bindings, and `*.java` are compiled with the output. */
  readonly files: Readonly<Record<string, string>>;
  /** Flags and operands; `./` starts a path. Without an operand, `./a.xsd`. */
  readonly args?: string;
  /**
   * - missing: both tools give the same classes, and we find nothing unused.
   *   A `Behaviour.java` must note the same things with either's classes.
   * - `refused`: xjc fails, and we report a place.
   * - `episode`: `base.xsd` is compiled first, by each tool for the other.
   * - `behaviour`: our classes alone pass the check in `Behaviour.java`.
   */
  readonly kind?: "refused" | "episode" | "behaviour";
  /** Flags that only we take. */
  readonly ourArgs?: string;
  /** The facts that are known to differ, as docs/reference/plugins.md and docs/reference/java.md explain. */
  readonly differs?: RegExp;
  /** Where xjc 2.3 lacks the feature or fails. */
  readonly only?: "jakarta";
}

const PREFIXES = `xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:j="https://jakarta.ee/xml/ns/jaxb" xmlns:x="http://java.sun.com/xml/ns/jaxb/xjc"
  xmlns:mime="http://www.w3.org/2005/05/xmlmime" xmlns:t="urn:t" xmlns:b="urn:b"`;

export function schema(body: string, namespace = "urn:t"): string {
  const target = namespace && `targetNamespace="${namespace}"`;
  return `<xs:schema ${PREFIXES} ${target} elementFormDefault="qualified"
    j:version="3.0" j:extensionBindingPrefixes="x">${body}</xs:schema>`;
}

/** A schema that may be compiled without `-extension`. */
export function strictSchema(body: string): string {
  return schema(body).replace(' j:extensionBindingPrefixes="x"', "");
}

export function bindings(body: string): string {
  return `<j:bindings ${PREFIXES} version="3.0">${body}</j:bindings>`;
}

/** Customisations for what a path selects in `a.xsd`. */
export function at(path: string, body: string, attributes = ""): string {
  return `<j:bindings schemaLocation="a.xsd" node="${path}" ${attributes}>${body}</j:bindings>`;
}

/** Inline customisations. */
export function on(body: string): string {
  return `<xs:annotation><xs:appinfo>${body}</xs:appinfo></xs:annotation>`;
}

/** A case of one schema, with `-extension`. */
export function inline(
  name: string,
  body: string,
  files: Case["files"] = {},
): Case {
  return {
    name,
    files: { "a.xsd": schema(body), ...files },
    args: "-extension",
  };
}

export function element(name: string, rest = "", body = ""): string {
  return `<xs:element name="${name}" ${rest}>${body}</xs:element>`;
}

export function attribute(name: string, rest = "", body = ""): string {
  return `<xs:attribute name="${name}" ${rest}>${body}</xs:attribute>`;
}

/** A complex type: a sequence, with what stands before and after it. */
export function complex(
  name: string,
  particles: string,
  attributes = "",
  annotation = "",
): string {
  return `<xs:complexType ${name && `name="${name}"`}>${annotation}
    <xs:sequence>${particles}</xs:sequence>${attributes}</xs:complexType>`;
}

export function extension(name: string, base: string, particles = ""): string {
  return `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}">
    <xs:sequence>${particles}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>`;
}

export function simple(
  name: string,
  base: string,
  facets = "",
  annotation = "",
): string {
  return `<xs:simpleType ${name && `name="${name}"`}>${annotation}
    <xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
}

export function values(...all: string[]): string {
  return all.map((value) => `<xs:enumeration value="${value}"/>`).join("");
}

/** A case for a third-party plugin, whose real namesake runs under xjc 4. */
export function plugin(
  flags: string,
  body: string,
  { files, ...rest }: Partial<Case> = {},
): Case {
  return {
    name: `plugin ${flags}`,
    files: { "a.xsd": schema(body), ...files },
    args: `-extension ${flags}`,
    only: "jakarta",
    ...rest,
  };
}

/** The file with a case's check, which `Check.java` runs. */
export function behaviour(statements: string, members = ""): Case["files"] {
  return {
    "Behaviour.java": `import java.util.*; import t.*;
      public class Behaviour extends Check {
        ${members}
        protected void check() throws Exception { ${statements} }
      }`,
  };
}

/** The schema, which now lets elements of a plugin's namespace stand inline under the prefix `p`. */
export function withPluginPrefix(
  body: string,
  namespace: string,
): Case["files"] {
  const declared = `xmlns:p="${namespace}" j:extensionBindingPrefixes="x p"`;
  return {
    "a.xsd": schema(body).replace('j:extensionBindingPrefixes="x"', declared),
  };
}
