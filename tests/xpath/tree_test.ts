import assert from "node:assert/strict";
import { parseDocument } from "../../src/xpath/mod.ts";
import { show } from "./support.ts";

Deno.test("a tree keeps its names, texts, places and prefixes as it grows", () => {
  const lines = Array.from(
    { length: 500 },
    (_, n) =>
      `\n<p:e${n % 200} xmlns:p="urn:${n}" k="${n}">t${n}</p:e${n % 200}>`,
  );
  const [root] = parseDocument(`<r>${lines.join("")}</r>`).children;
  const elements = root.children.filter(({ kind }) => kind === "element");
  assert.equal(elements.length, lines.length);
  elements.forEach(({ name, attributes, children, scope, line, parent }, n) => {
    assert.deepEqual(
      [
        name.localName,
        attributes[0].text,
        children[0].text,
        scope.lookup("p"),
        line,
      ],
      [`e${n % 200}`, `${n}`, `t${n}`, `urn:${n}`, n + 2],
    );
    assert.equal(parent, root);
  });
});

Deno.test("attributes and namespace nodes have no children and are no siblings", () => {
  const document = parseDocument('<r k="1"><a k="2"><b/></a>t<c/></r>');
  for (
    const [path, count] of [
      ["/r/@k/a", 0],
      ["/r/@k/@k", 0],
      ["/r/namespace::xml/(a | @k | @* | node() | .//b)", 0],
      ["/r/namespace::xml | /r | /r/namespace::xml", 2],
      ["/r/c/preceding-sibling::node()", 2],
      ["/r/a/preceding-sibling::node()", 0],
      ["/r/a/following-sibling::node()", 2],
    ]
  ) assert.equal(show(`count(${path})`, document), `${count}`, path);
});
