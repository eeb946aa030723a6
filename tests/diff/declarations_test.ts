import assert from "node:assert/strict";
import {
  element,
  MANY,
  OPTIONAL,
  restriction,
  sequence,
} from "../sample/support.ts";
import { root, xsd, xsdIn } from "../support/bound.ts";
import { assertVerdicts, changesOf, linesOf } from "./support.ts";

const attribute = (name, rest = "") => `<xs:attribute name="${name}" ${rest}/>`;
const any = (process, rest = "") =>
  sequence(`<xs:any processContents="${process}" ${rest}/>`);
const anyAttribute = (process, rest = "") =>
  `<xs:anyAttribute processContents="${process}" ${rest}/>`;
const extension = (name, base, content = "") =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}">${content}</xs:extension></xs:complexContent></xs:complexType>`;

Deno.test("the table of small changes", () => {
  const table = Deno.readTextFileSync(
    new URL("./changes.jsonl", import.meta.url),
  );
  const effect = (proof) => proof ? "breaking" : "safe";
  return assertVerdicts(
    table.trim().split("\n").map((line) => JSON.parse(line))
      .map((
        row,
      ) => [row.old, row.new, `${effect(row.lost)} ${effect(row.gained)}`]),
  );
});

Deno.test("attributes and wildcards", () =>
  assertVerdicts([
    [attribute("a"), "", "breaking safe"],
    [attribute("a"), attribute("a", 'fixed="1"'), "breaking safe"],
    [attribute("a"), anyAttribute("skip"), "safe breaking"],
    [
      anyAttribute("lax"),
      attribute("a", 'type="xs:int"') + anyAttribute("lax"),
      "breaking safe",
    ],
    [anyAttribute("lax"), attribute("a") + anyAttribute("lax"), "safe safe"],
    [anyAttribute("lax"), anyAttribute("strict"), "breaking safe"],
    [
      anyAttribute("skip"),
      anyAttribute("skip", 'namespace="urn:a"'),
      "breaking safe",
    ],
    [any("lax"), any("strict"), "breaking safe"],
    [any("skip"), any("lax"), "breaking safe"],
    [
      any("strict", 'namespace="urn:a urn:b"'),
      any("strict", 'namespace="urn:b"'),
      "breaking safe",
    ],
    [any("lax", 'namespace="##other"'), any("lax"), "safe breaking"],
    [any("lax"), sequence(element("a")), "breaking safe"],
    [any("lax", OPTIONAL), any("lax", `${OPTIONAL} ${MANY}`), "safe breaking"],
  ], (content) => root(content)));

Deno.test("a new global declaration breaks what a lax wildcard let pass", async () => {
  const open = root(any("lax", OPTIONAL) + anyAttribute("lax"));
  await assertVerdicts([
    [open, open + element("s", "", "xs:int"), "breaking breaking"],
    [open, open + attribute("a", 'type="xs:int"'), "breaking safe"],
    [
      open + attribute("a", 'type="xs:long"'),
      open + attribute("a", 'type="xs:int"'),
      "breaking safe",
    ],
    [root(any("skip")), root(any("skip")) + element("s"), "safe breaking"],
  ]);
});

Deno.test("kinds of content, and what xsi:type may name", () => {
  const children = sequence(element("a"));
  const family = (rest = "", own = "") =>
    `${element("r", rest, "B")}<xs:complexType name="B" ${own}/>${
      extension("D", "B", children)
    }`;
  const text = (attributes) =>
    root(
      `<xs:simpleContent><xs:extension base="xs:int">${attributes}</xs:extension></xs:simpleContent>`,
    );
  return assertVerdicts([
    [root(children, 'mixed="true"'), root(children), "breaking safe"],
    [root("", 'mixed="true"'), element("r"), "safe safe"],
    [root(""), element("r"), "safe breaking"],
    [element("r", "", "xs:int"), text(""), "safe safe"],
    [element("r", "", "xs:int"), text(attribute("a")), "safe breaking"],
    [element("r"), root(children), "breaking breaking"],
    ['<xs:element name="r"/>', root(children), "breaking safe"],
    ['<xs:element name="r"/>', element("r"), "breaking safe"],
    [element("r"), element("r", 'abstract="true"'), "breaking safe"],
    [family(), family("", 'abstract="true"'), "breaking safe"],
    [family(), family('block="extension"'), "breaking safe"],
    [family(), family().replace("xs:string", "xs:int"), "breaking safe"],
    [family(), family().replaceAll('"B"', '"Base"'), "safe safe"],
    [
      root(sequence(element("a", "", "D"))) +
      `<xs:complexType name="B">${children}</xs:complexType>${
        extension("D", "B", sequence(element("b")))
      }`,
      root(sequence(element("a", "", "D"))) +
      `<xs:complexType name="D">${
        sequence(element("a"), element("b"))
      }</xs:complexType>`,
      "safe safe",
    ],
  ]);
});

