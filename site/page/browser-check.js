// Marks a browser that is too old, for loading.css to tell it so. This is ES5, so that any browser can run it.
(function () {
  var root = document.documentElement;
  var isRecent =
    "WebAssembly" in window &&
    "MathMLElement" in window && // Chrome 109
    "TransformStream" in window &&
    "inert" in root && // Firefox 112
    window.matchMedia("(width >= 0px)").matches; // Safari 16.4
  if (!isRecent) root.setAttribute("data-old-browser", "");
})();
