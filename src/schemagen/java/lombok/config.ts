/** The settings of `lombok.config` that change what JAXB sees. */
import {
  type Diagnostic,
  type Place,
  warning,
} from "../../../diagnostics/diagnostic.ts";

/** `KEYS` below gives the key in Lombok's manual that each field stands for. */
export interface LombokConfig {
  readonly stopBubbling: boolean;
  readonly fluent: boolean;
  readonly noIsPrefix: boolean;
  readonly defaultPrivate: boolean;
  readonly defaultFinal: boolean;
  readonly extraPrivate: boolean;
  readonly uppercaseConstants: boolean;
  readonly logIsStatic: boolean;
  readonly capitalization: string;
  readonly constantsTypeName: string;
  readonly builderClassName: string;
  readonly logName: string;
  readonly customLog: string;
  readonly prefixes: readonly string[];
  readonly copyableAnnotations: readonly string[];
}

export const DEFAULT_CONFIG: LombokConfig = {
  stopBubbling: false,
  fluent: false,
  noIsPrefix: false,
  defaultPrivate: false,
  defaultFinal: false,
  extraPrivate: false,
  uppercaseConstants: false,
  logIsStatic: true,
  capitalization: "basic",
  constantsTypeName: "Fields",
  builderClassName: "*Builder",
  logName: "log",
  customLog: "",
  prefixes: [],
  copyableAnnotations: [],
};

/**
 * The setting for each key. The keys are in lower case, since Lombok ignores
 * their case.
 */
const KEYS = new Map<string, keyof LombokConfig>([
  ["config.stopbubbling", "stopBubbling"],
  ["lombok.accessors.fluent", "fluent"],
  ["lombok.accessors.capitalization", "capitalization"],
  ["lombok.accessors.prefix", "prefixes"],
  ["lombok.getter.noisprefix", "noIsPrefix"],
  ["lombok.fielddefaults.defaultprivate", "defaultPrivate"],
  ["lombok.fielddefaults.defaultfinal", "defaultFinal"],
  ["lombok.noargsconstructor.extraprivate", "extraPrivate"],
  ["lombok.fieldnameconstants.uppercase", "uppercaseConstants"],
  ["lombok.fieldnameconstants.innertypename", "constantsTypeName"],
  ["lombok.builder.classname", "builderClassName"],
  ["lombok.log.fieldisstatic", "logIsStatic"],
  ["lombok.log.fieldname", "logName"],
  ["lombok.log.custom.declaration", "customLog"],
  ["lombok.copyableannotations", "copyableAnnotations"],
]);

export interface ConfigStatement {
  readonly setting: keyof LombokConfig;
  /** `clear`, `=`, `+=` or `-=`. */
  readonly operator: string;
  readonly value: string;
}

export interface ConfigFile {
  readonly imports: { readonly path: string; readonly place: Place }[];
  readonly statements: ConfigStatement[];
}

const IMPORT = /^import\s+(.+)$/;
const CLEAR = /^clear\s+([^=]+)$/;
const ASSIGNMENT = /^(\S*?)\s*([-+]?=)\s*(.*)$/;
const CAPITALIZATION = /^([Bb]asic|BASIC|[Bb]eanspec|BEANSPEC)$/;

/**
 * Parses a `lombok.config`. A line that Lombok ignores is ignored here too,
 * with a warning.
 */
export function parseConfig(
  text: string,
  file: string,
  diagnostics: Diagnostic[],
): ConfigFile {
  const parsed: ConfigFile = { imports: [], statements: [] };
  let mayImport = true;
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const place = { file, line: index + 1, column: 1 };
    const warn = (message: string, hint: string) =>
      diagnostics.push(warning("lombok-config", message, place, { hint }));
    const line = written.trim();
    if (line === "" || line.startsWith("#")) continue;
    const path = IMPORT.exec(line)?.[1];
    if (written.startsWith("\ufeff")) {
      warn(
        "Lombok passes over this line, since it starts with a byte order mark",
        "Save the file as UTF-8 without one.",
      );
    } else if (path === undefined) {
      mayImport = false;
      parsed.statements.push(...parseStatement(line, warn));
    } else if (mayImport) parsed.imports.push({ path, place });
    else {
      warn(
        "Lombok passes over an import that follows a setting",
        "Move it to the top of the file.",
      );
    }
  }
  return parsed;
}

/** Gives one statement, or none for a bad line or a key that we do not need. */
function parseStatement(
  line: string,
  warn: (message: string, hint: string) => void,
): ConfigStatement[] {
  const refuse = (hint: string) => {
    warn("Lombok passes over this line", hint);
    return [];
  };
  const cleared = CLEAR.exec(line)?.[1];
  const [, key = cleared, operator = "clear", value = ""] =
    ASSIGNMENT.exec(line) ?? [];
  if (key === undefined) return refuse("Write it as `key = value`.");
  const setting = KEYS.get(key.toLowerCase());
  if (!setting) return [];
  const statement = { setting, operator, value };
  if (operator === "clear") return [statement];
  const byDefault = DEFAULT_CONFIG[setting];
  // A list takes only `+=` and `-=`, and any other setting only `=`.
  if (Array.isArray(byDefault) === (operator === "=")) {
    const wanted = operator === "=" ? "+= or -=" : "=";
    return refuse(`Write ${wanted} after ${key}.`);
  }
  if (setting === "capitalization" && !CAPITALIZATION.test(value)) {
    return refuse("The value is basic or beanspec.");
  }
  if (typeof byDefault === "boolean" && !/^(true|false)$/i.test(value)) {
    warn(
      `Lombok takes ${JSON.stringify(value)} for false`,
      "Write true or false, with any comment on a line of its own.",
    );
  }
  return [statement];
}

export function applyStatement(
  config: LombokConfig,
  { setting, operator, value }: ConfigStatement,
): LombokConfig {
  const set = (to: LombokConfig[typeof setting]) => ({
    ...config,
    [setting]: to,
  });
  const old = config[setting];
  if (operator === "clear") return set(DEFAULT_CONFIG[setting]);
  if (typeof old === "boolean") return set(value.toLowerCase() === "true");
  if (typeof old === "string") return set(value);
  const others = old.filter((item) => item !== value);
  return set(operator === "+=" ? [...others, value] : others);
}
