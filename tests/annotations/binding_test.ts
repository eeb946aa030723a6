import assert from "node:assert/strict";
import {
  createContext,
  elementOf,
  XmlAdapter,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlAttribute,
  type XmlClass,
  XmlElement,
  XmlElementRef,
  XmlElementRefs,
  XmlElements,
  XmlElementWrapper,
  XmlEnum,
  XmlList,
  XmlMixed,
  XmlRootElement,
  XmlSchema,
  XmlSeeAlso,
  XmlTransient,
  XmlType,
  XmlValue,
} from "../../src/annotations/mod.ts";
import {
  type AnyElement,
  marshal,
  type OtherAttributes,
  type QName,
  unmarshal,
  validate,
} from "../../src/runtime/mod.ts";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

function make<T extends object>(target: new () => T, fields: Partial<T>): T {
  return Object.assign(new target(), fields);
}

/** The value is written as `xml`, which reads back as the value. */
function assertBinds<T extends object>(value: T, xml: string): void {
  const target = value.constructor as XmlClass<T>;
  const element = elementOf(createContext(target), target);
  assert.equal(marshal(element, value, { fragment: true }), xml);
  assert.deepEqual(unmarshal(element, xml), value);
}

Deno.test("built-in types keep their TypeScript types", () => {
  @XmlRootElement()
  class Values {
    @XmlAttribute({ type: "boolean" })
    on = true;
    @XmlAttribute({ type: "int", repeated: true })
    sizes = [1, 2];
    @XmlElement({ type: "long" })
    wide = 2n ** 60n;
    @XmlElement({ type: "long", facets: { totalDigits: 2 } })
    narrow = 7n;
    @XmlElement({ type: "hexBinary" })
    bytes: Uint8Array = Uint8Array.of(171);
    @XmlElement({ type: "QName" })
    name: QName = { namespace: "", localName: "a" };
    @XmlList() @XmlElement({ type: "double", repeated: true })
    list = [0.5, 2];
    @XmlElement()
    absent?: string;
  }
  assertBinds(
    new Values(),
    '<values on="true" sizes="1 2"><wide>1152921504606846976</wide><narrow>7</narrow><bytes>AB</bytes><name>a</name><list>0.5 2</list></values>',
  );
});

Deno.test("fields and accessors are written in the order of their declaration", () => {
  @XmlRootElement({ name: "r" })
  class Mixed {
    #held = "b";
    @XmlElement()
    first = "a";
    @XmlElement()
    get second(): string {
      return this.#held;
    }
    set second(value: string) {
      this.#held = value;
    }
    @XmlElement()
    accessor third = "c";
    unmapped = "d";
  }
  const element = elementOf(createContext(Mixed), Mixed);
  const xml = "<r><first>x</first><second>y</second><third>z</third></r>";
  assert.equal(
    marshal(element, unmarshal(element, xml), { fragment: true }),
    xml,
  );
});

Deno.test("a subclass is written with xsi:type, and a transient base has no type", () => {
  @XmlTransient()
  class Named {
    @XmlElement()
    name = "n";
  }

  @XmlType({ abstract: true }) @XmlSeeAlso(() => [Dog])
  abstract class Animal extends Named {}
  class Dog extends Animal {
    @XmlElement({ type: "long" })
    fleas = 3n;
  }
  @XmlRootElement()
  class Kennel {
    @XmlElement({ type: Animal })
    guest: Animal = new Dog();
  }
  assertBinds(
    new Kennel(),
    `<kennel ${XSI}><guest xsi:type="dog"><name>n</name><fleas>3</fleas></guest></kennel>`,
  );
});

Deno.test("wrappers tell absent, empty and nil apart", () => {
  @XmlRootElement()
  class Box {
    @XmlElementWrapper({ nillable: true })
    @XmlElement({ name: "item", repeated: true, nillable: true })
    items?: (string | null)[] | null;
  }
  assertBinds(new Box(), "<box/>");
  assertBinds(make(Box, { items: [] }), "<box><items/></box>");
  assertBinds(
    make(Box, { items: null }),
    `<box ${XSI}><items xsi:nil="true"/></box>`,
  );
  assertBinds(
    make(Box, { items: ["a", null] }),
    `<box ${XSI}><items><item>a</item><item xsi:nil="true"/></items></box>`,
  );
});

