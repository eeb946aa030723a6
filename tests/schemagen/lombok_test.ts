// What Lombok adds is tested by the models named lombok-*, against JAXB's record.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { generateFromJava } from "../../src/schemagen/generate.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";
import { derive, summaryOf, unit } from "./support.ts";

const BEAN = unit("@lombok.Data class A { int a; }");
const WITH_PROPERTY = "{} complexType a [sequence [element a type=xs:int]]";
const WITHOUT_PROPERTY = "{} complexType a [sequence]";
const FLUENT = "lombok.accessors.fluent = true";

function placesOf({ diagnostics }) {
  return diagnostics.map(({ severity, code, file, line }) =>
    `${severity} ${code} ${file}:${line}`
  );
}

const UNKNOWN = [
  ["by its qualified name", "", "@lombok.experimental.Novel", 1],
  ["imported by name", "import lombok.extern.novel.Novel;", "@Novel", 1],
  ["inside a known one", "import lombok.Builder;", "@Builder.Novel", 1],
  ["under a wildcard", "import lombok.*;", "@Novel", 1],
  [
    "that another wildcard may supply",
    "import lombok.*; import org.*;",
    "@Novel",
    0,
  ],
  ["of another library", "import lombok.*; import org.Value;", "@Value", 0],
  ["of the JDK", "import lombok.*;", "@Deprecated", 0],
  ["of the same package", "import lombok.*; @interface Own {}", "@Own", 0],
  ["that changes nothing", "import lombok.*;", "@ToString.Exclude", 0],
] as const;

for (const [name, imports, annotation, count] of UNKNOWN) {
  Deno.test(`schemagen gives ${count} warnings for an annotation ${name}`, async () => {
    const source = `class A { public int a;\n ${annotation} int b, c; }`;
    const generated = await derive(unit(source, imports));
    assert.deepEqual(
      placesOf(generated),
      Array(count).fill("warning unknown-lombok-annotation p/Model.java:2"),
    );
    assert.equal(summaryOf(generated)[0], WITH_PROPERTY);
  });
}

Deno.test("a @Delegate whose methods cannot be seen is a warning", async () => {
  const generated = await derive(unit(
    `class A {
      @Delegate Missing a;
      @Delegate Date b;
      @Delegate List<String> c; }`,
    "import lombok.experimental.Delegate;",
  ));
  assert.deepEqual(placesOf(generated), [
    "warning lombok-delegate p/Model.java:2",
    "warning lombok-delegate p/Model.java:3",
  ]);
});

Deno.test("a property has the Javadoc and constraints of the field behind Lombok's getter", async () => {
  const { files, diagnostics } = await derive({
    ...unit(
      `@lombok.Data class A { /** The name. */ @Pattern(regexp = "a+") String mName; }`,
      "import jakarta.validation.constraints.Pattern;",
    ),
    "lombok.config": `lombok.accessors.prefix += m
      lombok.copyableAnnotations += jakarta.validation.constraints.Pattern`,
  }, { beanValidation: true });
  assert.deepEqual(diagnostics, []);
  assert.match(files[0].content, /name="name"[^]*The name\.[^]*value="a\+"/);
});

// Each was tried on Lombok, which reports the same lines and goes on.
const CONFIGS = [
  ["with CRLF", `# a\r\n${FLUENT}\r\n`, true],
  ["with CR", `# a\r${FLUENT}\r`, true],
  ["in a code page", Buffer.from(`# Größe\n${FLUENT}`, "latin1"), true],
  ["with a key that is not ours", `lombok.other += 1\n${FLUENT}`, true],
  ["with a byte order mark before a comment", `\ufeff# a\n${FLUENT}`, true],
  ["with a byte order mark before a setting", `\ufeff${FLUENT}`, false, ":1"],
  ["in UTF-16", Buffer.from(`\ufeff${FLUENT}`, "utf16le"), false, ":undefined"],
  ["with a comment after a value", `${FLUENT} # a`, false, ":1"],
  ["with a colon", "\nlombok.accessors.fluent: true", false, ":2"],
  ["that assigns to a list", "lombok.accessors.prefix = m", false, ":1"],
  ["that imports", "import ../my 100%.config", true],
  ["that imports itself", `import lombok.config\n${FLUENT}`, true],
  ["that imports from a jar", "import ../settings.jar", true],
  ["that imports too late", "a = b\nimport ../my 100%.config", false, ":2"],
  ["that imports what is missing", "import none.config", false, ":1"],
  ["that imports from the home folder", "import ~/a.config", false, ":1"],
] as const;

for (const [name, config, isFluent, warnedAt] of CONFIGS) {
  Deno.test(`schemagen reads a lombok.config ${name}`, async () => {
    const generated = await derive({
      ...BEAN,
      "p/lombok.config": config,
      "my 100%25.config": FLUENT,
      [`jar:${urlOf("settings.jar")}!/lombok.config`]: FLUENT,
    });
    assert.equal(
      summaryOf(generated)[0],
      isFluent ? WITHOUT_PROPERTY : WITH_PROPERTY,
    );
    assert.deepEqual(
      placesOf(generated),
      warnedAt ? [`warning lombok-config p/lombok.config${warnedAt}`] : [],
    );
  });
}

/** Runs with a loader that tells `onLoad` of each config that is asked for. */
function deriveWatched(files, onLoad) {
  const loader = memoryLoader(files);
  return generateFromJava([urlOf("p/Model.java")], {
    load(url) {
      if (url.endsWith(".config")) onLoad(url);
      return loader.load(url);
    },
  }, {});
}

Deno.test("each place where a lombok.config would count is asked of the loader", async () => {
  const askedFor = async (files) => {
    const urls = [];
    await deriveWatched(files, (url) => urls.push(url));
    return urls;
  };
  const all = ["p/", "", "/"].map((folder) => urlOf(`${folder}lombok.config`));
  assert.deepEqual(await askedFor(BEAN), all);
  assert.deepEqual(
    await askedFor({ ...BEAN, "lombok.config": "config.stopBubbling = true" }),
    all.slice(0, 2),
  );
  assert.deepEqual(await askedFor(unit("class A {}")), []);
});

Deno.test("a folder that Deno may not read ends the search for lombok.config", async () => {
  const files = { ...BEAN, "lombok.config": FLUENT };
  const generated = await deriveWatched(files, (url) => {
    if (url === "file:///lombok.config") throw new Deno.errors.NotCapable();
  });
  assert.equal(summaryOf(generated)[0], WITHOUT_PROPERTY);
  assert.match(generated.diagnostics[0].hint, /stopBubbling/);
});
