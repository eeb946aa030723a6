/**
 * Values that look real, for sample documents. They are chosen by a built-in
 * type and the name of the element or attribute, so `countryCode` gets "DE".
 */
import { derivesFrom, primitiveOf } from "../../datatypes/builtins.ts";
import type { BuiltinName } from "../../datatypes/datatype.ts";
import type { Random } from "../random.ts";

type ValuesByName =
  readonly (readonly [words: RegExp, values: readonly string[]])[];

const URLS = ["https://example.org/", "https://example.com/docs/1"];
const LANGUAGES = ["en", "de", "fr", "en-GB"];

/**
 * The first entry that matches the end of the name's words counts. Short forms
 * such as "ccy" and "ctry" are those of ISO 20022.
 */
const STRINGS: ValuesByName = [
  [/(e ?mail|electronic mail)( address| adr)?$/, [
    "info@example.org",
    "sales@example.com",
  ]],
  [/\b(url|uri|href|link|website|homepage)$/, URLS],
  [/(phone|\bfax|telefax|mobile|\b(phne|mob|fax) nb)( number)?$/, [
    "+1-202-5550143",
    "+44-20-79460958",
  ]],
  [/\b(currency|ccy)( code| id)?$/, ["EUR", "USD", "GBP"]],
  [/\b(country|ctry)( code| id)?$/, ["DE", "FR", "US"]],
  [/\b(language|lang)( code| id)?$/, LANGUAGES],
  [/\b(city|town|twn)( name| nm)?$/, ["Springfield", "Riverton", "Fairview"]],
  [/\b(street|strt|address)( name| nm| line)?$/, [
    "1 Main Street",
    "22 Station Road",
  ]],
  [/\b(zip|postcode|post(al)? (code|zone)|zip code|pst cd)$/, [
    "10115",
    "75001",
  ]],
  [/\biban$/, ["DE89370400440532013000", "GB82WEST12345698765432"]],
  [/\b(bic|bicfi)$/, ["BANKDEFFXXX", "BANKGB2L"]],
  [/\b(mime|media|content) (type|code)$/, ["text/plain", "application/pdf"]],
  [/\bversion( id)?$/, ["1.0", "2.1"]],
  [/\bcolou?r$/, ["#336699", "blue"]],
  [/\byear$/, ["2024", "1999"]],
  [/\b(uuid|guid)$/, ["123e4567-e89b-42d3-a456-426614174000"]],
  [/\b(date|dt)$/, ["2024-05-17", "2025-01-31"]],
  [/\b(id|identifier|number|no|nb|ref|reference|key)$/, ["1001", "A-2047"]],
  [/\b(code|cd)$/, ["A1", "B2", "CODE"]],
];

const DECIMALS: ValuesByName = [
  [/\b(lat|latitude)$/, ["52.52", "48.857"]],
  [/\b(lon|lng|longitude)$/, ["13.405", "2.352"]],
  [/\b(amount|amt|price|total|cost|sum)$/, ["19.99", "250.00", "7.50"]],
  [/\b(quantity|qty|count)$/, ["2", "5", "12"]],
];

const INTEGERS: ValuesByName = [
  [/\byear$/, ["2024", "1999"]],
  [/\bport$/, ["8080", "443"]],
  [/\bage$/, ["42", "7"]],
];

const FIXED_CHOICES: Readonly<Record<string, readonly string[]>> = {
  boolean: ["true", "false", "1", "0"],
  anyURI: [...URLS, "urn:example:1"],
  duration: ["P1D", "PT30M", "P1Y2M", "P1M", "PT0S", "-P1D", "-P1M"],
  hexBinary: ["CAFE", "0A1B2C3D"],
  base64Binary: ["U2FtcGxl", "SGVsbG8="],
};

/** "postalCode" and "postal-code" give "postal code". */
export function wordsOf(name: string): string {
  return name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .replace(/[-_.]+/g, " ").trim().toLowerCase();
}

/**
 * Realistic values for this type and name, the best first. They need not meet
 * the type's facets.
 */
export function plausibleValues(
  builtin: BuiltinName,
  name: string,
  random: Random | undefined,
): readonly string[] {
  const primitive = primitiveOf(builtin) ?? "string";
  const words = wordsOf(name);
  const varied = (values: readonly string[]) =>
    random?.shuffled(values) ?? values;
  const named = (table: ValuesByName) =>
    varied(table.find(([test]) => test.test(words))?.[1] ?? []);
  if (builtin === "language") return varied(LANGUAGES);
  if (derivesFrom(builtin, "NCName")) {
    return [`${name}-${random?.between(1, 999) ?? 1}`, name];
  }
  if (derivesFrom(builtin, "integer")) {
    const small = random?.between(1, 100) ?? 1;
    return [...named(INTEGERS), `${small}`, `${-small}`];
  }
  switch (primitive) {
    case "string": {
      const phrase = words.charAt(0).toUpperCase() + words.slice(1);
      const suffix = random ? ` ${random.between(1, 99)}` : "";
      return [...named(STRINGS), phrase + suffix, name];
    }
    case "decimal":
    case "float":
    case "double":
      return [...named(DECIMALS), `${(random?.between(1, 9999) ?? 150) / 100}`];
    case "QName":
    case "NOTATION":
      return [name];
    default:
      return varied(FIXED_CHOICES[primitive] ?? []).concat(
        moments(primitive, random),
      );
  }
}

/** A date or time, in the spellings that patterns ask for. */
function moments(primitive: string, random: Random | undefined): string[] {
  const field = (usual: number, min: number, max: number): string =>
    String(random?.between(min, max) ?? usual).padStart(2, "0");
  const year = field(2024, 2015, 2030);
  const month = field(5, 1, 12);
  const day = field(17, 1, 28);
  const time = `${field(9, 0, 23)}:${field(30, 0, 59)}:00`;
  const text = {
    dateTime: `${year}-${month}-${day}T${time}`,
    date: `${year}-${month}-${day}`,
    time,
    gYearMonth: `${year}-${month}`,
    gYear: year,
    gMonthDay: `--${month}-${day}`,
    gDay: `---${day}`,
    gMonth: `--${month}`,
  }[primitive];
  if (text === undefined) return [];
  const endings = primitive === "dateTime" ? ["Z", ""] : ["", "Z"];
  return [...endings, "+01:00", ".125Z", ".125"].map((end) => text + end);
}
