// Marks a browser that is too old, for loading.css to tell it so. This is ES5, so that any browser can run it.
(function () {
  var root = document.documentElement;
  var isRecent =
    "WebAssembly" in window &&
    "MathMLElement" in window && // Chrome 109
    "DecompressionStream" in window && // Firefox 113, Safari 16.4
    "inert" in root &&
    window.matchMedia("(width >= 0px)").matches;
  if (!isRecent) root.setAttribute("data-old-browser", "");
})();
