//! A small picture of each calculator, 100 by 64.

use maud::{Markup, html};

use self::Wheel::{Bold, Geared, Thin};
use crate::worksheet::Kind;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Wheel {
    Thin,
    Bold,
    Geared,
}

/// A kind's key, its thin and its bold lines as SVG paths, and its circles by centre and radius.
type Emblem = (&'static str, &'static str, &'static str, &'static [(u8, u8, u8, Wheel)]);

const CHAIN: &str = "M17.75 19.2L68.2 10.33A22 22 0 1 1 68.2 53.67L17.75 44.8A13 13 0 0 1 17.75 19.2z";

#[rustfmt::skip]
const EMBLEMS: &[Emblem] = &[
    ("v_belt", "M19 32h6M22 29v6M66 32h8M70 28v8", "M18.75 19.41L63.75 7.8A25 25 0 1 1 63.75 56.2L18.75 44.59A13 13 0 0 1 18.75 19.41z", &[(22, 32, 9, Thin), (70, 32, 21, Thin)]),
    ("spur_gear", "M21 32h6M24 29v6M61 32h8M65 28v8", "", &[(24, 32, 12, Geared), (65, 32, 23, Geared)]),
    ("roller_chain", "M17 32h6M20 29v6M68 32h8M72 28v8", "", &[(20, 32, 8, Thin), (72, 32, 17, Thin)]),
    ("calculation", "M55 35h36M66 15h14M73 15v15M67 42l12 14M79 42L67 56", "M6 31h14M6 39h14M27 37l5-3 8 22 8-47h47", &[]),
    ("load", "M66 22v20M56 42h20v16H56z", "M28 22a22 22 0 0 1 10-15m-9 0h9v9", &[(52, 22, 14, Thin), (52, 22, 3, Thin)]),
    ("motor", "M28 24h36M28 32h36M28 40h36M26 56h42M32 48v8M62 48v8M38 16V9h16v7M72 29h18v6H72", "M20 16h52v32H20l-8-6V22z", &[]),
    ("reducer", "M8 19h18v5H8zM74 37h18v9H74zM20 58h60", "M26 8h48v50H26z", &[(42, 22, 7, Thin), (56, 40, 13, Thin)]),
    ("wedge_belt", "M10 12h8l7 38h12l7-38h12l7 38h12l7-38h8v46H10z", "M20 12h22l-5 27H25zM58 12h22l-5 27H63z", &[]),
    ("timing_belt", "M6 18h88", "M6 26h8v6a6 6 0 0 0 12 0v-6h8v6a6 6 0 0 0 12 0v-6h8v6a6 6 0 0 0 12 0v-6h8v6a6 6 0 0 0 12 0v-6h8", &[]),
    ("flat_belt", "M8 32h16M76 32h16M24 18q-3 14 0 28h52q3-14 0-28z", "M34 4v42q16 8 32 0V4", &[]),
    ("belt_tension", "M24 47h36m-6-4l6 4-6 4", "M24 17h68m-8-5l8 5-8 5", &[(24, 32, 15, Thin)]),
    ("helical_gear", "M14 32h20M66 32h20M34 6h32v52H34z", "M34 16l32-9M34 26l32-9M34 36l32-9M34 46l32-9M34 56l32-9", &[]),
    ("bevel_gear", "M42 44v16M66 24h26M32 34l-6 10M52 34l6 10M42 34v10", "M26 32h30l12 12H14zM56 32V14L68 4v40", &[]),
    ("worm_gear", "M10 12h80", "M28 18l4-13M37 18l4-13M46 18l4-13M55 18l4-13M64 18l4-13", &[(50, 41, 17, Geared)]),
    ("planetary", "", "", &[(50, 32, 29, Bold), (50, 32, 9, Bold), (50, 13, 9, Thin), (34, 42, 9, Thin), (66, 42, 9, Thin)]),
    ("clutch", "M8 32h30M62 32h30M38 8v48M62 8v48M84 14H70m5-4l-5 4 5 4", "M45 8v16M55 8v16M45 40v16M55 40v16", &[]),
    ("flywheel", "M50 10v17M50 37v17M28 32h17M55 32h17", "", &[(50, 32, 28, Bold), (50, 32, 22, Thin), (50, 32, 5, Thin)]),
    ("shaft", "M24 37l-7 12h14zM76 37l-7 12h14zM50 4v20m-5-7l5 7 5-7", "M8 27h84v10H8z", &[]),
    ("stepped_shaft", "M2 32h96M24 24v16M42 19v26M62 19v26M78 24v16", "M6 26h18v-4h18v-7h20v7h16v4h16v12H78v4H62v7H42v-7H24v-4H6z", &[]),
    ("shaft_section", "M36 38l20-20M42 46l22-22M78 18a31 31 0 0 1 0 28m0-8v8l7-3", "", &[(50, 32, 20, Bold)]),
    ("shaft_fatigue", "M12 6v52M12 32h80", "M12 32q9-44 18 0t18 0 18 0 18 0", &[]),
    ("bearing", "", "", &[(50, 32, 28, Bold), (50, 32, 13, Bold), (50, 11, 6, Thin), (50, 53, 6, Thin), (32, 22, 6, Thin), (68, 22, 6, Thin), (32, 42, 6, Thin), (68, 42, 6, Thin)]),
    ("key", "M43 15a22 22 0 1 0 14 0", "M43 8h14v14H43z", &[]),
    ("fit", "M8 32h84M56 36h24v16H56z", "M20 12h24v20H20z", &[]),
    ("press_fit", "M14 24h76v16H14zM4 32h20m-6-4l6 4-6 4", "M38 6h30v18H38zM38 40h30v18H38z", &[]),
    ("bolt", "M16 16h68v14H16zM16 30h68v14H16z", "M38 7h24v9H38zM44 16v44h12V16M38 44h24v9H38z", &[]),
    ("bolt_group", "M10 8h50l30 8v14L60 56H10zM82 2v14m-4-6l4 6 4-6", "", &[(22, 20, 4, Bold), (48, 20, 4, Bold), (22, 44, 4, Bold), (48, 44, 4, Bold)]),
    ("beam", "M14 38l-7 12h14zM86 38l-7 12h14zM26 10v18M42 10v18M58 10v18M74 10v18M26 10h48", "M8 32q42 14 84 0", &[]),
    ("column", "M34 60h32M46 60V18M46 2v12m-5-6l5 6 5-6", "M46 60q18-21 0-42", &[]),
    ("weld", "M14 48h72v10H14zM45 6h10v42H45z", "M45 36L33 48h12zM55 36l12 12H55z", &[]),
    ("weld_group", "M20 14h46l24 6v10L66 50H20M82 2v14m-4-6l4 6 4-6", "M56 12H18v40h38", &[]),
    ("rod", "M22 32H4m6-5l-6 5 6 5M78 32h18m-6-5l6 5-6 5", "M26 27h48v10H26z", &[]),
    ("pin", "M8 26h14V14h44v10H32v16h34v10H22V38H8zM38 27h54v10H38z", "M47 6h10v52H47z", &[]),
    ("lever", "M82 4v20m-5-7l5 7 5-7", "M20 24l66 5v8l-66 9", &[(20, 35, 11, Bold), (20, 35, 4, Thin)]),
    ("stress", "M10 32h84M18 4v56M42 14l26 36", "", &[(55, 32, 22, Bold)]),
    ("link_plate", "", "M28 12q22 10 44 0a20 20 0 1 1 0 40q-22-10-44 0a20 20 0 1 1 0-40z", &[(27, 32, 8, Thin), (73, 32, 8, Thin)]),
    ("power_screw", "M30 60l8-16h24l8 16zM36 6h28M20 13h60", "M43 6v38M57 6v38M43 24l14-4M43 32l14-4M43 40l14-4", &[]),
    ("spring", "M10 10v44M90 10v44", "M10 32l6-18 11 36 12-36 11 36 11-36 12 36 11-36 6 18", &[]),
    ("vehicle_stop", "M4 54h92M16 44V28h12l10-14h26l10 14h14v16z", "", &[(32, 46, 8, Bold), (72, 46, 8, Bold)]),
    ("band_brake", "M20 58h72M86 42v13m-4-5l4 5 4-5", "M28 58V26a22 22 0 0 1 44 0L56 58", &[(50, 26, 18, Thin)]),
    ("hitch", "M42 20h10M84 8v50l12-4", "M42 20l42-8M44 46l40 2M62 16l4 31", &[(24, 40, 18, Thin)]),
    ("hydraulic_cylinder", "M8 18h54v28H8zM16 18V8M54 18V8", "M32 18v28M32 32h50", &[(88, 32, 6, Bold)]),
    ("rotating_disc", "M82 18a34 34 0 0 1 0 28m0-8v8l7-3", "", &[(50, 32, 26, Bold), (50, 32, 6, Thin)]),
    ("eddy_brake", "M47 4h6v56h-6zM30 46h40", "M14 10h26v18H14zM60 10h26v18H60zM23 10v18M31 10v18M69 10v18M77 10v18", &[]),
    ("weight", "", "M34 20h32l10 38H24z", &[(50, 13, 7, Thin)]),
    ("measurements", "M8 38h84v18H8zM20 38v8M35 38v8M50 38v12M65 38v8M80 38v8", "M34 10v18M30 10h8M30 28h8M66 6v18M62 6h8M62 24h8", &[]),
    ("trials", "M12 6v52h80", "M20 46q34-58 66-10", &[]),
    ("downtime", "M10 58h82M24 26l18-12 18-6 18-3", "M18 58V32h12v26M36 58V42h12v16M54 58v-9h12v9M72 58v-4h12v4", &[]),
];

pub fn emblem(kind: &Kind) -> Markup {
    let Some(&(key, thin, bold, wheels)) = EMBLEMS.iter().find(|emblem| emblem.0 == kind.key) else { return html! {} };
    html! {
        span.emblem aria-hidden="true" {
            svg viewBox="0 0 100 64" {
                @if !thin.is_empty() { path d=(thin) {} }
                @for &(x, y, radius, wheel) in wheels {
                    circle.bold[wheel == Bold] cx=(x) cy=(y) r=(radius) {}
                    @if wheel == Geared { circle.teeth cx=(x) cy=(y) r=(radius + 2) pathLength=(2 * radius - 2) {} }
                }
                @if !bold.is_empty() { path.bold d=(bold) {} }
                @if key == "roller_chain" { path.links pathLength="34" d=(CHAIN) {} }
            }
        }
    }
}
