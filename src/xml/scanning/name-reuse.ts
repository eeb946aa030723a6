/**
 * Hands a table of names from one small document to the next. In a short message most
 * names occur once, so a new table would spend all its time on learning them.
 */
import { ScannedNameTable } from "./scanned-name.ts";

/** A table is dropped after this much input, which bounds what it can keep alive. */
const MAX_CHARACTERS = 1_000_000;

/** The tables that no parser is using. Names hold the slots of one grammar. */
const idle = new WeakMap<object, ScannedNameTable>();
/** The length of all the documents that were read with each table. */
const charactersByTable = new WeakMap<ScannedNameTable, number>();

export function takeNameTable(grammar: object | undefined): ScannedNameTable {
  const table = grammar && idle.get(grammar);
  if (!table) return new ScannedNameTable();
  idle.delete(grammar);
  return table;
}

export function returnNameTable(
  grammar: object,
  table: ScannedNameTable,
  charactersRead: number,
): void {
  const total = (charactersByTable.get(table) ?? 0) + charactersRead;
  charactersByTable.set(table, total);
  if (total <= MAX_CHARACTERS) idle.set(grammar, table);
}
