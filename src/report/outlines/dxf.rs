//! ASCII DXF, version AC1015, with the least tables and objects that it demands. The `dxf` crate is too heavy for the page.

use std::fmt::Display;

use super::{NOTES, Page, TEXT_HEIGHT, Writing, layers, millimetres};
use crate::units::Locale;
use crate::worksheet::figure::Point;
use crate::worksheet::outline::{Contour, Outlines};

/// The handles that other things refer to.
const MODEL_SPACE: &str = "A";
const PAPER_SPACE: &str = "B";
const ROOT: &str = "C";
const GROUPS: &str = "D";
const PLOT_STYLES: &str = "E";
const PLOT_STYLE: &str = "F";

struct File {
    text: String,
    last_handle: usize,
}

impl File {
    fn put(&mut self, code: u16, value: impl Display) -> &mut Self {
        self.text += &format!("{code:>3}\r\n{value}\r\n");
        self
    }

    /// Pairs of a code and a word, with spaces between.
    fn all(&mut self, pairs: &str) -> &mut Self {
        let words: Vec<&str> = pairs.split_whitespace().collect();
        self.text.extend(words.chunks(2).map(|pair| format!("{:>3}\r\n{}\r\n", pair[0], pair[1])));
        self
    }

    fn point(&mut self, code: u16, (x, y): Point) -> &mut Self {
        self.put(code, millimetres(x)).put(code + 10, millimetres(y))
    }

    fn handle(&mut self) -> String {
        self.last_handle += 1;
        format!("{:X}", self.last_handle)
    }

    /// Each of `records` is its handle, if others refer to it, and its pairs from its name on.
    fn table(&mut self, name: &str, class: &str, records: &[(Option<&str>, String)]) {
        let table = self.handle();
        self.all(&format!("0 TABLE 2 {name} 5 {table} 330 0 100 AcDbSymbolTable 70 {}", records.len()));
        if name == "DIMSTYLE" {
            self.put(100, "AcDbDimStyleTable");
        }
        for (handle, pairs) in records {
            let handle = handle.map_or_else(|| self.handle(), String::from);
            self.all(&format!(
                "0 {name} 5 {handle} 330 {table} 100 AcDbSymbolTableRecord 100 AcDb{class}TableRecord 2 {pairs}"
            ));
        }
        self.put(0, "ENDTAB");
    }

    fn entity(&mut self, kind: &str, class: &str, owner: &str, layer: &str) -> &mut Self {
        let handle = self.handle();
        self.all(&format!("0 {kind} 5 {handle} 330 {owner} 100 AcDbEntity 8 {layer} 100 AcDb{class}"))
    }

    fn contour(&mut self, layer: &str, contour: &Contour) {
        match contour {
            Contour::Circle(centre, radius) => {
                _ = self.entity("CIRCLE", "Circle", MODEL_SPACE, layer).point(10, *centre).put(40, millimetres(*radius))
            }
            Contour::Closed(corners) => {
                self.entity("LWPOLYLINE", "Polyline", MODEL_SPACE, layer).put(90, corners.len()).put(70, 1);
                for &(corner, bulge) in corners {
                    self.point(10, corner);
                    if bulge != 0.0 {
                        self.put(42, (bulge * 1e10).round() / 1e10);
                    }
                }
            }
        }
    }

