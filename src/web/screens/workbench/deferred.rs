use leptos::html::Div;
use leptos::prelude::*;

use crate::design::Solved;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::use_editor;
use crate::web::ui::{Deferred, use_deferred};

/// The open part, for a section that can wait for a pause in the typing.
pub fn use_deferred_part(section: NodeRef<Div>) -> Deferred<Solved> {
    let typing = use_editor().typing();
    use_deferred(section, use_open_part().solved.into(), typing.is_in_burst(), typing.is_going_on())
}
