import assert from "node:assert/strict";
import { translatePom } from "../../src/cli/init/pom/translate.ts";
import { checkConfig } from "../../src/runner/config/check.ts";
import { folderWith } from "../support/folder.ts";

const execution = (id, goal, configuration = "") =>
  `<execution><id>${id}</id><goals><goal>${goal}</goal></goals>
  <configuration>${configuration}</configuration></execution>`;

const plugin = (artifactId, version, configuration, ...executions) =>
  `<plugins><plugin><artifactId>${artifactId}</artifactId><version>${version}</version>
  <configuration>${configuration}</configuration>
  <executions>${executions.join("")}</executions></plugin></plugins>`;

const pom = (build, rest = "") =>
  `<project xmlns="http://maven.apache.org/POM/4.0.0">${rest}<build>${build}</build></project>`;

async function translate(files, path = "pom.xml") {
  using folder = folderWith(files);
  const plan = await translatePom(`${folder.root}/${path}`, folder.root);
  const executions = JSON.parse(JSON.stringify(plan.executions));
  assert.deepEqual(checkConfig({ executions }), []);
  return {
    ...plan,
    executions,
    notes: plan.notes.map(({ message }) => message),
  };
}

Deno.test("executions inherit from shared configuration, management and parents", async () => {
  const managed = plugin(
    "jaxb2-maven-plugin",
    "${jaxb.version}",
    "<readOnly>true</readOnly><packageName>lost</packageName>",
  );
  const { executions, notes } = await translate({
    "pom.xml": pom(
      `<pluginManagement>${managed}</pluginManagement>`,
      "<groupId>org.example</groupId><artifactId>parent</artifactId><properties><jaxb.version>2.5.0</jaxb.version></properties>",
    ),
    "app/src/main/xjb/a.xjb": "",
    "app/pom.xml": pom(
      plugin(
        "jaxb2-maven-plugin",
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
          `<packageName>two</packageName><plugins><plugin>equals</plugin></plugins>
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
  }, "app/pom.xml");
  const shared = {
    step: "xjc",
    target: "javax",
    readOnly: true,
    packageName: "org.example.shared",
  };
  const main = {
    ...shared,
    xjbSources: ["app/src/main/xjb"],
    outputDirectory: "app/target/generated-sources/jaxb",
  };
  assert.deepEqual(notes, []);
  assert.deepEqual(executions, [
    {
      ...main,
      id: "one",
      sources: ["app/xsd/one"],
      sourceExcludeFilters: [{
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
      arguments: ["-Xequals", "-b", "app/x.xjb"],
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

Deno.test("the names of 1.x are translated", async () => {
  const { executions: [found] } = await translate({
    "pom.xml": pom(
      plugin(
        "jaxb2-maven-plugin",
        "1.6",
        `<schemaDirectory>xsd</schemaDirectory>
      <schemaFiles>a.xsd, b.xsd</schemaFiles><bindingDirectory>xjb</bindingDirectory><bindingFiles>a.xjb</bindingFiles>
      <npa>true</npa><nv>true</nv><staleFile>x</staleFile><arguments>-mark-generated -Xfluent-api</arguments>`,
      ),
    ),
  });
  assert.deepEqual(found, {
    id: "xjc",
    step: "xjc",
    sources: ["xsd/a.xsd", "xsd/b.xsd"],
    xjbSources: ["xjb/a.xjb"],
    outputDirectory: "target/generated-sources/jaxb",
    target: "javax",
    laxSchemaValidation: true,
    noPackageLevelAnnotations: true,
    arguments: ["-mark-generated", "-Xfluent-api"],
  });
});

Deno.test("schemagen keeps its transforms and renderer", async () => {
  const { executions: [found] } = await translate({
    "src/main/java/A.java": "",
    "pom.xml": pom(
      plugin(
        "jaxb2-maven-plugin",
        "4.1.0",
        "",
        execution(
          "export",
          "schemagen",
          `
      <transformSchemas><transformSchema><uri>urn:a</uri><toPrefix>a</toPrefix><toFile>a.xsd</toFile></transformSchema></transformSchemas>
      <javaDocRenderer implementation="org.codehaus.mojo.jaxb2.schemageneration.postprocessing.javadoc.NoAuthorJavaDocRenderer"/>`,
        ),
      ),
    ),
  });
  assert.deepEqual(
    [
      found.sources,
      found.target,
      found.javaDocRenderer,
      found.transformSchemas,
    ],
    [["src/main/java"], "jakarta", "noAuthor", [{
      uri: "urn:a",
      toPrefix: "a",
      toFile: "a.xsd",
    }]],
  );
});

Deno.test("highsource's plugin is translated", async () => {
  const { executions, hosts } = await translate({
    "src/main/resources/a.xjb": "",
    "pom.xml": pom(
      plugin(
        "maven-jaxb2-plugin",
        "0.15.3",
        "",
        execution(
          "gen",
          "generate",
          `
      <schemaIncludes><include>**/*.xsd</include></schemaIncludes><schemaExcludes><exclude>old/</exclude></schemaExcludes>
      <schemas><schema><url>https://schemas.example/a.xsd</url></schema></schemas>
      <generatePackage>p</generatePackage><strict>false</strict><args><arg>-XtoString</arg></args>`,
        ),
      ),
    ),
  });
  assert.deepEqual(hosts, ["schemas.example"]);
  assert.deepEqual(executions, [{
    id: "gen",
    step: "xjc",
    sources: ["src/main/resources/**/*.xsd", "https://schemas.example/a.xsd"],
    sourceExcludeFilters: [{ patterns: ["/src/main/resources/old/.*"] }],
    xjbSources: ["src/main/resources/*.xjb"],
    outputDirectory: "target/generated-sources/xjc",
    target: "javax",
    packageName: "p",
    laxSchemaValidation: true,
    arguments: ["-XtoString"],
  }]);
});

Deno.test("whatever is not translated is listed", async () => {
  const { notes } = await translate({
    "pom.xml": pom(
      plugin(
        "jaxb2-maven-plugin",
        "",
        "",
        execution(
          "a",
          "xjc",
          `<packageName>\${nowhere}</packageName>
        <sourceType>dtd</sourceType><novel>1</novel><target>2.1</target>
        <xjbExcludeFilters><filter implementation="org.example.Mine"/></xjbExcludeFilters>
        <arguments><a>-Xcopyable</a><a>-classpath</a><a>lib</a></arguments>`,
        ),
        execution("b", "help"),
      ),
      `<parent><artifactId>far</artifactId></parent>
      <profiles><profile><id>extra</id><build>${
        plugin("jaxb2-maven-plugin", "", "")
      }</build></profile></profiles>`,
    ),
  });
  const expected = [
    "version of",
    "dtd input",
    "Java code",
    "target 2.1",
    "${nowhere}",
    "-Xcopyable",
    "<novel>",
    "goal help",
    "profile extra",
    "parent far",
  ];
  assert.deepEqual(
    notes.map((note) => expected.find((part) => note.includes(part))),
    expected,
  );
});

Deno.test("a POM that cannot serve is refused with the cause", async () => {
  for (
    const [text, message] of [
      ["<project>\n<build></project>", /pom.xml:2:8/],
      ["<settings/>", /not a Maven POM/],
      [
        pom("", "<modules><module>api</module></modules>"),
        /module that uses it: api/,
      ],
    ]
  ) await assert.rejects(translate({ "pom.xml": text }), message);
});

Deno.test("what a config would refuse is mended, or listed and left out", async () => {
  const flags =
    "-Xsetters-mode=direct -XtoString-strategy=a.B -episode e a.xsd";
  const { executions: [translated], notes } = await translate({
    "pom.xml": pom(plugin(
      "jaxb2-maven-plugin",
      "2.5.0",
      `<arguments>${flags}</arguments><xsdPathWithinArtifact>/xsd</xsdPathWithinArtifact>
      <generateEpisode>false</generateEpisode><episodeFileName>e</episodeFileName>`,
    )),
  });
  assert.deepEqual(translated.arguments, ["-Xsetters-mode=direct"]);
  assert.equal(translated.episodeFileName, undefined);
  assert.equal(notes.length, 3);
});
