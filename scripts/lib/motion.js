// Holds a step's motion still, so that it can be looked at moment by moment.

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Presses a key and pauses the motion that it starts.
 * @param {Page} page
 * @param {string} key
 * @returns {Promise<number>} how long the motion lasts, in milliseconds
 */
export function pressAndPause(page, key = "ArrowRight") {
  return page.evaluate(async (key) => {
    dispatchEvent(new KeyboardEvent("keydown", { key }));
    await new Promise(requestAnimationFrame);
    const animations = document.getAnimations();
    animations.forEach((animation) => animation.pause());
    Object.assign(window, { paused: animations });
    return Math.max(
      0,
      ...animations.map((animation) => Number(animation.effect?.getComputedTiming().endTime)),
    );
  }, key);
}

/**
 * Shows the paused motion as it is after `time` milliseconds.
 * @param {Page} page
 * @param {number} time
 * @returns {Promise<void>}
 */
export function seek(page, time) {
  return page.evaluate((time) => {
    for (const animation of Reflect.get(window, "paused")) animation.currentTime = time;
  }, time);
}
