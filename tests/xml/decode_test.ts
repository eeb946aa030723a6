import assert from "node:assert/strict";
import { decodeText } from "../../src/xml/decode.ts";
import { latin1, parse, utf16, utf8 } from "./events.ts";

const declared = (encoding, text) =>
  `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;

Deno.test("the encoding comes from the mark, then from the declaration", () => {
  for (
    const [content, expected] of [
      [utf8("<a>é😀\ufffd</a>"), "é😀\ufffd"],
      [utf8("\ufeff" + declared("ISO-8859-1", "é")), "é"],
      ["\ufeff" + declared("UTF-16", "é"), "é"],
      [utf16("\ufeff" + declared("UTF-8", "é😀")), "é😀"],
      [utf16("\ufeff<a>é</a>", false), "é"],
      [utf16(declared("UTF-16", "é")), "é"],
      [latin1(declared("ISO-8859-1", "\x80é")), "\x80é"],
      [latin1(declared("windows-1252", "\x80é")), "€é"],
      [latin1(declared("ISO8859_15", "\xa4")), "€"],
      [latin1(declared("Shift_JIS", "\x93\xfa")), "日"],
    ]
  ) assert.deepEqual(parse(content).events, ["<a>", expected, "</>"]);
});

Deno.test("bytes that do not fit the encoding are refused at their place", () => {
  for (
    const [content, place, message] of [
      [latin1("<a>\ncaf\xe9</a>"), "2:4", /not valid in the encoding UTF-8/],
      [latin1("<a/>\xc3"), "1:5", /UTF-8/],
      [latin1(declared("US-ASCII", "\né")), "2:1", /US-ASCII/],
      [utf8(declared("UTF-16", "")), "1:1", /not saved in it/],
      [utf8(declared("klingon", "")), "1:1", /"klingon" is not supported/],
      [latin1("\xff\xfe\0\0<\0\0\0"), "1:1", /UTF-32/],
    ]
  ) {
    const { fault } = parse(content);
    assert.match(fault?.message ?? "accepted", message);
    assert.equal(`${fault.line}:${fault.column}`, place);
  }
});

Deno.test("decodeText takes a mark, then the given encoding", () => {
  assert.equal(decodeText(utf16("\ufeffé"), "f", "windows-1252"), "é");
  assert.equal(decodeText(latin1("\x80"), "f", "Cp1252"), "€");
  assert.throws(() => decodeText(latin1("a\r\nb\xe9"), "f"), /f:2:2/);
});
