// Jest runs it as CommonJS, and Vitest as an ES module.
import { loadSchemas, run, validateXml, xjc } from "@bindery/jaxb";
import { marshal, marshalBytes, unmarshal } from "@bindery/jaxb/runtime";
import { elements } from "./generated/mod";

const greeting = (content: string) =>
  `<greeting xmlns="http://example.org/greeting">${content}</greeting>`;

test("a value comes back from text and from bytes", () => {
  const value = { text: "Grüße" };
  for (const write of [marshal, marshalBytes]) {
    const xml = write(elements.greeting, value);
    expect(unmarshal(elements.greeting, xml).text).toBe(value.text);
  }
});

test("schemas are read from the disk", async () => {
  const schemas = await loadSchemas(["schemas"]);
  const content = greeting("<text/><sent>soon</sent>");
  const faults = await validateXml(schemas, { systemId: "a.xml", content });
  expect(faults.map(({ code }) => code)).toEqual(["invalid-value"]);
  await expect(loadSchemas(["none.xsd"])).rejects.toThrow("none.xsd");
  const { files } = await xjc({ sources: ["schemas/*.xsd"] });
  expect(files.some(({ path }) => path.endsWith("/Greeting.java"))).toBe(true);
});

test("the runner says that it needs Deno", async () => {
  await expect(run({ executions: [] })).rejects.toThrow("needs Deno");
});
