/**
 * The most characters of a name that are kept, before its number and `.xml`.
 */
const MAX_STEM = 60;

/** Gives XML files names that are distinct and legal, also on Windows and macOS. */
export function fileNamer(): (wish: string) => string {
  const taken = new Set<string>();
  return (wish) => {
    const stem = [...wish.replace(/[^\p{L}\p{N}_.-]+/gu, "-")]
      .slice(0, MAX_STEM).join("").replace(/[.-]+$/, "")
      .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$1_");
    let name = `${stem}.xml`;
    for (let n = 2; taken.has(name.toLowerCase()); n++) {
      name = `${stem}-${n}.xml`;
    }
    taken.add(name.toLowerCase());
    return name;
  };
}
