import assert from "node:assert/strict";
import * as fc from "fast-check";
import { BUILTINS } from "../../src/datatypes/builtins.ts";
import { checkerOf } from "../../src/datatypes/checker.ts";
import type { BuiltinName } from "../../src/datatypes/datatype.ts";
import { assertVerdicts, check, scope } from "./support.ts";

/** Valid and invalid texts, each list split at `|`. */
const FORMS: Partial<Record<BuiltinName, [string, string]>> = {
  boolean: ["true|false|0|1| true\n", "|True|yes|01|t rue"],
  decimal: [
    "0|-1.5|+.5|5.|007.700|\t1\n",
    "|.|+|-.|1e3|1,5|1 0|1..2|٣|1\u00a0",
  ],
  integer: [`-0|+12|${"9".repeat(400)}`, "|1.0|1.|-|0x1"],
  byte: ["-128|127|+000000000000000000127", "-129|128"],
  long: [
    "9223372036854775807|-9223372036854775808",
    "9223372036854775808|-9223372036854775809",
  ],
  unsignedLong: ["18446744073709551615|-0", "18446744073709551616|-1"],
  positiveInteger: ["1", "0|-0"],
  negativeInteger: ["-1", "0|-0"],
  double: ["1|-1.e5|.5E-3|INF|-INF|NaN|1e999", "|+INF|inf|-NaN|1e|e1|1e1.5|1f"],
  duration: [
    "P1Y|-P1Y2M3DT4H5M6.7S|PT0S|P0D|PT36H",
    "|P|PT|P1YT|1Y|P-1Y|P1.5Y|P1S|PT1D|P1M1Y|PT1.S|PTS|P1W|+P1Y",
  ],
  dateTime: [
    "2024-02-29T00:00:00|2024-12-31T24:00:00.00Z|-0044-03-15T12:00:00.123456789012+14:00|12024-01-01T00:00:00-00:00",
    "2024-01-01|2024-01-01 00:00:00|2024-01-01T00:00|2024-01-01T24:00:01|2024-01-01T24:00:00.1|2024-01-01T00:00:60|2024-01-01T00:00:00.|2024-01-01T00:00:00+14:01|2024-01-01T00:00:00+0100|2024-01-01T00:00:00z|2024-01-01T00:00:00Z1",
  ],
  date: [
    "2000-02-29|0001-01-01|2024-08-31Z|2024-07-31-05:00",
    "|1900-02-29|2023-02-29|2024-04-31|2024-09-31|0000-01-01|02024-01-01|+2024-01-01|24-01-01|2024-1-1|2024-00-01|2024-01-00|2024-13-01",
  ],
  time: ["00:00:00|24:00:00|23:59:59.9Z", "|1:00:00|25:00:00|00:60:00|12:00"],
  gYearMonth: ["2024-12|2024-12-05:00", "2024|2024-13|2024-12-05"],
  gYear: ["2024|-2024Z|2024-05:00", "24|0000|2024-05"],
  gMonthDay: ["--02-29|--12-31Z", "--02-30|--04-31|02-28|-02-28"],
  gDay: ["---01|---31+01:00", "---32|---00|--01|01"],
  gMonth: ["--01|--12Z|--12-05:00", "--13|--12--|12"],
  hexBinary: ["|0aFF", "0|0g|0a ff"],
  base64Binary: [
    "|QQ==|QUI=|QUJD|QU JD\nQ Q = =",
    "Q|QQ|QQ=|QR==|QUJ=|Q===|====|QQ==QUJD|QU-D|QQ=A",
  ],
  anyURI: [
    "|a b|https://é.example/%20?q#f|urn:x:y|../a:b|#top|http://[::1]/|?a[]=1|urn:a[1]",
    "%|%2g|a#b#c|:a|1a:b|b:|http://|/a[1]|//[x]/|//[::1]/]",
  ],
  QName: ["x|a:x|xml:lang", "|c:x|a:|:x|a:x:y|1x"],
  language: ["en|de-CH-1996|x-a", "|en_GB|en-|-en|1en|abcdefghi|a-123456789"],
  Name: ["a:b|:|_é", "|1a|a b"],
  NCName: [" a.b-c ", "a:b|-a"],
  NMTOKEN: ["1:-", "|a b|a,"],
  NMTOKENS: ["a| a\n1 ", "| |a ,"],
  IDREFS: ["a b", "|a 1"],
};

for (const [name, [valid, invalid]] of Object.entries(FORMS)) {
  Deno.test(`xs:${name} takes its own forms alone`, () => {
    assertVerdicts(name as BuiltinName, valid.split("|"), invalid.split("|"));
  });
}

Deno.test("an ENTITY or NOTATION must be declared, where declarations are known", () => {
  const context = {
    scope,
    unparsedEntities: new Set(["logo"]),
    notations: new Set(["{urn:a}png"]),
  };
  assert.ok(checkerOf("ENTITIES").accepts("logo logo", context));
  assert.match(
    checkerOf("ENTITIES").check("logo icon", context)!.message,
    /"icon".*no unparsed entity/,
  );
  assert.ok(checkerOf("ENTITY").accepts("icon", { scope }));
  assert.ok(checkerOf("NOTATION").accepts("a:png", context));
  assert.ok(!checkerOf("NOTATION").accepts("b:png", context));
});

Deno.test("no built-in throws on any text, and each can give a valid text's key", () => {
  const text = fc.string({
    unit: fc.constantFrom(
      ..."0012349-+:.TZPYMDSe= \n,aQ%#😀",
      "2024-",
      "00:00",
    ),
  });
  for (const name of Object.keys(BUILTINS) as BuiltinName[]) {
    fc.assert(
      fc.property(text, (value) => {
        const problem = check(name, value);
        if (problem) assert.doesNotMatch(problem.message, /undefined/);
        else {assert.equal(
            typeof checkerOf(name).key(value, { scope }),
            "string",
          );}
      }),
      { seed: 1, numRuns: 300 },
    );
  }
});

Deno.test("every built-in answers on a very long text, in a short message", () => {
  for (const unit of ["1", "a-", "QUJD "]) {
    const text = unit.repeat(300_000 / unit.length);
    for (const name of Object.keys(BUILTINS) as BuiltinName[]) {
      assert.ok((check(name, `${text}!%`)?.message.length ?? 0) < 250, name);
    }
  }
});
