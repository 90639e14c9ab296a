// Starts the page as `trunk serve` leaves it: unbundled, and without a first screen.
import { showOpening } from "./splash.js";
import { start } from "./start.js";

showOpening();
start(new URL("page.js", location.href).href, () => WebAssembly.compileStreaming(fetch("page_bg.wasm")));
