/** The package.json, derived from deno.json. */
import config from "../../../deno.json" with { type: "json" };

export interface Entry {
  /** The key in `exports`. */
  readonly subpath: string;
  /** Its file in each folder of `dist`, without the ending. */
  readonly name: string;
  readonly source: string;
}

export const VERSION: string = config.version;

export const ENTRIES: readonly Entry[] = Object.entries(config.exports)
  .map(([subpath, source]) => ({
    subpath,
    name: subpath === "."
      ? "mod"
      : subpath.slice("./".length).replaceAll("/", "-"),
    source,
  }));

/** The entries that run on Node too. */
export const LIBRARIES: readonly Entry[] = ENTRIES
  .filter(({ name }) => name !== "cli");

export function manifest(): object {
  const { name, version, license } = config;
  return {
    name,
    version,
    description:
      "XML Schema to TypeScript and Java, with a validator and a lossless runtime. No JVM.",
    keywords: ["xml", "xsd", "wsdl", "soap", "jaxb", "xjc", "codegen"],
    license,
    type: "module",
    // The first release with URL.parse.
    engines: { node: ">=20.18" },
    bin: { jaxb: "dist/bin/jaxb.cjs" },
    sideEffects: ["./dist/bin/*", "./dist/deno/*", "./dist/*/cli.js"],
    exports: {
      ...Object.fromEntries(ENTRIES.map(({ subpath, name }) => [subpath, {
        import: {
          types: `./dist/esm/${name}.d.ts`,
          // The command's own bundle, so that a config shares its classes.
          deno: `./dist/deno/${name}.js`,
          // Bundlers know `module`, and take it for `require` too.
          module: `./dist/esm/${name}.js`,
          // The command only throws there, and has nothing to share.
          ...name !== "cli" && { node: `./dist/node/${name}.js` },
          default: `./dist/esm/${name}.js`,
        },
        require: {
          types: `./dist/cjs/${name}.d.ts`,
          module: `./dist/esm/${name}.js`,
          default: `./dist/cjs/${name}.js`,
        },
      }])),
      "./package.json": "./package.json",
    },
    // These serve `"module": "commonjs"`, under which TypeScript 5 ignores `exports`.
    main: "./dist/cjs/mod.js",
    types: "./dist/cjs/mod.d.ts",
    typesVersions: {
      "*": Object.fromEntries(
        ENTRIES.filter(({ subpath }) => subpath !== ".")
          .map((
            { subpath, name },
          ) => [subpath.slice("./".length), [`./dist/cjs/${name}.d.ts`]]),
      ),
    },
    files: ["dist", "docs", "THIRD-PARTY-LICENSES"],
  };
}