const millis = XmlAdapter({
  type: "long",
  unmarshal: (count) => new Date(Number(count)),
  marshal: (date) => BigInt(date.getTime()),
  accepts: (value) => value instanceof Date,
});

Deno.test("a value's type picks its element in a choice", () => {
  @XmlType({ name: "" })
  class Point {
    @XmlAttribute({ type: "int" })
    x = 1;
  }
  @XmlRootElement()
  class Log {
    @XmlElements([{ name: "text" }, { name: "at", type: millis }, {
      name: "point",
      type: Point,
    }], { repeated: true })
    items: (string | Date | Point)[] = [new Point(), "a", new Date(5)];
    @XmlElements([{ name: "yes", type: "boolean" }, {
      name: "no",
      type: "int",
    }])
    last: boolean | number = 0;
  }
  assertBinds(
    new Log(),
    '<log><point x="1"/><text>a</text><at>5</at><no>0</no></log>',
  );
});

Deno.test("references stand for the root elements of subclasses", () => {
  @XmlSeeAlso(() => [Circle, Square])
  class Shape {}
  @XmlRootElement()
  class Circle extends Shape {}
  @XmlRootElement({ name: "box" })
  class Square extends Shape {}
  @XmlRootElement()
  class Label {
    @XmlValue()
    text = "t";
  }
  @XmlRootElement()
  class Canvas {
    @XmlElementRef({ type: Label })
    title = new Label();
    @XmlElementWrapper() @XmlElementRef({ type: Shape, repeated: true })
    shapes: Shape[] = [new Square(), new Circle()];
    @XmlElementRefs([Circle, Square])
    last: Circle | Square = new Circle();
  }
  assertBinds(
    new Canvas(),
    "<canvas><label>t</label><shapes><box/><circle/></shapes><circle/></canvas>",
  );
  assertBinds(new Label(), "<label>t</label>");
});

Deno.test("mixed content keeps text and elements in order", () => {
  @XmlRootElement({ name: "b" })
  class Bold {
    @XmlMixed({ elements: [() => Bold] })
    content: (string | Bold)[] = [];
  }
  assertBinds(
    make(Bold, { content: ["a ", make(Bold, { content: ["b"] }), " "] }),
    "<b>a <b>b</b> </b>",
  );
});

Deno.test("wildcards hold generic nodes and attributes", () => {
  @XmlRootElement()
  class Text {
    @XmlMixed({ anyElement: true })
    content: (string | AnyElement)[] = [];
  }
  @XmlRootElement()
  class Open {
    @XmlElement({ type: Text })
    text?: Text;
    @XmlAnyElement({ repeated: true })
    rest: AnyElement[] = [];
    @XmlAnyAttribute()
    others: OtherAttributes = {};
  }
  const element = elementOf(createContext(Open), Open);
  const xml =
    '<open xmlns:x="urn:x" x:a="1"><text>a<x:i/></text><x:b>2</x:b></open>';
  const open = unmarshal(element, xml);
  assert.deepEqual([open.others, open.rest[0].content], [{ "{urn:x}a": "1" }, [
    "2",
  ]]);
  assert.equal(marshal(element, open, { fragment: true }), xml);
});

Deno.test("classes with only a value, enums and adapters can be text", () => {
  enum Level {
    Low,
    High,
  }
  class Code {
    @XmlValue({ facets: { length: 2 } })
    text = "ab";
  }
  @XmlRootElement()
  class Reading {
    @XmlAttribute({ type: Code })
    code = new Code();
    @XmlAttribute({ type: XmlEnum(Level) })
    level: Level = Level.High;
    @XmlValue({ type: millis, repeated: true })
    times = [new Date(1), new Date(2)];
  }
  assertBinds(new Reading(), '<reading code="ab" level="1">1 2</reading>');
});

