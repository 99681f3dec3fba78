// Writes docs/jump.gif, docs/jump-zh.gif, docs/preview.png and docs/learn.png from the app in dist/.

import { writeFileSync } from "node:fs";

import { chromium } from "@playwright/test";
import gifenc from "gifenc";
import { PNG } from "pngjs";

import { chromiumOptions } from "./browsers.js";
import { pressAndPause, seek } from "./motion.js";
import { serve } from "./static-server.js";

const { GIFEncoder, applyPalette, quantize } = gifenc;

/** The last equal pair before the mismatch. The film has the mismatch, the jump and the next pair. */
const FIRST_STEP = 18;
const PRESSES = 3;
/** In milliseconds: a frame of motion, and a picture at rest. */
const FRAME = 40;
const REST = 2200;
const SCREEN = { width: 720, height: 460 };
const COLOURS = 127;
const LARGEST = 1_000_000;

/** @typedef {{ data: Buffer, width: number, height: number, delay: number }} Frame */

/**
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<Frame[]>}
 */
async function film(page) {
  const narration = await page.locator(".narration").boundingBox();
  if (!narration) throw new Error("The narration is not on screen.");
  const clip = {
    x: 4,
    y: 4,
    width: SCREEN.width - 8,
    height: Math.floor(narration.y + narration.height) - 4,
  };
  const shoot = async (/** @type {number} */ delay) => ({
    ...PNG.sync.read(await page.screenshot({ clip })),
    delay,
  });
  const frames = [await shoot(REST / 2)];
  for (let press = 0; press < PRESSES; press++) {
    const duration = await pressAndPause(page);
    for (let time = FRAME; time < duration; time += FRAME) {
      await seek(page, time);
      frames.push(await shoot(FRAME));
    }
    await seek(page, duration);
    frames.push(await shoot(REST));
  }
  return frames;
}

/**
 * Each frame stores only the pixels that differ from the one before.
 * @param {Frame[]} frames
 * @returns {Uint8Array}
 */
function encode(frames) {
  const resting = frames.filter(({ delay }) => delay > FRAME);
  const palette = quantize(new Uint8Array(Buffer.concat(resting.map(({ data }) => data))), COLOURS);
  const unchanged = palette.length;
  const gif = GIFEncoder();
  /** @type {Uint8Array | undefined} */
  let before;
  for (const { data, width, height, delay } of frames) {
    const pixels = applyPalette(new Uint8Array(data), palette);
    const changes = pixels.map((colour, at) => (colour === before?.[at] ? unchanged : colour));
    const first = before ? {} : { palette: [...palette, [0, 0, 0]] };
    gif.writeFrame(changes, width, height, {
      ...first,
      delay,
      transparent: true,
      transparentIndex: unchanged,
      dispose: 1,
    });
    before = pixels;
  }
  gif.finish();
  return gif.bytes();
}

const server = await serve("dist");
const browser = await chromium.launch({ ...chromiumOptions(), args: ["--disable-lcd-text"] });
for (const [lang, file] of [
  ["en", "docs/jump.gif"],
  ["zh", "docs/jump-zh.gif"],
]) {
  const page = await browser.newPage({ viewport: SCREEN });
  await page.goto(`${server.url}#embed=1&step=${FIRST_STEP}&lang=${lang}&theme=light`, {
    waitUntil: "networkidle",
  });
  // A link cannot be followed in a film.
  await page.addStyleTag({ content: ".narration a { display: none }" });
  const bytes = encode(await film(page));
  if (bytes.length > LARGEST) throw new Error(`${file} would be ${bytes.length} bytes.`);
  writeFileSync(file, bytes);
}
const preview = await browser.newPage({ viewport: { width: 800, height: 420 }, deviceScaleFactor: 1.5 });
await preview.goto(`${server.url}#embed=1&step=20&lang=en&theme=light`, { waitUntil: "networkidle" });
await preview.addStyleTag({ content: ".narration, .controls { display: none }" });
await preview.waitForTimeout(REST);
await preview.screenshot({ path: "docs/preview.png" });
const lesson = await browser.newPage({ viewport: { width: 1000, height: 560 } });
await lesson.goto(`${server.url}#view=learn&chapter=slide&screen=1&lang=en&theme=light`, {
  waitUntil: "networkidle",
});
await lesson.waitForTimeout(REST);
await lesson.screenshot({ path: "docs/learn.png" });
await browser.close();
server.close();
