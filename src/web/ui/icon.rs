use leptos::prelude::*;

#[derive(Clone, Copy)]
pub enum Picture {
    Close,
    Undo,
    Redo,
    Up,
    Down,
    Remove,
    Copy,
    Rename,
    Download,
    Theme,
}

#[component]
pub fn Icon(picture: Picture) -> impl IntoView {
    let path = match picture {
        Picture::Close => "M4 4l8 8M12 4l-8 8",
        Picture::Undo => "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
        Picture::Redo => "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
        Picture::Up => "M4 10l4-4 4 4",
        Picture::Down => "M4 6l4 4 4-4",
        Picture::Remove => "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
        Picture::Copy => "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
        Picture::Rename => "M3 13l.7-3L11 2.7 13.3 5 6 12.3z",
        Picture::Download => "M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10",
        Picture::Theme => "M13.5 9.5A5.8 5.8 0 116.5 2.5a4.7 4.7 0 007 7z",
    };
    view! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=path /></svg> }
}
