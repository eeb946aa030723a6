import assert from "node:assert/strict";
import { execution, migrated, plugin, pom, SCHEMA } from "../support/pom.ts";

const mojohaus = (...rest) => plugin("jaxb2-maven-plugin", ...rest);
const highsource = (...rest) => plugin("jaxb-maven-plugin", "4.0.9", ...rest);
const GENERATE = execution("gen", "generate");

async function translate(build, files = {}, rest = "", options = {}) {
  return await migrated({ "pom.xml": pom(build, rest), ...files }, options);
}

Deno.test("executions inherit from shared configuration, management and parents", async () => {
  const managed = mojohaus(
    "${jaxb.version}",
    "<readOnly>true</readOnly><packageName>lost</packageName>",
  );
  const { executions, notes } = await migrated({
    "pom.xml": pom(
      `<pluginManagement>${managed}</pluginManagement>`,
      "<groupId>org.example</groupId><artifactId>parent</artifactId><properties><jaxb.version>2.5.0</jaxb.version></properties>",
    ),
    "app/src/main/xjb/README.md": "",
    "app/pom.xml": pom(
      mojohaus(
        "",
        "<packageName>${project.groupId}.shared</packageName><clearOutputDir>false</clearOutputDir>",
        execution(
          "one",
          "xjc",
          `<sources><source>\${project.basedir}/xsd\\one</source></sources>
          <xjcSourceExcludeFilters><filter implementation="org.codehaus.mojo.jaxb2.shared.filters.pattern.PatternFileFilter">
          <patterns><pattern>d\\.xsd</pattern></patterns><acceptCandidateOnPatternMatch>false</acceptCandidateOnPatternMatch>
          </filter></xjcSourceExcludeFilters>`,
        ),
        execution(
          "two",
          "xjc",
          `<packageName>two</packageName>
          <arguments><argument>-b</argument><argument>x.xjb</argument></arguments>`,
        ),
        execution(
          "tests",
          "testXjc",
          "<generateEpisode>false</generateEpisode>",
        ),
      ),
      "<parent><groupId>org.example</groupId><artifactId>parent</artifactId></parent>",
    ),
  }, { from: "app/pom.xml" });
  const dotFiles = { fileNames: [".*"], folderNames: [".*"] };
  const shared = {
    step: "xjc",
    target: "javax",
    readOnly: true,
    packageName: "org.example.shared",
  };
  const main = {
    ...shared,
    xjbSources: ["app/src/main/xjb"],
    xjbExcludeFilters: [dotFiles],
    outputDirectory: "app/target/generated-sources/jaxb",
  };
  assert.deepEqual(notes, []);
  assert.deepEqual(executions, [
    {
      ...main,
      id: "one",
      sources: ["app/xsd/one"],
      sourceExcludeFilters: [dotFiles, {
        patterns: ["d\\.xsd"],
        acceptCandidateOnPatternMatch: false,
      }],
      episodeFileName: "episode_one",
    },
    {
      ...main,
      id: "two",
      sources: ["app/src/main/xsd"],
      packageName: "two",
      arguments: ["-b", "app/x.xjb"],
      episodeFileName: "episode_two",
    },
    {
      ...shared,
      id: "tests",
      scope: "test",
      sources: ["app/src/test/xsd"],
      outputDirectory: "app/target/generated-test-sources/jaxb",
      episode: false,
    },
  ]);
});

Deno.test("a release has the parameters of its own version alone", async () => {
  const settings = `<schemaDirectory>xsd</schemaDirectory>
    <schemaFiles>a.xsd, b.xsd</schemaFiles><bindingDirectory>xjb</bindingDirectory><bindingFiles>a.xjb</bindingFiles>
    <npa>true</npa><nv>true</nv><staleFile>x</staleFile><sources><s>new</s></sources>
    <arguments>-mark-generated -Xfluent-api</arguments>`;
  const under = (version) =>
    translate(mojohaus(version, settings, execution("x", "xjc")));
  assert.deepEqual((await under("1.6")).executions, [{
    id: "x",
    step: "xjc",
    sources: ["xsd/a.xsd", "xsd/b.xsd"],
    xjbSources: ["xjb/a.xjb"],
    outputDirectory: "target/generated-sources/jaxb",
    target: "javax",
    laxSchemaValidation: true,
    noPackageLevelAnnotations: true,
    episode: false,
    arguments: ["-mark-generated", "-Xfluent-api"],
  }]);
  const { executions: [modern], notes } = await under("4.0.0");
  assert.deepEqual(
    [modern.sources, modern.xjbSources, modern.laxSchemaValidation, notes],
    [["new"], undefined, undefined, []],
  );
});

