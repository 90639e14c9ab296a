//! A shaft on two bearings, loaded in two planes.

use super::asme::{self, ALLOWABLE, BENDING_FACTOR, BORE_RATIO, DIAMETER, KEYWAY, Strength, TORSION_FACTOR};
use super::shaft_diagrams;
use crate::parts::material::{self, DENSITY, ELASTIC, MATERIAL, POISSON, Properties, SHEAR_MODULUS, TENSILE, YIELD};
use crate::parts::prelude::*;
use crate::parts::statics::diagrams::{DEFLECTION, POSITION};
use crate::parts::statics::{Bending, Piece, Polynomial, Stations, Support, extreme};
use crate::worksheet::Givens;

pub const KIND: Kind = Kind {
    key: "shaft",
    name: t("Shaft", "เพลา"),
    summary: t("Reactions, diagrams and diameter, on two bearings", "แรงปฏิกิริยา แผนภาพ และขนาดของเพลาบนแบริ่งสองตัว"),
    group: Group::Shafts,
    main: &[&BEARING_A, &BEARING_B, &LOADS, &TORQUES, &MATERIAL, &DIAMETER],
    more: &[
        &BENDING_FACTOR,
        &TORSION_FACTOR,
        &KEYWAY,
        &TWIST_LIMIT,
        &DEFLECTION_LIMIT,
        &ALLOWABLE,
        &BORE_RATIO,
        &TENSILE,
        &YIELD,
        &ELASTIC,
        &SHEAR_MODULUS,
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"bearing_a": "0 mm", "bearing_b": "400 mm",
        "loads": [{"position": "150 mm", "horizontal": "900 N", "vertical": "-330 N"}, {"position": "480 mm", "force": "600 N", "angle": "240°"}],
        "torques": [{"from": "150 mm", "to": "480 mm", "torque": "55 N·m"}]}"#,
    solve,
};

const ALONG: Text = t("Its position along the shaft.", "ตำแหน่งตามแนวเพลา");
const BEARING_A: Input = Input::signed("bearing_a", "x_A", Length, t("Bearing A", "แบริ่ง A")).help(ALONG);
const BEARING_B: Input = Input::signed("bearing_b", "x_B", Length, t("Bearing B", "แบริ่ง B")).help(ALONG);
const AT: Input = Input::signed("position", "x", Length, POSITION).optional();
pub const HORIZONTAL: Input = Input::signed("horizontal", "H", Force, t("Horizontal", "แนวนอน")).optional();
pub const VERTICAL: Input = Input::signed("vertical", "V", Force, t("Vertical", "แนวตั้ง")).optional();
const FORCE: Input = Input::signed("force", "F", Force, t("Force", "แรง")).optional();
const ANGLE: Input = Input::signed("angle", "θ", Angle, t("Angle", "มุม")).optional();
const LOADS: Input = Input::rows(
    "loads",
    t("Loads", "แรงกระทำ"),
    &Rows {
        columns: &[&AT, &HORIZONTAL, &VERTICAL, &FORCE, &ANGLE],
        forms: &[
            RowForm {
                label: t("Horizontal and vertical", "แนวนอนและแนวตั้ง"),
                needs: &[&AT],
                may_have: &[&HORIZONTAL, &VERTICAL],
            },
            RowForm {
                label: t("Force and angle", "แรงและมุม"), needs: &[&AT, &FORCE, &ANGLE], may_have: &[]
            },
        ],
    },
)
.help(t(
    "Up is positive, so a weight is negative. 0° is horizontal, 90° up, 270° down.",
    "ทิศขึ้นเป็นบวก น้ำหนักจึงติดลบ มุม 0° คือแนวนอน 90° ขึ้น 270° ลง",
));
const FROM: Input = Input::signed("from", "a", Length, t("From", "จาก")).optional();
const TO: Input = Input::signed("to", "b", Length, t("To", "ถึง")).optional();
const TWISTING: Input = Input::signed("torque", "T", Torque, TORQUE).optional();
const TORQUES: Input = Input::rows(
    "torques",
    t("Torques", "โมเมนต์บิด"),
    &Rows {
        columns: &[&FROM, &TO, &TWISTING],
        forms: &[RowForm { label: TORQUE, needs: &[&FROM, &TO, &TWISTING], may_have: &[] }],
    },
)
.optional()
.help(t("From where it enters to where it leaves. They add where they overlap.", "จากจุดที่เข้าถึงจุดที่ออก ช่วงที่ซ้อนกันจะบวกกัน"));
const TWIST_LIMIT: Input = Input::number("twist_limit", "ψ_max", Twist, t("Twist limit", "มุมบิดที่ยอมให้"))
    .optional()
    .help(t("0.3°/m is usual for machines.", "เครื่องจักรทั่วไปใช้ 0.3°/m"));

