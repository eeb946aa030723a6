// Jest's jsdom environment hides these globals of Node. It loads CommonJS, so only
// that build takes them from here. No import is used, which keeps it fit for browsers.
const { process } = globalThis as {
  process?: { getBuiltinModule(name: string): unknown };
};

function fromNode(name: string): typeof globalThis {
  return process?.getBuiltinModule(name) as typeof globalThis;
}

export const TextDecoder: typeof globalThis.TextDecoder =
  globalThis.TextDecoder ??
    fromNode("util").TextDecoder;

export const TextEncoder: typeof globalThis.TextEncoder =
  globalThis.TextEncoder ??
    class extends fromNode("util").TextEncoder {
      /** Node's own Uint8Array is not the one that the tests see. */
      override encode(text?: string): Uint8Array<ArrayBuffer> {
        return new Uint8Array(super.encode(text));
      }
    };
