import assert from "node:assert/strict";
import { parseXPath } from "../../src/xpath/mod.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { childrenSeenBy } from "../../src/validator/xpath-tests/reach.ts";
import { grammarOf, root, verdicts } from "./support.ts";

const FAILED = "assertion-failed";
const attribute = (name: string, type: string, more = "") =>
  `<xs:attribute name="${name}" type="xs:${type}" ${more}/>`;
const test = (xpath: string, more = "") =>
  `<xs:assert test="${xpath}" ${more}/>`;
const RANGE = attribute("low", "int") +
  attribute("high", "int", 'default="10"');
const LINES =
  '<xs:sequence><xs:element name="line" type="xs:decimal" maxOccurs="unbounded"/>' +
  '<xs:element name="total" type="xs:decimal"/></xs:sequence>';

verdicts(
  "assertions see typed attributes and defaults",
  root(RANGE + test("@low le @high")),
  [
    ['<r low="9"/>'],
    ['<r low="11"/>', FAILED],
    ['<r low="nine"/>', "invalid-value"],
  ],
);

verdicts(
  "sums of children are exact",
  root(LINES + test("sum(line) eq total")),
  [
    ["<r> <line>1.1</line><line>2.2</line><total>3.30</total></r>"],
    ["<r><line>1</line><total>2</total></r>", FAILED],
  ],
);

verdicts(
  "an inner element is the root for its own assertions, and outer ones still run",
  root(
    `<xs:sequence><xs:element name="e"><xs:complexType>${RANGE}${
      test("empty(..) and @low le @high")
    }</xs:complexType></xs:element></xs:sequence>` +
      test("e/@low lt 100"),
  ),
  [['<r><e low="1"/></r>'], ['<r><e low="11"/></r>', FAILED], [
    '<r><e low="100"/></r>',
    FAILED,
    FAILED,
  ]],
);

verdicts(
  "a derived type keeps its base's assertions, and $value is typed",
  `<xs:complexType name="B"><xs:simpleContent><xs:extension base="xs:int">${
    test("$value gt 1")
  }</xs:extension></xs:simpleContent></xs:complexType>` +
    root(
      `<xs:simpleContent><xs:extension base="B">${
        test("$value lt 10")
      }</xs:extension></xs:simpleContent>`,
    ),
  [["<r>2</r>"], ["<r>1</r>", FAILED], ["<r>10</r>", FAILED]],
);

verdicts(
  "an assertion facet decides among the members of a union, for each item",
  '<xs:simpleType name="Even"><xs:restriction base="xs:int"><xs:assertion test="$value mod 2 = 0"/></xs:restriction></xs:simpleType>' +
    '<xs:element name="r"><xs:simpleType><xs:restriction><xs:simpleType><xs:list><xs:simpleType><xs:union memberTypes="Even xs:boolean"/></xs:simpleType></xs:list></xs:simpleType>' +
    '<xs:assertion test="count($value) lt 3"/></xs:restriction></xs:simpleType></xs:element>',
  [["<r>4 1</r>"], ["<r>3</r>", "invalid-value"], [
    "<r>2 2 2</r>",
    "invalid-value",
  ]],
);

const TEXTS = ["int", "date"].map((type) =>
  `<xs:complexType name="${type}"><xs:simpleContent><xs:extension base="xs:${type}">${
    attribute("kind", "string")
  }</xs:extension></xs:simpleContent></xs:complexType>`
).join("");

verdicts(
  "alternatives choose by own and inherited attributes",
  TEXTS + root(
    '<xs:sequence><xs:element name="v"><xs:alternative test="@kind = 1" type="int"/>' +
      `<xs:alternative test="@kind = 'day'" type="date"/><xs:alternative type="xs:error"/></xs:element></xs:sequence>` +
      attribute("kind", "string", 'inheritable="true"'),
  ),
  [
    ['<r kind="1"><v>5</v></r>'],
    ['<r kind="1"><v kind="day">2020-01-01</v></r>'],
    ['<r kind="day"><v>5</v></r>', "invalid-value"],
    ['<r kind="day"><v xsi:type="int">5</v></r>', "type-not-derived"],
    ["<r><v>5</v></r>", "no-type-alternative"],
  ],
);

async function messageOf(body: string, xml: string) {
  const [found, ...others] = await validateDocument(await grammarOf(body), xml);
  assert.deepEqual(others, []);
  assert.equal(found.related![0].file, "s.xsd");
  return found.message;
}

Deno.test("a failure shows the test and the values that it looked at", async () => {
  assert.equal(
    await messageOf(
      root(LINES + test("sum(line) eq total or @waived")),
      "<r><line>1</line><line>2</line><total>4</total></r>",
    ),
    '<r> fails the assertion `sum(line) eq total or @waived`, where sum(line) is 3, total is "4", @waived is absent',
  );
  assert.match(
    await messageOf(root(RANGE + test("1 idiv @low")), '<r low="0"/>'),
    /@low is "0": .*FOAR0001/,
  );
});

Deno.test("a failure shows the author's message", async () => {
  for (
    const assertion of [
      test(
        "@low le @high",
        'xmlns:x="http://xerces.apache.org" x:message="Too low"',
      ),
      test(
        "@low le @high",
        'xmlns:s="http://saxon.sf.net/" s:message="Too low"',
      ),
      '<xs:assert test="@low le @high"><xs:annotation><xs:documentation>Too\n low</xs:documentation></xs:annotation></xs:assert>',
    ]
  ) {
    assert.equal(
      await messageOf(root(RANGE + assertion), '<r low="11"/>'),
      '<r> fails an assertion: Too low (assertion `@low le @high`, where @low is "11", @high is "10")',
    );
  }
});

Deno.test("only the children that a test can see are kept", () => {
  const seenBy = (xpath: string) =>
    childrenSeenBy([parseXPath(xpath, { namespace: () => undefined })]);
  assert.deepEqual(seenBy("@a = 1"), new Set());
  assert.deepEqual(seenBy("head/@n = 1"), new Set(["head"]));
  for (
    const xpath of [
      "string-length() > 1",
      "count(*)",
      ".//a",
      "a/following-sibling::b",
      "root(a)",
      "id('x')",
      "text()",
    ]
  ) {
    assert.equal(seenBy(xpath), undefined, xpath);
  }
});
