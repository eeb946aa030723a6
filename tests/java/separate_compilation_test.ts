import assert from "node:assert/strict";
import * as fc from "fast-check";
import { resolvePlugins } from "../../src/java/plugins/mod.ts";
import {
  attribute,
  compile,
  custom,
  element,
  extension,
  javaOf,
  MANY,
  OPTIONAL,
  restriction,
  schema,
  type,
  values,
} from "./compile.ts";

const EPISODE = "META-INF/sun-jaxb.episode";
const NAMES = [
  "id",
  "name",
  "item",
  "link",
  "size",
  "kind",
  "note",
  "rank",
  "zone",
];
const PLUGINS = [
  "-Xequals",
  "-XhashCode",
  "-XtoString",
  "-Xcopyable",
  "-Xmergeable",
  "-Xstrategies -Xequals",
  "-Xfluent-api",
  "-Xsetters",
  "-Xvalue-constructor",
  "-Xdefault-value:all",
  "-Xlocator",
  "-Xbg",
  "-XReplacePrimitives",
  "-XJsr303Annotations",
];
const GLOBALS = [
  "<j:serializable/>",
  '<x:superInterface name="a.Face"/>',
  '<x:superClass name="a.Root"/>',
];

const SIMPLE_TYPES = restriction("Colour", "string", values("red", "green")) +
  restriction("Level", "int", values("1", "2")) +
  restriction("Code", "token", '<maxLength value="3"/>');
/** Each with a default that it allows. */
const VALUES = [
  ["string", "a"],
  ["int", "1"],
  ["boolean", "true"],
  ["u:Colour", "green"],
  ["u:Level", "2"],
  ["u:Code", "c"],
];

const member = fc.record({
  kind: fc.constantFrom(
    "value",
    "default",
    "attribute",
    "child",
    "choice",
    "anonymous",
    "ref",
  ),
  value: fc.constantFrom(...VALUES),
  occurs: fc.constantFrom("", OPTIONAL, MANY),
  targets: fc.tuple(fc.nat(), fc.nat()),
});
const complexType = fc.record({
  base: fc.option(fc.nat(), { freq: 3 }),
  names: fc.shuffledSubarray(NAMES, { maxLength: 3 }),
  members: fc.array(member, { minLength: 3, maxLength: 3 }),
  isRenamed: fc.boolean(),
  isOpen: fc.boolean(),
});
const schemaSet = fc.record({
  types: fc.array(complexType, { minLength: 2, maxLength: 6 }),
  split: fc.nat(),
  plugins: fc.subarray(PLUGINS),
  globals: fc.subarray(GLOBALS),
  isSet: fc.boolean(),
});

/**
 * Type `n` may use the types before it. Those before `split` are in `urn:u`, the
 * rest in `urn:t`. `inChoice` is put first in each choice.
 */
function documentsOf({ types, split: wanted, globals, isSet }, inChoice = "") {
  const split = 1 + wanted % (types.length - 1);
  const nameOf = (index) => `${index < split ? "u" : "t"}:T${index}`;
  const written = types.map(({ base, names, members, isOpen }, index) => {
    const parts = { particles: "", attributes: "" };
    names.forEach((name, at) => {
      const { kind, value: [simple, fallback], occurs, targets } = members[at];
      const [first, second] = targets.map((one) => nameOf(one % (index + 1)));
      // A name that is unique in the line of types keeps the schema valid.
      const unique = name + "-".repeat(index);
      if (kind === "attribute") {
        parts.attributes += attribute(unique, simple, `default="${fallback}"`);
        return;
      }
      parts.particles += {
        value: element(unique, simple, occurs),
        default: element(unique, simple, `default="${fallback}"`),
        child: element(unique, first, occurs),
        choice: `<choice ${MANY}>${inChoice}${element(unique, first)}${
          element(`${unique}2`, second)
        }</choice>`,
        anonymous:
          `<element name="${unique}" ${occurs}><complexType/></element>`,
        ref: `<element ref="u:${unique}Root" ${occurs}/>`,
      }[kind];
    });
    const content =
      `<sequence>${parts.particles}</sequence>${parts.attributes}${
        isOpen ? "<anyAttribute/>" : ""
      }`;
    return base === null || index === 0
      ? type(`T${index}`, content)
      : extension(`T${index}`, nameOf(base % index), content);
  });
  const roots = types.flatMap(({ names }, index) =>
    names.map((name) =>
      element(`${name}${"-".repeat(index)}Root`, "u:T0").replace(
        "/>",
        `>${custom(`<j:factoryMethod name="${name}${index}"/>`)}</element>`,
      )
    )
  );
  const bindings = (body) =>
    `<bindings xmlns="https://jakarta.ee/xml/ns/jaxb" xmlns:j="https://jakarta.ee/xml/ns/jaxb"
      xmlns:x="http://java.sun.com/xml/ns/jaxb/xjc" xmlns:u="urn:u" version="3.0">${body}</bindings>`;
  const renamed = types.slice(0, split).flatMap(({ isRenamed }, index) =>
    isRenamed
      ? `<bindings scd="~u:T${index}"><class name="Renamed${index}"/></bindings>`
      : []
  );
  return {
    later: {
      "t.xsd": schema(
        `<import namespace="urn:u" schemaLocation="u.xsd"/>${
          written.slice(split).join("")
        }`,
      ),
    },
    shared: {
      "u.xsd": schema(
        SIMPLE_TYPES + roots.join("") + written.slice(0, split).join(""),
        'targetNamespace="urn:u" elementFormDefault="qualified"',
      ),
      "global.xjb": bindings(
        `<globalBindings generateIsSetMethod="${isSet}">${
          globals.join("")
        }</globalBindings>`,
      ),
    },
    // The later run sees these only through the episode.
    earlier: {
      "names.xjb": bindings(
        `${renamed.join("")}<bindings scd="~u:Level"><typesafeEnumClass>
        <typesafeEnumMember value="1" name="LOW"/><typesafeEnumMember value="2" name="HIGH"/>
        </typesafeEnumClass></bindings>`,
      ),
    },
  };
}

