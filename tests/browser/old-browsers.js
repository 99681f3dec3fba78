// The oldest browsers that we support, each behind the same few functions. scripts/test installs them.

import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { homedir } from "node:os";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";

import { chromium, expect } from "@playwright/test";

const TOOLS = process.env.WASM_TOOLCHAIN_DIR ?? join(homedir(), ".cache/wasm-toolchain");

/** The program of Chromium `version`, unpacked from its package the first time. */
function unpacked(version) {
  const packed = join(TOOLS, `old/node_modules/chromium-${version}/bin`);
  const folder = join(TOOLS, `old/chromium-${version}`);
  if (!existsSync(packed)) return undefined;
  if (!existsSync(folder)) {
    const read = (name) => brotliDecompressSync(readFileSync(join(packed, name)));
    mkdirSync(`${folder}.part`, { recursive: true });
    writeFileSync(join(`${folder}.part`, "chromium"), read("chromium.br"), { mode: 0o755 });
    execFileSync("tar", ["-x", "-C", `${folder}.part`], { input: read("swiftshader.tar.br") });
    renameSync(`${folder}.part`, folder);
  }
  return join(folder, "chromium");
}

/** Playwright's selectors fail in Chromium 92, so only scripts, keys and screenshots are used. */
export async function oldChromium(version) {
  const executablePath = unpacked(version);
  if (!executablePath) return undefined;
  // Do not add `--single-process`. Chromium does not support it, and 92 sometimes hung with it.
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--no-zygote"],
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(30_000);
  return {
    async open(url, size) {
      await page.goto("about:blank");
      await page.setViewportSize(size);
      await page.goto(url);
    },
    evaluate: (script, argument) => page.evaluate(`(${script})(${JSON.stringify(argument)})`),
    pageDown: () => page.keyboard.press("PageDown"),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** WebKitGTK, through WebDriver, on a screen of its own. */
export async function webKit() {
  const libraries = existsSync("/usr/lib") ? readdirSync("/usr/lib") : [];
  const binary = libraries.map((name) => `/usr/lib/${name}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);
  if (!binary || !["WebKitWebDriver", "xvfb-run"].every((name) => existsSync(`/usr/bin/${name}`)))
    return undefined;
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1600x1200x24", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  const call = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await expect(() => call("GET", "/status")).toPass();
  const options = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
  const { sessionId } = await call("POST", "/session", { capabilities: { alwaysMatch: options } });
  const post = (path, body) => call("POST", `/session/${sessionId}${path}`, body);
  const evaluate = (script, argument) =>
    post("/execute/sync", { script: `return (${script})(arguments[0])`, args: [argument ?? null] });
  return {
    async open(url, { width, height }) {
      await post("/url", { url: "about:blank" });
      const frame = await evaluate(() => outerHeight - innerHeight);
      await post("/window/rect", { width, height: height + frame });
      await post("/url", { url });
    },
    evaluate,
    pageDown: () =>
      post("/actions", {
        actions: [
          {
            type: "key",
            id: "keys",
            actions: ["keyDown", "keyUp"].map((type) => ({ type, value: "\uE00F" })),
          },
        ],
      }),
    screenshot: async () => Buffer.from(await call("GET", `/session/${sessionId}/screenshot`), "base64"),
    async close() {
      await call("DELETE", `/session/${sessionId}`).finally(() => process.kill(-driver.pid));
    },
  };
}