Deno.test("each plugin and fork has the flavour that it writes", async () => {
  const withXjc2 = (text) =>
    text.replace(
      "<executions>",
      "<dependencies><dependency><artifactId>jaxb-xjc</artifactId><version>2.3.8</version></dependency></dependencies>$&",
    );
  for (
    const [build, target] of [
      [plugin("maven-jaxb2-plugin", "0.15.3", "", GENERATE), "javax"],
      [plugin("jaxb2-maven-plugin", "0.16.1", "", GENERATE), "javax"],
      [plugin("jaxb30-maven-plugin", "0.15.0", "", GENERATE), "jakarta"],
      [plugin("jaxb-maven-plugin", "2.0.9", "", GENERATE), "javax"],
      [
        plugin("jaxb-maven-plugin", "3.0.0", "", execution("x", "xjc")),
        "jakarta",
      ],
      [withXjc2(highsource("", GENERATE)), "javax"],
    ]
  ) assert.equal((await translate(build)).executions[0].target, target, build);
});

Deno.test("an https namespace keeps the package that xjc 3 gave it", async () => {
  const files = { "src/main/xsd/a.xsd": SCHEMA.replace("urn:", "https://") };
  for (const [version, expected] of [["3.1.0", true], ["4.0.0", undefined]]) {
    const build = mojohaus(version, "", execution("x", "xjc"));
    const { executions: [found] } = await translate(build, files);
    assert.equal(found.httpsInPackageNames, expected);
  }
});

Deno.test("mojohaus's way to find files is kept", async () => {
  const filter = (pattern) =>
    `<f implementation="a.PatternFileFilter"><patterns><p>${pattern}</p></patterns></f>`;
  const { executions: [found], notes } = await translate(
    mojohaus(
      "3.1.0",
      `<xjcSourceExcludeFilters>${filter("/old/.*")}${
        filter("b\\.xsd")
      }</xjcSourceExcludeFilters>
      <xjbSources><s>a.xjb</s><s>b.xml</s></xjbSources>`,
      execution("x", "xjc"),
    ),
  );
  assert.deepEqual(found.sourceExcludeFilters[1].patterns, [
    "(?=(?:.+/old/.*)$)(?=(?:.+b\\.xsd)$).*",
  ]);
  assert.deepEqual(found.xjbSources, ["a.xjb"]);
  assert.match(notes[0], /b.xml is left out/);
});

Deno.test("schemagen keeps its transforms and renderer, and gets the class path", async () => {
  const { executions: [found] } = await translate(
    mojohaus(
      "4.1.0",
      `<transformSchemas><transformSchema><uri></uri><toFile>a.xsd</toFile></transformSchema></transformSchemas>
      <javaDocRenderer implementation="org.codehaus.mojo.jaxb2.schemageneration.postprocessing.javadoc.NoAuthorJavaDocRenderer"/>`,
      execution("export", "schemagen"),
    ),
    { "src/main/java/A.java": "public class A {}" },
  );
  const { sources, javaDocRenderer, transformSchemas, classpath } = found;
  assert.deepEqual(
    [sources, javaDocRenderer, transformSchemas, classpath],
    [["src/main/java"], "noAuthor", [{ uri: "", toFile: "a.xsd" }], [
      "pom.xml",
    ]],
  );
});

Deno.test("highsource's plugin is translated, with its properties", async () => {
  const { executions, hosts } = await translate(
    plugin(
      "maven-jaxb2-plugin",
      "0.15.3",
      `<schemaIncludes><include>**/*.xsd</include></schemaIncludes><schemaExcludes><exclude>old/</exclude></schemaExcludes>
      <schemas><schema><url>https://schemas.example/a.xsd</url></schema>
      <schema><url>file:\${project.basedir}/<![CDATA[b]]>.xsd</url></schema></schemas>
      <strict>false</strict><args><arg>-XtoString</arg></args>`,
      GENERATE,
    ),
    { "src/main/resources/a.xjb": "" },
    "<properties><maven.xjc2.generatePackage>p</maven.xjc2.generatePackage></properties>",
  );
  assert.deepEqual(hosts, ["schemas.example"]);
  assert.deepEqual(executions, [{
    id: "gen",
    step: "xjc",
    sources: [
      "src/main/resources/**/*.xsd",
      "https://schemas.example/a.xsd",
      "b.xsd",
    ],
    sourceExcludeFilters: [{ patterns: ["/src/main/resources/old/.*"] }],
    xjbSources: ["src/main/resources/*.xjb"],
    outputDirectory: "target/generated-sources/xjc",
    target: "javax",
    packageName: "p",
    laxSchemaValidation: true,
    arguments: ["-XtoString"],
  }]);
});

