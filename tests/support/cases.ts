const CASES = new URL("../cases/", import.meta.url);

/** The `set.json` of each case of one kind, with `urlOf` for its files. */
export function casesOf(kind) {
  return [...Deno.readDirSync(CASES)].map(({ name }) => {
    const urlOf = (file) => new URL(`${name}/${file}`, CASES);
    const set = JSON.parse(Deno.readTextFileSync(urlOf("set.json")));
    return { ...set, name, urlOf };
  }).filter((set) => set.kind === kind);
}
