import assert from "node:assert/strict";
import { svrlReport } from "../../src/schematron/svrl.ts";
import { parseDocument } from "../../src/xpath/mod.ts";
import { show } from "../xpath/support.ts";
import {
  check,
  load,
  messages,
  NAMESPACES,
  pattern,
  refusal,
  say,
  schema,
} from "./support.ts";

const ORDER =
  `<order>\n <line n="1"/>\n <line n="x"/>\n <line n="3"/>\n</order>`;

Deno.test("a failure has the node's place, the rule's id and text, and the rule's place", async () => {
  const rules = schema(
    pattern(
      "line",
      `<assert id="R-1" flag="fatal" diagnostics="d" test="@n != '3'">No <emph><name/></emph>\n 3</assert>`,
      'id="p"',
    ) +
      '<diagnostics><diagnostic id="d">It is <value-of select="@n"/>.</diagnostic></diagnostics>',
  );
  assert.deepEqual((await check(rules, ORDER)).diagnostics, [{
    severity: "error",
    code: "R-1",
    message: "No line 3",
    file: "d.xml",
    line: 4,
    column: 2,
    path: "/order/line[3]",
    hint: "It is 3.",
    related: [{
      message: "The rule stands here",
      file: "a.sch",
      line: 2,
      column: 38,
    }],
    schematron: {
      kind: "failed-assert",
      id: "R-1",
      test: "@n != '3'",
      location: "/order[1]/line[3]",
      flag: "fatal",
      pattern: { id: "p" },
      rule: { context: "line" },
      diagnostics: [{ id: "d", text: "It is 3." }],
    },
  }]);
});

Deno.test("flag and role decide the severity, the assertion's before the rule's", async () => {
  const reports = [
    'flag="fatal"',
    'flag="warning"',
    'role="INFO"',
    'flag="x" role="error"',
    "",
  ]
    .map((attributes) => `<report test="1" ${attributes}/>`).join("");
  const rules = schema(
    `<pattern><rule context="/" role="warn">${reports}</rule></pattern>${
      pattern("a", say("1"))
    }`,
  );
  const { diagnostics } = await check(rules, "<a/>");
  assert.equal(
    diagnostics.map(({ severity }) => severity).join(),
    "error,warning,warning,error,warning,error",
  );
});

Deno.test("warnings never crowd out an error", async () => {
  const rules = schema(
    pattern(
      "line",
      '<report test="1" role="warning"/><report id="E" test="@n = \'3\'"/>',
    ),
  );
  const { diagnostics } = await check(rules, ORDER, { limit: 1 });
  assert.deepEqual(diagnostics.map(({ code }) => code), [
    "successful-report",
    "E",
    "too-many-errors",
  ]);
});

Deno.test("in a pattern only the first matching rule fires", async () => {
  const rules = schema(
    `<pattern><rule context="order/line[2]">${
      say("'first'")
    }</rule><rule context="line | @n[. = '3']">${
      say("name()")
    }</rule></pattern>`,
  );
  assert.deepEqual(await messages(rules, ORDER), [
    "line",
    "first",
    "line",
    "n",
  ]);
});

Deno.test("an XPath error is a diagnostic, and the other rules still run", async () => {
  const rules = schema(
    pattern(
      "line",
      '\n<let name="n" value="xs:int(@n)"/><let name="unused" value="error()"/>\n<report id="R" test="$n = 3">three</report>',
    ) +
      pattern("line[@n = 1]", say("'one'")),
  );
  const { diagnostics } = await check(rules, ORDER);
  assert.deepEqual(
    diagnostics.map(({ line, severity, message }) =>
      `${line} ${severity} ${message}`
    ),
    [
      "2 error one",
      '3 error The rule R could not be checked: "x" is not a valid xs:int (FORG0001)',
      "4 error three",
    ],
  );
  assert.deepEqual(diagnostics[1].related.map(({ line }) => line), [4, 3]);
});

Deno.test("an error in a context leaves the node to the next rule", async () => {
  const rules = schema(`<pattern><rule context="line[@n > 0]"/>
    <rule context="line">${say("@n")}</rule></pattern>`);
  assert.deepEqual(await messages(rules, ORDER), ["x"]);
});

