import assert from "node:assert/strict";
import { error, related } from "../../src/diagnostics/diagnostic.ts";
import { nearest } from "../../src/diagnostics/nearest.ts";
import { renderDiagnostic } from "../../src/diagnostics/render.ts";

const at = (column) => ({ file: "a.xml", line: 2, column });
const render = (diagnostic, line) =>
  renderDiagnostic(diagnostic, { sourceLine: () => line }).split("\n");

Deno.test("a diagnostic shows its place, line, path, hint and related places", () => {
  const diagnostic = error("bad", "Wrong", at(6), {
    path: "/a/b",
    hint: "Mend it.",
    related: [related("The rule", { file: "a.xsd" })],
  });
  assert.deepEqual(render(diagnostic, "\t\t<a><b>"), [
    "a.xml:2:6: error: Wrong [bad]",
    "    2 | <a><b>",
    "      |    ^~",
    "  at: /a/b",
    "  hint: Mend it.",
    "  a.xsd: note: The rule",
  ]);
});

Deno.test("the caret follows its character in a long or wide line", () => {
  const long = "x".repeat(5000) + "!" + "x".repeat(5000);
  const [, text, caret] = render(error("bad", "", at(5001)), long);
  assert.ok(text.length < 130);
  assert.equal(caret.indexOf("^"), text.indexOf("!"));
  assert.equal(render(error("bad", "", at(3)), "日本!")[2], "      |     ^");
});

Deno.test("users' text cannot steer the terminal", () => {
  const shown = render(error("bad", "\x1b[2J", at(1)), "\x1b[2J").join("");
  assert.ok(!shown.includes("\x1b"));
});

Deno.test("nearest finds slips and nothing else", () => {
  const names = ["outputDirectory", "sources", "id"];
  assert.equal(nearest("outputDirectroy", names), "outputDirectory");
  assert.equal(nearest("SOURCES", names), "sources");
  assert.equal(nearest("banana", names), undefined);
  assert.equal(
    nearest("abcdefgh", ["axxdefgh", "bacdefgh", "abcdefg"]),
    "bacdefgh",
  );
});

Deno.test("nearest stays linear on long texts", () => {
  const long = "a".repeat(1_000_000);
  assert.ok(nearest(`x${long}y`, ["b".repeat(1_000_002), long]) === long);
});

Deno.test("the whole token is underlined", () => {
  const line = '<line unit="kg">&bad; 1.5</line>';
  for (
    const token of ["<line", 'unit="kg"', '"kg"', "&bad;", "1.5", "</line"]
  ) {
    const [, text, marks] = render(
      error("bad", "", at(line.indexOf(token) + 1)),
      line,
    );
    assert.equal(text.slice(marks.indexOf("^"), marks.length), token);
  }
});

Deno.test("text is wrapped at words, but a command and code to copy stay whole", () => {
  const code =
    '<system systemId="http://example.org/a/long/way/a.xsd" uri="a.xsd"/>';
  const diagnostic = error("bad", "one two three four five six seven", at(1), {
    hint: `To mend it, please run "mvn clean package".\n${code}`,
  });
  assert.deepEqual(renderDiagnostic(diagnostic, { width: 40 }).split("\n"), [
    "a.xml:2:1: error: one two three four",
    "  five six seven [bad]",
    "  hint: To mend it, please run",
    '    "mvn clean package".',
    `    ${code}`,
  ]);
});
