import assert from "node:assert/strict";
import { checkerOf } from "../../src/datatypes/checker.ts";
import { XSD_NAMESPACE } from "../../src/xml/names.ts";
import { NamespaceScope } from "../../src/xml/scope.ts";
import {
  asRoot,
  BUILTIN_TYPES,
  derivedType,
  parseDocument,
  typedValueOf,
} from "../../src/xpath/mod.ts";
import { parse, SHOP, show } from "./support.ts";

function table(name, cases, options = {}) {
  Deno.test(name, () => {
    for (const [text, expected] of Object.entries(cases)) {
      assert.equal(show(text, SHOP, options), expected, text);
    }
  });
}

table("decimals and integers are exact at any size", {
  "1.1 + 2.2 = 3.3": "true",
  "sum(//line/xs:decimal(@price)) eq xs:decimal(//total)": "true",
  "xs:integer('370400440532013000131489') mod 97": "1",
  "99999999999999999999 * 99999999999999999999":
    "9999999999999999999800000000000000000001",
  "1 div 3, 10 div 4, 7 idiv -2, -7.5 mod 2":
    "0.333333333333333333 2.5 -3 -1.5",
  "round(2.5), round(-2.5), round-half-to-even(0.125, 2), floor(-0.1)":
    "3 -2 0.12 -1",
  "xs:decimal(' -.50 '), xs:decimal(0.5e0)": "-0.5 0.5",
  "1 div 0": "FOAR0001",
});

table("doubles and floats are written as the specification says", {
  "1e6, 999999e0, 1e-7, -0e0, 1e0 div 0, xs:float(0.1)":
    "1.0E6 999999 1.0E-7 -0 INF 0.1",
  "//line[1]/@price + 1 instance of xs:double": "XPTY0004",
  "(//line[1]/@price + 1) instance of xs:double": "true",
});

table("paths give nodes in document order", {
  "//line/@id": "a b",
  "(//total | //line[1])/name()": "line total",
  "//line[last()]/preceding-sibling::line[1]/@id": "b",
  "//p:note/ancestor::*[2]/name(), //*:note/preceding::line/@id": "shop a",
  "//line[@price > 2][1]/@id, (//@price)[position() > 1]": "b 2.20 10",
  "//comment(), /processing-instruction(style), //line/text()":
    "open a one two",
  "//line[2]/@id/following::*/name()": "p:note line total",
  "count(//line except //line[@id]), count(/shop/namespace::*)": "1 2",
  "id('c x')/@price, //total/lang('en')": "10 true",
  "/shop/(1, line)": "XPTY0018",
});

table("dates and durations have their arithmetic", {
  "xs:date('2024-01-31') + xs:yearMonthDuration('P1M')": "2024-02-29",
  "xs:date('2024-03-01') - xs:date('2023-03-01')": "P366D",
  "xs:dateTime('1999-12-31T24:00:00')": "2000-01-01T00:00:00",
  "xs:time('12:00:00+02:00') eq xs:time('10:00:00')": "true",
  "'2023-02-29' castable as xs:date": "false",
  "year-from-date(current-date())": `${new Date().getUTCFullYear()}`,
});

table("strings count code points", {
  "string-length('a😀'), substring('😀ab', 2, 1), translate('a😀', '😀', 'b')":
    "2 a ab",
  "'😀' gt '\uffee'": "true",
  "replace('a1b22', '(\\d+)', '<$1>'), tokenize('a, b', ',\\s*')":
    "a<1>b<22> a b",
  "matches('US$', '^[A-Z-[T]]{2}\\$$'), matches('abab', '^(ab)\\1$')":
    "true true",
  "replace('a', 'x?', '')": "FORX0003",
  "matches('a', '(')": "FORX0002",
});

table("errors have the specification's codes", {
  "//line/@price * 2": "XPTY0004",
  "xs:integer('1.5')": "FORG0001",
  "//line = 1": "FORG0001",
  "boolean((1, 2))": "FORG0006",
  "$x": "XPST0008",
  "q:a": "XPST0081",
  "count()": "XPST0017",
  "1 = 2 = 3": "XPST0003",
  "doc('a.xml')": "FODC0005",
  "doc('http://example.org/a.xml')": "FODC0002",
}, { baseUri: "urn:nowhere" });

table("compatibility mode converts as XPath 1.0 does", {
  "//line/@price * 10, string(//line), '10' > '9', 'x' + 1": "11 one true NaN",
  "//missing = false(), concat(//@id, 1), substring(12345, '2', 2)":
    "true a1 23",
}, { isCompatible: true });

table("size and depth are bounded", {
  "count(1 to 100000000000)": "XPDY0130",
  [`${"(".repeat(5000)}1${")".repeat(5000)}`]: "XPDY0130",
  [`1${" + 1".repeat(5000)}`]: "XPDY0130",
  [`false()${" or false()".repeat(5000)}`]: "false",
  [`matches('${"a".repeat(200)}', '^(a+)+b')`]: "false",
});

Deno.test("a static error has its offset and a hint", () => {
  assert.throws(() => parse("1 + cont(a)"), {
    offset: 4,
    hint: 'Did you mean "count"?',
  });
  assert.throws(() => parse("a || b"), { code: "XPST0003", hint: /XPath 3/ });
});

Deno.test("nodes carry typed values, and an element can stand as a root", () => {
  const list = parseDocument("<a><list>1 20 3</list></a>").tree.nodeAt(2);
  const context = { scope: NamespaceScope.ROOT };
  list.annotation = {
    value: typedValueOf(checkerOf({ item: "int" }), "1 20 3", context),
  };
  assert.equal(show("max(.), data(.)[1] instance of xs:int", list), "20 true");
  assert.equal(asRoot(list, () => show("count(..)", list)), "0");
  assert.equal(asRoot(list, () => show("/", list)), "XPDY0050");
  assert.equal(show("count(..)", list), "1");
});

Deno.test("a host's type checks its facets in a cast", () => {
  const base = BUILTIN_TYPES.get(`{${XSD_NAMESPACE}}int`);
  const small = derivedType(
    "p:small",
    base,
    checkerOf({ base: "int", maxInclusive: "9" }),
  );
  const options = {
    schemaType: (name) => name === "{urn:p}small" ? small : undefined,
  };
  const text = "p:small(9) instance of xs:long, 10 castable as p:small";
  assert.equal(show(text, SHOP, options), "true false");
});
