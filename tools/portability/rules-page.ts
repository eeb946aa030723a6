/**
 * Bundles the page of `examples/browser`, drops its two invoices on it in
 * Chromium, and checks what it shows. Set CHROMIUM when that is not on the path.
 */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { runInChromium } from "./chromium.ts";

const FOLDER = new URL("../../examples/browser/", import.meta.url);
const FILES = [
  "index.html",
  "invoice.xsd",
  "invoice.sch",
  "valid.xml",
  "faulty.xml",
];

/** Runs in the browser. It puts the page in its own place, and acts as the user. */
const DRIVER = `
const textOf = async (name) => (await fetch(name)).text();
async function drop(name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([await textOf(name)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  const summary = document.querySelector("#summary");
  while (summary.textContent.startsWith("Checking")) await new Promise((go) => setTimeout(go, 20));
  const notes = [...document.querySelectorAll("#lines li")].flatMap((line, index) =>
    [...line.querySelectorAll("p")].map((note) =>
      [index + 1, note.className, /\\[(.*?)\\]$/m.exec(note.textContent)[1]].join(" ")));
  return [summary.textContent, ...notes];
}
async function visit() {
  const page = new DOMParser().parseFromString(await textOf("index.html"), "text/html");
  document.body.replaceWith(page.body);
  await import("./" + page.querySelector("script").getAttribute("src"));
  return [await drop("faulty.xml"), await drop("valid.xml")];
}
const result = await visit().catch((thrown) => thrown.stack);
fetch("/", { method: "POST", body: JSON.stringify(result) });`;

const entry = fileURLToPath(new URL("main.js", FOLDER));
const { success, stdout } = await new Deno.Command(Deno.execPath(), {
  args: ["bundle", "--quiet", "--minify", "--platform=browser", entry],
  stderr: "inherit",
}).output();
assert.ok(success, "The page could not be bundled");

const profile = Deno.makeTempDirSync({ prefix: "jaxb-page-" });
try {
  const shown = await runInChromium({
    ...Object.fromEntries(
      FILES.map((
        name,
      ) => [`/${name}`, Deno.readTextFileSync(new URL(name, FOLDER))]),
    ),
    "/target/main.js": new TextDecoder().decode(stdout),
    "/main.js": DRIVER,
  }, profile);
  assert.deepEqual(JSON.parse(shown), [
    [
      "faulty.xml has 3 errors",
      "4 error INV-2",
      "6 error invalid-value",
      "7 warning INV-4",
      "8 error INV-1",
    ],
    ["valid.xml is valid"],
  ]);
  console.log(
    `Chromium shows each fault at its line. The script is ${
      Math.round(stdout.length / 1000)
    } kB.`,
  );
} finally {
  // Chromium's helper processes may still be writing to the profile.
  await Deno.remove(profile, { recursive: true }).catch(() => {});
}
