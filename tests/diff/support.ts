import assert from "node:assert/strict";
import { diffSchemaSets } from "../../src/diff/diff.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { compileGrammar } from "../../src/xsd/grammar/compile.ts";
import { schemasOf } from "../support/bound.ts";

export async function isValid(grammar, xml) {
  return (await validateDocument(grammar, xml)).length === 0;
}

/** The changes, with each witness checked anew. */
export async function changesOf(before, after) {
  const sets = [await schemasOf(before), await schemasOf(after)];
  const changes = [...(await diffSchemaSets(sets)).changes.keys()];
  const [old, fresh] = sets.map((set) => compileGrammar(set));
  for (const { witness, readerWitness, oldDocuments, oldReaders } of changes) {
    assert.equal(oldDocuments === "breaking", witness !== undefined);
    assert.equal(oldReaders === "breaking", readerWitness !== undefined);
    for (
      const [proof, from, to] of [[witness, old, fresh], [
        readerWitness,
        fresh,
        old,
      ]]
    ) {
      if (!proof) continue;
      assert.ok(await isValid(from, proof.xml), proof.xml);
      assert.ok(!await isValid(to, proof.xml), proof.xml);
    }
  }
  return changes;
}

/** The gravest effect on old documents and on old readers, as in "breaking safe". */
export function verdictOf(changes) {
  return ["oldDocuments", "oldReaders"].map((key) =>
    ["breaking", "undecided"].find((it) =>
      changes.some((change) => change[key] === it)
    ) ?? "safe"
  ).join(" ");
}

/** Rows of old, new and verdict. Each is also tried backwards. */
export async function assertVerdicts(rows, wrap = (text) => text) {
  const misses = [];
  for (const [before, after, verdict] of rows) {
    const backwards = verdict.split(" ").reverse().join(" ");
    for (
      const [a, b, expected] of [[before, after, verdict], [
        after,
        before,
        backwards,
      ]]
    ) {
      const changes = await changesOf(wrap(a), wrap(b));
      if (verdictOf(changes) === expected) continue;
      misses.push(
        `${a}\n${b}\n${expected}, not ${verdictOf(changes)}: ${
          changes.map((it) => it.message)
        }`,
      );
      break;
    }
  }
  assert.equal(misses.join("\n\n"), "");
}

export function linesOf(changes) {
  return changes.map((it) => `${it.oldDocuments} ${it.path}: ${it.message}`);
}