/// A load's position, and its horizontal and vertical parts where it has them.
pub struct Load(pub Value, pub [Option<Expr>; 2]);

impl Load {
    fn of(sheet: &Sheet, row: &Givens) -> Outcome<Self> {
        let parts = match row.optional(&FORCE) {
            Some(force) => [Some(force * cos(row.get(&ANGLE))), Some(force * sin(row.get(&ANGLE)))],
            None => [&HORIZONTAL, &VERTICAL].map(|part| row.optional(part).map(Expr::from)),
        };
        if parts.iter().all(Option::is_none) {
            return Err(sheet.cell_error(
                &LOADS,
                row,
                &VERTICAL,
                t("Enter a horizontal or a vertical force.", "โปรดป้อนแรงแนวนอนหรือแนวตั้ง"),
            ));
        }
        Ok(Self(row.get(&AT), parts))
    }

    pub fn part(&self, plane: usize) -> f64 {
        self.1[plane].as_ref().map_or(0.0, Expr::evaluate)
    }
}

/// The shaft solved in the horizontal and the vertical plane, with the torque in each piece.
pub struct Analysis {
    pub planes: [Bending; 2],
    pub torques: Vec<f64>,
}

impl Analysis {
    fn new(sheet: &Sheet, loads: &[Load]) -> Outcome<Self> {
        let (bearings, torques) = ([&BEARING_A, &BEARING_B].map(|input| sheet.get(input).si), sheet.rows(&TORQUES));
        let ends = torques.iter().flat_map(|row| [row.get(&FROM).si, row.get(&TO).si]);
        let mut stations = Stations::at(loads.iter().map(|load| load.0.si).chain(bearings).chain(ends).collect());
        for x in bearings {
            stations.get(x).support = Some(Support::Pin);
        }
        let solved = [0, 1].map(|plane| {
            let mut loaded = stations.clone();
            for load in loads {
                loaded.get(load.0.si).force += load.part(plane);
            }
            loaded.solve()
        });
        let [Some(horizontal), Some(vertical)] = solved else {
            return Err(
                sheet.error(&BEARING_B, t("The two bearings cannot be in one place.", "แบริ่งทั้งสองอยู่ตำแหน่งเดียวกันไม่ได้"))
            );
        };
        let mut in_piece = vec![0.0; horizontal.pieces.len()];
        for row in torques {
            let [from, to] = [&FROM, &TO].map(|end| stations.index(row.get(end).si));
            if from == to {
                return Err(sheet.cell_error(
                    &TORQUES,
                    row,
                    &TO,
                    t("A torque must run from one place to another.", "จุดเริ่มและจุดสิ้นสุดต้องต่างกัน"),
                ));
            }
            let torque = row.get(&TWISTING).si;
            in_piece[from.min(to)..from.max(to)].iter_mut().for_each(|total| *total += torque);
        }
        Ok(Self { planes: [horizontal, vertical], torques: in_piece })
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.planes[0].pieces
    }

    /// Where the resultant of a curve in the two planes is greatest, and how great.
    pub fn greatest(&self, curve: fn(&Piece) -> Polynomial) -> (f64, f64) {
        let squared = |at: usize| {
            Polynomial::squared_resultant(&curve(&self.planes[0].pieces[at]), &curve(&self.planes[1].pieces[at]))
        };
        let (x, square) = extreme(self.pieces(), &squared);
        (x, square.abs().sqrt())
    }

    /// The position and torque where the equivalent torque is greatest. Point loads put it at the end of a piece.
    fn critical(&self, sheet: &Sheet) -> (f64, f64) {
        let (cm, ct) = (sheet.get(&BENDING_FACTOR).si, sheet.get(&TORSION_FACTOR).si);
        let mut worst = (0.0, (self.pieces()[0].from, 0.0));
        for (at, (piece, torque)) in self.pieces().iter().zip(&self.torques).enumerate() {
            for (x, along) in [(piece.from, 0.0), (piece.to, piece.length())] {
                let [h, v] = [0, 1].map(|plane| self.planes[plane].pieces[at].moment().at(along));
                let equivalent = (cm * h.hypot(v)).hypot(ct * torque);
                if exceeds(equivalent, worst.0) {
                    worst = (equivalent, (x, torque.abs()));
                }
            }
        }
        worst.1
    }
}

