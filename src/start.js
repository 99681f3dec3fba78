// This script runs before the app. It sets the language and theme of the loading screen, and explains the
// cause if the app cannot start. It is written in ES5, so that old browsers can run it and show the message.

(function () {
  var OFFLINE_FILE = "kmp-offline.html";
  var OLDEST_FIREFOX = 115;

  /**
   * For each cause of failure: the English message, the Chinese message, and the actions to offer.
   * `{}` in a message is replaced with a detail, such as a file name.
   * @type {Record<string, [string, string, string[]]>}
   */
  var CAUSES = {
    old: [
      "This browser is too old. The page needs Chrome or Edge 92, Safari 15.4, Firefox 115, or later.",
      "浏览器版本太旧。本页需要 Chrome 或 Edge 92、Safari 15.4、Firefox 115 及以上版本；360 等浏览器请切换到极速模式。",
      ["anyway"],
    ],
    wasm: [
      "This page needs WebAssembly, which this browser or the site’s security policy has turned off. Turn it on, or use another browser.",
      "本页需要 WebAssembly，但它被浏览器或网站的安全策略禁用了。请开启它，或换一个浏览器。",
      [],
    ],
    network: [
      "Part of the page could not be fetched. Check the network, and reload.",
      "页面未能加载完整。请检查网络，然后刷新。",
      ["reload"],
    ],
    refused: [
      "The site that hosts this page refused to send {}. The site’s owner can allow files of this type. The offline file works without them.",
      "本页所在的网站拒绝提供 {}，需要网站管理员允许这类文件。单文件离线版不受影响。",
      ["offline"],
    ],
    missing: [
      "The site that hosts this page does not have {}, or sends a web page instead. Reload, or tell the site’s owner.",
      "本页所在的网站上没有 {}，或返回了别的网页。请刷新，或告知网站管理员。",
      ["reload", "offline"],
    ],
    busy: [
      "The site that hosts this page failed to send {}. Reload in a moment.",
      "本页所在的网站暂时无法提供 {}，请稍后刷新。",
      ["reload"],
    ],
    type: [
      "The site that hosts this page sends its script as {}, which browsers will not run. The site’s owner can set the type of .js files to text/javascript. The offline file does not have this problem.",
      "本页所在的网站把脚本当作 {} 发送，浏览器不会运行它，需要网站管理员把 .js 文件的类型设为 text/javascript。单文件离线版不受影响。",
      ["offline"],
    ],
    release: [
      "A new release has replaced this page. Reload it; your input is kept in the address.",
      "本页已有新版本，请刷新。你的输入保存在地址栏中。",
      ["reload"],
    ],
    disk: [
      "This file works only on a web server. To run it from a disk, open the offline file in the same folder.",
      "这个文件只能放在网站上使用。从磁盘打开时，请用旁边的单文件离线版。",
      ["offline"],
    ],
    stopped: [
      "The page has stopped because of an error. Reload it; your input is kept in the address.",
      "页面因故障停止运行，请刷新。你的输入保存在地址栏中。",
      ["reload"],
    ],
  };

  var root = document.documentElement;
  var fallback = /** @type {HTMLElement} */ (document.getElementById("fallback"));
  /** The cause that is on screen, or "unknown" while the cause is being diagnosed. */
  var failure = "";

  /**
   * A setting from the link, or else the saved one.
   * @param {string} key
   * @param {string} values
   * @returns {string | undefined}
   */
  function setting(key, values) {
    var sources = location.hash + location.search;
    try {
      sources += "&" + localStorage.getItem("kmp.preferences");
    } catch (_blocked) {
      // Storage is blocked, so only the settings in the link apply.
    }
    return (new RegExp("[#?&]" + key + "=(" + values + ")(?![^&?])").exec(sources) || [])[1];
  }

  /**
   * @param {Element} parent
   * @param {string} tag
   * @param {string} text
   * @returns {HTMLElement}
   */
  function add(parent, tag, text) {
    var element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  }

  /**
   * @param {string} cause
   * @param {string} [detail]
   */
  function show(cause, detail) {
    var words = CAUSES[cause];
    failure = cause;
    fallback.textContent = "";
    add(fallback, "p", words[0].split("{}").join(detail)).lang = "en";
    var chinese = add(fallback, "p", words[1].split("{}").join(detail));
    chinese.lang = "zh-CN";
    if (lang === "zh") fallback.insertBefore(chinese, fallback.firstChild);
    words[2].forEach(function (action) {
      if (action === "offline") {
        add(fallback, "a", "Open the offline file · 打开单文件离线版").setAttribute(
          "href",
          OFFLINE_FILE + location.hash
        );
      } else if (action === "reload") {
        add(fallback, "button", "Reload · 刷新").onclick = function () {
          location.reload();
        };
      } else if (typeof WebAssembly === "object") {
        add(fallback, "button", "Try anyway · 仍然尝试").onclick = function () {
          fallback.hidden = root.hasAttribute("data-started");
        };
      }
    });
    fallback.hidden = false;
    fallback.setAttribute("role", "alert");
  }

  /**
   * @param {string} url
   * @returns {string}
   */
  function fileName(url) {
    return url.slice(url.lastIndexOf("/") + 1);
  }

  /** @returns {string[]} the addresses of the script and of the WebAssembly that it starts with */
  function ownFiles() {
    return [].slice
      .call(document.querySelectorAll("script[type=module][src], link[as=fetch]"))
      .map(function (/** @type {HTMLScriptElement & HTMLLinkElement} */ tag) {
        return tag.src || tag.href;
      });
  }

  /**
   * Requests `url` again to find out why it failed. If that fails too, this requests the page itself, to
   * tell three cases apart: the network is down, a new release has removed the file, or the host will
   * not serve it.
   * @param {string} url
   * @returns {Promise<[string, string] | undefined>} the cause and its detail, if there is one
   */
  function diagnose(url) {
    var name = fileName(url);
    /** @param {string} address */
    function ask(address) {
      return fetch(address, { cache: "no-store" }).catch(function () {
        return undefined;
      });
    }
    return ask(url).then(function (response) {
      var type = ((response && response.headers.get("content-type")) || "").split(";")[0];
      // Some hosts answer a request for a missing file with an HTML page.
      if (response && response.ok && type !== "text/html") {
        return /\.js$/.test(name) && !/script/.test(type) ? ["type", type || "?"] : undefined;
      }
      return ask(location.pathname).then(function (page) {
        if (!page || !page.ok) return ["network", ""];
        return page.text().then(function (html) {
          var isReplaced =
            /type="module"/.test(html) &&
            ownFiles().some(function (own) {
              return html.indexOf(fileName(own)) < 0;
            });
          if (isReplaced) return ["release", ""];
          if (!response) return ["refused", name];
          if (response.ok) return ["missing", name];
          var cause = response.status === 404 ? "missing" : response.status >= 500 ? "busy" : "refused";
          return [cause, name + " (" + response.status + ")"];
        });
      });
    });
  }

  /** @param {ErrorEvent & PromiseRejectionEvent} event */
  function onError(event) {
    var error = event.error || event.reason;
    if (root.hasAttribute("data-started")) {
      if (error instanceof WebAssembly.RuntimeError) show("stopped");
    } else if (!failure) {
      failure = "unknown";
      if (location.protocol === "file:" && ownFiles().length > 0) return show("disk");
      Promise.all(ownFiles().map(diagnose)).then(function (causes) {
        var found = causes.filter(Boolean)[0];
        if (root.hasAttribute("data-started")) return;
        if (found) show(found[0], found[1]);
        else if (error instanceof WebAssembly.CompileError) show("wasm");
        else if (error instanceof WebAssembly.RuntimeError) show("stopped");
        else if (error instanceof TypeError || event.target !== window) show("network");
        // Any other error comes from outside the app, perhaps from a browser extension.
        else failure = "";
      });
    }
  }

  /**
   * The test uses `Array.prototype.at`, which was added in Chromium 92 and Safari 15.4.
   * @returns {boolean} whether the browser is older than the oldest supported version
   */
  function isOld() {
    var firefox = /Firefox\/(\d+)/.exec(navigator.userAgent);
    return !("at" in []) || (firefox !== null && Number(firefox[1]) < OLDEST_FIREFOX);
  }

  // A downloaded offline file carries the link that it was downloaded from.
  var opensOn = document.querySelector("meta[name=kmp-opens-on]");
  if (opensOn && !location.hash && !location.search) location.replace(opensOn.getAttribute("content") || "#");

  var lang = setting("lang", "en|zh") || (/^zh/.test(navigator.language) ? "zh" : "en");
  var isDark = typeof matchMedia === "function" && matchMedia("(prefers-color-scheme: dark)").matches;
  root.lang = lang === "zh" ? "zh-CN" : "en";
  root.setAttribute("data-theme", setting("theme", "light|dark") || (isDark ? "dark" : "light"));
  if (lang === "zh") document.title = "KMP 算法分步演示";
  // scripts/lib/fetch-part.js loads the other WebAssembly files, and calls this function when one fails to
  // load.
  /** @type {any} */ (window).kmpDiagnose = diagnose;

  if (isOld()) show("old");
  else if (typeof WebAssembly !== "object") show("wasm");
  addEventListener("error", /** @type {EventListener} */ (onError), true);
  addEventListener("unhandledrejection", /** @type {EventListener} */ (onError));
  // If the app starts after all, the error came from something else, such as an extension, so hide the
  // message.
  if (typeof MutationObserver === "function") {
    new MutationObserver(function () {
      if (failure !== "old") fallback.hidden = true;
    }).observe(root, { attributeFilter: ["data-started"] });
  }
})();
