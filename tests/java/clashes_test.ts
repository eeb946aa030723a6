import assert from "node:assert/strict";
import {
  attribute,
  compile,
  custom,
  element,
  extension,
  global,
  javaOf,
  MANY,
  restriction,
  schema,
  sequence,
  type,
  values,
} from "./compile.ts";

const nested = (name, content = "") =>
  `<element name="${name}"><complexType>${content}</complexType></element>`;
const twice = `<sequence>${element("a", "int")}<choice ${MANY}>${
  element("b", "long")
}<sequence>${element("c", "date")}${
  element("a", "int")
}</sequence></choice></sequence>`;

const CLASHES = {
  "two classes": [type("a") + nested("A"), "class A2"],
  "a class and ObjectFactory": [type("ObjectFactory"), "class ObjectFactory2"],
  "a class nested in its namesake": [
    type("T", `<sequence>${nested("t")}</sequence>`),
    "static class T2",
  ],
  "nested classes that differ in case": [
    sequence(
      nested("Abc") +
        nested("ABc").replace(
          "<complexType>",
          `${custom('<j:property name="other"/>')}$&`,
        ),
    ),
    "static class ABc2",
  ],
  "a class name that starts with a digit": [type("_1"), "class _1"],
  "an element and an attribute": [
    type(
      "T",
      `<sequence>${element("id", "int")}</sequence>${attribute("id", "int")}`,
    ),
    "getIdAttribute()",
  ],
  "an inherited accessor": [
    type("T", attribute("a-b", "int")) +
    extension("U", "t:T", attribute("a.b", "string")),
    "getABAttribute()",
  ],
  "the wildcard of a subclass": [
    sequence(element("otherAttributes", "int")) +
    extension("U", "t:T", "<anyAttribute/>"),
    "getOtherAttributes2()",
  ],
  "isSet and a flag": [
    global('generateIsSetMethod="true"') +
    sequence(element("a", "int") + element("setA", "boolean")),
    "isSetA2()",
  ],
  "two factory methods": [
    element("a-b", "int") + element("a.b", "long"),
    "createAB2(Long value)",
  ],
  "two enum constants": [
    restriction(
      "E",
      "string",
      values("a", "A"),
      custom("<j:typesafeEnumClass/>"),
    ),
    'A2("A")',
  ],
};

for (const [name, [body, resolved]] of Object.entries(CLASHES)) {
  Deno.test(`${name}: an error whose snippet mends it, or a warning that renames`, async () => {
    const refused = await compile(body);
    const [{ severity, file, line, hint }, ...others] = refused.diagnostics;
    assert.deepEqual([severity, file, line, others, refused.files], [
      "error",
      "a.xsd",
      4,
      [],
      {},
    ]);

    const mended = await compile({
      "a.xsd": schema(body),
      "a.xjb": bindingFile(hint),
    });
    assert.deepEqual(mended.diagnostics, []);

    const automatic = await compile(body, { autoNameResolution: true });
    assert.deepEqual(automatic.codes, ["name-resolved"]);
    assert.ok(javaOf(automatic).includes(resolved), javaOf(automatic));
  });
}

function bindingFile(hint) {
  return hint.slice(hint.indexOf("<!--"));
}

Deno.test("a clash shows both places", async () => {
  const [{ line, related }] =
    (await compile(`${type("a")}\n${type("A")}`)).diagnostics;
  assert.deepEqual([line, related.map(({ line }) => line)], [5, [4]]);
});

Deno.test("renaming takes neither a natural name nor a chosen one", async () => {
  const body = type("a") + type("A") + type("A2") + type("b") +
    type("C", custom('<j:class name="B"/>'));
  const java = javaOf(await compile(body, { autoNameResolution: true }));
  for (
    const [xmlName, className] of [["A", "A3"], ["A2", "A2"], ["C", "B"], [
      "b",
      "B2",
    ]]
  ) {
    assert.ok(
      java.includes(`(name = "${xmlName}") public class ${className} `),
      java,
    );
  }
});

Deno.test("files that differ only in case are a warning, as xjc writes them", async () => {
  const body = type("Abc") + type("ABc");
  assert.deepEqual((await compile(body)).codes, ["name-case-clash"]);
  assert.ok(
    "t/ABc2.java" in (await compile(body, { autoNameResolution: true })).files,
  );
});

Deno.test("an element in two properties is refused only without a namespace", async () => {
  const body = type("T", twice);
  assert.equal((await compile(body)).diagnostics[0].severity, "warning");
  const unqualified = { "a.xsd": schema(body, "") };
  const [{ severity, hint }] = (await compile(unqualified)).diagnostics;
  assert.equal(severity, "error");
  assert.deepEqual(
    (await compile({ ...unqualified, "a.xjb": bindingFile(hint) })).diagnostics,
    [],
  );
  assert.match(
    javaOf(await compile(unqualified, { autoNameResolution: true })),
    /> content;/,
  );
});

Deno.test("packages of the JDK, and class files of too long a name, are refused", async () => {
  assert.deepEqual(
    (await compile({
      "a.xsd": schema(type("T"), 'targetNamespace="http://lang.java"'),
    })).codes,
    ["illegal-package"],
  );
  const deep = [..."abc"].reduce(
    (inner, letter) =>
      `<sequence>${nested(letter.repeat(90), inner)}</sequence>`,
    "",
  );
  assert.deepEqual((await compile(type("T", deep))).codes, ["name-too-long"]);
});

Deno.test("an ObjectFactory that no class file holds is spread over superclasses", async () => {
  const body = Array.from(
    { length: 6500 },
    (_, index) => element(`e${index}`, `t:T${index}`) + type(`T${index}`),
  ).join("");
  const { files } = await compile(body);
  const [first, second] = [
    files["t/ObjectFactory.java"],
    files["t/factory2/ObjectFactory.java"],
  ];
  assert.match(first, /class ObjectFactory extends t\.factory2\.ObjectFactory/);
  assert.equal((first + second).match(/ create[ET]\d+\(/g).length, 13000);
});

Deno.test("an extension of a catch-all class loses its elements, unless renaming avoids the list", async () => {
  const body = sequence(element("a", "int") + element("A", "string")) +
    extension("U", "t:T", `<sequence>${element("b", "int")}</sequence>`);
  assert.deepEqual((await compile(body)).codes, [
    "elements-dropped",
    "name-clash",
  ]);
  assert.match(
    javaOf(await compile(body, { autoNameResolution: true })),
    /String getA2\(\).* int getB\(\)/,
  );
});
