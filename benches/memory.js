// Lets a benchmark read how much WebAssembly memory a page uses.

/**
 * Runs in the page, before the app starts: keeps its WebAssembly memory in `window.memory`.
 * @returns {void}
 */
export function exposeMemory() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (source, imports) => {
    const result = await instantiate(source, imports);
    if (result.instance.exports.memory) Object.assign(window, { memory: result.instance.exports.memory });
    return result;
  };
}