Deno.test("an adapter can turn a Map into a class", () => {
  class Pair {
    @XmlAttribute()
    key = "";
    @XmlValue({ type: "int" })
    value = 0;
  }
  class Pairs {
    @XmlElement({ type: Pair, repeated: true })
    pair: Pair[] = [];
  }
  const map = XmlAdapter({
    type: Pairs,
    unmarshal: ({ pair }) =>
      new Map(pair.map(({ key, value }) => [key, value])),
    marshal: (all) =>
      make(Pairs, {
        pair: [...all].map(([key, value]) => make(Pair, { key, value })),
      }),
  });
  @XmlRootElement()
  class Game {
    @XmlElement({ type: map })
    scores = new Map([["a", 1]]);
  }
  assertBinds(
    new Game(),
    '<game><scores><pair key="a">1</pair></scores></game>',
  );
});

Deno.test("names may be in other namespaces", () => {
  @XmlSchema({
    namespace: "urn:a",
    elementFormDefault: "qualified",
    xmlns: { b: "urn:b" },
  })
  @XmlRootElement()
  @XmlType({ name: "", propOrder: ["list", "own"] })
  class Doc {
    @XmlAttribute({ namespace: "http://www.w3.org/XML/1998/namespace" })
    lang = "en";
    @XmlElement()
    own = "a";
    @XmlElementWrapper({ namespace: "urn:b" })
    @XmlElement({ name: "i", namespace: "", repeated: true })
    list = ["b"];
  }
  const element = elementOf(createContext(Doc), Doc);
  const xml =
    '<a:doc xmlns:a="urn:a" xmlns:b="urn:b" xml:lang="de"><b:list><i>c</i></b:list><a:own>d</a:own></a:doc>';
  assert.deepEqual(
    unmarshal(element, xml),
    make(Doc, { lang: "de", own: "d", list: ["c"] }),
  );
  assert.deepEqual(unmarshal(element, marshal(element, new Doc())), new Doc());
});

class Line {
  @XmlElement({ type: "int", required: true, facets: { minInclusive: 1 } })
  count = 1;
}

@XmlRootElement()
class Order {
  @XmlAttribute({ facets: { pattern: "[A-Z]\\d" } })
  id = "A1";
  @XmlElementWrapper()
  @XmlElement({ name: "line", type: Line, repeated: true, maxOccurs: 2 })
  lines = [new Line()];
  @XmlElements([{ name: "extra", type: Line }, { name: "note" }])
  last?: Line | string;
}

Deno.test("a context reads any root as an entry, and writes an instance", () => {
  const context = createContext(Order);
  assert.deepEqual(unmarshal(context, marshal(context, new Order())), {
    name: "order",
    value: new Order(),
  });
});

Deno.test("validation gives paths in terms of the fields", () => {
  const context = createContext(Order);
  const bad = make(Line, { count: 0 });
  const paths = (fields: object) =>
    validate(context, make(Order, fields)).map(({ path }) => path);
  assert.deepEqual(paths({}), []);
  assert.deepEqual(paths({ id: "a", lines: [new Line(), bad], last: bad }), [
    "order.id",
    "order.lines[1].count",
    "order.last.count",
  ]);
  assert.deepEqual(paths({ lines: [new Line(), new Line(), new Line()] }), [
    "order.lines[2]",
  ]);
  assert.deepEqual(paths({ last: 1 }), ["order.last"]);
  assert.throws(() => unmarshal(context, '<order id="a"/>'), /pattern/);
});

Deno.test("a subclass is written in the root element of its base", () => {
  @XmlRootElement()
  @XmlSeeAlso(() => [Letter])
  class Mail {}
  class Letter extends Mail {
    @XmlAttribute()
    stamp = "red";
  }
  const context = createContext(Mail);
  const xml = marshal(context, new Letter());
  assert.match(xml, /<mail [^>]*xsi:type="letter"/);
  assert.deepEqual(unmarshal(elementOf(context, Mail), xml), new Letter());
});

Deno.test("null picks the nillable alternative of a single choice", () => {
  @XmlRootElement()
  class Pick {
    @XmlElements([{ name: "a" }, { name: "b", type: "int", nillable: true }])
    held?: string | number | null;
  }
  assertBinds(
    make(Pick, { held: null }),
    `<pick ${XSI}><b xsi:nil="true"/></pick>`,
  );
});
