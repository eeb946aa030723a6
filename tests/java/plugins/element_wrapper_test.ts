import assert from "node:assert/strict";
import {
  custom,
  element,
  extension,
  global,
  MANY,
  sequence,
  type,
} from "../compile.ts";
import { pluginRule, withPlugins } from "./support.ts";

const namespace = "http://github.com/jaxb-xew-plugin";
const WORDS = element("word", "string", MANY);
const ITEMS = `<element name="item" ${MANY}><complexType/></element>`;
const wrapper = (name, content = WORDS, annotation = "") =>
  `<element name="${name}">${annotation}<complexType><sequence>${content}</sequence></complexType></element>`;
const named = (name, content = WORDS) =>
  type(name, `<sequence>${content}</sequence>`);

pluginRule(
  "a wrapper gives way to its list",
  "-Xxew",
  sequence(wrapper("tags")),
  [
    '@XmlElementWrapper(required = true) @XmlElement(name = "word", namespace = "urn:t") protected List<String> tags = new ArrayList<>();',
    "public void setTags(List<String> value)",
    "!class Tags",
    "!createTTags",
  ],
);

pluginRule(
  "classes in a wrapper move out, and a taken name gets the wrapper's",
  "-Xxew",
  sequence(wrapper("a", ITEMS) + wrapper("b", ITEMS)),
  [
    "List<T.Item> a",
    "List<T.BItem> b",
    "public T.BItem createTBItem() { return new T.BItem(); }",
  ],
);

pluginRule(
  "a wrapper stays while anything else needs it",
  "-Xxew",
  named("Listed") + named("Base") + named("Unused") +
    extension("Sub", "t:Base") +
    sequence(
      element("one", "t:Listed") + element("all", "t:Listed", MANY) +
        element("base", "t:Base"),
    ),
  [
    "List<String> one",
    "List<String> base",
    "class Listed",
    "class Base",
    "class Unused",
  ],
);

pluginRule(
  "the JAXBElements of a named wrapper get the scope of its user",
  "-Xxew",
  type(
    "Pair",
    `<choice ${MANY}>${element("p", "string")}${
      element("q", "string")
    }</choice>`,
  ) + sequence(element("pair", "t:Pair")),
  [
    'name = "p", scope = T.class) public JAXBElement<String> createTP(',
    "!Pair.class",
  ],
);

pluginRule(
  "a list of words in one element is no wrapper",
  "-Xxew",
  sequence(wrapper("a", element("words", "NMTOKENS"))),
  ["!XmlElementWrapper"],
);

pluginRule(
  "subtypes of a replaced wrapper are reported",
  "-Xxew",
  named("Base") + extension("Sub", "t:Base", '<attribute name="n"/>') +
    sequence(element("base", "t:Base")),
  [],
  { codes: ["elements-dropped"] },
);

pluginRule(
  "the nearest xew customisation decides",
  "-Xfluent-api -Xxew:instantiate none",
  custom('<p:xew plural="true"/>') + sequence(
    wrapper(
      "entry",
      WORDS,
      custom('<p:xew instantiate="lazy" collection="java.util.LinkedList"/>'),
    ) +
      wrapper("tag") +
      wrapper("left", WORDS, custom('<p:xew annotate="false"/>')),
  ),
  [
    '@XmlElementWrapper(name = "entry"',
    "entries = new LinkedList<>();",
    "getTags() { return tags; }",
    "withTags(String... values)",
    "T.Left left",
  ],
  { namespace },
);

pluginRule(
  "xew refuses interfaces",
  "-Xxew",
  global('generateValueClass="false"') + sequence(wrapper("a")),
  [],
  { codes: ["bad-plugin-option"] },
);

const THREE = sequence(wrapper("a") + wrapper("b") + wrapper("c"));

pluginRule(
  "the last rule of the control file decides, however it was saved",
  "-Xxew -Xxew:control rules.txt",
  THREE,
  ["T.A a", "List<String> b", "!class B", "List<String> c", "class C"],
  {
    files: {
      "rules.txt":
        "\uFEFF# All\r\n/t\\..*/=exclude\r\n\r\nt.T.B=include\r\nt.T.C = keep\r\n",
    },
  },
);

Deno.test("faults of a control file have their line", async () => {
  const run = (text) =>
    withPlugins("-Xxew:control rules.txt", THREE, {
      files: { "rules.txt": text },
    });
  const { diagnostics: [{ message, line }] } = await run("\nt.A=keep");
  assert.deepEqual([message, line], ["This rule matches no class", 2]);
  await assert.rejects(run("t.T.A=remove"), /no rule of a control file/);
  await assert.rejects(run("/(/=keep"), /cannot be read/);
  await assert.rejects(
    withPlugins("-Xxew:control gone.txt", THREE),
    /gone\.txt/,
  );
});

Deno.test("the summary is written into the output folder", async () => {
  const { files, codes } = await withPlugins(
    "-Xxew:summary ../target/xew.txt",
    THREE,
  );
  assert.match(files["xew.txt"], /Removed:\n {2}t\.T\.A\n/);
  assert.deepEqual(codes, ["bad-plugin-option"]);
});

pluginRule(
  "the text of a mixed wrapper is reported",
  "-Xxew",
  type("Note", `<sequence>${WORDS}</sequence>`, 'mixed="true"') +
    sequence(element("note", "t:Note")),
  ["@XmlMixed protected List<Serializable> note"],
  { codes: ["text-dropped"] },
);
