// The runner for JavaScript. Node is slow to start, so each case is a call of the program as a function,
// with a `require` and a `process` that hand it that case's input.
const fs = require("node:fs");
const { Readable } = require("node:stream");

// A function cannot export anything, but it can be as strict as a module is.
const source = fs.readFileSync("source", "utf8");
const script = source.replace(/^export (default )?/gm, "");
const program = new Function("require", "process", (script === source ? "" : '"use strict";') + script);

async function runAll() {
  const fail = () => process.stdout.write("\x07");
  process.on("uncaughtException", fail);
  for (const input of fs.readFileSync(0, "utf8").split("\f").slice(0, -1)) {
    const load = (name) => (/^(node:)?fs$/.test(name) ? { readFileSync: () => input } : require(name));
    try {
      program(load, { stdin: Readable.from([input]), stdout: process.stdout });
    } catch {
      fail();
    }
    // The listeners have had all of the input by the next turn of the event loop.
    await new Promise((resolve) => setImmediate(resolve));
    process.stdout.write("\f");
  }
}

runAll();