/** No class can list the subclasses that a later run will add. */
const OPTIONS = { xmlSeeAlso: false };

/** The exception: as in xjc, a later run finds no common supertype among the earlier classes. */
const ANY_ITEMS = custom(
  '<j:property><j:baseType name="java.lang.Object"/></j:property>',
);

Deno.test("two runs joined by an episode give the classes of one", async () => {
  await fc.assert(
    fc.asyncProperty(schemaSet, async (set) => {
      const { later, shared, earlier } = documentsOf(set, ANY_ITEMS);
      const plugins = await resolvePlugins(
        set.plugins.flatMap((one) => one.split(" ")),
      );
      const options = { ...OPTIONS, plugins };
      const whole = await compile({ ...later, ...shared, ...earlier }, options);
      // One run gives no property to what extends a catch-all list, which is not worth repeating.
      fc.pre(!whole.codes.includes("elements-dropped"));
      const first = await compile({ ...shared, ...earlier }, options);
      fc.pre(EPISODE in first.files);
      const second = await compile({
        ...later,
        ...shared,
        "u.episode": first.files[EPISODE],
      }, options);
      // The other exception: xjc lets such a property override the inherited one.
      fc.pre(!second.codes.includes("inherited-property-hidden"));
      if (!(EPISODE in whole.files)) {
        assert.deepEqual(second.codes, whole.codes);
        return;
      }
      const split = { ...first.files, ...second.files };
      assert.deepEqual(
        Object.keys(split).sort(),
        Object.keys(whole.files).sort(),
      );
      for (const [path, content] of Object.entries(whole.files)) {
        if (path !== EPISODE) {
          assert.equal(linesOf(path, split[path]), linesOf(path, content));
        }
      }
    }),
    { seed: 14, numRuns: 40, endOnFailure: true },
  );
});

const withoutFacts = (episode) => episode.replace(/bindery:facts="[^"]*"/g, "");

