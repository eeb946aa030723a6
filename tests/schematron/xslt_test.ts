import assert from "node:assert/strict";
import { formatNumber } from "../../src/schematron/xslt/format-number.ts";
import { Decimal } from "../../src/xpath/values/decimal.ts";
import { messages, pattern, refusal, say, schema } from "./support.ts";

function withFunction(body, call, attributes = "") {
  return schema(
    pattern("/", say(call)) +
      `<xsl:function name="f:f" ${attributes}><xsl:param name="n" as="xs:integer"/>${body}</xsl:function>`,
  );
}

Deno.test("a function has variables, choices, loops and recursion", async () => {
  const factorial = `<xsl:variable name="rest" select="f:f($n - 1)"/>
    <xsl:choose><xsl:when test="$n lt 2">1</xsl:when>
    <xsl:otherwise><xsl:value-of select="$n * $rest"/></xsl:otherwise></xsl:choose>`;
  assert.deepEqual(
    await messages(withFunction(factorial, "f:f(25)", 'as="xs:integer"')),
    ["15511210043330985984000000"],
  );
  const odd = `<xsl:variable name="all"><xsl:for-each select="1 to $n">
    <xsl:if test=". mod 2 = 1"><f:i at="#{position()}"><xsl:sequence select="., last()"/></f:i></xsl:if>
    </xsl:for-each></xsl:variable><xsl:sequence select="$all/f:i/concat(@at, '=', .)"/>`;
  assert.deepEqual(await messages(withFunction(odd, "f:f(4)")), [
    "#1=1 4 #3=3 4",
  ]);
});

Deno.test("arguments and results are converted, or refused", async () => {
  const text = '<xsl:value-of select="$n = 1"/>';
  assert.deepEqual(
    await messages(
      withFunction(text, "f:f(/a) and not(f:f(2))", 'as="xs:boolean"'),
      "<a>1</a>",
    ),
    ["true"],
  );
  assert.match(
    (await messages(withFunction(text, "f:f('1')")))[0],
    /Argument 1 of f:f\(\) must be xs:integer/,
  );
});

Deno.test("endless recursion and growth are errors", async () => {
  for (const call of ["f:f($n + 1)", "f:f($n * $n)"]) {
    const [message] = await messages(
      withFunction(`<xsl:sequence select="${call}"/>`, "f:f(2)"),
    );
    assert.match(message, /XPDY0130/);
  }
  const circle = schema(
    `<let name="a" value="$b"/><let name="b" value="$a"/>${
      pattern("/", say("$a"))
    }`,
  );
  assert.match((await messages(circle))[0], /depends on itself/);
});

Deno.test("other XSLT is refused by name, even where nothing calls it", async () => {
  assert.match(
    await refusal(withFunction("<xsl:analyze-string/>", "1")),
    /a.sch:2 .*xsl:analyze-string/,
  );
  assert.match(
    await refusal(
      withFunction('<xsl:for-each select="1"><xsl:sort/></xsl:for-each>', "1"),
    ),
    /xsl:sort/,
  );
  assert.match(
    await refusal(withFunction('<xsl:if test="1" use-when="0"/>', "1")),
    /use-when/,
  );
});

Deno.test("key(), current() and generate-id() work together", async () => {
  const rules = schema(
    '<xsl:key name="f:by-id" match="item" use="@id"/>' +
      pattern(
        "ref",
        say(
          "key('f:by-id', @to), generate-id(//item[@id = current()/@to]) = generate-id(key('f:by-id', @to))",
        ),
      ) +
      pattern("item[//ref/@to = current()/@id]", say("'used', @id")),
  );
  const xml = '<a><item id="1">x</item><item id="2">y</item><ref to="2"/></a>';
  assert.deepEqual(await messages(rules, xml), ["used 2", "y true"]);
});

Deno.test("format-number follows its picture", () => {
  for (
    const [number, picture, expected] of [
      [Decimal.parse("1234567.125"), "#,##0.00", "1,234,567.12"],
      [Decimal.parse("0.5"), "#.##", ".5"],
      [0n, "#", "0"],
      [-7n, "000", "-007"],
      [-7n, "0;(0)", "(7)"],
      [0.256, "0.0%", "25.6%"],
      [1e21, "0", "1000000000000000000000"],
      [NaN, "0", "NaN"],
    ]
  ) assert.equal(formatNumber(number, picture), expected);
  assert.throws(() => formatNumber(1n, "0#"), { code: "XTDE1310" });
});
