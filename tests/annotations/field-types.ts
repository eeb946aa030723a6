/** Never run. The type checker must reject each marked decorator, and no other. */
import {
  XmlAdapter,
  XmlAnyElement,
  XmlAttribute,
  XmlElement,
  XmlElementRef,
  XmlElements,
  XmlElementWrapper,
  XmlEnum,
  XmlList,
  XmlMixed,
  XmlRootElement,
  XmlValue,
} from "../../src/annotations/mod.ts";
import type { AnyElement } from "../../src/runtime/mod.ts";

class Shape {
  area = 0;
}
class Circle extends Shape {
  radius = 0;
}
const size = XmlEnum(["S", "M"]);
enum Tone {
  Warm = "warm",
  Cold = "cold",
}
const url = XmlAdapter({
  type: "anyURI",
  unmarshal: (text) => new URL(text),
  marshal: ({ href }) => href,
});

export class Accepted {
  @XmlElement()
  optional?: string;
  @XmlElement()
  readonly orNull: string | null = null;
  @XmlElement({ type: "boolean" })
  flag = false;
  @XmlElement({ type: "int", repeated: true })
  frozen: readonly number[] = [];
  @XmlElement({ type: () => Accepted, nillable: true })
  next: Accepted | null = null;
  @XmlAttribute({ type: size })
  size?: "S" | "M";
  @XmlAttribute({ type: XmlEnum(Tone) })
  tone?: Tone;
  @XmlAttribute({ type: url })
  link?: URL;
  @XmlMixed({ elements: [Shape], anyElement: true })
  content: (string | Shape | AnyElement)[] = [];
}

export class Rejected {
  // @ts-expect-error: the default type is string
  @XmlElement()
  count = 0;
  // @ts-expect-error: a long is a bigint
  @XmlElement({ type: "long" })
  wide = 0;
  // @ts-expect-error: there is no such type
  @XmlElement({ type: "text" })
  unknown = "";
  // @ts-expect-error: an array needs `repeated`
  @XmlElement()
  names: string[] = [];
  // @ts-expect-error: `repeated` needs an array
  @XmlAttribute({ repeated: true })
  name = "";
  // @ts-expect-error: nil gives null
  @XmlElement({ nillable: true })
  never = "";
  // @ts-expect-error: a null item needs `nillable`
  @XmlElement({ repeated: true })
  holes: (string | null)[] = [];
  // @ts-expect-error: unmarshal may give any string
  @XmlAttribute()
  narrow?: "a" | "b";
  // @ts-expect-error: marshal takes two strings only
  @XmlAttribute({ type: size })
  anySize = "";
  // @ts-expect-error: unmarshal may give any Shape
  @XmlElementRef({ type: Shape })
  circle?: Circle;
  // @ts-expect-error: marshal takes only a Circle
  @XmlElement({ type: Circle })
  shape?: Shape;
  // @ts-expect-error: the adapter gives a URL
  @XmlValue({ type: url })
  link = "";
  // @ts-expect-error: an alternative is missing
  @XmlElements([{ name: "a" }, { name: "b", type: "int" }])
  either = "";
  // @ts-expect-error: mixed content has text
  @XmlMixed({ elements: [Shape] })
  content: Shape[] = [];
  // @ts-expect-error: a wildcard gives nodes
  @XmlAnyElement()
  any = "";
  // @ts-expect-error: a wrapper needs an array
  @XmlElementWrapper()
  wrapped = "";
  // @ts-expect-error: a list needs an array
  @XmlList()
  list = "";
  // @ts-expect-error: instances hold the values
  @XmlElement()
  static shared = "";
  // @ts-expect-error: the runtime cannot reach it
  @XmlElement()
  #hidden = "";
  // @ts-expect-error: a method is no property
  @XmlElement()
  method(): string {
    return this.#hidden;
  }
}

// @ts-expect-error: unmarshal has no argument to give
@XmlRootElement()
export class NeedsArgument {
  constructor(readonly id: string) {}
}
