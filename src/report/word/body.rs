//! The blocks of a chapter, as the body of a Word document.

use maud::{Markup, html};

use super::tables::{captioned, working};
use super::text::{bookmarked, caption, paragraph, plain, prose};
use crate::report::chapter::{Block, Chapter, Division, FIGURE_SCALE, Picture};

const EMUS_TO_A_PIXEL: f64 = 9525.0;
const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006";

pub fn body(chapter: &Chapter) -> Markup {
    let mut pictures = 0;
    html! {
        w:body {
            @for (at, one) in chapter.blocks.iter().enumerate() { (block(one, at == 0, &mut pictures, chapter)) }
            w:sectPr {
                w:headerReference w:type="default" r:id="header" {}
                w:pgSz w:w="11906" w:h="16838" {}
                w:pgMar w:top="2160" w:right="1440" w:bottom="1440" w:left="2160" w:header="1080" w:footer="720" w:gutter="0" {}
                w:titlePg {}
            }
        }
    }
}

fn block(block: &Block, is_first: bool, pictures: &mut usize, chapter: &Chapter) -> Markup {
    let wording = chapter.wording;
    match block {
        Block::Title(division @ Division::Appendix, title) => {
            let number = format!("{} {}", wording.division_name(*division), wording.division_number(*division));
            paragraph("AppendixHeading", false, plain(&format!("{number}\n{title}")))
        }
        // Its number is the style's.
        Block::Title(_, title) => html! {
            w:p { w:pPr { w:pStyle w:val="Heading1" {} @if !is_first { w:pageBreakBefore {} } } (plain(&format!("\n{title}"))) }
        },
        Block::Byline(text) => paragraph("Subtitle", false, plain(text)),
        Block::Section(label, title) => paragraph("Heading2", false, bookmarked(*label, plain(title))),
        Block::Subsection(.., title) => paragraph("Heading3", false, plain(title)),
        Block::Topic(title) => paragraph("AppendixTopic", false, plain(title)),
        Block::Paragraph(text) => paragraph("BodyText", false, prose(text, wording)),
        Block::Lead(text) => paragraph("Lead", false, prose(text, wording)),
        Block::Step(name) => paragraph("Step", false, prose(name, wording)),
        Block::List(items) => html! { @for item in items { (paragraph("ListBullet", false, prose(item, wording))) } },
        Block::Working(rows) => working(rows, wording),
        Block::Table(table) => captioned(table, chapter),
        Block::Figure(picture) => {
            *pictures += 1;
            html! {
                (paragraph("Picture", false, drawing(picture, *pictures)))
                (caption("Caption", picture.label, &picture.title, wording))
            }
        }
    }
}

fn drawing(Picture { title, scene, .. }: &Picture, count: usize) -> Markup {
    let [width, height] = [scene.width, scene.height].map(|pixels| (pixels * FIGURE_SCALE * EMUS_TO_A_PIXEL) as u32);
    html! {
        w:r { w:drawing { wp:inline {
            wp:extent cx=(width) cy=(height) {}
            wp:docPr id=(count) name={ "Figure " (count) } descr=(title) {}
            wp:cNvGraphicFramePr { a:graphicFrameLocks xmlns:a={ (DRAWING) "/main" } noChangeAspect="1" {} }
            a:graphic xmlns:a={ (DRAWING) "/main" } { a:graphicData uri={ (DRAWING) "/picture" } {
                pic:pic xmlns:pic={ (DRAWING) "/picture" } {
                    pic:nvPicPr { pic:cNvPr id=(count) name={ "figure" (count) ".png" } {} pic:cNvPicPr {} }
                    pic:blipFill { a:blip r:embed={ "figure" (count) } {} a:stretch { a:fillRect {} } }
                    pic:spPr { a:xfrm { a:off x="0" y="0" {} a:ext cx=(width) cy=(height) {} } a:prstGeom prst="rect" {} }
                }
            } }
        } } }
    }
}