Deno.test("of the errors in a context only a missing document is told, and once", async () => {
  const severities = async (context, earlier = "none") => {
    const rules = schema(`<let name="sum" value="sum(//@n)"/>
      <pattern><rule context="${earlier}"/><rule context="${context}">${
      say("@n")
    }</rule></pattern>`);
    const { diagnostics } = await check(rules, ORDER);
    return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  };
  assert.deepEqual(await severities("line[$sum > 0]"), []);
  assert.deepEqual(await severities("line[doc('gone.xml')]", "line"), []);
  assert.deepEqual(await severities("line[@n = doc('gone.xml')//n]"), [
    "warning xpath-error",
  ]);
});

Deno.test("an assertion on a name that the document lacks gives what XPath gives", async () => {
  const tests = [
    ...[
      "b",
      "a/b",
      "//@k",
      "(a | b)/c",
      "b | a",
      "b[error()]",
      "a[error()]/b",
      "a/name()",
    ]
      .flatMap((
        path,
      ) => [
        path,
        `not(${path})`,
        `empty(${path})`,
        `exists(${path})`,
        `count(${path}) le 1`,
        `count(${path}) > 0`,
      ]),
    ...[
      "not(b) or error()",
      "b or a",
      "b and error()",
      "not(b) and not(a)",
      "count(b) = 1",
      "not(b) and error()",
    ],
  ];
  const outcomes = async (wrap) => {
    const content = tests.map((test, n) =>
      `<assert id="a${n}" test="${wrap(test)}"/><report id="r${n}" test="${
        wrap(test)
      }"/>`
    );
    const { diagnostics } = await check(
      schema(pattern("/", content.join(""))),
      "<a/>",
    );
    return diagnostics.map(({ code }) => code);
  };
  assert.deepEqual(
    await outcomes((test) => test),
    await outcomes((test) => `boolean(${test})`),
  );
});

Deno.test("includes, abstract patterns and abstract rules are expanded", async () => {
  const files = {
    "parts/p.sch":
      `<pattern ${NAMESPACES} abstract="true" id="t"><rule context="$row"><extends rule="base"/>
      <extends href="r.sch"/><report test="$row_test">$word.</report></rule></pattern>`,
    "parts/r.sch": `<rule ${NAMESPACES}>${say("doc('codes.xml')")}</rule>`,
    "codes.xml": "<c>beside the main file</c>",
  };
  const rules = schema(`<include href="parts/p.sch"/>
    <pattern><rule abstract="true" id="base">${say("'base'")}</rule></pattern>
    <pattern is-a="t"><param name="row " value="a"/><param name="row_test" value="not(b)"/><param name="word" value="Empty"/></pattern>`);
  const expected = ["base", "beside the main file", "Empty."];
  assert.deepEqual(await messages(rules, "<a/>", { files }), expected);
  const roots = ["parts/p.sch", "a.sch", "codes.xml"];
  assert.deepEqual(await messages(rules, "<a/>", { files, roots }), expected);
});

Deno.test("a phase chooses the patterns, and its variables hide the schema's", async () => {
  const rules = schema(
    `<let name="v" value="$w"/><let name="w" value="name(*)"/>
    <phase id="one"><active pattern="p"/></phase>
    <phase id="two"><let name="v" value="'two'"/><active pattern="q"/></phase>
    ${pattern("/", say("'p', $v"), 'id="p"')}${
      pattern("/", say("'q', $v"), 'id="q"')
    }`,
    'queryBinding="xslt2" defaultPhase="one"',
  );
  assert.deepEqual(await messages(rules), ["p a"]);
  assert.deepEqual(await messages(rules, "<a/>", { phase: "two" }), ["q two"]);
  assert.deepEqual(await messages(rules, "<a/>", { phase: "#ALL" }), [
    "p a",
    "q a",
  ]);
  assert.match(
    await refusal(rules, { phase: "twoo" }),
    /unknown-phase.*Did you mean "two"/,
  );
});

Deno.test("the xslt binding is XPath 1.0's", async () => {
  const content = pattern(
    "order",
    say("line/@n") + say("line/@n * 2000000") + say("'10' > '9'"),
  );
  assert.deepEqual(await messages(schema(content, ""), ORDER), [
    "1",
    "2000000",
    "true",
  ]);
});

