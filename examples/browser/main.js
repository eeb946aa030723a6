// Checks a dropped file against a schema and Schematron rules, with no server.
// docs/reference/schematron.md says how to bundle and serve this page.
import { loadSchemas, validateXml } from "@bindery/jaxb/validator";

const summary = document.querySelector("#summary");
const list = document.querySelector("#lines");
const input = document.querySelector("#file");

async function fetched(name) {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`Cannot load ${name}: ${response.status}`);
  const content = new Uint8Array(await response.arrayBuffer());
  return { systemId: name, content };
}

// Loaded once, for any number of documents.
const schemas = Promise.all(["invoice.xsd", "invoice.sch"].map(fetched))
  .then(([schema, rules]) => loadSchemas([schema], { rules: [rules] }));

async function check(file) {
  list.replaceChildren();
  summary.textContent = `Checking ${file.name}`;
  try {
    // The validator gets the bytes, since it knows XML's rules for encodings.
    const content = new Uint8Array(await file.arrayBuffer());
    const source = { systemId: file.name, content };
    show(file.name, textOf(content), await validateXml(await schemas, source));
  } catch (thrown) {
    summary.textContent = thrown.message;
  }
}

/** The text to show: by the byte order mark, the declaration, or else as UTF-8. */
function textOf(bytes) {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const encoding =
    { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[start.slice(0, 2)] ??
      /^<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)/i.exec(start)?.[1];
  return new TextDecoder(encoding).decode(bytes);
}

function show(name, text, diagnostics) {
  const items = text.split(/\r\n?|\n/).map((line) => {
    const item = document.createElement("li");
    item.append(element("code", line));
    return list.appendChild(item);
  });
  for (const { severity, code, message, hint, line = 1 } of diagnostics) {
    const words = `${severity}: ${message} [${code}]${hint ? `\n${hint}` : ""}`;
    const note = element("p", words);
    note.className = severity;
    (items[line - 1] ?? items.at(-1)).append(note);
  }
  const errors =
    diagnostics.filter(({ severity }) => severity === "error").length;
  summary.textContent = errors === 0
    ? `${name} is valid`
    : `${name} has ${errors} ${errors === 1 ? "error" : "errors"}`;
  list.querySelector("p")?.scrollIntoView({ block: "nearest" });
}

/** What the file holds is shown as text, never as markup. */
function element(name, text) {
  return Object.assign(document.createElement(name), { textContent: text });
}

input.addEventListener("change", () => {
  const [file] = input.files;
  // Emptied, so that the same file can be chosen again once it is corrected.
  input.value = "";
  if (file) check(file);
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  if (file) check(file);
});
