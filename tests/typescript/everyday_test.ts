import assert from "node:assert/strict";
import { xjc } from "../../mod.ts";
import { keepDocumentationIn } from "../../src/xsd/documentation-language.ts";
import { documentationOf } from "../../src/xsd/documentation.ts";
import { root, schemasOf, xsd, xsdIn } from "../support/bound.ts";
import { folderWith } from "../support/folder.ts";
import { assertPasses, generate } from "./project.ts";

const MESSAGE =
  `<xs:simpleType name="Max35"><xs:restriction base="xs:string"><xs:maxLength value="35"/></xs:restriction></xs:simpleType>
   <xs:element name="Document"><xs:complexType><xs:sequence>
     <xs:element name="Id" type="Max35" maxOccurs="3"/><xs:element name="When" type="xs:date"/>
   </xs:sequence></xs:complexType></xs:element>`;

const annotated = (...texts) =>
  `<xs:annotation>${
    texts.map((it) => `<xs:documentation${it}</xs:documentation>`).join("")
  }</xs:annotation>`;

Deno.test("a hover gives the XML name, the XSD type and its facets", async () => {
  using folder = folderWith({ "a.xsd": xsdIn("urn:pain", MESSAGE) });
  const { "pain.ts": code } = await generate(folder, "out", {
    sources: ["a.xsd"],
  });
  for (
    const note of [
      "XML type `Max35` in `urn:pain`: `xs:string`, maxLength 35.",
      "XML element `Id`: `Max35` (`xs:string`, maxLength 35), maxOccurs 3.",
      "/** XML element `When`: `xs:date`. */\n  when: string;",
      "XML element `Document` in `urn:pain`.",
    ]
  ) assert(code.includes(note), note);
});

Deno.test("structured documentation keeps its labels, and prose loses its markup", async () => {
  for (
    const [given, text] of [
      [
        "><Component><Name>Total</Name> <Definition>The\n sum.</Definition></Component>",
        "- Name: Total\n- Definition: The sum.",
      ],
      [' source="Name">Total', "Name: Total"],
      [' source="a/b.html">Total', "Total"],
      ["><p>The sum.</p>", "The sum."],
      [">The <term>sum</term>.", "The sum."],
    ]
  ) {
    const { elements } = await schemasOf(
      `<xs:element name="r">${annotated(given)}</xs:element>`,
    );
    assert.equal(documentationOf(elements.get("r")), text);
  }
});

Deno.test("documentation is taken in the chosen language, where there is any", async () => {
  const source = `<xs:element name="a">${
    annotated(">Sum", ' xml:lang="de">Summe', ' xml:lang="de-CH">Total')
  }</xs:element>
    <xs:element name="b" xml:lang="fr">${annotated(">Somme")}</xs:element>`;
  const textsIn = async (language) => {
    const schemas = await schemasOf(source);
    const hints = keepDocumentationIn(language, schemas).map(({ hint }) =>
      hint
    );
    return [...[...schemas.elements.values()].map(documentationOf), ...hints];
  };
  assert.deepEqual(await textsIn("DE"), ["Summe", "Somme"]);
  assert.deepEqual(await textsIn("de-CH"), ["Total", "Somme"]);
  assert.deepEqual(await textsIn("it"), [
    "Sum\n\nSumme\n\nTotal",
    "Somme",
    "They have: de, de-ch, fr.",
  ]);
});

Deno.test("an enumeration's values exist at run time, under the name of its type", async () => {
  const listed = (base, ...values) =>
    `<xs:restriction base="xs:${base}">${
      values.map((it) => `<xs:enumeration value="${it}"/>`).join("")
    }</xs:restriction>`;
  using folder = folderWith({
    "a.xsd": xsd(
      root(
        `<xs:attribute name="size"><xs:simpleType>${
          listed("int", 1, "02")
        }</xs:simpleType></xs:attribute>`,
      ) +
        `<xs:simpleType name="Status">${
          listed("token", "open", "shut")
        }</xs:simpleType>
         <xs:simpleType name="Kind">${
          listed("QName", "xs:int")
        }</xs:simpleType>`,
    ),
    "use.ts": `import { elements, Kind, RSize, Status } from "./out/mod.ts";
      const first: Status = Status[0], kind: Kind = Kind[0];
      // @ts-expect-error: it was left out.
      const standard = elements.r["~standard"];
      const found = JSON.stringify([first, Status, RSize, kind.localName, standard]);
      if (found !== '["open",["open","shut"],[1,2],"int",null]') throw new Error(found);`,
  });
  await generate(folder, "out", { sources: ["a.xsd"], standardSchema: false });
  await assertPasses(folder, "run", "--check", "use.ts");
});

Deno.test("a schema that takes another's names gets a warning, whose binding gives them back", async () => {
  using folder = folderWith({
    "camt.xsd": xsdIn("urn:camt", MESSAGE),
    "pain.xsd": xsdIn("urn:pain", MESSAGE),
  });
  const { diagnostics } = await xjc({
    language: "typescript",
    sources: [folder.root],
  });
  assert.deepEqual(diagnostics.map(({ code }) => code), ["shared-name"]);
  assert.match(
    diagnostics[0].message,
    /elements\.document means .*urn:camt.*elements\.painDocument/,
  );
  folder.write("names.xjb", /<jaxb:bindings[^]*/.exec(diagnostics[0].hint)[0]);
  const files = await generate(folder, "out", {
    sources: ["camt.xsd", "pain.xsd"],
    xjbSources: ["names.xjb"],
    extension: false,
  });
  assert.match(
    files["pain.ts"],
    /document: \$\.ElementDescriptor<Document, "Document">/,
  );
  assert.match(
    files["camt.ts"],
    /camtDocument: \$\.ElementDescriptor<CamtDocument, "camt:Document">/,
  );
  assert.doesNotMatch(files["mod.ts"], / as [A-Z]/);
});

Deno.test("an adapter's import takes the import extension", async () => {
  using folder = folderWith({
    "a.xsd": xsd(root('<xs:attribute name="a" type="xs:date"/>')),
  });
  for (
    const [file, importExtension, written] of [
      ["a.ts", ".js", "a.js"],
      ["a.ts", "", "a"],
      ["a.mts", ".js", "a.mjs"],
      ["a.js", "", "a.js"],
    ]
  ) {
    const adapters = [{
      xmlType: "xs:date",
      module: `${folder.root}/${file}`,
      export: "date",
    }];
    const files = await generate(folder, "out", {
      sources: ["a.xsd"],
      adapters,
      importExtension,
    });
    assert(files["descriptor.ts"].includes(`from "../${written}";`));
    assert(files["no-namespace.ts"].includes(`import("../${written}")`));
  }
});