Deno.test("identity constraints", () => {
  const constraint = (kind, selector, ...fields) =>
    `<xs:${kind} name="${kind}" ${
      kind === "keyref" ? 'refer="key"' : ""
    }><xs:selector xpath="${selector}"/>${
      fields.map((it) => `<xs:field xpath="${it}"/>`).join("")
    }</xs:${kind}>`;
  const schema = ([constraints, type = "string"]) =>
    `<xs:element name="r"><xs:complexType>${
      sequence(
        `<xs:element name="g" ${MANY}><xs:complexType>${
          sequence(element("n", OPTIONAL, "N"))
        }</xs:complexType></xs:element>`,
      )
    }</xs:complexType>${constraints}</xs:element>
    <xs:complexType name="N">${sequence(element("v", OPTIONAL))}
      ${attribute("a", `type="xs:${type}"`)}${attribute("b")}</xs:complexType>`;
  const key = constraint("key", "g/n", "@a");
  const unique = constraint("unique", "g/n", "@a");
  return assertVerdicts([
    [[""], [constraint("unique", ".//n", "v")], "breaking safe"],
    [[unique], [key], "breaking safe"],
    [[unique], [unique.replace('name="unique"', 'name="other"')], "safe safe"],
    [[constraint("key", "g/n", "@a", "@b")], [key], "breaking breaking"],
    [[key], [key + constraint("keyref", "g/n", "@b")], "breaking safe"],
    [[""], [constraint("unique", "absent", "@a")], "undecided safe"],
    [[unique], [unique, "token"], "breaking undecided"],
  ], schema);
});

Deno.test("what XSD 1.1 adds is proved or undecided, and never safe on a guess", () => {
  const asserting = (...tests) =>
    root(
      attribute("n", 'type="xs:int" use="required"') +
        tests.map((it) => `<xs:assert test="${it}"/>`).join(""),
    );
  const mark =
    '<xs:complexType name="Mark"><xs:assert test="true()"/></xs:complexType>';
  const undefinedOnly = root(anyAttribute("skip", 'notQName="##defined"'));
  const open = (mode) =>
    root(
      `<xs:openContent mode="${mode}"><xs:any namespace="##other" processContents="skip"/></xs:openContent>${
        sequence(element("a"))
      }`,
    );
  const alternative = (test, type) =>
    `<xs:element name="r" type="B"><xs:alternative test="${test}" type="D"/></xs:element>
    <xs:complexType name="B">${attribute("k")}</xs:complexType>${
      extension("D", "B", sequence(element("a", "", type)))
    }`;
  const simple = (base, facets) =>
    `<xs:element name="r">${restriction(base, facets)}</xs:element>`;
  return assertVerdicts([
    [asserting(), asserting("@n lt 500"), "breaking safe"],
    [asserting("@n lt 500"), asserting("@n  lt\n500"), "safe safe"],
    [asserting("@n lt 500"), asserting("@n lt 400"), "breaking undecided"],
    [asserting("@n lt 500"), asserting("500 gt @n"), "undecided undecided"],
    [open("interleave"), open("suffix"), "breaking safe"],
    [open("suffix"), root(sequence(element("a"))), "breaking safe"],
    [root(any("skip")), root(any("skip", 'notQName="x"')), "breaking safe"],
    [undefinedOnly, undefinedOnly + attribute("a"), "breaking safe"],
    [
      root(any("skip")),
      root(any("skip", 'notQName="##defined"')),
      "breaking safe",
    ],
    [
      alternative("@k = 'a'", "xs:long"),
      alternative("@k = 'a'", "xs:int"),
      "breaking safe",
    ],
    [
      alternative("@k = 'a'", "xs:int"),
      alternative("@k = 'b'", "xs:int"),
      "breaking breaking",
    ],
    [
      simple("date", {}),
      simple("date", { explicitTimezone: "required" }),
      "breaking safe",
    ],
    [
      simple("int", {}),
      simple("int", { assertion: "$value ne 4711" }),
      "breaking safe",
    ],
    [
      simple("int", {}),
      simple("int", { assertion: "$value = $value" }),
      "undecided safe",
    ],
  ], (body) => body + mark);
});

Deno.test("a new namespace is said once, and the rest is compared", async () => {
  const body = (type) => root(sequence(element("a", "", type), element("b")));
  const after = { "a.xsd": xsdIn("urn:v2", body("xs:int")) };
  for (
    const before of [xsdIn("urn:v1", body("xs:long")), xsd(body("xs:long"))]
  ) {
    const changes = await changesOf({ "a.xsd": before }, after);
    assert.deepEqual(
      changes.map((it) => `${it.oldDocuments} ${it.code} ${it.path}`),
      [
        "breaking namespace-changed /",
        "breaking value-changed /r/a",
      ],
    );
  }
});

Deno.test("a change in a base type is listed once, and one that no document reaches not at all", async () => {
  const schema = (rest) =>
    root(sequence(element("x", "", "X"), element("y", "", "Y"))) +
    `<xs:complexType name="B">${attribute("a", rest)}</xs:complexType>` +
    `<xs:complexType name="Unused">${attribute("u", rest)}</xs:complexType>` +
    extension("X", "B") + extension("Y", "B");
  const changes = await changesOf(schema(""), schema('use="required"'));
  assert.deepEqual(linesOf(changes), [
    "breaking /r/x/@a: The attribute a is now required",
  ]);
  assert.deepEqual(changes[0].otherPaths, ["/r/y/@a"]);
});

Deno.test("a key's field must keep a simple value that cannot be nil", () =>
  assertVerdicts(
    [
      ['type="xs:string"', "", "breaking undecided"],
      [
        'type="xs:string"',
        'type="xs:string" nillable="true"',
        "breaking undecided",
      ],
    ],
    (rest) =>
      `<xs:element name="r"><xs:complexType>${
        sequence(`<xs:element name="k" ${OPTIONAL} ${rest}/>`)
      }</xs:complexType>
      <xs:key name="key"><xs:selector xpath="k"/><xs:field xpath="."/></xs:key></xs:element>`,
  ));