Deno.test("rules embedded in an XSD and its includes run", async () => {
  const xsd = (content) =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${NAMESPACES}>${content}</xs:schema>`;
  const appinfo = (content) =>
    `<xs:annotation><xs:appinfo>${content}</xs:appinfo></xs:annotation>`;
  const main = xsd(
    appinfo('<ns prefix="o" uri="urn:o"/>') +
      '<xs:include schemaLocation="b.xsd"/>',
  );
  const files = {
    "b.xsd": xsd(
      `<xs:element name="a">${
        appinfo(pattern("o:a", say("'found'")))
      }</xs:element>`,
    ),
  };
  assert.deepEqual(await messages(main, '<a xmlns="urn:o"/>', { files }), [
    "found",
  ]);
  assert.match(await refusal(xsd("")), /has no Schematron rules/);
});

Deno.test("documents that the checked one names are read through the loader", async () => {
  const rules = schema(
    pattern(
      "a",
      say("document(document(@href)/b/@href), doc-available('no.xml')") +
        say("doc(@remote)"),
    ),
  );
  const files = { "x/b.xml": '<b href="c.xml"/>', "x/c.xml": "<c>end</c>" };
  const found = await messages(
    rules,
    '<a href="x/b.xml" remote="http://example.org/a"/>',
    { files },
  );
  assert.equal(found[0], "end false");
  assert.match(found[1], /is not fetched \(FODC0002\)/);
});

const REFUSALS = [
  [
    pattern("a", '<assert test="1 +"/>'),
    /a.sch:2 bad-xpath: Expected .* \(XPST0003\)/,
  ],
  [
    pattern("a", '<assert test="q:b"/>'),
    /prefix q is not declared.*<ns prefix/,
  ],
  [
    pattern("a", '<let name="sum" value="1"/><assert test="$sun"/>'),
    /Did you mean "sum"/,
  ],
  [pattern("a = 1", ""), /not a pattern of nodes/],
  [pattern("a", "<asert/>"), /Did you mean "assert"/],
  [pattern("a", '<assert xmlns="" test="1"/>'), /in no namespace/],
  [
    pattern("a", '<let name="x" value="1"/><let name="x" value="1"/>'),
    /declared twice/,
  ],
  [pattern("a", say("key('k', 1)")), /no key "k"/],
  [pattern("a", say("unparsed-text('a')")), /no function unparsed-text/],
  [
    '<pattern><rule context="a" visit-each="b"/></pattern>',
    /visit-each is not supported/,
  ],
  ['<pattern is-a="t"/>', /no abstract pattern "t"/],
  ['<include href="a.sch"/>', /includes itself/],
  ['<include href="no.sch"/>', /a.sch:2 missing-document/],
  [
    '<pattern><rule abstract="true" id="r"><extends rule="r"/></rule><rule context="a"><extends rule="r"/></rule></pattern>',
    /extends itself/,
  ],
  ['<xsl:template match="a"/>', /unsupported-rules: xsl:template/],
  ["", /no pattern to run/],
];

Deno.test("a fault in the rules is refused at its place when they load", async () => {
  for (const [content, expected] of REFUSALS) {
    assert.match(await refusal(schema(content)), expected);
  }
  assert.match(
    await refusal(schema("", 'queryBinding="xquery"')),
    /"xquery" is not supported/,
  );
  assert.match(
    await refusal(`<pattern ${NAMESPACES}/>`),
    /Name the file that includes it/,
  );
});

Deno.test("a reference to no diagnostic or pattern is a warning, but an empty phase is refused", async () => {
  const rules = schema(
    `<phase id="one"><active pattern="p"/><active pattern="q"/></phase><phase id="none"/>
    ${pattern("a", '<assert test="0" diagnostics="d"/>', 'id="p"')}`,
  );
  const { warnings } = await load(rules, { phase: "one" });
  assert.deepEqual(warnings.map(({ message }) => message), [
    'There is no pattern "q"',
    'There is no diagnostic "d"',
  ]);
  assert.match(
    await refusal(rules, { phase: "none" }),
    /"none" has no pattern to run/,
  );
});

Deno.test("SVRL has each fired rule, and faults that are no rule's", async () => {
  const rules = schema(
    pattern(
      "line",
      '<assert id="R" test="@n != \'x\'">a &lt; b</assert>',
      'id="p"',
    ),
  );
  const { diagnostics, traces } = await check(rules, ORDER);
  const other = { severity: "error", code: "invalid-value", message: "\u0001" };
  const report = parseDocument(
    svrlReport([{ diagnostics: [...diagnostics, other], traces }]),
  );
  assert.equal(
    show(
      "//*:active-pattern/@id, count(//*:fired-rule[@context = 'line'])",
      report,
    ),
    "p jaxb 3",
  );
  assert.equal(
    show("//*:failed-assert/(string(@id), string(*:text))", report),
    "R a < b invalid-value \ufffd",
  );
  assert.equal(
    show(
      `${show("//*[@id = 'R']/@location", report)}/@n`,
      parseDocument(ORDER),
    ),
    "x",
  );
});
