//! The mass of an assembly, from its pieces.

use crate::parts::prelude::*;
use crate::text::shorten;
use crate::units::{GRAVITY, read_any, read_quantity};

pub const KIND: Kind = Kind {
    key: "weight",
    name: t("Weight", "น้ำหนัก"),
    summary: t("The mass of plates, bars and tubes together", "มวลรวมของแผ่น แท่ง และท่อ"),
    also_called: "steel kg density มวล น้ำหนักเหล็ก นํ้าหนัก ความหนาแน่น",
    group: Group::Records,
    main: &[&PIECES, &DENSITY],
    more: &[],
    sample: r#"{"pieces": [{"name": ["Base", "ฐาน"], "length": "400 mm", "width": "300 mm", "height": "6 mm"},
        {"name": ["Leg", "ขา"], "length": "500 mm", "diameter": "34 mm", "bore": "29 mm", "count": 4},
        {"name": ["Motor", "มอเตอร์"], "mass": "12 kg"}]}"#,
    drive: None,
    seat: None,
    remedies: &[],
    write_up: &WRITE_UP,
    solve,
};

const WRITE_UP: WriteUp = WriteUp::new(
    t(
        "Each piece's mass is given, or is its volume times its density.",
        "มวลของแต่ละชิ้นเป็นค่าที่กำหนด หรือเท่ากับปริมาตรคูณความหนาแน่น",
    ),
    &["mass", "weight"],
)
.figures(&[("weight-sketch", WriteUp::GIVENS)]);

const NAME: Input = Input::words("name", t("Name", "ชื่อ")).optional();
const LENGTH: Input = Input::number("length", "l", Length, t("Length", "ยาว")).optional();
const WIDTH: Input = Input::number("width", "b", Length, t("Width", "กว้าง")).optional();
const HEIGHT: Input = Input::number("height", "h", Length, t("Height", "สูง")).optional();
const DIAMETER: Input = Input::number("diameter", "D", Length, t("Diameter", "ขนาดนอก")).optional();
const BORE: Input = Input::number("bore", "d", Length, t("Bore", "รู")).range(Range::NotNegative).optional();
const AREA: Input = Input::number("area", "A", Area, t("Area", "พื้นที่")).optional();
const VOLUME: Input = Input::number("volume", "V", Volume, t("Volume", "ปริมาตร")).optional();
const MASS: Input = Input::number("mass", "m", Mass, t("Mass", "มวล")).optional();
const COUNT: Input = Input::number("count", "n", Count, t("Count", "จำนวน")).default("1");
const OWN_DENSITY: Input =
    Input::number("density", "ρ", Density, DENSITY.label).optional().notation(as_a_weight).of_a_real_density();
const CUT_OUT: Input = Input::flag("cut_out", t("Cut out", "เจาะออก")).optional();
const EXTRAS: &[&Input] = &[&NAME, &COUNT, &OWN_DENSITY, &CUT_OUT];
const PIECES: Input = Input::rows(
    "pieces",
    t("Pieces", "ชิ้นงาน"),
    &Rows {
        columns: &[
            &NAME,
            &LENGTH,
            &WIDTH,
            &HEIGHT,
            &DIAMETER,
            &BORE,
            &AREA,
            &VOLUME,
            &MASS,
            &COUNT,
            &OWN_DENSITY,
            &CUT_OUT,
        ],
        forms: &[
            RowForm {
                label: t("Plate or block", "แผ่นหรือก้อน"), needs: &[&LENGTH, &WIDTH, &HEIGHT], may_have: EXTRAS
            },
            RowForm {
                label: t("Bar or tube", "แท่งกลมหรือท่อ"),
                needs: &[&LENGTH, &DIAMETER],
                may_have: &[&BORE, &NAME, &COUNT, &OWN_DENSITY, &CUT_OUT],
            },
            RowForm {
                label: t("Any section", "หน้าตัดใด ๆ"), needs: &[&LENGTH, &AREA], may_have: EXTRAS
            },
            RowForm {
                label: t("Known volume", "ทราบปริมาตร"), needs: &[&VOLUME], may_have: EXTRAS
            },
            RowForm { label: t("Known mass", "ทราบมวล"), needs: &[&MASS], may_have: EXTRAS },
        ],
    },
)
.help(t("A piece with no density takes the one below.", "ชิ้นที่ไม่ระบุความหนาแน่นจะใช้ค่าด้านล่าง"));
const DENSITY: Input = Input::number("density", "ρ", Density, t("Density", "ความหนาแน่น"))
    .default("7850 kg/m³")
    .notation(as_a_weight)
    .of_a_real_density()
    .help(t("The default is steel.", "ค่าตั้งต้นคือเหล็กกล้า"));

/// More pieces than this are summed without a step for each.
const MOST_STEPS: usize = 40;
const MOST_BARS: usize = 6;

