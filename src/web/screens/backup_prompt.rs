//! Saying so when the browser may clear the saved designs.

use leptos::prelude::*;

use crate::editing::Clock;
use crate::units::say;
use crate::web::platform::clock::{Precision, SystemClock, date_text};
use crate::web::state::{use_library, use_locale};
use crate::web::ui::Button;

/// Safari clears a site's storage after seven idle days, so a backup older than this is due.
const DUE_AFTER_MS: f64 = 5.0 * 24.0 * 3600.0 * 1000.0;

#[component]
pub fn BackupPrompt(
    /// Keeps quiet after a recent backup.
    #[prop(optional)]
    only_when_due: bool,
) -> impl IntoView {
    let (library, locale) = (use_library(), use_locale());
    let is_due = move || library.backed_up_at().is_none_or(|at| SystemClock.now() - at > DUE_AFTER_MS);
    let last_backup = move || match library.backed_up_at() {
        Some(at) => {
            locale.show(say!("Last backup: {0}.", "สำรองล่าสุด {0}", date_text(at, Precision::Minute, locale.language)))
        }
        None => locale.t("You have no backup yet.", "ยังไม่เคยสำรองข้อมูล").into(),
    };
    view! {
        <Show when=move || library.is_at_risk() && (is_due() || !only_when_due)>
            <p class="backup-prompt help">
                {locale.t(
                    "This browser's storage is not persistent: it may delete your designs, as Safari does after seven days without a visit. ",
                    "เบราว์เซอร์นี้ไม่รับประกันว่าจะเก็บแบบไว้ถาวร เช่น Safari จะลบทิ้งเมื่อไม่ได้เปิดใช้ 7 วัน ",
                )}
                {last_backup} " "
                <Button class="link" label=locale.t("Download a backup", "ดาวน์โหลดไฟล์สำรอง") on_click=move || library.back_up() />
            </p>
        </Show>
    }
}
