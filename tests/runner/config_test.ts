import assert from "node:assert/strict";
import { resolveConfig } from "../../src/runner/config/resolve.ts";
import { Project } from "../../src/runner/project.ts";
import { OUT, projectTest, xjc, xsd } from "../support/project.ts";

const refuses = (config, message) =>
  assert.rejects(resolveConfig(config, new Project("/project")), {
    name: "DiagnosticError",
    message,
  });

Deno.test("a wrong option names the execution, the key and the way out", async () => {
  for (
    const [options, message] of [
      [
        { outputDirectroy: "x" },
        /"shop".*no option outputDirectroy\n.*mean outputDirectory/,
      ],
      [{ output: "x" }, /mean outputDirectory/],
      [{ constructor: 1 }, /no option constructor/],
      [{ schemas: [] }, /option of the step validate/],
      [{ step: "xcj" }, /step must be .*\n.*mean "xjc"/],
      [{ step: undefined }, /step is missing/],
      [{ step: "testXjc" }, /scope: "test"/],
      [{ step: "validate" }, /sources is missing/],
      [{ id: undefined }, /executions\[0\]: id is missing/],
      [{ sources: "xsd" }, /must be a list.*\n.*sources: \["xsd"\]/],
      [{ sources: ["a", null] }, /sources\[1\] must be a string/],
      [{ target: "2.3" }, /Write "javax"/],
      [{ clearOutputDir: true }, /never any other/],
      [{ catalog: "c.xml" }, /catalogs: \[/],
      [{ locale: "fr" }, /English/],
      [{ outputDirectory: "https://a.example/b" }, /a folder on disk/],
      [{ plugins: [{ run() {} }] }, /with name and run/],
      [{ sourceType: "RelaxNG" }, /external: \["xjc"\]/],
      [{ externalEntityProcessing: true }, /sourceType: "dtd"/],
      [{ external: "java -jar x.jar" }, /\["java", "-jar", "x.jar"\]/],
      [
        { external: ["xjc"], dateTime: "java.time" },
        /dateTime: the real tool has no flag/,
      ],
      [
        { language: "typescript", packageName: "a" },
        /packageName has no meaning/,
      ],
      [{ episode: false, episodeFileName: "e" }, /no Java episode/],
      [{ xsdPathWithinArtifact: "a/../.." }, /without "\.\."/],
      [{ arguments: ["-npb"] }, /arguments: Unknown flag.*\n.*-npa/],
      [{ arguments: ["-episode", "e"] }, /episodeFileName/],
      [{ dependsOn: ["shpo"] }, /dependsOn\[0\].*\n.*"shop"/],
      [
        { sourceExcludeFilters: [{ pattern: ["a"] }] },
        /\[0\].pattern\n.*mean patterns/,
      ],
      [{ sourceExcludeFilters: [/a/] }, /patterns: \["a"\]/],
      [
        { xjbExcludeFilters: [{ patterns: ["*.xjb"] }] },
        /nothing to repeat\n.*glob/,
      ],
    ]
  ) await refuses({ executions: [xjc("shop", options)] }, message);
});

Deno.test("a config that is wrong as a whole is refused", async () => {
  const reader = xjc("b", { episodes: [{ execution: "a" }] });
  for (
    const [config, message] of [
      [[xjc()], /must be an object, not a list/],
      [{ execution: [] }, /mean executions/],
      [{ executions: [null] }, /executions\[0\]: it must be an object/],
      [{ executions: [], sources: [] }, /belongs in one of the executions/],
      [{ executions: [xjc(), xjc()] }, /earlier execution has this id/],
      [
        { executions: [xjc("a", { episode: false }), reader] },
        /writes no episode/,
      ],
      [
        { executions: [xjc("a", { language: "typescript" }), reader] },
        /another language/,
      ],
      [
        { executions: [], remote: { allowedHosts: ["https://a.org"] } },
        /must be a host/,
      ],
    ]
  ) await refuses(config, message);
});

projectTest(
  "arguments are xjc's flags, and their files are inputs",
  async (p) => {
    const binding = (name) =>
      `<bindings xmlns="https://jakarta.ee/xml/ns/jaxb" xmlns:xs="http://www.w3.org/2001/XMLSchema" version="3.0" schemaLocation="src/main/xsd/a.xsd" node="//xs:complexType"><class name="${name}"/></bindings>`;
    p.configure(
      xjc("shop", {
        arguments: ["-p", "a.b", "-npa", "-b", "extra.xjb"],
        episodeFileName: "mine",
      }),
    );
    for (const name of ["Pear", "Quince"]) {
      p.write("extra.xjb", binding(name));
      await p.generate();
      assert.deepEqual(p.files(OUT), [
        "META-INF/JAXB/mine.xjb",
        "a/b/ObjectFactory.java",
        `a/b/${name}.java`,
      ]);
    }
  },
);

projectTest(
  "xsdPathWithinArtifact keeps folders, includes and bytes",
  async (p) => {
    const head = '<xs:include schemaLocation="../lib/b c.xsd"/>';
    p.write("src/main/xsd/a.xsd", xsd(["Apple"], { head }));
    p.write(
      "src/main/lib/b c.xsd",
      `\ufeff${xsd(["Berry"]).replaceAll("\n", "\r\n")}`,
    );
    p.configure(xjc("shop", { xsdPathWithinArtifact: "./META-INF/xsd/" }));
    await p.generate();
    assert.deepEqual(p.files(`${OUT}/META-INF/xsd`), [
      "lib/b c.xsd",
      "xsd/a.xsd",
    ]);
    assert.equal(
      p.read(`${OUT}/META-INF/xsd/lib/b c.xsd`),
      p.read("src/main/lib/b c.xsd"),
    );
  },
);

projectTest(
  "copies keep their way from the folder that is named",
  async (p) => {
    p.write("s/v1/a.xsd", xsd(["Apple"]));
    for (
      const [source, copy] of [["s", "v1/a.xsd"], ["s/**/*.xsd", "v1/a.xsd"], [
        "s/v1/a.xsd",
        "a.xsd",
      ]]
    ) {
      p.configure(
        xjc("shop", { sources: [source], xsdPathWithinArtifact: "xsd" }),
      );
      await p.generate();
      assert.deepEqual(p.files(`${OUT}/xsd`), [copy]);
    }
  },
);