fn solve(sheet: &Sheet) -> Outcome {
    let loads = sheet.rows(&LOADS).iter().map(|row| Load::of(sheet, row)).collect::<Outcome<Vec<_>>>()?;
    let analysis = Analysis::new(sheet, &loads)?;
    sheet.heading(t("Reactions", "แรงปฏิกิริยา"));
    let supports = reactions(sheet, &loads);

    sheet.heading(t("Moments and torques", "โมเมนต์ดัดและโมเมนต์บิด"));
    let (x, most) = analysis.greatest(Piece::moment);
    sheet.output("max_moment", "M_max", Torque, t("Greatest moment", "โมเมนต์ดัดสูงสุด")).because(most, from_diagram(x));
    let most = analysis.torques.iter().fold(0.0, |most: f64, torque| most.max(torque.abs()));
    let max_torque = sheet
        .output("max_torque", "T_max", Torque, t("Greatest torque", "โมเมนต์บิดสูงสุด"))
        .because(most, t("From the diagram.", "จากแผนภาพ"));
    let (critical_at, moment, torque) = critical_section(sheet, &analysis, &supports, &loads);

    sheet.heading(t("Diameter", "ขนาดเพลา"));
    let material = Properties::write(sheet)?;
    let shear_modulus = sheet.auto(&SHEAR_MODULUS).listed(material.shear_modulus, material::table(material.name));
    if sheet.has(&ELASTIC) && !sheet.has(&SHEAR_MODULUS) {
        sheet.warn(
            &SHEAR_MODULUS,
            t(
                "The twist uses the listed material's G, not the E that was typed.",
                "มุมบิดใช้ค่า G ของวัสดุในตาราง ไม่ได้ตามค่า E ที่ป้อน",
            ),
        );
    }
    let strength = Strength::write(sheet, &material, moment, torque);
    let (sag_at, sag_by_stiffness) = analysis.greatest(|piece| piece.deflection);
    let stiffness =
        |d: f64| asme::less_bore(sheet, material.elastic * PI * Length.constant(d).pow(4.0) / 64.0).evaluate();
    let mut needed = strength.required.si;
    if let Some(limit) = sheet.optional(&TWIST_LIMIT) {
        let line = sheet.step("d_ψ", Length, t("Diameter for twist", "ขนาดที่ต้องการตามมุมบิด"));
        needed =
            needed.max(line.is((32.0 * max_torque / asme::less_bore(sheet, PI * shear_modulus * limit)).pow(0.25)).si);
    }
    if let Some(limit) = sheet.optional(&DEFLECTION_LIMIT) {
        let line = sheet.step("d_δ", Length, t("Diameter for deflection", "ขนาดที่ต้องการตามระยะโก่ง"));
        let why = t("Deflection falls as the fourth power of the diameter.", "ระยะโก่งแปรผกผันกับขนาดเพลายกกำลังสี่");
        needed = needed.max(line.because((sag_by_stiffness / stiffness(1.0) / limit.si).powf(0.25), why).si);
    }
    let d = strength.size(sheet, needed)?;

    sheet.heading(t("Stiffness", "ความแข็งเกร็ง"));
    let twist = sheet
        .output("twist", "ψ", Twist, t("Twist", "มุมบิด"))
        .is(32.0 * max_torque / asme::less_bore(sheet, PI * shear_modulus * d.pow(4.0)));
    let sag = sheet
        .output("max_deflection", "δ", Length, t("Greatest deflection", "ระยะโก่งสูงสุด"))
        .because(sag_by_stiffness / stiffness(d.si), from_diagram(sag_at));
    let stiffer =
        t("Use a thicker shaft; a stronger steel is no stiffer.", "ใช้เพลาใหญ่ขึ้น เหล็กที่แข็งแรงกว่าไม่ได้โก่งหรือบิดน้อยกว่า");
    for (key, label, value, limit) in
        [("twist", t("Twist", "มุมบิด"), twist, &TWIST_LIMIT), ("deflection", DEFLECTION, sag, &DEFLECTION_LIMIT)]
    {
        if let Some(limit) = sheet.optional(limit) {
            sheet.check(key, label, value).at_most(limit, stiffer);
        }
    }

    let length = Length.of(analysis.pieces().iter().map(Piece::length).sum());
    sheet.verdict(say!(
        "Shaft of {0}; strength needs {1}, at {2}",
        "เพลาขนาด {0} ความแข็งแรงต้องการ {1} ที่ตำแหน่ง {2}",
        d,
        strength.required,
        critical_at
    ));
    sheet.buy(
        1.0,
        say!("Shaft, diameter {0}, over {1} long, {2}", "เพลาขนาด {0} ยาวกว่า {1} วัสดุ {2}", d, length, material.name),
    );
    offer_next(sheet);
    sheet.figure(|| shaft_diagrams::figure(&analysis, &loads, &supports, stiffness(d.si), (critical_at.si, moment.si)));
    sheet.figure(|| shaft_diagrams::end_view(&loads));
    asme::offer_diameters(sheet, d, &["diameter", "shear_stress", "twist", "max_deflection"]);
    Ok(())
}

