import { loadSchemas, validateXml, xjc } from "../../mod.ts";

const inMemory = (files) =>
  Object.entries(files).map(([systemId, content]) => ({ systemId, content }));

const resolverOver = (files) => ({ location }) =>
  location in files
    ? { systemId: location, content: files[location] }
    : undefined;

/** The faults of a document against its own DOCTYPE, whose files are `files`. */
export async function ownFaults(xml, files = {}) {
  const document = { systemId: "doc.xml", content: xml };
  const options = { doctype: true, resolver: resolverOver(files) };
  return await validateXml(await loadSchemas([]), document, options);
}

/** The faults of a document against named schemas. */
export async function namedFaults(files, xml, options = {}, loading = {}) {
  const schemas = await loadSchemas(inMemory(files), loading);
  return await validateXml(
    schemas,
    { systemId: "doc.xml", content: xml },
    options,
  );
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

/** Each class's text on one line, without comments, by its simple name. */
export async function javaOf(dtd, bindings, options = {}) {
  const { files, diagnostics } = await xjc({
    sources: inMemory({ "a.dtd": dtd }),
    xjbSources: bindings === undefined ? [] : inMemory({
      "a.xjb": '<xml-java-binding-schema version="1.0ea2" ' +
        `xmlns:xjc="http://java.sun.com/xml/ns/jaxb/xjc">${bindings}` +
        "</xml-java-binding-schema>",
    }),
    ...options,
  });
  const classes = Object.fromEntries(
    files.filter(({ path }) => path.endsWith(".java")).map((
      { path, content },
    ) => [
      /(\w+)\.java$/.exec(path)[1],
      (typeof content === "string"
        ? content
        : new TextDecoder().decode(content))
        .replace(/\/\*.*?\*\//gs, "").replace(/\s+/g, " "),
    ]),
  );
  return { classes, diagnostics, paths: files.map(({ path }) => path) };
}
