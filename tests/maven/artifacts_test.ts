import assert from "node:assert/strict";
import { zipSync } from "fflate";
import {
  parseCoordinates,
  printCoordinates,
} from "../../src/maven/coordinates.ts";
import { isInRange } from "../../src/maven/versions.ts";
import { OUT, projectTest, xjc, xsd } from "../support/project.ts";

const jar = (files) =>
  zipSync(Object.fromEntries(
    Object.entries(files).map((
      [name, text],
    ) => [name, new TextEncoder().encode(text)]),
  ));
const named = (id, version = "1") =>
  `<groupId>org.g</groupId><artifactId>${id}</artifactId>${
    version && `<version>${version}</version>`
  }`;
const needs = (...all) =>
  `<dependencies>${
    all.map((each) => `<dependency>${each}</dependency>`).join("")
  }</dependencies>`;
const pom = (body) => `<project>${body}</project>`;

function install(p, id, version, files, rest = "") {
  const stem = `repo/org/g/${id}/${version}/${id}-${version}`;
  p.write(`${stem}.jar`, jar(files));
  p.write(`${stem}.pom`, pom(named(id, version) + rest));
  return p.path(`${stem}.jar`);
}

const run = async (p, buildTool = {}) =>
  (await p.generate({
    buildTool: { localRepository: p.path("repo"), ...buildTool },
  })).shop;

Deno.test("coordinates have our short form and jaxb-maven-plugin's long one", () => {
  for (
    const [text, same = text] of [
      ["g:a"],
      ["g:a:1.4"],
      ["g:a:jar::", "g:a"],
      ["g:a:jar", "g:a"],
      ["g:a:jar::1.4", "g:a:1.4"],
      ["g:a:zip:schemas:2"],
      ["g:a:jar:schemas", "g:a:jar:schemas:"],
    ]
  ) assert.equal(printCoordinates(parseCoordinates(text)), same);
  for (const text of ["g", "g:..:1", "g:a/b"]) {
    assert.equal(parseCoordinates(text), undefined);
  }
  assert.deepEqual(
    ["1.8", "9", "11-rc1", "11", "17.0.2"].map((each) =>
      isInRange(each, "[9,11),[17,)")
    ),
    [false, true, true, false, true],
  );
  assert.ok(isInRange("1.0-a1", "(,1.0-alpha2)"));
});

projectTest(
  "an artifact is a source, with its neighbours, and is in the stamp",
  async (p) => {
    const head = '<xs:include schemaLocation="../b.xsd"/>';
    const files = {
      "x/a.xsd": xsd(["Avocado"], { head }),
      "b.xsd": xsd(["Berry"]),
    };
    p.configure(xjc("shop", { sources: ["maven:org.g:api:2!/x/*.xsd"] }));
    const [missing] = (await run(p)).diagnostics;
    assert.match(missing.hint, /mvn dependency:get -Dartifact=org.g:api:2"/);
    install(p, "api", "2", files);
    await run(p);
    assert.deepEqual([p.classes(), (await run(p)).status], [[
      "Avocado",
      "Berry",
    ], "fresh"]);
    install(p, "api", "2", { ...files, "b.xsd": xsd(["Cherry"]) });
    await run(p);
    assert.deepEqual(p.classes(), ["Avocado", "Cherry"]);
  },
);

projectTest(
  "the nearest dependency wins, unless the build tool gives its class path",
  async (p) => {
    const jars = ["One", "Two"].map((name, i) =>
      install(p, "c", `${i + 1}`, { "c.xsd": xsd([name]) })
    );
    install(p, "d", "1", {}, needs(named("c", "2")));
    install(p, "b", "1", {}, needs(named("d")));
    install(p, "a", "1", {}, needs(named("c", "1")));
    p.write("pom.xml", pom(named("app") + needs(named("b"), named("a"))));
    for (const source of ["maven:org.g:c!/c.xsd", "classpath:c.xsd"]) {
      p.configure(xjc("shop", { sources: [source], classpath: ["pom.xml"] }));
      await run(p);
      assert.deepEqual(p.classes(), ["One"]);
      const { reasons } = await run(p, { classpath: [jars[1]] });
      assert.deepEqual([p.classes(), reasons], [["Two"], [
        "the class path changed",
      ]]);
    }
  },
);

projectTest(
  "an execution that needs no class path ignores a new one",
  async (p) => {
    await run(p);
    assert.equal(
      (await run(p, { classpath: [p.path("a.jar")] })).status,
      "fresh",
    );
  },
);

projectTest(
  "a catalog maps a source's URL into a sibling module",
  async (p) => {
    p.write(
      "../pom.xml",
      pom(
        `${named("top")}<modules><module>base</module><module>${
          p.root.split("/").at(-1)
        }</module></modules>`,
      ),
    );
    p.write("../base/pom.xml", pom(named("base")));
    p.write("../base/src/main/resources/x/b.xsd", xsd(["Berry"]));
    p.write("pom.xml", pom(named("app")));
    p.write(
      "c.cat",
      'REWRITE_SYSTEM "http://schemas.invalid" "maven:org.g:base!"',
    );
    p.configure(
      xjc("shop", {
        sources: ["http://schemas.invalid/x/b.xsd"],
        catalogs: ["c.cat"],
      }),
    );
    await run(p);
    assert.deepEqual(p.classes(), ["Berry"]);
  },
);

projectTest(
  "the episodes and bindings of dependencies are used, but not our own",
  async (p) => {
    const common = { namespace: "urn:common" };
    p.write("c.xsd", xsd(["Money"], common));
    p.configure(xjc("shop", { sources: ["c.xsd"] }));
    await run(p);
    const episode = p.read(`${OUT}/META-INF/sun-jaxb.episode`);
    const head = '<xs:import namespace="urn:common" schemaLocation="c.xsd"/>';
    p.write("a.xsd", xsd(["Apple"], { head }));
    p.write("pom.xml", pom(named("app")));
    p.write("target/classes/META-INF/sun-jaxb.episode", episode);
    p.write(
      "base/renames.xjb",
      `<bindings xmlns="https://jakarta.ee/xml/ns/jaxb" xmlns:s="urn:shop" version="3.0">
    <bindings scd="~s:Apple"><class name="Pear"/></bindings></bindings>`,
    );
    p.configure(xjc("shop", {
      sources: ["a.xsd"],
      useDependenciesAsEpisodes: true,
      scanDependenciesForBindings: true,
    }));
    const classpath = [p.path("target/classes"), p.path("base")];
    await run(p, { classpath });
    assert.deepEqual(p.classes(), ["Money", "Pear"]);
    p.write("base/META-INF/sun-jaxb.episode", episode);
    await run(p, { classpath });
    assert.deepEqual(p.classes(), ["Pear"]);

    p.write(
      "named.jar",
      jar({
        "META-INF/JAXB/episode_x.xjb": episode,
        "META-INF/JAXB/episode_x_1.xjb": episode,
      }),
    );
    p.configure(xjc("shop", { sources: ["a.xsd"], episodes: ["named.jar"] }));
    assert.deepEqual([(await run(p)).diagnostics, p.classes()], [[], [
      "Apple",
    ]]);
  },
);
