import assert from "node:assert/strict";
import { diagnosticsOf } from "../../src/diagnostics/diagnostic.ts";
import { loadRules } from "../../src/schematron/rules.ts";
import { parseDocument } from "../../src/xpath/mod.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";

export const NAMESPACES = 'xmlns="http://purl.oclc.org/dsdl/schematron" ' +
  'xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:f"';

/** The content starts on line 2. */
export function schema(content, attributes = 'queryBinding="xslt2"') {
  return `<schema ${NAMESPACES} ${attributes}>\n${content}</schema>`;
}

export function pattern(context, content, attributes = "") {
  return `<pattern ${attributes}><rule context="${context}">${content}</rule></pattern>`;
}

/** A report that always holds, and whose text is the expression's value. */
export function say(expression) {
  return `<report test="true()"><value-of select="${expression}"/></report>`;
}

export function load(rules, { files = {}, phase, roots = ["a.sch"] } = {}) {
  const loader = memoryLoader({ "a.sch": rules, ...files });
  return loadRules(roots.map(urlOf), { loader, phase });
}

export async function check(rules, xml, options = {}) {
  const document = parseDocument(xml, { file: "d.xml", url: urlOf("d.xml") });
  return await (await load(rules, options)).check(document, options.limit);
}

export async function messages(rules, xml = "<a/>", options = {}) {
  return (await check(rules, xml, options)).diagnostics.map(({ message }) =>
    message
  );
}

/** `file:line code: message hint` of each fault in the rules. */
export async function refusal(rules, options) {
  const faults = await load(rules, options).then(
    () => assert.fail("The rules loaded"),
    diagnosticsOf,
  );
  return faults.map(({ file, line, code, message, hint = "" }) =>
    `${file}:${line} ${code}: ${message} ${hint}`
  ).join("\n");
}
