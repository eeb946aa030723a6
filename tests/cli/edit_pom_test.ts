import assert from "node:assert/strict";
import { unifiedDiff } from "../../src/io/unified-diff.ts";
import { encodeLike } from "../../src/maven/pom-editor.ts";
import { decodeXml } from "../../src/xml/decode.ts";
import { folderWith } from "../support/folder.ts";
import { execution, migrated, plugin, pom, SCHEMA } from "../support/pom.ts";

const jaxb = (...rest) => plugin("jaxb-maven-plugin", "4.0.9", ...rest);
const GENERATE = execution("gen", "generate");
const other = (name, phase = "generate-sources") =>
  plugin(name, "1", "", execution(name, "run", "", phase));

/** The plugins and execution ids of a POM, in order. */
const outline = (text) =>
  [...text.matchAll(
    /<artifactId>([\w-]+?)(?:-maven)?-plugin<|<id>(.*?)<|<phase>(none)</g,
  )]
    .map((match) => match[1] ?? match[2] ?? match[3]).join(" ");
const CALLS = "exec jaxb-gen build-helper jaxb-gen-resources";

const LAID_OUT = `<?xml version="1.0" encoding="ISO-8859-1"?>
<project>
\t<!-- Café -->
\t<build>
\t\t<plugins>
\t\t\t<!-- Classes -->
\t\t\t<plugin>
\t\t\t\t<artifactId>maven-jaxb2-plugin</artifactId>
\t\t\t\t<version>0.14.0</version>
\t\t\t\t<executions><execution><goals><goal>generate</goal></goals></execution></executions>
\t\t\t\t<configuration><skip>\${skip.jaxb}</skip></configuration>
\t\t\t</plugin>
\t\t</plugins>
\t</build>
</project>
`.replaceAll("\n", "\r\n");

Deno.test("init shows the edit, and --edit-pom then makes it in the POM's own layout", async () => {
  const latin1 = Uint8Array.from(LAID_OUT, (each) => each.charCodeAt(0));
  using folder = folderWith({
    "pom.xml": latin1,
    "src/main/resources/a.xsd": SCHEMA,
  });
  const text = () => decodeXml(Deno.readFileSync(folder.path("pom.xml")), "");
  const shown = await folder.jaxb(["init", "--from", "pom.xml"]);
  assert.match(shown.out, /^\+\t+<commandlineArgs>task generate xjc</m);
  assert.equal(text(), LAID_OUT);
  const edited = await folder.jaxb(["init", "--from", "pom.xml", "--edit-pom"]);
  assert.match(edited.out, /Moved 1 execution.\nNext: mvn clean package/);
  assert.match(
    text(),
    /Café[^]*<!-- Classes -->\r\n\t\t\t<plugin>\r\n\t\t\t\t<groupId>/,
  );
  assert.match(text(), /<skip>\$\{skip.jaxb\}<\/skip>/);
  assert.match(text(), /<\/plugin>\r\n\t\t<\/plugins>/);
  assert.doesNotMatch(text(), /jaxb2|[^\r]\n/);
});

Deno.test("the calls take the old plugin's place in the order", async () => {
  const exec = (phase) => other("exec-maven-plugin", phase);
  const [unpack, patch] = [other("unpack-plugin"), other("patch-plugin")];
  for (
    const [build, expected] of [
      [
        unpack + jaxb("", GENERATE) + patch,
        `unpack unpack-plugin ${CALLS} patch patch-plugin`,
      ],
      // A list may hold exec-maven-plugin only once.
      [
        exec("test") + jaxb("", GENERATE),
        "exec exec-maven-plugin jaxb-gen build-helper jaxb-gen-resources",
      ],
      [
        exec("test") + unpack + jaxb("", GENERATE),
        "unpack unpack-plugin exec exec-maven-plugin jaxb-gen build-helper jaxb-gen-resources",
      ],
      [exec("generate-sources") + unpack + jaxb("", GENERATE), ""],
    ]
  ) {
    const { poms } = await migrated({ "pom.xml": pom(build) });
    assert.equal(outline(poms["pom.xml"] ?? ""), expected);
  }
});

