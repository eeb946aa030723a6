import assert from "node:assert/strict";
import { folderWith } from "../support/folder.ts";

const schema = (name) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:${name}">
    <complexType name="${name}"/></schema>`;

Deno.test("init makes an empty folder a working project, once", async () => {
  using folder = folderWith({});
  assert.equal((await folder.jaxb(["init"])).code, 0);
  const generated = await folder.deno(["task", "generate"]);
  assert.equal(generated.code, 0, generated.err);
  assert.match(folder.read("generated/mod.ts"), /context/);
  assert.equal(
    (await folder.deno(["fmt", "--check", "jaxb.config.ts"])).code,
    0,
  );

  folder.write("jaxb.config.ts", "// mine");
  const again = await folder.jaxb(["init"]);
  assert.deepEqual([again.code, folder.read("jaxb.config.ts")], [1, "// mine"]);
});

Deno.test("init finds a Gradle project's schemas and keeps what is there", async () => {
  using folder = folderWith({
    "build.gradle": "implementation 'javax.xml.bind:jaxb-api:2.3.1'",
    "src/main/resources/xsd [1]/Apple.xsd": schema("Apple"),
    "src/main/resources/xsd [1]/app.properties": "a=b",
    "src/test/xsd/Berry.xsd": schema("Berry"),
    "build/Copy.xsd": "not a source",
    "deno.jsonc": '{\n  // mine\n  "tasks": { "generate": "echo mine" },\n}',
    ".gitignore": "build\r\n*.log",
  });
  const { out } = await folder.jaxb(["init"]);
  assert.match(out, /Next: deno task generate:jaxb/);
  assert.match(
    folder.read("deno.jsonc"),
    /\/\/ mine[^]*"generate": "echo mine"/,
  );
  assert.equal(folder.read(".gitignore"), "build\r\n*.log\r\n.jaxb/\r\n");
  const generated = await folder.deno(["task", "generate:jaxb"]);
  assert.equal(generated.code, 0, generated.err);
  assert.match(
    folder.read("build/generated/sources/jaxb/apple/Apple.java"),
    /javax\.xml\.bind/,
  );
  assert.match(
    folder.read("build/generated/sources/jaxb-test/berry/Berry.java"),
    /class Berry/,
  );
});

Deno.test("init writes nothing beside a broken deno.json", async () => {
  using folder = folderWith({ "deno.json": '{\n  "tasks": ,\n}' });
  const { code, err } = await folder.jaxb(["init"]);
  assert.equal(code, 1);
  assert.match(err, /deno.json:2:12/);
  assert.equal([...Deno.readDirSync(folder.root)].length, 1);
});

Deno.test("init --from gives a config that generates, with its gaps as comments", async () => {
  using folder = folderWith({
    "src/main/xsd/Apple.xsd": schema("Apple"),
    "pom.xml": `<project><build><plugins><plugin>
      <artifactId>jaxb2-maven-plugin</artifactId><version>3.2.0</version>
      <executions><execution><id>a "b"\nthrow 1</id><goals><goal>xjc</goal></goals></execution></executions>
      <configuration><packageName>org.example</packageName><xjbSources><s>b.xml</s></xjbSources></configuration>
    </plugin></plugins></build></project>`,
  });
  assert.match(
    (await folder.jaxb(["init", "--from", "pom.xml"])).err,
    /b.xml is left out/,
  );
  assert.match(folder.read("jaxb.config.ts"), /TODO pom.xml[^]*b.xml/);
  const generated = await folder.jaxb(["generate"]);
  assert.equal(generated.code, 0, generated.err);
  assert.match(
    folder.read("target/generated-sources/jaxb/org/example/Apple.java"),
    /jakarta/,
  );
});

Deno.test("init does not hide a config that has another ending", async () => {
  using folder = folderWith({ "jaxb.config.mjs": "" });
  assert.equal((await folder.jaxb(["init"])).code, 1);
  assert.deepEqual(folder.files(), ["jaxb.config.mjs"]);
});

Deno.test("init does not take the schemas of Bindery's own clone", async () => {
  using folder = folderWith({ "xsd/Apple.xsd": schema("Apple") });
  Deno.symlinkSync(new URL("../../", import.meta.url), folder.path("jaxb"));
  await folder.jaxb(["init"]);
  assert.match(folder.read("jaxb.config.ts"), /sources: \["xsd[^,]*\]/);
});
