// What shows until the module takes over. loading.css goes by `data-loading` on the root.
import { alertBox, element, parsed } from "./dom.js";
import { t } from "./settings.js";

const HOME = ["", "#", "#/"];
const root = document.documentElement;
const following = new AbortController();

/** Shows the home page while the address names it, and "Opening…" otherwise. */
export function followAddress() {
  const follow = () => (root.dataset.loading = HOME.includes(location.hash) ? "home" : "opening");
  follow();
  addEventListener("hashchange", follow, { signal: following.signal });
}

export function showOpening() {
  root.dataset.loading = "opening";
}

/** @param {number} fraction */
export async function showProgress(fraction) {
  await parsed;
  const bar = /** @type {HTMLProgressElement | null} */ (document.querySelector("#splash progress"));
  if (bar) bar.value = fraction;
}

/** @param {unknown} error */
export function showFailure(error) {
  following.abort();
  root.dataset.loading = "failed";
  const message = alertBox(
    element("h1", {}, t("Millwright could not be loaded", "โหลด Millwright ไม่สำเร็จ")),
    element("p", {}, t("Check the connection, then try again.", "โปรดตรวจสอบการเชื่อมต่อ แล้วลองอีกครั้ง")),
    element("button", { className: "primary", onclick: () => location.reload() }, t("Try again", "ลองอีกครั้ง")),
    element("p", { className: "help", lang: "en" }, String(error)),
  );
  document.getElementById("splash")?.replaceChildren(message);
}

export function stopFollowing() {
  following.abort();
}