Deno.test("an execution that cannot move keeps its plugin and its turn", async () => {
  const own = execution("own", "generate", "<args><a>-Xown</a></args>");
  for (
    const [executions, expected] of [
      [[GENERATE, own], `${CALLS} jaxb own`],
      [[own, GENERATE], `jaxb own ${CALLS}`],
    ]
  ) {
    const { poms } = await migrated({
      "pom.xml": pom(jaxb("", ...executions)),
    });
    assert.equal(outline(poms["pom.xml"]), expected);
  }
});

Deno.test("a run in a profile stays in that profile", async () => {
  const profile = (id, activation) =>
    `<profile><id>${id}</id><activation>${activation}</activation><build>${
      jaxb("", GENERATE)
    }</build></profile>`;
  const profiles = profile("new", "<jdk>[9,)</jdk>") +
    profile("old", "<jdk>1.8</jdk>");
  const { poms } = await migrated(
    { "pom.xml": pom("", `<profiles>${profiles}</profiles>`) },
    { properties: ["java.version=17"] },
  );
  assert.equal(outline(poms["pom.xml"]), `new ${CALLS} old jaxb gen`);
});

Deno.test("a parent's plugin goes when all modules have moved, and is otherwise turned off", async () => {
  const child = (id) =>
    pom(
      "",
      `<parent><groupId>g</groupId><artifactId>top</artifactId></parent><artifactId>${id}</artifactId>`,
    );
  const files = {
    "pom.xml": pom(
      jaxb("", GENERATE),
      "<groupId>g</groupId><artifactId>top</artifactId><packaging>pom</packaging><modules><module>a</module><module>idle</module></modules>",
    ),
    "a/pom.xml": child("a"),
    "a/src/main/resources/a.xsd": SCHEMA,
    "idle/pom.xml": child("idle"),
  };
  const outlines = ({ poms }) =>
    Object.entries(poms).map(([file, text]) => `${file}: ${outline(text)}`);
  const whole = await migrated(files);
  assert.deepEqual(whole.folders, ["a"]);
  assert.deepEqual(outlines(whole), ["pom.xml: ", `a/pom.xml: ${CALLS}`]);
  assert.deepEqual(outlines(await migrated(files, { from: "a/pom.xml" })), [
    `a/pom.xml: ${CALLS} jaxb gen none`,
  ]);
});

Deno.test("a missing parent stops the edit, and generate refuses what is untranslated", async () => {
  using folder = folderWith({
    "pom.xml": pom(
      jaxb("<catalogResolver>a.Mine</catalogResolver>", GENERATE),
      "<parent><groupId>g</groupId><artifactId>far</artifactId><version>1</version></parent>",
    ),
  });
  const refused = await folder.jaxb([
    "init",
    "--from",
    "pom.xml",
    "--edit-pom",
  ]);
  assert.match(refused.err, /error: The parent g:far:1/);
  assert.deepEqual([refused.code, folder.files()], [1, ["pom.xml"]]);
  await folder.jaxb(["init", "--from", "pom.xml"]);
  const { code, err } = await folder.jaxb(["generate"]);
  assert.match(err, /"gen" differs from the POM: the catalog resolver a.Mine/);
  assert.equal(code, 1);
});

Deno.test("a Gradle script gets a config and a task in its language", async () => {
  for (
    const [script, task] of [["build.gradle", /task jaxb\(type: Exec\)/], [
      "build.gradle.kts",
      /val jaxb by/,
    ]]
  ) {
    using folder = folderWith({
      [script]: "// xjc",
      "src/main/xsd/a.xsd": SCHEMA,
    });
    const { out, err } = await folder.jaxb(["init", "--from", script]);
    assert.match(out, task);
    assert.match(err, /settings are not translated/);
    assert.match(
      folder.read("jaxb.config.ts"),
      /build\/generated\/sources\/jaxb/,
    );
  }
});

Deno.test("an edited POM keeps its byte-order mark and encoding", () => {
  const utf16 = (text) =>
    new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);
  for (const encode of [utf16, (text) => new TextEncoder().encode(text)]) {
    assert.deepEqual(
      encodeLike("<a>é</a><b/>", "<a>é</a>", encode("\ufeff<a>é</a>")),
      encode("\ufeff<a>é</a><b/>"),
    );
  }
  assert.equal(
    encodeLike("<a>日本</a>", "<a>日本</a>", new Uint8Array(11).fill(60)),
    undefined,
  );
});

