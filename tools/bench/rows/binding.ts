import type { Row } from "../bench.ts";
import { largeDocuments } from "../inputs/documents.ts";
import { measure } from "../process.ts";
import { WarmContenders } from "../workloads/warm.ts";

const MEGABYTES = 20;

/** All the turns of one process may fall in one slow spell of the machine. */
const PROCESSES = 3;

export const unmarshal: Row = async function* (bench) {
  for await (const document of largeDocuments(bench, bench.size(MEGABYTES))) {
    const warm = new WarmContenders(bench, document);
    const measurements = [
      ...await measure([
        await warm.ours("unmarshal, validating", "unmarshal"),
        await warm.jvm("JAXB without a schema", "unmarshal-unchecked"),
      ], bench.runs(PROCESSES)),
      ...await measure([
        await warm.jvm("JAXB with one", "unmarshal"),
        warm.npm("fast-xml-parser", "parse"),
      ], 1),
    ];
    yield { title: document.title, bytes: document.bytes, measurements };
    const [ours, jaxb] = measurements;
    yield {
      subject: `times the speed of JAXB with no schema, ${document.name}`,
      measured: jaxb.seconds / ours.seconds,
      atLeast: 1,
    };
  }
};

export const marshal: Row = async function* (bench) {
  for await (const document of largeDocuments(bench, bench.size(MEGABYTES))) {
    const warm = new WarmContenders(bench, document);
    const measurements = [
      ...await measure([
        await warm.ours("marshal, validating", "marshal"),
        await warm.ours("marshal, not validating", "marshal-unchecked"),
        await warm.jvm("JAXB without a schema", "marshal-unchecked"),
      ], bench.runs(PROCESSES)),
      ...await measure([warm.npm("fast-xml-parser", "build")], 1),
    ];
    yield { title: document.title, bytes: document.bytes, measurements };
    const [checked, unchecked, jaxb, builder] = measurements;
    yield {
      subject: `validating, times fast-xml-parser's speed, ${document.name}`,
      measured: builder.seconds / checked.seconds,
      atLeast: 1,
    };
    yield {
      subject: `not validating, times JAXB's speed, ${document.name}`,
      measured: jaxb.seconds / unchecked.seconds,
      atLeast: 0.7,
    };
  }
};

/** No peer knows the schema's types, so the yardsticks are the engine's own JSON and our XML. */
export const json: Row = async function* (bench) {
  for await (const document of largeDocuments(bench, bench.size(MEGABYTES))) {
    const warm = new WarmContenders(bench, document);
    const measurements = await measure([
      await warm.ours("toJson", "to-json"),
      await warm.ours("JSON.stringify of its result", "stringify"),
      await warm.ours("marshal, validating", "marshal"),
    ], 1);
    yield { title: document.title, bytes: document.bytes, measurements };
    const [copy, , xml] = measurements;
    yield {
      subject: `toJson, times the speed of marshal, ${document.name}`,
      measured: xml.seconds / copy.seconds,
    };
  }
};
