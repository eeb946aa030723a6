/** Checks on the example that is written in both Java and TypeScript. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  Booking,
  Car,
  Child,
  Passenger,
} from "../../examples/schemagen/typescript/ferry.ts";
import {
  createContext,
  elementOf,
  generateSchema,
} from "../../src/annotations/mod.ts";
import { marshal, unmarshal } from "../../src/runtime/mod.ts";
import { summarizeSchemas } from "../../tests/schemagen/summary.ts";
import { derive, javaUnder } from "../../tests/schemagen/support.ts";
import type { ReferenceJvm } from "../reference/jvm.ts";
import { compile, outputOf, writeFolder } from "./workspace.ts";

const SOURCES = javaUnder(
  new URL("../../examples/schemagen/java/", import.meta.url),
);

const USER_SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:example:ferry" targetNamespace="urn:trip">
  <xs:import namespace="urn:example:ferry" schemaLocation="schema1.xsd"/>
  <xs:complexType name="trip">
    <xs:sequence><xs:element ref="f:booking"/></xs:sequence>
    <xs:attribute name="cabin" type="f:cabin"/>
  </xs:complexType>
</xs:schema>`;

function sampleBooking(): Booking {
  return Object.assign(new Booking(), {
    reference: "B-1 <&>",
    cabin: "sea-view",
    departure: new Date("2030-07-14"),
    passengers: [
      Object.assign(new Passenger(), { name: "Größer 𝄞" }),
      Object.assign(new Child(), { name: "Small", age: 7 }),
    ],
    deck: [2, Object.assign(new Car(), { plate: "XX 1", height: 1.85 })],
    seats: [41, 42],
  });
}

/** JAXB derives the decorators' schema, reads their XML, and writes XML that they read. */
export async function checkInterchange(jvm: ReferenceJvm): Promise<void> {
  const context = createContext(Booking);
  const element = elementOf(context, Booking);
  const classes = await compile(jvm, await writeFolder(jvm, SOURCES));
  const schema = await outputOf(jvm, "Derive", classes);
  assert.deepEqual(
    summarizeSchemas(generateSchema(context).map(({ content }) => content)),
    summarizeSchemas([schema]),
  );
  const echoed = await outputOf(
    jvm,
    "Echo",
    classes,
    schema,
    marshal(element, sampleBooking()),
  );
  assert.deepEqual(unmarshal(element, echoed), sampleBooking());
}

/** With our episode, the real xjc refers to the classes and does not write them. */
export async function checkEpisode(jvm: ReferenceJvm): Promise<void> {
  const { files } = await derive(SOURCES, { target: jvm.target });
  const inputs = await writeFolder(jvm, {
    ...Object.fromEntries(files.map(({ path, content }) => [path, content])),
    "trip.xsd": USER_SCHEMA,
  });
  const output = await writeFolder(jvm, {});
  const episode = join(inputs, "META-INF/sun-jaxb.episode");
  await outputOf(
    jvm,
    "Xjc",
    "-extension",
    "-npa",
    "-d",
    output,
    "-b",
    episode,
    join(inputs, "trip.xsd"),
  );
  const written = javaUnder(pathToFileURL(`${output}/`));
  assert.deepEqual(Object.keys(written).sort(), [
    "trip/ObjectFactory.java",
    "trip/Trip.java",
  ]);
  assert.match(written["trip/Trip.java"], /org\.example\.ferry\.Cabin/);
  await compile(jvm, output, await writeFolder(jvm, SOURCES));
}
