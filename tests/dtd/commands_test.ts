import assert from "node:assert/strict";
import { folderWith } from "../support/folder.ts";

const book = (chapters) =>
  `<!ELEMENT book (${chapters}, m:math)><!ATTLIST book xmlns CDATA #FIXED "urn:book">
  <!ELEMENT chapter EMPTY>
  <!ATTLIST chapter xmlns:x CDATA #FIXED "urn:link" x:href CDATA #REQUIRED>
  <!ELEMENT m:math (#PCDATA)><!ATTLIST m:math xmlns:m CDATA #FIXED "urn:math">`;

Deno.test("samples and witnesses are valid for their DTD", async () => {
  using folder = folderWith({
    "old.dtd": book("chapter*"),
    "new.dtd": book("chapter+"),
  });
  const codeOf = async (line) => (await folder.jaxb(line.split(" "))).code;
  assert.equal(await codeOf("sample --schema old.dtd --all -d out/samples"), 0);
  assert.deepEqual(folder.files("out/samples"), ["book.xml", "math.xml"]);
  assert.equal(
    await codeOf("diff old.dtd new.dtd --witnesses out/witnesses"),
    1,
  );
  assert.equal(await codeOf("validate --schema old.dtd out"), 0);
  assert.equal(await codeOf("validate --schema new.dtd out/witnesses"), 1);
});