    fn tables(&mut self, outlines: &Outlines, [low, high]: [Point; 2]) {
        let new = |pairs: String| (None, pairs);
        let [x, y, height] =
            [low.0.midpoint(high.0), low.1.midpoint(high.1), 1.1 * (high.1 - low.1).max((high.0 - low.0) / 1.5)]
                .map(millimetres);
        self.all("0 SECTION 2 TABLES");
        self.table(
            "VPORT",
            "Viewport",
            &[new(format!("*Active 70 0 10 0 20 0 11 1 21 1 12 {x} 22 {y} 40 {height} 41 1.5"))],
        );
        self.table(
            "LTYPE",
            "Linetype",
            &["ByBlock", "ByLayer", "Continuous"].map(|name| new(format!("{name} 70 0 3 Solid 72 65 73 0 40 0"))),
        );
        let layer = |name: &str| {
            new(format!("{name} 70 0 62 {} 6 Continuous 390 {PLOT_STYLE}", if name == NOTES { 5 } else { 7 }))
        };
        self.table(
            "LAYER",
            "Layer",
            &["0"].into_iter().chain(layers(outlines)).chain([NOTES]).map(layer).collect::<Vec<_>>(),
        );
        // Tahoma has Thai.
        self.table("STYLE", "TextStyle", &[new("Standard 70 0 40 0 41 1 50 0 71 0 42 2.5 3 tahoma.ttf".into())]);
        self.table("VIEW", "View", &[]);
        self.table("UCS", "UCS", &[]);
        self.table("APPID", "RegApp", &[new("ACAD 70 0".into())]);
        self.table("DIMSTYLE", "DimStyle", &[]);
        self.table(
            "BLOCK_RECORD",
            "Block",
            &[(Some(MODEL_SPACE), "*Model_Space".into()), (Some(PAPER_SPACE), "*Paper_Space".into())],
        );
        self.all("0 ENDSEC 0 SECTION 2 BLOCKS");
        for (owner, name) in [(MODEL_SPACE, "*Model_Space"), (PAPER_SPACE, "*Paper_Space")] {
            self.entity("BLOCK", "BlockBegin", owner, "0")
                .all(&format!("2 {name} 70 0 10 0 20 0 30 0 3 {name}"))
                .put(1, "");
            self.entity("ENDBLK", "BlockEnd", owner, "0");
        }
        self.put(0, "ENDSEC");
    }
}

/// In ASCII, with nothing that DXF would take for a command.
fn escaped(text: &str) -> String {
    let of = |c: char| match c {
        'Ø' => "%%c".into(),
        '%' | '^' | '\\' => format!("\\U+{:04X}", u32::from(c)),
        ' '..='~' => c.to_string(),
        ..='\u{FFFF}' => format!("\\U+{:04X}", u32::from(c)),
        _ => "?".into(),
    };
    text.chars().map(of).collect()
}

pub fn outlines_dxf(outlines: &Outlines, locale: Locale) -> String {
    let Page { writings, bounds } = Page::of(outlines, locale);
    let mut file = File { text: String::new(), last_handle: 0xF };
    file.all("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 9 $INSUNITS 70 4 9 $MEASUREMENT 70 1 9 $HANDSEED 5 FFFFFF");
    file.put(9, "$EXTMIN").point(10, bounds[0]).put(30, 0).put(9, "$EXTMAX").point(10, bounds[1]).put(30, 0);
    file.all("0 ENDSEC 0 SECTION 2 CLASSES 0 ENDSEC");
    file.tables(outlines, bounds);
    file.all("0 SECTION 2 ENTITIES");
    for (layer, contour) in outlines
        .pieces
        .iter()
        .map(|(layer, contour)| (*layer, contour))
        .chain(outlines.guides.iter().map(|guide| (NOTES, guide)))
    {
        file.contour(layer, contour);
    }
    for &[from, to] in &outlines.lines {
        file.entity("LINE", "Line", MODEL_SPACE, NOTES).point(10, from).point(11, to);
    }
    for Writing { at, text, reads_upwards } in writings {
        file.entity("TEXT", "Text", MODEL_SPACE, NOTES)
            .point(10, at)
            .put(40, millimetres(TEXT_HEIGHT))
            .put(1, escaped(&text));
        file.put(50, if reads_upwards { 90 } else { 0 }).put(100, "AcDbText");
    }
    file.all(&format!(
        "0 ENDSEC 0 SECTION 2 OBJECTS
        0 DICTIONARY 5 {ROOT} 330 0 100 AcDbDictionary 281 1 3 ACAD_GROUP 350 {GROUPS} 3 ACAD_PLOTSTYLENAME 350 {PLOT_STYLES}
        0 DICTIONARY 5 {GROUPS} 330 {ROOT} 100 AcDbDictionary 281 1
        0 ACDBDICTIONARYWDFLT 5 {PLOT_STYLES} 330 {ROOT} 100 AcDbDictionary 281 1 3 Normal 350 {PLOT_STYLE}
        100 AcDbDictionaryWithDefault 340 {PLOT_STYLE}
        0 ACDBPLACEHOLDER 5 {PLOT_STYLE} 330 {PLOT_STYLES}
        0 ENDSEC 0 EOF"
    ));
    file.text
}