Deno.test("a diff has hunks with three lines around each change", () => {
  const lines = (text) => [...text].map((each) => `${each}\n`).join("");
  assert.equal(
    unifiedDiff("f", lines("abcdefghijkl"), lines("aXcdefghijklY")),
    "--- a/f\n+++ b/f\n@@ -1,5 +1,5 @@\n a\n-b\n+X\n c\n d\n e\n@@ -10,3 +10,4 @@\n j\n k\n l\n+Y\n",
  );
});

Deno.test("a second init moves what the first had to leave, and keeps the rest", async () => {
  const late = execution(
    "late",
    "generate",
    "<generateDirectory>target/late</generateDirectory><generatePackage>${name.of.package}</generatePackage>",
  );
  using folder = folderWith({
    "pom.xml": pom(jaxb("", GENERATE, late)),
    "src/main/resources/a.xsd": SCHEMA,
  });
  const init = (...more) =>
    folder.jaxb(["init", "--from", "pom.xml", "--edit-pom", ...more]);
  assert.match((await init()).out, /Moved 1 of 2/);
  const first = folder.read("jaxb.config.ts");
  folder.write("jaxb.config.ts", `${first}// Mine\n`);
  assert.match((await init("-Dname.of.package=p")).err, /a config already/);
  folder.remove("jaxb.config.ts");
  assert.match((await init("-Dname.of.package=p")).err, /The POM calls gen,/);
  folder.write("jaxb.config.ts", first);
  assert.match((await init("-Dname.of.package=p")).out, /Moved 1 execution/);
  const config = folder.read("jaxb.config.ts");
  assert.match(config, /id: "gen"[^]*id: "late"[^]*packageName: "p"/);
  assert.doesNotMatch(config, /untranslated|TODO/);
  assert.equal(
    outline(folder.read("pom.xml")),
    "exec jaxb-gen jaxb-late build-helper jaxb-gen-resources jaxb-late-resources",
  );
});

Deno.test("an execution that stays does not hold back those around it, unless it may feed them", async () => {
  const into = (id, folder, rest = "") =>
    execution(
      id,
      "generate",
      `<generateDirectory>target/${folder}</generateDirectory>${rest}`,
    );
  const own = "<args><arg>-Xof-our-own</arg></args>";
  for (const [folder, expected] of [["b", 2], ["c", 0]]) {
    const { moved } = await migrated({
      "pom.xml": pom(
        jaxb("", into("a", "a"), into("b", folder, own), into("c", "c")),
      ),
      "src/main/resources/a.xsd": SCHEMA,
    });
    assert.equal(moved, expected);
  }
});

Deno.test("what a project sets for its own use of exec-maven-plugin does not reach the calls", async () => {
  const exec = plugin("exec-maven-plugin", "3.1.0", "<async>true</async>");
  const { poms } = await migrated({
    "pom.xml": pom(
      jaxb("", GENERATE),
      `<properties><exec.skip>true</exec.skip><exec.workingdir>x</exec.workingdir></properties>
      <profiles><profile><id>run</id><build>${exec}</build></profile></profiles>`,
    ),
    "src/main/resources/a.xsd": SCHEMA,
  });
  assert.match(
    poms["pom.xml"],
    /combine.self="override"[^]*<workingDirectory>\$\{project.basedir\}[^]*<skip>false</,
  );
});

Deno.test("the plugin's dependency on a module follows the project's version", async () => {
  const parent =
    "<parent><groupId>g</groupId><artifactId>top</artifactId><version>1</version></parent>";
  const schemas =
    "<schemas><schema><dependencyResource><groupId>g</groupId><artifactId>a</artifactId><resource>a.xsd</resource></dependencyResource></schema></schemas>";
  const { poms } = await migrated({
    "pom.xml": pom(
      "",
      "<groupId>g</groupId><artifactId>top</artifactId><version>1</version><modules><module>a</module><module>b</module></modules>",
    ),
    "a/pom.xml": pom("", `${parent}<artifactId>a</artifactId>`),
    "a/src/main/resources/a.xsd": SCHEMA,
    "b/pom.xml": pom(
      jaxb(schemas, GENERATE),
      `${parent}<artifactId>b</artifactId>`,
    ),
  });
  assert.match(poms["b/pom.xml"], />a<\S+\s*<version>\$\{project.version\}</);
});
