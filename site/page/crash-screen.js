// Covers the page when the module has crashed. It needs nothing of the module but what that left on `window`.
import { alertBox, element } from "./dom.js";
import { t } from "./settings.js";

/** @param {{ name: string, text: string }} design */
function download({ name, text }) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  element("a", { href, download: name }).click();
}

function goHome() {
  // Setting the hash would call into the broken module.
  history.pushState(null, "", location.href.split("#")[0]);
  location.reload();
}

/** @param {unknown} error */
function message(error) {
  const design = window.millwrightDesign;
  const buttons = element(
    "div",
    { className: "buttons" },
    element("button", { onclick: () => location.reload() }, t("Reload", "โหลดใหม่")),
    element("button", { onclick: goHome }, t("Home page", "หน้าแรก")),
  );
  let advice = t("This is a fault in Millwright.", "ข้อผิดพลาดนี้เกิดจากตัว Millwright เอง");
  if (design) {
    const label = t("Download the design", "ดาวน์โหลดแบบ");
    buttons.prepend(element("button", { className: "primary", onclick: () => download(design) }, label));
    advice += t(
      " Your last change may not be saved, so download the design before you reload.",
      " การแก้ไขล่าสุดอาจยังไม่ได้บันทึก โปรดดาวน์โหลดแบบเก็บไว้ก่อนโหลดใหม่",
    );
  }
  return alertBox(
    element("h1", {}, t("Millwright has stopped working", "Millwright หยุดทำงาน")),
    element("p", {}, advice),
    buttons,
    element("p", { className: "help", lang: "en" }, window.millwrightPanic ?? String(error)),
  );
}

/** @param {unknown} error */
export function showCrash(error) {
  const root = document.documentElement;
  // Later errors follow from the first.
  if (root.hasAttribute("data-crashed")) return;
  root.setAttribute("data-crashed", "");
  for (const child of document.body.children) child.setAttribute("inert", "");
  // An open modal dialog would make the message inert too.
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  const box = message(error);
  box.id = "crash";
  document.body.append(box);
  box.focus();
  // The module listens on the window, where a shortcut could still change the saved design.
  for (const type of ["keydown", "paste", "drop"]) addEventListener(type, (event) => event.stopPropagation(), true);
}
