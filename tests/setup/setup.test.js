// The set-up script on machines that are made of stand-in commands, so that nothing is installed.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";

const BASICS = ["bash", "sed", "sort", "head", "cut", "xargs", "env", "echo", "grep", "rm"];
const DEBIAN = 'ID=debian\nVERSION_ID="12"';
const UBUNTU = 'ID=ubuntu\nVERSION_ID="24.04"';

/** Runs `script` after the set-up's functions, with `commands` as the only programs besides the basics. */
function run(script, { release = DEBIAN, kernel = "Linux", commands = {} }) {
  const home = mkdtempSync(join(tmpdir(), "kmp-setup-"));
  const all = {
    "bin/uname": `echo ${kernel}`,
    "bin/sudo": '"$@"',
    "bin/dpkg": "exit 1",
    "bin/apt-get": "",
    ...commands,
  };
  for (const [path, body] of Object.entries(all)) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), `#!/bin/sh\necho "${path} $*" >>"$HOME/log"\n${body}\n`, { mode: 0o755 });
  }
  for (const name of BASICS) {
    symlinkSync(execFileSync("which", [name], { encoding: "utf8" }).trim(), join(home, "bin", name));
  }
  writeFileSync(join(home, "os-release"), release);
  const { status, stdout, stderr } = spawnSync(
    "bash",
    ["-c", `set -euo pipefail; source scripts/lib/toolchain.sh; ${script}`],
    { encoding: "utf8", env: { HOME: home, PATH: join(home, "bin"), OS_RELEASE: join(home, "os-release") } },
  );
  const log = readFileSync(join(home, "log"), "utf8");
  rmSync(home, { recursive: true });
  return { status, said: stdout + stderr, log };
}

test("on Debian 12 a missing program is installed, and apt may remove nothing", () => {
  const { status, log } = run("need_commands go:golang-go", {});
  assert.equal(status, 0);
  assert.match(log, /apt-get install -y .*--no-remove .*golang-go/);
});

test("a Rust that Debian's would replace is left alone", () => {
  const commands = { "bin/apt-get": 'echo "Remv rustc [1.63.0]"; echo "Remv rustup [1.27]"' };
  const { status, said, log } = run("use_debian_rust", { commands });
  assert.equal(status, 1);
  assert.match(said, /would remove your rustc rustup, so nothing was installed.*rustup target add/s);
  assert.doesNotMatch(log, /install -y/);
});

test("rustup is found where it is installed, even off PATH", () => {
  const commands = { ".cargo/bin/rustup": "", ".cargo/bin/rustc": 'echo "rustc 1.95.0"' };
  const { status, log } = run("use_own_rust", { commands });
  assert.equal(status, 0);
  assert.match(log, /\.cargo\/bin\/rustup target add wasm32/);
});

/** A machine that has Rust with its wasm32 library, a C compiler, Node.js and the right wasm-bindgen. */
const READY = {
  "bin/cc": "",
  "bin/node": "",
  "bin/npm": "",
  "bin/cargo": "",
  "bin/rustc": 'if [ "$1" = -V ]; then echo "rustc 1.95.0"; else echo "$HOME"; fi',
  "bin/wasm-bindgen": `echo "wasm-bindgen ${readFileSync("Cargo.toml", "utf8").match(/^wasm-bindgen = "=(.*)"/m)[1]}"`,
};

for (const [name, commands, expected] of [
  ["the right Trunk on PATH is used", { "bin/trunk": "echo trunk 0.21.14", "bin/conda": "" }, []],
  ["a prebuilt Trunk is preferred", { "bin/trunk": "echo trunk 0.21.1", "bin/mamba": "" }, ["mamba create"]],
  ["Trunk is compiled if conda fails", { "bin/conda": "exit 1" }, ["conda create", "cargo install"]],
  ["Trunk is compiled if there is no conda", {}, ["cargo install"]],
]) {
  test(name, () => {
    const { status, log } = run("need_serving_tools", { commands: { ...READY, ...commands } });
    assert.equal(status, 0);
    assert.deepEqual(log.match(/\w+ (create|install)(?= .*trunk[=@]0\.21\.14)/g) ?? [], expected);
    assert.doesNotMatch(log, /wasm-bindgen-cli/);
  });
}

for (const [name, machine, script, advice] of [
  ["Ubuntu", { release: UBUNTU }, "need_serving_tools", /sudo apt-get install build-essential/],
  ["Ubuntu", { release: UBUNTU }, "use_debian_rust", /Install rustup/],
  ["Debian 13", { release: "ID=debian\nVERSION_ID=13" }, "use_debian_rust", /Install rustup/],
  ["Fedora", { release: "ID=fedora" }, "need_commands go:golang-go", /what Debian calls golang-go/],
  ["macOS", { kernel: "Darwin" }, "need_serving_tools", /brew install node\s+xcode-select --install/],
  [
    "macOS",
    { kernel: "Darwin", commands: { "bin/node": "echo 18" } },
    "need_current_node",
    /Node.js 20 or later. Run `brew install node`/,
  ],
  ["Windows", { kernel: "MINGW64_NT-10.0" }, "need_serving_tools", /WSL 2/],
]) {
  test(`on ${name}, ${script} installs nothing and says what to do`, () => {
    const { status, said, log } = run(script, machine);
    assert.equal(status, 1);
    assert.match(said, advice);
    assert.doesNotMatch(log, /apt-get|npm/);
  });
}