/// A weight for each volume, such as 76.5 kN/m³.
fn as_a_weight(typed: &str) -> Option<Noted> {
    let is_mass = read_quantity(typed, Density).is_ok();
    let (weight, measure) = read_any(typed, None).ok().filter(|_| !is_mass)?;
    let is_weight = measure.dimension().is(Density.dimension().times(Acceleration.dimension()));
    is_weight.then(|| Noted { given: (weight.si / GRAVITY).into(), warning: weight.warning })
}

fn mass_of(sheet: &Sheet, piece: &Givens) -> Outcome<Expr> {
    let count = piece.get(&COUNT)?;
    let all = count * piece.get(&OWN_DENSITY).or_else(|_| sheet.get(&DENSITY))?;
    Ok(match (piece.optional(&DIAMETER), piece.optional(&BORE)) {
        (Some(outside), Some(bore)) if at_least(bore.si, outside.si) => {
            return Err(sheet.cell_error(
                &PIECES,
                piece,
                &BORE,
                t("The bore must be smaller than the diameter.", "รูต้องเล็กกว่าขนาดนอก"),
            ));
        }
        (Some(outside), Some(bore)) => all * (PI * (outside.pow(2.0) - bore.pow(2.0)) / 4.0) * piece.get(&LENGTH)?,
        (Some(outside), None) => all * (PI * outside.pow(2.0) / 4.0) * piece.get(&LENGTH)?,
        _ if piece.has(&MASS) => count * piece.get(&MASS)?,
        _ if piece.has(&VOLUME) => all * piece.get(&VOLUME)?,
        _ if piece.has(&AREA) => all * piece.get(&AREA)? * piece.get(&LENGTH)?,
        _ => all * piece.get(&LENGTH)? * piece.get(&WIDTH)? * piece.get(&HEIGHT)?,
    })
}

fn solve(sheet: &Sheet) -> Outcome {
    let (pieces, mut masses) = (sheet.rows(&PIECES), Vec::new());
    for piece in pieces {
        let mass = mass_of(sheet, piece)?;
        let mass = if pieces.len() > MOST_STEPS {
            mass
        } else {
            sheet.step("M", "M", Mass, t("Mass of row", "มวลของแถว")).for_row(piece.row).is(mass).into()
        };
        masses.push(if piece.flag(&CUT_OUT) { -mass } else { mass });
    }
    let mass = sheet.output("mass", "M", Mass, t("Total mass", "มวลรวม")).is(sum(masses.clone()));
    if mass.si <= 0.0 {
        return Err(
            sheet.error(&PIECES, t("As much is cut out as there is, or more.", "ส่วนที่เจาะออกมีมวลไม่น้อยกว่าชิ้นงานทั้งหมด"))
        );
    }
    let weight = sheet.output("weight", "W", Force, KIND.name).is(mass * Acceleration.constant(GRAVITY));
    sheet.verdict(say!("{0}, which weighs {1}", "มวล {0} คิดเป็นน้ำหนัก {1}", mass, weight));
    sheet.figure(|| {
        let name = |piece: &Givens| {
            if piece.has(&NAME) {
                Message::of(shorten(piece.words(&NAME), 40))
            } else {
                say!("Row {0}", "แถว {0}", usize::from(piece.row))
            }
        };
        let mut heaviest: Vec<(Message, Value)> =
            pieces.iter().zip(&masses).map(|(piece, mass)| (name(piece), Mass.constant(mass.evaluate()))).collect();
        heaviest.retain(|(_, mass)| mass.si > 0.0);
        heaviest.sort_by(|a, b| b.1.si.total_cmp(&a.1.si));
        heaviest.truncate(MOST_BARS);
        bars("weight-shares", t("The heaviest rows", "แถวที่หนักที่สุด"), MASS.label, heaviest)
    });
    sheet.figure(|| {
        let mut plot = Plot::drawing();
        for (from, to) in [((0.0, 3.0), (4.0, 4.0)), ((5.2, 3.0), (7.0, 4.0)), ((0.0, 0.0), (4.0, 1.4))] {
            plot.add(Ink::Series(0), Shape::Area(rectangle(from, to)));
        }
        plot.add(Ink::Series(0), Shape::Area(circle((6.1, 0.7), 0.7)));
        plot.add(Ink::Series(0), Shape::Hole(circle((6.1, 0.7), 0.45)));
        plot.dimension((0.0, 4.0), (4.0, 4.0), 10.0, LENGTH.label.into());
        plot.dimension((5.2, 4.0), (7.0, 4.0), 10.0, WIDTH.label.into());
        plot.dimension((7.0, 3.0), (7.0, 4.0), -10.0, HEIGHT.label.into());
        plot.dimension((7.0, 0.0), (7.0, 1.4), -10.0, DIAMETER.label.into());
        plot.dimension((5.65, 0.0), (6.55, 0.0), -10.0, BORE.label.into());
        Figure::new("weight-sketch", SKETCH, plot)
    });
    Ok(())
}
