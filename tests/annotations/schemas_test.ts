import assert from "node:assert/strict";
import * as ferry from "../../examples/schemagen/typescript/ferry.ts";
import { DiagnosticError, loadSchemas, validateXml } from "../../mod.ts";
import { generateFromModules } from "../../src/annotations/generate.ts";
import {
  createContext,
  elementOf,
  generateSchema,
  XmlAttribute,
  type XmlClass,
  XmlElement,
  XmlElementRef,
  XmlElements,
  XmlElementWrapper,
  XmlList,
  XmlMixed,
  XmlRootElement,
  XmlSchema,
  XmlType,
  XmlValue,
} from "../../src/annotations/mod.ts";
import { derive, javaUnder } from "../schemagen/support.ts";

Deno.test("one model gives the same bytes from Java and from TypeScript", async () => {
  const java = javaUnder(
    new URL("../../examples/schemagen/java/", import.meta.url),
  );
  assert.deepEqual(
    generateFromModules([{ file: "ferry.ts", exports: ferry }], {}),
    await derive(java, { episode: false }),
  );
});

Deno.test("loadSchemas takes generated schemas in any order", async () => {
  @XmlSchema({ namespace: "urn:b" })
  class Part {
    @XmlAttribute({ type: "int" })
    size = 0;
  }
  @XmlSchema({ namespace: "urn:a" }) @XmlRootElement()
  class Whole {
    @XmlElement({ type: Part })
    part?: Part;
  }
  const generated = generateSchema(createContext(Whole), {
    transformSchemas: [{ uri: "urn:b", toFile: "parts/b.xsd" }],
  });
  assert.deepEqual(generated.map(({ systemId }) => systemId), [
    "parts/b.xsd",
    "schema2.xsd",
  ]);
  const content = '<a:whole xmlns:a="urn:a"><part size="x"/></a:whole>';
  for (const sources of [generated, generated.toReversed()]) {
    const faults = await validateXml(await loadSchemas(sources), {
      systemId: "a.xml",
      content,
    });
    assert.equal(faults.length, 1);
  }
});

Deno.test("classes from another copy of the decorators are read", async () => {
  const copy = new URL(
    "../../src/annotations/metadata.ts?copy",
    import.meta.url,
  );
  const { notesOf } = await import(copy.href);
  assert.deepEqual([...notesOf(ferry.Car).members.keys()], ["plate", "height"]);
});

Deno.test("modules without classes, and options for Java, are refused", () => {
  const codes = (exports: Record<string, unknown>, options = {}) =>
    generateFromModules([{ file: "a.ts", exports }], options).diagnostics.map((
      { code },
    ) => code);
  assert.deepEqual(codes({ a: 1, b: null, C: class {} }), ["no-classes"]);
  assert.deepEqual(codes(ferry, { javaTime: true }), ["unsupported-option"]);
});

class Plain {}

class Base {
  @XmlAttribute()
  here = "";
}

/** By the code of the fault, which is at the decorator of `here`. */
const FAULTY: [string, XmlClass][] = [
  [
    "unmappable-type",
    class {
      @XmlElement({ type: Plain })
      here?: Plain;
    },
  ],
  [
    "misplaced-annotation",
    class {
      @XmlElement() @XmlAttribute()
      here?: string;
    },
  ],
  [
    "misplaced-annotation",
    class {
      @XmlElementWrapper()
      here?: string[];
    },
  ],
  [
    "misplaced-annotation",
    class {
      @XmlElement({ maxOccurs: 3 })
      here?: string;
    },
  ],
  [
    "invalid-xml-name",
    class A {
      @XmlElement({ name: "a:b" })
      here?: string;
    },
  ],
  [
    "not-simple",
    class A {
      @XmlAttribute({ type: Base })
      here?: Base;
    },
  ],
  [
    "not-simple",
    class A {
      @XmlElement({ type: Base, facets: { length: 1 } })
      here?: Base;
    },
  ],
  [
    "misplaced-annotation",
    class {
      @XmlElement({ name: "a" })
      $here?: string;
    },
  ],
  [
    "misplaced-annotation",
    class {
      @XmlElement()
      get here() {
        return "";
      }
    },
  ],
  [
    "unknown-element",
    class A {
      @XmlElementRef({ type: Base })
      here?: Base;
    },
  ],
  [
    "ambiguous-alternatives",
    class A {
      @XmlElements([{ name: "a" }, { name: "b", type: "date" }])
      here?: string;
    },
  ],
  [
    "value-beside-elements",
    class {
      @XmlValue()
      text?: string;
      @XmlElement()
      here?: string;
    },
  ],
  [
    "value-beside-elements",
    class {
      @XmlMixed()
      text?: string[];
      @XmlElement()
      here?: string;
    },
  ],
  [
    "duplicate-property",
    class extends Base {
      @XmlElement()
      override here = "";
    },
  ],
];

function faultsOf(target: XmlClass) {
  try {
    createContext(target);
  } catch (thrown) {
    assert.ok(thrown instanceof DiagnosticError, String(thrown));
    return thrown.diagnostics;
  }
  assert.fail("It was accepted");
}

for (const [index, [code, target]] of FAULTY.entries()) {
  Deno.test(`createContext places fault ${index}: ${code}`, async () => {
    const [fault, ...others] = faultsOf(target);
    assert.deepEqual([fault.code, others], [code, []]);
    const lines = (await Deno.readTextFile(fault.file!)).split("\n");
    assert.match(
      lines.slice(fault.line! - 1, fault.line! + 2).join(),
      /@Xml.*here/,
    );
  });
}

Deno.test("a schema that breaks the rules of XSD is blamed on its class", () => {
  class Sized {
    @XmlElement({ type: "int", facets: { maxLength: 1 } })
    a?: number;
  }
  @XmlType({ propOrder: ["b"] })
  class Ordered {
    @XmlElement()
    a?: string;
  }
  assert.match(
    faultsOf(Sized)[0].message,
    /^The schema of Sized is not valid: .*maxLength/,
  );
  assert.deepEqual(faultsOf(Ordered).map(({ code }) => code), [
    "prop-order",
    "prop-order",
  ]);
});

Deno.test("fields that share a global declaration must agree on its type", () => {
  const namespace = "urn:b";
  class Inner {
    @XmlAttribute({ namespace })
    size?: string;
    @XmlList() @XmlElement({ namespace, repeated: true })
    tag?: string[];
  }
  class Outer {
    @XmlAttribute({ namespace, type: "int" })
    size?: number;
    @XmlElement({ namespace })
    tag?: string;
    @XmlElement({ type: Inner })
    inner?: Inner;
  }
  assert.deepEqual(faultsOf(Outer).map(({ code }) => code), [
    "ambiguous-attribute",
    "ambiguous-element",
  ]);
});

Deno.test("elementOf says why a class has no element", () => {
  const context = createContext(ferry.Booking);
  assert.throws(
    () => elementOf(context, ferry.Car),
    /Car has no @XmlRootElement/,
  );
  assert.throws(() => elementOf(context, Base), /Base is not in this context/);
});
