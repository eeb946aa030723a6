// That a validator then agrees with the schema is checked by tools/parity.
import assert from "node:assert/strict";
import { javaRegexOf } from "../../../src/java/plugins/bean-validation/java-regex.ts";
import {
  attribute,
  element,
  global,
  MANY,
  OPTIONAL,
  restriction,
  sequence,
  type,
} from "../compile.ts";
import { pluginRule, withPlugins } from "./support.ts";

const FLAG = "-XJsr303Annotations";
const SHORT = restriction("Short", "string", '<maxLength value="2"/>');

pluginRule(
  "facets and occurrences become constraints",
  `${FLAG} -XReplacePrimitives`,
  SHORT +
    restriction(
      "Price",
      "decimal",
      '<minExclusive value="0"/><totalDigits value="5"/><fractionDigits value="2"/>',
    ) +
    type("U", attribute("code", "t:Short", 'use="required"')) +
    sequence(
      element("n", "int") + element("price", "t:Price", OPTIONAL) +
        element("u", "t:U") +
        element("tag", "t:Short", 'minOccurs="2" maxOccurs="5"') +
        element("nil", "string", 'nillable="true"'),
    ),
  [
    "import jakarta.validation.constraints.NotNull;",
    "@NotNull protected Integer n;",
    '@DecimalMin(value = "0", inclusive = false) @Digits(integer = 5, fraction = 2) protected BigDecimal price;',
    "precision() <= 5",
    "@NotNull @Valid protected U u;",
    "@Size(min = 2, max = 5) protected List<@Size(max = 2) String> tag;",
    "nillable = true) protected String nil;",
    "@NotNull @Size(max = 2) protected String code;",
  ],
);

pluginRule(
  "a choice is tested as a whole, and a JAXBElement through a getter",
  FLAG,
  SHORT +
    sequence(
      `<choice>${element("a", "int")}${element("b", "int")}</choice>` +
        element("c", "t:Short", `${OPTIONAL} nillable="true"`),
    ),
  [
    "(this.a != null ? 1 : 0) + (this.b != null ? 1 : 0) == 1",
    "private List<@Size(max = 2) String> getCValue()",
    "!@NotNull",
  ],
);

pluginRule(
  "the options of the real plugin hold",
  `${FLAG}:generateListAnnotations=false ${FLAG}:notNullAnnotationsCustomMessages={ClassName}: {FieldName}! ${FLAG}:targetNamespace=urn:other`,
  SHORT + type("U") +
    sequence(element("u", "t:U") + element("tag", "t:Short", MANY)),
  [
    "import javax.validation.",
    '@NotNull(message = "T: u!") protected U u;',
    "List<String> tag",
  ],
  { target: "javax" },
);

pluginRule(
  "the counts of a repeated group that is split are not guessed",
  FLAG,
  global("", "<x:simple/>") +
    type(
      "T",
      `<choice ${MANY}>${element("a", "int", 'maxOccurs="2"')}${
        element("b", "int")
      }</choice>`,
    ).replace("<choice", "<sequence><choice").replace(
      "</choice>",
      `</choice>${element("z", "int")}${
        element("a", "int", 'maxOccurs="2"')
      }</sequence>`,
    ),
  ["!max = 2"],
  { codes: ["constraint-not-checked"] },
);

Deno.test("a pattern too long for a class file is reported as unchecked", async () => {
  const codes = Array.from(
    { length: 200 },
    (_, i) => `<pattern value="${"x".repeat(300)}${i}"/>`,
  );
  const body = restriction("Code", "string", codes.join("")) +
    sequence(element("a", "t:Code"));
  const { diagnostics } = await withPlugins(FLAG, body);
  assert.deepEqual(diagnostics.map(({ code }) => code), [
    "constraint-not-checked",
  ]);
});

Deno.test("what cannot be checked is said once, or with verbose each time", async () => {
  const body = restriction("Even", "int", '<pattern value=".*[02468]"/>') +
    '<simpleType name="Either"><union memberTypes="int date"/></simpleType>' +
    sequence(element("a", "t:Even") + element("b", "t:Either"));
  const messages = async (flags) =>
    (await withPlugins(flags, body)).diagnostics.map(({ message }) => message);
  assert.deepEqual(await messages(FLAG), [
    "Bean Validation will not check this pattern, nor 1 more of the schema's rules",
  ]);
  assert.deepEqual(await messages(`${FLAG}:verbose`), [
    "Bean Validation will not check this pattern",
    "Bean Validation will not check this union",
  ]);
});

Deno.test("patterns are written in Java's dialect", () => {
  const expected = {
    "^a$|.": String.raw`\^a\$|[^\n\r]`,
    "\\d{2}-[A-Z]": String.raw`\p{Nd}{2}-[A-Z]`,
    "[a-z-[aeiou]]x": "[[a-z]&&[^aeiou]]x",
    "[^a&&\\s]": String.raw`[^a\&\& \t\n\r]`,
    "\\p{IsGreek}\\[": String.raw`\p{InGreek}\[`,
  };
  for (const [pattern, regex] of Object.entries(expected)) {
    assert.equal(javaRegexOf(pattern), regex);
  }
});