Deno.test("artifacts become maven: URLs, with a version only where no dependency gives it", async () => {
  const artifact = (id, version) =>
    `<groupId>g</groupId><artifactId>${id}</artifactId><version>${version}</version>`;
  const { executions: [found], poms } = await translate(
    highsource(
      `<schemas><schema><dependencyResource>${
        artifact("api", 2)
      }<resource>x/a.xsd</resource></dependencyResource></schema></schemas>
      <episodes><episode>${artifact("base", 1)}</episode></episodes>`,
      GENERATE,
    ),
    {},
    `<dependencies><dependency>${
      artifact("base", 1)
    }</dependency></dependencies>`,
  );
  assert.deepEqual([found.sources, found.episodes, found.classpath], [
    ["maven:g:api:2!/x/a.xsd"],
    ["maven:g:base"],
    ["pom.xml"],
  ]);
  assert.match(poms["pom.xml"], /--classpath %classpath/);
  assert.match(
    poms["pom.xml"],
    /<\/executions>\s*<dependencies>\s*<dependency>\s*<groupId>g<\/groupId>\s*<artifactId>api/,
  );
});

Deno.test("cxf runs xjc for each schema, and the last ObjectFactory stays", async () => {
  const { executions, notes } = await translate(
    plugin(
      "cxf-xjc-plugin",
      "3.3.2",
      "<xsdOptions><xsdOption><xsdDir>xsd</xsdDir><packagename>p</packagename></xsdOption></xsdOptions>",
      execution("x", "xsdtojava"),
    ),
    { "xsd/a.xsd": SCHEMA, "xsd/b.xsd": SCHEMA.replace("Apple", "Berry") },
  );
  const shared = {
    step: "xjc",
    outputDirectory: "target/generated/src/main/java",
    target: "javax",
    packageName: "p",
    episode: false,
  };
  assert.deepEqual(notes, []);
  assert.deepEqual(executions, [
    {
      ...shared,
      id: "a",
      sources: ["xsd/a.xsd"],
      outputExcludes: ["p/ObjectFactory.java"],
    },
    { ...shared, id: "b", sources: ["xsd/b.xsd"] },
  ]);
});

Deno.test("what would change the result keeps an execution with the old plugin", async () => {
  for (
    const [settings, cause] of [
      ["<args><a>-Xours</a></args>", /no built-in plugin -Xours/],
      [
        "<generatePackage>${nowhere}</generatePackage>",
        /property \$\{nowhere\}/,
      ],
      ["<schemaLanguage>RELAXNG</schemaLanguage>", /needs a real xjc/],
      ["<catalogResolver>org.example.Mine</catalogResolver>", /is Java code/],
      ["<schemaDirectory>/opt/schemas</schemaDirectory>", /this machine alone/],
      ["<schemaDirectory>broken</schemaDirectory>", /would fail/],
    ]
  ) {
    const { executions: [found], poms, kept } = await translate(
      highsource(settings, GENERATE),
      { "src/main/resources/a.xsd": SCHEMA, "broken/a.xsd": "<oops" },
    );
    assert.match(found.untranslated[0], cause);
    assert.deepEqual([poms, kept], [{}, 1]);
  }
});

Deno.test("a profile is mentioned only when it changes the result", async () => {
  const profile = (activation, name) =>
    `<properties><p>plain</p></properties><profiles><profile><id>other</id>
    <activation>${activation}</activation><properties><${name}>other</${name}></properties></profile></profiles>`;
  const build = highsource("<generatePackage>${p}</generatePackage>", GENERATE);
  const under = async (rest, options) => {
    const { executions: [found], notes } = await translate(
      build,
      {},
      rest,
      options,
    );
    return [found.packageName, notes.length, "untranslated" in found];
  };
  const byJdk = profile("<jdk>[11,)</jdk>", "p");
  const byProperty = profile("<property><name>ci</name></property>", "p");
  assert.deepEqual(await under(profile("", "unused")), ["plain", 0, false]);
  assert.deepEqual(await under(profile("", "p")), ["plain", 1, true]);
  assert.deepEqual(await under(profile("", "p"), { profiles: ["other"] }), [
    "other",
    1,
    false,
  ]);
  assert.deepEqual(
    await under(byJdk, { properties: ["java.version=17.0.2"] }),
    ["other", 1, false],
  );
  assert.deepEqual(
    await under(byJdk, { properties: ["java.version=1.8.0_402"] }),
    ["plain", 1, false],
  );
  assert.equal((await under(byProperty, { properties: ["ci"] }))[0], "other");
});

Deno.test("a POM that cannot serve is refused with the cause", async () => {
  for (
    const [text, message] of [
      ["<project>\n<build></project>", /pom.xml:2:8/],
      ["<settings/>", /not a Maven POM/],
      [pom(""), /runs no JAXB plugin/],
      [pom(plugin("cxf-codegen-plugin", "4.0.0", "")), /no Java service stubs/],
    ]
  ) await assert.rejects(migrated({ "pom.xml": text }), message);
});
