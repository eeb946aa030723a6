/** The model of ../java, with decorators. Both give the same schema. */
import {
  XmlAdapter,
  XmlAttribute,
  XmlElement,
  XmlElements,
  XmlElementWrapper,
  XmlEnum,
  XmlList,
  XmlRootElement,
  XmlSchema,
  XmlSeeAlso,
  XmlType,
  XmlValue,
} from "@bindery/jaxb/annotations";

const namespace = "urn:example:ferry";
const ferry = XmlSchema({ namespace, elementFormDefault: "qualified" });

const cabin = XmlEnum(["inside", "sea-view"], { name: "cabin", namespace });

const day = XmlAdapter({
  type: "date",
  unmarshal: (text) => new Date(text),
  marshal: (date) => date.toISOString().slice(0, 10),
});

@ferry
@XmlSeeAlso(() => [Child])
export class Passenger {
  @XmlElement({ required: true })
  name = "";
}

export class Child extends Passenger {
  @XmlAttribute({ type: "int", required: true })
  age = 0;
}

@ferry
export class Car {
  @XmlAttribute({ required: true })
  plate = "";

  @XmlAttribute({ type: "double" })
  height?: number;
}

@ferry
export class Price {
  @XmlValue({ type: "decimal" })
  amount = "0";

  @XmlAttribute({ required: true })
  currency = "EUR";
}

@ferry
@XmlRootElement()
@XmlType({ documentation: "One crossing, for people who travel together." })
export class Booking {
  @XmlAttribute({ required: true })
  reference = "";

  @XmlAttribute({ type: cabin })
  cabin?: "inside" | "sea-view";

  @XmlElement({
    type: day,
    required: true,
    documentation: "The day on which the ferry leaves.",
  })
  departure!: Date;

  @XmlElementWrapper({ required: true })
  @XmlElement({
    name: "passenger",
    type: Passenger,
    repeated: true,
    required: true,
  })
  passengers: Passenger[] = [];

  @XmlElements([
    { name: "car", type: Car },
    { name: "bicycles", type: "int" },
  ], { repeated: true })
  deck: (Car | number)[] = [];

  @XmlList()
  @XmlElement({ type: "int", repeated: true })
  seats?: number[];

  @XmlElement({ type: Price, required: true })
  price: Price = new Price();

  @XmlElement({ required: true, nillable: true })
  voucher: string | null = null;
}
