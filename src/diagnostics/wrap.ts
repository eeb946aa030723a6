/** A word, or a short quotation such as a command, which must stay in one piece. */
const WORD = /"[^"]{1,72}"\S*|\S+/g;

/**
 * Breaks a line between words, to fit a terminal of `width` columns. The first
 * line has `used` columns taken already, and the others start with `margin`. A
 * line that is indented, or that starts with markup, is code to copy, and stays
 * whole.
 */
export function wrapLine(
  line: string,
  width: number,
  used: number,
  margin: string,
): string {
  if (used + line.length <= width || /^(\s|<[^>]*>\s*(<|$))/.test(line)) {
    return line;
  }
  let text = "";
  let column = used;
  for (const word of line.match(WORD) ?? []) {
    const gap = text === "" ? "" : " ";
    const fits = column + gap.length + word.length <= width;
    if (fits || column <= margin.length) {
      text += gap + word;
      column += gap.length + word.length;
    } else {
      text += `\n${margin}${word}`;
      column = margin.length + word.length;
    }
  }
  return text;
}
