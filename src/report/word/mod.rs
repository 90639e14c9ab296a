//! A chapter as a Word file.

mod body;
mod equation;
mod styles;
mod tables;
mod text;
mod zip;

use maud::{Markup, html};

use super::chapter::Chapter;
use crate::text::{Text, printable, t};
use zip::Archive;

/// How many pixels of a picture go to one of its scene: over 300 to an inch of paper.
pub const PICTURE_SCALE: f64 = 2.6;
pub const UNDRAWN: Text = t("A figure could not be drawn, so no file was made.", "วาดรูปไม่ได้ จึงยังไม่ได้สร้างไฟล์");

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const WORD_TYPE: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml";

/// `pictures` are PNG files, one for each of the chapter's.
pub fn word_file(chapter: &Chapter, pictures: &[Vec<u8>]) -> Vec<u8> {
    let page_number = text::paragraph("Header", false, text::field("PAGE", text::plain("1")));
    let settings = html! {
        w:compat { w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15" {} }
        m:mathPr { m:mathFont m:val="Cambria Math" {} }
        w:themeFontLang w:val="en-GB" w:bidi="th-TH" {}
    };
    // Each with its root element.
    let parts = [
        ("styles", "styles", styles::styles(chapter.wording.language)),
        ("numbering", "numbering", styles::numbering(chapter)),
        ("settings", "settings", settings),
        ("header", "hdr", page_number),
        ("fontTable", "fonts", styles::fonts()),
    ];
    let names = parts.each_ref().map(|(name, ..)| *name);
    let mut archive = Archive::default();
    let mut add = |name: &str, xml: &str| {
        archive
            .add_text(name, &format!(r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>{}"#, printable(xml)));
    };
    add("[Content_Types].xml", &content_types(&names).0);
    add("_rels/.rels", &package_relationships().0);
    add("docProps/core.xml", &properties(chapter).0);
    add("word/_rels/document.xml.rels", &document_relationships(&names, pictures.len()).0);
    add("word/theme/theme1.xml", &styles::theme().0);
    add("word/document.xml", &rooted("document", &body::body(chapter)));
    for (name, root, content) in &parts {
        add(&format!("word/{name}.xml"), &rooted(root, content));
    }
    for (count, picture) in (1..).zip(pictures) {
        archive.add_bytes(&format!("word/media/figure{count}.png"), picture);
    }
    archive.finish()
}

fn rooted(root: &str, content: &Markup) -> String {
    let spaces = [
        ("w", "wordprocessingml/2006/main"),
        ("m", "officeDocument/2006/math"),
        ("r", "officeDocument/2006/relationships"),
        ("wp", "drawingml/2006/wordprocessingDrawing"),
    ];
    let spaces = spaces.map(|(prefix, path)| format!(r#" xmlns:{prefix}="{SCHEMAS}/{path}""#)).concat();
    format!("<w:{root}{spaces}>{}</w:{root}>", content.0)
}

fn content_types(parts: &[&str]) -> Markup {
    html! {
        Types xmlns={ (SCHEMAS) "/package/2006/content-types" } {
            Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml" {}
            Default Extension="xml" ContentType="application/xml" {}
            Default Extension="png" ContentType="image/png" {}
            Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml" {}
            Override PartName="/word/theme/theme1.xml" ContentType="application/vnd.openxmlformats-officedocument.theme+xml" {}
            Override PartName="/word/document.xml" ContentType={ (WORD_TYPE) ".document.main+xml" } {}
            @for part in parts { Override PartName={ "/word/" (part) ".xml" } ContentType={ (WORD_TYPE) "." (part) "+xml" } {} }
        }
    }
}

fn relationship(id: &str, kind: &str, target: &str) -> Markup {
    html! { Relationship Id=(id) Type={ (SCHEMAS) "/officeDocument/2006/relationships/" (kind) } Target=(target) {} }
}

fn package_relationships() -> Markup {
    html! {
        Relationships xmlns={ (SCHEMAS) "/package/2006/relationships" } {
            (relationship("document", "officeDocument", "word/document.xml"))
            Relationship Id="core" Type={ (SCHEMAS) "/package/2006/relationships/metadata/core-properties" } Target="docProps/core.xml" {}
        }
    }
}

fn document_relationships(parts: &[&str], pictures: usize) -> Markup {
    html! {
        Relationships xmlns={ (SCHEMAS) "/package/2006/relationships" } {
            @for part in parts { (relationship(part, part, &format!("{part}.xml"))) }
            (relationship("theme", "theme", "theme/theme1.xml"))
            @for count in 1..=pictures { (relationship(&format!("figure{count}"), "image", &format!("media/figure{count}.png"))) }
        }
    }
}

fn properties(chapter: &Chapter) -> Markup {
    html! {
        cp:coreProperties xmlns:cp={ (SCHEMAS) "/package/2006/metadata/core-properties" } xmlns:dc="http://purl.org/dc/elements/1.1/" {
            dc:title { (chapter.name) }
            dc:creator { (chapter.author) }
            dc:language { (chapter.wording.language.code()) }
        }
    }
}
