// Gives the functions that WebAssembly imports short names.
//
// wasm-bindgen ends each name with a hash, which does not compress and stands in the module and in
// its script alike. esbuild renames the script's side; this renames the module's to match.

const IMPORT_SECTION = 2;
const HEADER_LENGTH = 8;

/** The names that may be changed. */
export const RENAMED = /^__wbg_.*_[0-9a-f]{16}$/;

/**
 * @param {Buffer} bytes
 * @param {number} at
 * @returns {[number, number]} the unsigned LEB128 number there, and where it ends
 */
function readNumber(bytes, at) {
  let value = 0;
  for (let shift = 0; ; shift += 7) {
    const byte = bytes.readUInt8(at++);
    value += (byte & 0x7f) * 2 ** shift;
    if (byte < 0x80) return [value, at];
  }
}

/**
 * @param {Buffer} content
 * @returns {Buffer} it, after its length in unsigned LEB128
 */
function withLength(content) {
  const bytes = [];
  let rest = content.length;
  for (; rest >= 0x80; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
  return Buffer.concat([Buffer.from([...bytes, rest]), content]);
}

/**
 * @param {Buffer} module
 * @param {Record<string, string | false>} names each new name, by its old one
 * @returns {Buffer}
 */
export function renameImports(module, names) {
  for (let at = HEADER_LENGTH; ;) {
    const [length, start] = readNumber(module, at + 1);
    if (module[at] === IMPORT_SECTION) {
      // In Latin-1 a character is a byte, and a name with its length before it is unique.
      const spelled = (/** @type {string} */ name) => withLength(Buffer.from(name)).toString("latin1");
      let section = module.toString("latin1", start, start + length);
      for (const [old, name] of Object.entries(names)) {
        section = section.replace(spelled(old), () => spelled(name || old));
      }
      const parts = [
        module.subarray(0, at + 1),
        withLength(Buffer.from(section, "latin1")),
        module.subarray(start + length),
      ];
      return Buffer.concat(parts);
    }
    at = start + length;
  }
}
