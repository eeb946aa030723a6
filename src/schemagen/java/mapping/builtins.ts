import { ANY_TYPE, builtinNamed, type BuiltinType } from "../../model.ts";
import { apiName } from "../semantics/jdk.ts";
import type { SourceClass } from "../semantics/scopes.ts";

/**
 * The Java classes that JAXB maps to built-in types of XML Schema (JAXB §8.5),
 * each with the name of that type.
 */
const STANDARD = table({
  "java.lang.String": "string",
  "java.lang.Boolean": "boolean",
  "java.lang.Byte": "byte",
  "java.lang.Short": "short",
  "java.lang.Integer": "int",
  "java.lang.Long": "long",
  "java.lang.Float": "float",
  "java.lang.Double": "double",
  "java.lang.Character": "unsignedShort",
  "java.lang.Class": "string",
  "java.math.BigInteger": "integer",
  "java.math.BigDecimal": "decimal",
  "java.util.Date": "dateTime",
  "java.util.Calendar": "dateTime",
  "java.util.GregorianCalendar": "dateTime",
  "java.util.UUID": "string",
  "java.io.File": "string",
  "java.net.URI": "string",
  "java.net.URL": "anyURI",
  "java.awt.Image": "base64Binary",
  "javax.xml.datatype.Duration": "duration",
  "javax.xml.datatype.XMLGregorianCalendar": "anySimpleType",
  "javax.xml.namespace.QName": "QName",
  "javax.xml.transform.Source": "base64Binary",
  "jakarta.activation.DataHandler": "base64Binary",
}).set("java.lang.Object", ANY_TYPE);

/**
 * JAXB has no mapping for these. They apply only with the option `javaTime`.
 */
const JAVA_TIME = table({
  "java.time.Instant": "dateTime",
  "java.time.LocalDateTime": "dateTime",
  "java.time.OffsetDateTime": "dateTime",
  "java.time.ZonedDateTime": "dateTime",
  "java.time.LocalDate": "date",
  "java.time.LocalTime": "time",
  "java.time.OffsetTime": "time",
  "java.time.Year": "gYear",
  "java.time.YearMonth": "gYearMonth",
  "java.time.MonthDay": "gMonthDay",
  "java.time.Duration": "duration",
  "java.time.Period": "duration",
  "java.time.ZoneId": "string",
  "java.time.ZoneOffset": "string",
});

/** The type of `byte[]`. */
export const BINARY: BuiltinType = builtinNamed("base64Binary");

export function builtinFor(
  { name }: SourceClass,
  javaTime: boolean | undefined,
): BuiltinType | undefined {
  return STANDARD.get(apiName(name)) ??
    (javaTime ? JAVA_TIME.get(name) : undefined);
}

function table(names: Record<string, string>): Map<string, BuiltinType> {
  return new Map(
    Object.entries(names).map(([java, xsd]) => [java, builtinNamed(xsd)]),
  );
}
