//! Figures as PNG files, in the fonts of this computer.

use std::sync::Arc;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, fontdb};

use crate::figures::{Item, Scene, svg};
use crate::report::PICTURE_SCALE;
use crate::text::{is_thai, printable};

/// Plain faces, for a computer that has none of those which a figure names. Those with Thai come first.
const WITH_THAI: [&str; 9] = [
    "Noto Sans Thai",
    "IBM Plex Sans Thai",
    "Sarabun",
    "Leelawadee UI",
    "Tahoma",
    "Thonburi",
    "Loma",
    "Garuda",
    "FreeSerif",
];
const OTHERS: [&str; 4] = ["Arial", "Liberation Sans", "Noto Sans", "DejaVu Sans"];

pub struct Painter {
    options: usvg::Options<'static>,
    has_thai: bool,
}

impl Painter {
    pub fn new() -> Self {
        let mut fonts = fontdb::Database::new();
        fonts.load_system_fonts();
        let families: Vec<String> =
            fonts.faces().flat_map(|face| &face.families).map(|(name, _)| name.clone()).collect();
        let first_of =
            |wanted: &[&'static str]| wanted.iter().copied().find(|name| families.iter().any(|family| family == name));
        let thai = first_of(&WITH_THAI);
        if let Some(family) = thai.or_else(|| first_of(&OTHERS)).or(families.first().map(String::as_str)) {
            fonts.set_sans_serif_family(family);
        }
        let regular = |name: &&str| {
            fonts.query(&fontdb::Query { families: &[fontdb::Family::Name(name)], ..fontdb::Query::default() })
        };
        let standbys: Vec<fontdb::ID> = OTHERS.iter().filter_map(regular).collect();
        let mut options = usvg::Options { fontdb: Arc::new(fonts), ..usvg::Options::default() };
        // Left to itself, it takes a missing sign from any face at all, bold and italic ones too.
        let any = usvg::FontResolver::default_fallback_selector();
        options.font_resolver.select_fallback = Box::new(move |sign, tried, fonts| {
            standbys.iter().copied().find(|font| !tried.contains(font)).or_else(|| any(sign, tried, fonts))
        });
        Self { options, has_thai: thai.is_some() }
    }

    pub fn lacks_a_font_for(&self, scene: &Scene) -> bool {
        let lacks = |text: &str| self.options.fontdb.is_empty() || !self.has_thai && text.contains(is_thai);
        scene.items.iter().any(|item| matches!(item, Item::Text(_, text, ..) if lacks(text)))
    }

    pub fn png(&self, scene: &Scene) -> Option<Vec<u8>> {
        let tree = usvg::Tree::from_str(&printable(&svg(scene, "").0), &self.options).ok()?;
        let [width, height] = [scene.width, scene.height].map(|length| (length * PICTURE_SCALE).round() as u32);
        let mut picture = Pixmap::new(width, height)?;
        resvg::render(&tree, Transform::from_scale(PICTURE_SCALE as f32, PICTURE_SCALE as f32), &mut picture.as_mut());
        picture.encode_png().ok()
    }
}
