import assert from "node:assert/strict";
import { projectTest, xjc, xsd } from "../support/project.ts";

const SCHEMAGEN_OUT = "target/generated-resources/schemagen";

function orderSchema(location, type = "Apple") {
  const head = `<xs:import namespace="urn:shop" schemaLocation="${location}"/>
    <xs:complexType name="Order" xmlns:s="urn:shop"><xs:sequence><xs:element name="a" type="s:${type}"/></xs:sequence></xs:complexType>`;
  return xsd([], { namespace: "urn:order", head });
}

function pear(field, body = "") {
  return `package a; import jakarta.xml.bind.annotation.*;
    @XmlRootElement(namespace = "urn:shop") @XmlType(namespace = "urn:shop")
    public class Pear { public int ${field}; void f() { ${body} } }`;
}

for (
  const [how, shop, episodes] of [
    ["an execution", { episodeFileName: "e" }, [{ execution: "shop" }]],
    ["a file", {}, ["one/META-INF/sun-jaxb.episode"]],
    ["a folder", {}, ["one"]],
  ]
) {
  projectTest(
    `an episode that is named as ${how} orders the runs`,
    async (p) => {
      p.write("o/o.xsd", orderSchema("../src/main/xsd/a.xsd"));
      p.configure(
        xjc("order", { sources: ["o"], outputDirectory: "two", episodes }),
        xjc("shop", { outputDirectory: "one", ...shop }),
        xjc("other"),
      );
      assert.equal(await p.statuses({ ids: ["order"] }), "shop ran, order ran");
      assert.deepEqual(p.classes("two"), ["Order"]);
      p.write("o/o.xsd", orderSchema("../src/main/xsd/a.xsd"));
      p.write("src/main/xsd/b.xsd", "<broken");
      assert.equal(
        await p.statuses(),
        "shop failed, order blocked, other failed",
      );
    },
  );
}

projectTest("TypeScript imports the types of another execution", async (p) => {
  const language = "typescript";
  p.write("o/o.xsd", orderSchema("../src/main/xsd/a.xsd"));
  p.configure(
    xjc("order", {
      language,
      sources: ["o"],
      outputDirectory: "two",
      episodes: [{ execution: "shop" }],
    }),
    xjc("shop", { language, outputDirectory: "one" }),
  );
  assert.equal(await p.statuses(), "shop ran, order ran");
  assert.match(p.read("two/order.ts"), /from "\.\.\/one\//);
});

projectTest("a cycle is an error that names it", async (p) => {
  p.configure(
    xjc("a", { dependsOn: ["b"] }),
    xjc("b", { episodes: [{ execution: "c" }] }),
    xjc("c", { dependsOn: ["b"] }),
  );
  await assert.rejects(p.generate(), /cycle: b -> c -> b/);
  assert.deepEqual(p.files(), ["src/main/xsd/a.xsd"]);
});

projectTest("a chain reruns only as far as a change reaches", async (p) => {
  p.write("src/main/java/a/Pear.java", pear("size"));
  p.write("src/main/java/a/jaxb.index", "Pear");
  p.write("data/p.xml", '<s:pear xmlns:s="urn:shop"><size>1</size></s:pear>');
  p.configure(
    {
      id: "check",
      step: "validate",
      schemas: ["target/**/*.xsd"],
      sources: ["data"],
    },
    xjc("code", { sources: [SCHEMAGEN_OUT] }),
    { id: "xsd", step: "schemagen" },
  );
  assert.equal(await p.statuses(), "xsd ran, check ran, code ran");
  p.write("src/main/java/a/Pear.java", pear("size", "int i;"));
  assert.equal(
    await p.statuses({ mode: "dry-run" }),
    "xsd ran, check ran, code ran",
  );
  assert.equal(await p.statuses(), "xsd ran, check fresh, code fresh");
  p.write("src/main/java/a/Pear.java", pear("weight"));
  assert.equal(
    await p.statuses({ mode: "check" }),
    "xsd failed, check blocked, code blocked",
  );
  assert.equal(await p.statuses(), "xsd ran, check failed, code ran");
});

projectTest("an import of another's output is a need too", async (p) => {
  p.write("src/main/java/a/Pear.java", pear("size"));
  p.write("o/o.xsd", orderSchema(`../${SCHEMAGEN_OUT}/schema1.xsd`, "pear"));
  p.configure(xjc("order", { sources: ["o"] }), {
    id: "xsd",
    step: "schemagen",
  });
  assert.equal(await p.statuses({ ids: ["order"] }), "xsd ran, order ran");
  p.write("src/main/java/a/Pear.java", pear("weight"));
  assert.equal(await p.statuses(), "xsd ran, order ran");
  p.write("src/main/java/a/Pear.java", "class {");
  assert.equal(await p.statuses(), "xsd failed, order blocked");
  p.write("o/o.xsd", orderSchema("../src/main/xsd/a.xsd"));
  assert.equal(await p.statuses(), "xsd failed, order ran");
});

projectTest(
  "a skipped execution neither runs its needs nor blocks",
  async (p) => {
    p.configure(
      xjc("a", { outputDirectory: "a" }),
      xjc("b", { skip: true, dependsOn: ["a"] }),
      xjc("c", { dependsOn: ["b"] }),
    );
    assert.equal(await p.statuses({ ids: ["c"] }), "b skipped, c ran");
  },
);

projectTest(
  "classes in TypeScript are stale when an import changes",
  async (p) => {
    const name = (text) =>
      p.write("names.ts", `export const NAME = "${text}";`);
    p.write(
      "model/pear.ts",
      `import { XmlRootElement } from "@bindery/jaxb/annotations";
    import { NAME } from "../names.ts";
    @XmlRootElement({ name: NAME }) export class Pear {}`,
    );
    p.configure({ id: "xsd", step: "schemagen", sources: ["model"] });
    name("one");
    assert.equal(await p.statuses(), "xsd ran");
    assert.equal(await p.statuses(), "xsd fresh");
    name("two");
    assert.deepEqual((await p.generate()).xsd.reasons, ["names.ts changed"]);
    assert.match(p.read(`${SCHEMAGEN_OUT}/schema1.xsd`), /name="two"/);
  },
);