Deno.test("the facts in an episode change no accessor that xjc's would give", async () => {
  await fc.assert(
    fc.asyncProperty(schemaSet, async (set) => {
      const { later, shared, earlier } = documentsOf(set);
      const { files } = await compile({ ...shared, ...earlier });
      fc.pre(EPISODE in files);
      const runWith = (episode) =>
        compile({ ...later, ...shared, "u.episode": episode });
      const xjcs = await runWith(withoutFacts(files[EPISODE]));
      // There xjc's classes do not compile.
      fc.pre(!xjcs.codes.includes("inherited-name-clash"));
      const accessorsOf = (result) =>
        Object.values(result.files).join("").match(/^ *public .*\(.*$/gm);
      assert.deepEqual(
        accessorsOf(await runWith(files[EPISODE])),
        accessorsOf(xjcs),
      );
    }),
    { seed: 14, numRuns: 40, endOnFailure: true },
  );
});

/**
 * The order of factory methods and nested classes follows the order of binding.
 * The bound in a catch-all list is a common supertype, as in `ANY_ITEMS`.
 */
function linesOf(path, content) {
  const lines = content.replace(/(?<=List<JAXBElement<\?) extends [\w.]+/g, "")
    .split("\n");
  return `${path}\n${lines.sort().join("\n")}`;
}

async function laterRun(
  base,
  body,
  { edit = (text) => text, first = [], second = [], options = {} } = {},
) {
  const shared = { "u.xsd": schema(base, 'targetNamespace="urn:u"') };
  const { files } = await compile(shared, {
    plugins: await resolvePlugins(first),
  });
  return await compile({
    "t.xsd": schema(
      `<import namespace="urn:u" schemaLocation="u.xsd"/>${body}`,
    ),
    ...shared,
    "u.episode": edit(files[EPISODE]),
  }, { plugins: await resolvePlugins(second), ...options });
}

Deno.test("an enum from an episode of xjc keeps its default through fromValue", async () => {
  const result = await laterRun(
    SIMPLE_TYPES,
    type("T", attribute("c", "u:Colour", 'default="red"')),
    { edit: withoutFacts },
  );
  assert.match(javaOf(result), /return Colour\.fromValue\("red"\);/);
});

Deno.test("a superclass that lacks the plugin is not called, and that is said", async () => {
  const result = await laterRun(type("Base"), extension("T", "u:Base"), {
    second: ["equals", "fluent-api"],
  });
  assert.deepEqual(result.codes, ["plugin-not-in-episode"]);
  assert.doesNotMatch(javaOf(result), /super\./);
});

Deno.test("a class that an earlier plugin removed is an error, unless it is unwrapped here too", async () => {
  const holding = (name, content) =>
    type(name, `<sequence>${content}</sequence>`);
  const base = holding("Tags", element("tag", "string", MANY)) +
    holding("User", element("tags", "u:Tags"));
  const body = holding("T", element("tags", "u:Tags"));
  const without = await laterRun(base, body, { first: ["xew"] });
  assert.deepEqual(without.codes, ["removed-class"]);
  const unwrapped = await laterRun(base, body, {
    first: ["xew"],
    second: ["xew"],
  });
  assert.match(
    javaOf(unwrapped),
    /@XmlElement\(name = "tag", namespace = ""\) protected List<String> tags/,
  );
});

Deno.test("damaged facts in an episode are an error with their place", async () => {
  const { diagnostics: [{ code, line }] } = await laterRun(
    type("Base"),
    type("T"),
    {
      edit: (text) => text.replace('facts="{', 'facts="{{'),
    },
  );
  assert.deepEqual([code, line > 1], ["bad-binding", true]);
});

Deno.test("inherited names are kept clear of", async () => {
  const result = await laterRun(
    type(
      "Base",
      `<sequence><element name="item"><complexType/></element></sequence>`,
    ),
    type("Item") + extension(
      "T",
      "u:Base",
      `<sequence>${element("own", "t:Item")}</sequence>${
        attribute("item", "int")
      }`,
    ),
    { options: { autoNameResolution: true } },
  );
  assert.match(javaOf(result), /protected t\.Item own;.*getOwnItem\(\)/);
});

Deno.test("an IDREF element of an earlier run counts by its ID", async () => {
  const result = await laterRun(
    element("link", "IDREF"),
    type("T", `<sequence><element ref="u:link" ${MANY}/></sequence>`),
    { second: ["equals"] },
  );
  assert.match(javaOf(result), /"GlobalScope \{urn:u\}link"/);
});

Deno.test("a choice between earlier classes is a list of objects, as in xjc", async () => {
  const result = await laterRun(
    type("Base") + extension("A", "u:Base") + extension("B", "u:Base"),
    type(
      "T",
      `<choice ${MANY}>${element("a", "u:A")}${element("b", "u:B")}</choice>`,
    ),
  );
  assert.match(javaOf(result), /public List<Object> getAOrB\(\)/);
});

Deno.test("a property overrides an inherited one of its Java type, as in xjc, and clashes with another", async () => {
  const extend = (inherited, own) =>
    laterRun(
      type("Base", `<sequence>${element("id", inherited)}</sequence>`),
      extension("T", "u:Base", attribute("id", own)),
    );
  const alike = await extend("string", "token");
  assert.deepEqual(alike.codes, ["inherited-property-hidden"]);
  assert.match(javaOf(alike), /public String getId\(\)/);
  // An int and an Integer.
  const { files, diagnostics } = await extend("int", "int");
  assert.deepEqual([files, diagnostics[0].severity], [{}, "error"]);
});

Deno.test("no renaming is offered for an element that the superclass has too", async () => {
  const id = `<sequence>${
    element("id", "string", 'form="unqualified"')
  }</sequence>`;
  const { diagnostics: [{ code, hint }] } = await laterRun(
    type("Base", id),
    extension("T", "u:Base", id),
  );
  assert.equal(code, "inherited-property-hidden");
  assert.match(hint, /in one run/);
});
