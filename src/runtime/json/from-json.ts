/**
 * Converts JSON data to a typed value of a schema's element or type, and
 * validates it. `Instances` makes the user's own objects, from factories or
 * decorated classes.
 */
import {
  type Diagnostic,
  diagnosticsOf,
  error,
} from "../../diagnostics/diagnostic.ts";
import type { Handle } from "../context.ts";
import { type Data, isData, isPlain, reasonOf, show } from "../objects.ts";
import type { TypePlan } from "../plans.ts";
import { Instances } from "../read/instances.ts";
import type { UnmarshalOptions } from "../read/options.ts";
import type { Codec } from "../values/codec.ts";
import { checkValue } from "../walk/check.ts";
import { RESERVED_PROPERTIES } from "../walk/instances.ts";
import {
  Copier,
  type CopyPosition,
  type Direction,
  type NodeScope,
  TYPE_ROOT,
} from "./copier.ts";
import { PrefixScope } from "./prefix-scope.ts";
import { JsonMismatch, simpleFromJson } from "./simple-values.ts";

/** Options of `fromJson`. */
export interface FromJsonOptions
  extends Pick<UnmarshalOptions, "factories" | "afterUnmarshal"> {
  /**
   * False skips the schema's rules, as for a draft. Values of the wrong type and
   * unknown properties are refused all the same. Default true.
   */
  readonly validate?: boolean;
}

interface JsonReadResult {
  /** The value that was read. It is unusable if there are diagnostics. */
  readonly value: unknown;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * The JSON is copied as plain data and checked; only then does the user's code
 * make objects of it. Decorated classes have no plain form that could be checked,
 * so their instances are made at once.
 */
export function readJson(
  target: Handle,
  json: unknown,
  options: FromJsonOptions = {},
): JsonReadResult {
  const { model } = target;
  const instances = Instances.of(model, options);
  const isBound = model.classes.size > 0;
  const reading = new JsonReading(isBound ? instances : undefined);
  const { diagnostics } = reading;
  try {
    const value = reading.read(target, json);
    checkValue(target, value, { name: TYPE_ROOT, validate: options.validate });
    if (isBound || !instances || diagnostics.length > 0) {
      return { value, diagnostics };
    }
  } catch (thrown) {
    // The check also refuses each value that could not be converted, but less
    // clearly. So its reports for those paths are dropped.
    const told = new Set(diagnostics.map(({ path }) => path));
    const others = diagnosticsOf(thrown)
      .filter(({ path = "" }) =>
        !told.has(path) && !told.has(path.replace(/\[\d+\]$/, ""))
      );
    return { value: undefined, diagnostics: [...diagnostics, ...others] };
  }
  const again = new JsonReading(instances);
  return { value: again.read(target, json), diagnostics: again.diagnostics };
}

class JsonReading implements Direction {
  readonly diagnostics: Diagnostic[] = [];
  /**
   * One function for each object, which fills in its instance and runs its
   * hooks. They run in reverse, so that children finish before their parents.
   */
  readonly #finishers: (() => void)[] = [];

  constructor(private readonly instances: Instances | undefined) {}

  read(target: Handle, json: unknown): unknown {
    const value = new Copier(target, this).copy(json);
    for (const finish of this.#finishers.reverse()) finish();
    return value;
  }

  simple(codec: Codec, json: unknown, path: string): unknown {
    try {
      return simpleFromJson(codec, json);
    } catch (thrown) {
      if (!(thrown instanceof JsonMismatch)) throw thrown;
      this.#refuse(thrown.code, thrown.message, path);
      return json;
    }
  }

  /**
   * Only plain objects are copied. A class instance is not JSON, and a copy
   * would lose what its getters give.
   */
  dataOf(json: Data): Data | undefined {
    return isPlain(json) ? json : undefined;
  }

  objectFor(
    copy: Data,
    type: TypePlan,
    { path, parent }: CopyPosition,
  ): object {
    const { instances } = this;
    if (!instances) return copy;
    const instance = instances.create(type);
    this.#finishers.push(() => {
      if (instance) this.#fill(instances, instance, copy, type, path);
      if (this.diagnostics.length > 0) return;
      instances.finish(instance ?? copy, type, parent);
    });
    return instance ?? copy;
  }

  /**
   * Restores the `$xmlns` of an untyped element. In JSON a missing one means
   * that the ancestors' declarations apply, and `null` means none.
   */
  nodeScope(json: unknown, around: PrefixScope): NodeScope {
    if (json === undefined) return { $xmlns: around.all, scope: around };
    if (!isData(json)) {
      return { $xmlns: json ?? undefined, scope: new PrefixScope() };
    }
    const $xmlns = { ...json };
    return { $xmlns, scope: new PrefixScope($xmlns) };
  }

  /**
   * Fills in an instance, and refuses unknown properties. The later check would
   * miss them, since an instance may have fields that the schema does not know.
   */
  #fill(
    instances: Instances,
    instance: object,
    data: Data,
    type: TypePlan,
    path: string,
  ): void {
    for (const name of Object.keys(data)) {
      if (type.byName.has(name) || RESERVED_PROPERTIES.has(name)) continue;
      const message = `${type.key} has no property ${show(name)}.`;
      this.#refuse("unknown-property", message, `${path}.${name}`);
      delete data[name];
    }
    if (data.$type !== undefined && data.$type !== type.tag) {
      const message = `The schemas have no named type ${show(data.$type)}.`;
      this.#refuse("unknown-type", message, `${path}.$type`);
    }
    instances.fill(instance, data, type, (name, thrown) => {
      const message = `Could not set ${name}: ${reasonOf(thrown)}`;
      this.#refuse("adapter-failed", message, `${path}.${name}`);
    });
  }

  #refuse(code: string, message: string, path: string): void {
    this.diagnostics.push(error(code, message, undefined, { path }));
  }
}