/// The bearings' forces on the shaft, as two more loads.
fn reactions(sheet: &Sheet, loads: &[Load]) -> [Load; 2] {
    let (xa, xb) = (sheet.get(&BEARING_A), sheet.get(&BEARING_B));
    let in_plane = |plane: usize, [at_a, at_b]: [(&'static str, &'static str); 2], name: Text| {
        let forces = || loads.iter().filter_map(|load| Some((load.1[plane].clone()?, load.0)));
        let line = |(key, symbol), bearing: Text| {
            sheet.output_named(key, symbol, Force, say!("{0}, {1}", "{0} {1}", bearing, name))
        };
        let b = line(at_b, BEARING_B.label).is(sum(forces().map(|(force, x)| force * (xa - x))) / (xb - xa));
        (line(at_a, BEARING_A.label).is(-sum(forces().map(|(force, _)| force).chain([b.into()]))), b)
    };
    let (ha, hb) =
        in_plane(0, [("reaction_a_horizontal", "H_A"), ("reaction_b_horizontal", "H_B")], t("horizontal", "แนวนอน"));
    let (va, vb) =
        in_plane(1, [("reaction_a_vertical", "V_A"), ("reaction_b_vertical", "V_B")], t("vertical", "แนวตั้ง"));
    sheet.output("reaction_a", "R_A", Force, t("Load on bearing A", "แรงลัพธ์ที่แบริ่ง A")).is(resultant(ha, va));
    sheet.output("reaction_b", "R_B", Force, t("Load on bearing B", "แรงลัพธ์ที่แบริ่ง B")).is(resultant(hb, vb));
    [(xa, ha, va), (xb, hb, vb)].map(|(x, h, v)| Load(x, [Some(h.into()), Some(v.into())]))
}

fn resultant(a: Value, b: Value) -> Expr {
    sqrt(a.pow(2.0) + b.pow(2.0))
}

/// Its position, moment and torque.
fn critical_section(sheet: &Sheet, analysis: &Analysis, supports: &[Load], loads: &[Load]) -> (Value, Value, Value) {
    let (x, torque) = analysis.critical(sheet);
    let x = sheet
        .step("x_c", Length, t("Critical section", "หน้าตัดวิกฤต"))
        .because(x, t("Where the equivalent torque is greatest.", "ตำแหน่งที่โมเมนต์บิดสมมูลมีค่าสูงสุด"));
    let moment = |plane: usize| {
        let to_the_left = supports.iter().chain(loads).filter(|load| exceeds(x.si, load.0.si));
        sum(to_the_left.filter_map(|load| Some(load.1[plane].clone()? * (x - load.0))))
    };
    let h = sheet.step("M_h", Torque, t("Its moment, horizontal plane", "โมเมนต์ดัดในระนาบนอน")).is(moment(0));
    let v = sheet.step("M_v", Torque, t("Its moment, vertical plane", "โมเมนต์ดัดในระนาบตั้ง")).is(moment(1));
    let moment =
        sheet.output("critical_moment", "M", Torque, t("Critical moment", "โมเมนต์ดัดที่หน้าตัดวิกฤต")).is(resultant(h, v));
    (
        x,
        moment,
        sheet
            .output("critical_torque", "T", Torque, t("Critical torque", "โมเมนต์บิดที่หน้าตัดวิกฤต"))
            .because(torque, from_diagram(x.si)),
    )
}

fn offer_next(sheet: &Sheet) {
    for (label, end) in [(t("Add a bearing at A", "เพิ่มแบริ่งที่ A"), 'a'), (t("Add a bearing at B", "เพิ่มแบริ่งที่ B"), 'b')]
    {
        let inputs = format!(
            r#"{{"radial_load": "=@.reaction_{end}", "speed": "@speed", "life": "12000 h", "bore": "=@.diameter"}}"#
        );
        sheet.follow_up(label, "bearing", &inputs);
    }
    asme::offer_key(sheet, "@.max_torque");
    let fatigue = r#"{"alternating_moment": "=@.max_moment", "mean_torque": "=@.max_torque", "material": "=@.material", "diameter": "=@.diameter",
        "tensile_strength": "=@.tensile_strength", "yield_strength": "=@.yield_strength", "bore_ratio": "=@.bore_ratio"}"#;
    sheet.follow_up(t("Check it in fatigue", "ตรวจความล้า"), "shaft_fatigue", fatigue);
}
