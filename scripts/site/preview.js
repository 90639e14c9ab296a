// What a chat app shows for a link to the site.

export const PREVIEW = { name: "preview.png", source: "docs/screenshot.png" };

/** @param {string} [siteUrl] the site's folder. Without it the picture's address is relative, which few apps follow. */
export function previewTags(siteUrl) {
  const text = {
    title: "Millwright · ออกแบบเครื่องจักรกล เห็นทุกขั้นตอน",
    description: "คำนวณสายพาน เฟือง โซ่ เพลา และตลับลูกปืน พร้อมวิธีทำ · A machine-design calculator that shows every step.",
    image: siteUrl ? new URL(PREVIEW.name, siteUrl.replace(/\/?$/, "/")).href : PREVIEW.name,
  };
  // There is no og:url, since an app that followed it would drop the design from a shared link.
  const openGraph = { ...text, type: "website", locale: "th_TH", "locale:alternate": "en_GB" };
  const twitter = { ...text, card: "summary_large_image" };
  return [
    ...Object.entries(openGraph).map(([key, value]) => `<meta property="og:${key}" content="${value}">`),
    ...Object.entries(twitter).map(([key, value]) => `<meta name="twitter:${key}" content="${value}">`),
  ].join("");
}
