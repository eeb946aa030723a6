import assert from "node:assert/strict";
import * as fc from "fast-check";
import {
  isJavaIdentifier,
  isQualifiedName,
  isTypeName,
} from "../../src/binding/names/identifiers.ts";
import { packageOfNamespace } from "../../src/binding/names/packages.ts";
import { pluralOf } from "../../src/binding/names/plural.ts";
import { NameRules } from "../../src/binding/names/rules.ts";

function formsOf(rules: NameRules, name: string) {
  return [
    rules.propertyName(name),
    rules.variableName(name),
    rules.constantName(name),
  ].join(" ");
}

Deno.test("XML names split into words as in xjc", () => {
  const expected = {
    "purchase-order": "PurchaseOrder purchaseOrder PURCHASE_ORDER",
    "XMLName": "XMLName xmlName XML_NAME",
    "name2you": "Name2You name2You NAME_2_YOU",
    "_a__b.c:d": "ABCD aBCD A_B_C_D",
    "class": "Clazz class CLASS",
    "a b": "A_0020B a_0020B A__0020_B",
    "größe中a": "Größe中A größe中A GRÖSSE_中_A",
    "-": "  ",
  };
  for (const [name, forms] of Object.entries(expected)) {
    assert.equal(formsOf(new NameRules(), name), forms);
  }
});

Deno.test("a name of letters alone gives what its words give", () => {
  const rules = new NameRules();
  fc.assert(
    fc.property(fc.stringMatching(/^[abXY]{1,8}$/), (name) => {
      // A separator at the end changes no word, but takes the general way.
      assert.equal(formsOf(rules, name), formsOf(rules, `${name}-`));
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("asCharInWord keeps underscores as words of their own", () => {
  assert.equal(
    formsOf(new NameRules("asCharInWord"), "a_b-c"),
    "A_BC a_BC A___B_C",
  );
});

Deno.test("namespaces become packages", () => {
  const expected = {
    "http://www.example.com/go/espeak.xsd": "com.example.go.espeak",
    "https://example.com/a": "com.example.a",
    "urn:oasis-open.org:names:Class:2.0": "org.open.oasis.names._class._2",
    "http://my-site.org/a-b/": "org.my_site.a_b",
    "ftp://a.b/c": "ftp.a_b.c",
    "": undefined,
  };
  for (const [namespace, name] of Object.entries(expected)) {
    assert.equal(packageOfNamespace(namespace), name);
  }
  assert.equal(
    packageOfNamespace("https://example.com/a", "javax"),
    "https.example_com.a",
  );
});

Deno.test("any namespace gives a legal package or none", () => {
  fc.assert(
    fc.property(fc.oneof(fc.webUrl(), fc.string()), (namespace) => {
      const name = packageOfNamespace(namespace);
      return name === undefined || isQualifiedName(name);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("plurals are xjc's", () => {
  const pairs =
    "Item Items,Key Keies,Status Statuses,Index Indices,Plan Plen," +
    "GrandChild Grandchildren,URL URLS,Items Items,Datum Data,Leaf Leaves,État État";
  for (const [one, many] of pairs.split(",").map((pair) => pair.split(" "))) {
    assert.equal(pluralOf(one), many);
  }
  assert.equal(pluralOf("Checksum"), "Checksums");
  assert.equal(pluralOf("Checksum", "javax"), "Checksa");
});

Deno.test("Java's names are told from other text", () => {
  assert.deepEqual(
    ["a", "é1", "$", "1a", "class", "_", "a-b", ""].filter(isJavaIdentifier),
    ["a", "é1", "$"],
  );
  const types = ["int", "byte[]", "a.B<c.D, e.F<? extends G>>", "a.B<?>[]"];
  const others = ["", "a.B<", "a.B<>", "a b", "a.B; int x", "a.class", "a<b>c"];
  assert.deepEqual([...types, ...others].filter(isTypeName), types);
});
