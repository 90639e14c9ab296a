//! A straight beam on any supports.

use super::section::{self, Profile, SECTION, Section};
use crate::parts::material::{self, DENSITY, ELASTIC, POISSON, Properties, TENSILE, YIELD};
use crate::parts::prelude::*;
use crate::parts::statics::diagrams::{self, DEFLECTION, DEPTH, Diagrams, MOMENT, MOST_LABELLED, POSITION, SHEAR};
use crate::parts::statics::{Bending, Stations, Support, extreme};
use crate::worksheet::Givens;

pub const KIND: Kind = Kind {
    key: "beam",
    name: t("Beam", "คาน"),
    summary: t("Reactions, stress and deflection, on any supports", "แรงปฏิกิริยา ความเค้น และระยะโก่ง บนจุดรองรับแบบใดก็ได้"),
    group: Group::Frames,
    main: &[
        &LENGTH,
        &SUPPORTS,
        &LOADS,
        &SECTION,
        &section::WIDTH,
        &section::HEIGHT,
        &section::DIAMETER,
        &section::THICKNESS,
        &section::INERTIA,
        &section::MODULUS,
        &MATERIAL,
    ],
    more: &[
        &SAFETY_NEEDED,
        &DEFLECTION_LIMIT,
        &YIELD,
        &ELASTIC,
        &TENSILE.unused(),
        &DENSITY.unused(),
        &POISSON.unused(),
    ],
    sample: r#"{"length": "2000 mm", "supports": [{"position": "0 mm", "type": "pin"}, {"position": "1600 mm", "type": "pin"}],
        "loads": [{"position": "2000 mm", "force": "800 N"}, {"from": "0 mm", "to": "1200 mm", "intensity": "3 kN/m"}],
        "section": "box", "width": "40 mm", "height": "60 mm", "thickness": "2.3 mm"}"#,
    solve,
};

const LENGTH: Input = Input::number("length", "L", Length, t("Length", "ความยาว"))
    .help(t("Positions are measured from its left end.", "ตำแหน่งทั้งหมดวัดจากปลายซ้าย"));
const SUPPORT_AT: Input = Input::signed("position", "s", Length, POSITION).optional();
const SUPPORT_TYPE: Input = Input::choice("type", t("Type", "ชนิด"), || choices(&TYPES)).default("pin");
const SUPPORTS: Input = Input::rows(
    "supports",
    t("Supports", "จุดรองรับ"),
    &Rows {
        columns: &[&SUPPORT_AT, &SUPPORT_TYPE],
        forms: &[RowForm {
            label: t("Support", "จุดรองรับ"), needs: &[&SUPPORT_AT], may_have: &[&SUPPORT_TYPE]
        }],
    },
)
.help(t("Two or more, or one that is fixed.", "ตั้งแต่สองจุดขึ้นไป หรือจุดยึดแน่นจุดเดียว"));
const AT: Input = Input::signed("position", "x", Length, POSITION).optional();
const FORCE: Input = Input::signed("force", "F", Force, t("Force", "แรง")).optional();
const COUPLE: Input = Input::signed("moment", "M", Torque, t("Moment", "โมเมนต์")).optional();
const FROM: Input = Input::signed("from", "a", Length, t("From", "จาก")).optional();
const TO: Input = Input::signed("to", "b", Length, t("To", "ถึง")).optional();
const INTENSITY: Input = Input::signed("intensity", "w", LineLoad, t("Intensity", "แรงแผ่")).optional();
const LOADS: Input = Input::rows(
    "loads",
    t("Loads", "แรงกระทำ"),
    &Rows {
        columns: &[&AT, &FORCE, &COUPLE, &FROM, &TO, &INTENSITY],
        forms: &[
            RowForm { label: t("Point force", "แรงเป็นจุด"), needs: &[&AT, &FORCE], may_have: &[] },
            RowForm { label: t("Moment", "โมเมนต์"), needs: &[&AT, &COUPLE], may_have: &[] },
            RowForm {
                label: t("Distributed load", "แรงแผ่"), needs: &[&FROM, &TO, &INTENSITY], may_have: &[]
            },
        ],
    },
)
.help(t(
    "Down and clockwise are positive. Add its own weight if it matters.",
    "ทิศลงและตามเข็มนาฬิกาเป็นบวก หากน้ำหนักคานมีผลให้ใส่เพิ่มเอง",
));
const MATERIAL: Input = material::MATERIAL.default("st_37");
const SAFETY_NEEDED: Input = REQUIRED_SAFETY.default("2").presets(safeties_on_yield);

static TYPES: [Entry<Support>; 2] =
    [entry("pin", t("Pin", "หมุนได้"), Support::Pin), entry("fixed", t("Fixed", "ยึดแน่น"), Support::Fixed)];

fn solve(sheet: &Sheet) -> Outcome {
    let (stations, section) = (stations(sheet)?, Section::read(sheet)?);
    let bending = stations.solve().ok_or_else(|| {
        sheet.error(
            &SUPPORTS,
            t("The beam would tip over: add a support, or fix this one.", "คานจะพลิก ให้เพิ่มจุดรองรับหรือเปลี่ยนเป็นยึดแน่น"),
        )
    })?;
    let pieces = &bending.pieces;
    sheet.heading(t("Forces and moments", "แรงและโมเมนต์"));
    let reactions = reactions(sheet, &stations, &bending);
    let [shear, moment, sag] = [
        extreme(pieces, &|at| pieces[at].shear()),
        extreme(pieces, &|at| pieces[at].moment()),
        extreme(pieces, &|at| pieces[at].deflection),
    ];
    sheet
        .output("max_shear", "V_max", Force, t("Greatest shear", "แรงเฉือนสูงสุด"))
        .because(shear.1.abs(), from_diagram(shear.0));
    let most = sheet
        .output("max_moment", "M_max", Torque, t("Greatest moment", "โมเมนต์ดัดสูงสุด"))
        .because(moment.1.abs(), from_diagram(moment.0));

    sheet.heading(t("Stress and deflection", "ความเค้นและระยะโก่ง"));
    let (inertia, modulus) = section.for_bending(sheet);
    let material = Properties::write(sheet)?;
    let stress = sheet.output("max_stress", "σ", Stress, t("Greatest stress", "ความเค้นสูงสุด")).is(most / modulus);
    if stress.si > 0.0 {
        check_safety(
            sheet,
            material.yielding / stress,
            t("Use a deeper section, or shorten the span.", "ใช้หน้าตัดสูงขึ้น หรือลดช่วงคาน"),
        );
    } else {
        sheet.warn(&LOADS, t("These loads do not bend the beam.", "แรงเหล่านี้ไม่ทำให้คานเกิดการดัด"));
    }
    let stiffness = material.elastic.si * inertia.si;
    let deflection = sheet
        .output("max_deflection", "δ", Length, t("Greatest deflection", "ระยะโก่งสูงสุด"))
        .because(sag.1.abs() / stiffness, from_diagram(sag.0));
    if let Some(limit) = sheet.optional(&DEFLECTION_LIMIT) {
        sheet
            .check("deflection", DEFLECTION, deflection)
            .at_most(limit, t("Use a deeper section, or add a support.", "ใช้หน้าตัดสูงขึ้น หรือเพิ่มจุดรองรับ"));
    }
    if section.profile.value == Profile::EqualAngle {
        sheet.warn(
            &SECTION,
            t("An angle also bends sideways, unless it is held.", "เหล็กฉากจะโก่งออกด้านข้างด้วย หากไม่มีอะไรยึดไว้"),
        );
    }

    sheet.verdict(say!(
        "{0}: stress {1}, deflection {2}",
        "{0}: ความเค้น {1} ระยะโก่ง {2}",
        section.name(),
        stress,
        deflection
    ));
    sheet
        .buy(1.0, say!("{0}, {1} long, {2}", "{0} ยาว {1} วัสดุ {2}", section.name(), sheet.get(&LENGTH), material.name));
    sheet.note(t(
        "Bending only: shear stress and sideways buckling are not checked.",
        "ตรวจเฉพาะการดัด ไม่ได้ตรวจความเค้นเฉือนและการโก่งเดาะด้านข้าง",
    ));
    sheet.figure(|| {
        let diagrams = Diagrams(pieces);
        let mut charts = [(SHEAR, Force), (MOMENT, Torque), (DEFLECTION, Length)]
            .map(|(label, measure)| diagrams.chart(label, measure));
        charts[0].add(Ink::Series(0), Shape::Area(diagrams.outline(&|at, x| pieces[at].shear().at(x)))).tabled(SHEAR);
        charts[1].add(Ink::Series(1), Shape::Area(diagrams.outline(&|at, x| pieces[at].moment().at(x)))).tabled(MOMENT);
        charts[2].curve(2, diagrams.trace(&|at, x| pieces[at].deflection.at(x) / stiffness)).tabled(DEFLECTION);
        for (chart, (peak, measure)) in
            charts.iter_mut().zip([(shear, Force), (moment, Torque), ((sag.0, sag.1 / stiffness), Length)])
        {
            chart.spot(peak, Message::of(measure.of(peak.1)));
        }
        let plots = [picture(sheet, &diagrams, &reactions)].into_iter().chain(charts).collect();
        Figure::stacked("beam-diagrams", t("Loads and diagrams", "แรงกระทำและแผนภาพ"), plots)
    });
    section.draw(sheet);
    Ok(())
}

fn stations(sheet: &Sheet) -> Outcome<Stations> {
    let length = sheet.get(&LENGTH);
    let mut positions = vec![0.0, length.si];
    for (list, columns) in [(&SUPPORTS, &[&SUPPORT_AT][..]), (&LOADS, &[&AT, &FROM, &TO])] {
        for (row, column) in sheet.rows(list).iter().flat_map(|row| columns.iter().map(move |column| (row, column))) {
            let Some(x) = row.optional(column) else { continue };
            if x.si < 0.0 || exceeds(x.si, length.si) {
                return Err(sheet.cell_error(
                    list,
                    row,
                    column,
                    say!("This is off the beam, which is {0} long.", "อยู่นอกคานซึ่งยาว {0}", length),
                ));
            }
            positions.push(x.si);
        }
    }
    let mut stations = Stations::at(positions);
    for row in sheet.rows(&SUPPORTS) {
        if stations.get(row.get(&SUPPORT_AT).si).support.replace(support(row)).is_some() {
            return Err(sheet.cell_error(
                &SUPPORTS,
                row,
                &SUPPORT_AT,
                t("There is already a support here.", "ตำแหน่งนี้มีจุดรองรับอยู่แล้ว"),
            ));
        }
    }
    for row in sheet.rows(&LOADS) {
        let size = |column: &Input| row.optional(column).map_or(0.0, |value| value.si);
        if row.has(&AT) {
            let station = stations.get(size(&AT));
            (station.force, station.couple) = (station.force - size(&FORCE), station.couple + size(&COUPLE));
        } else if exceeds(size(&TO), size(&FROM)) {
            stations.get(size(&FROM)).intensity_change -= size(&INTENSITY);
            stations.get(size(&TO)).intensity_change += size(&INTENSITY);
        } else {
            return Err(sheet.cell_error(&LOADS, row, &TO, t("This must be beyond the start.", "ต้องอยู่ถัดจากจุดเริ่ม")));
        }
    }
    Ok(stations)
}

fn support(row: &Givens) -> Support {
    if row.choice(&SUPPORT_TYPE) == Some("fixed") { Support::Fixed } else { Support::Pin }
}

/// By statics where that is enough, as a student would; else from the solver.
fn reactions(sheet: &Sheet, stations: &Stations, bending: &Bending) -> Vec<Value> {
    let (supports, loads) = (sheet.rows(&SUPPORTS), sheet.rows(&LOADS));
    let line = |row: &Givens| sheet.output("reaction", "R", Force, t("Reaction", "แรงปฏิกิริยา")).for_row(row.row);
    let force = |row: &Givens| {
        row.optional(&FORCE)
            .map(Expr::from)
            .or_else(|| Some(row.optional(&INTENSITY)? * (row.get(&TO) - row.get(&FROM))))
    };
    let total = || {
        sum(loads
            .iter()
            .filter_map(force)
            .chain(loads.iter().all(|row| row.has(&COUPLE)).then(|| Force.constant(0.0).into())))
    };
    match supports {
        [only] => vec![line(only).is(total())],
        [first, second] if supports.iter().all(|row| support(row) == Support::Pin) => {
            let pivot = second.get(&SUPPORT_AT);
            let moment = |row: &Givens| match force(row) {
                Some(force) => {
                    force
                        * (pivot - row.optional(&AT).map_or_else(|| (row.get(&FROM) + row.get(&TO)) / 2.0, Expr::from))
                }
                None => -row.get(&COUPLE),
            };
            let near = line(first).is(sum(loads.iter().map(moment)) / (pivot - first.get(&SUPPORT_AT)));
            vec![near, line(second).is(total() - near)]
        }
        _ => {
            let why = t(
                "By slope-deflection, since statics alone is not enough.",
                "โดยวิธีมุมลาดและระยะโก่ง เพราะสมดุลอย่างเดียวไม่พอ",
            );
            supports
                .iter()
                .map(|row| line(row).because(bending.reactions[stations.index(row.get(&SUPPORT_AT).si)], why))
                .collect()
        }
    }
}

fn picture(sheet: &Sheet, diagrams: &Diagrams, reactions: &[Value]) -> Plot {
    let (mut plot, loads, width) = (diagrams.picture(), sheet.rows(&LOADS), sheet.get(&LENGTH).si * 0.008);
    for (row, reaction) in sheet.rows(&SUPPORTS).iter().zip(reactions) {
        let x = row.get(&SUPPORT_AT).si;
        match support(row) {
            Support::Pin => diagrams.pin(&mut plot, x),
            Support::Fixed => _ = plot.add(Ink::Plain, Shape::Area(rectangle((x - width, -0.3), (x + width, 0.3)))),
        }
        if reactions.len() <= MOST_LABELLED {
            plot.add(Ink::Plain, Shape::Place((x, -0.52))).labelled(say!(
                "R{0} = {1}",
                usize::from(row.row),
                *reaction
            ));
        }
    }
    for row in loads.iter().filter(|row| !row.has(&FORCE)) {
        let (size, mark) = if let Some(couple) = row.optional(&COUPLE) {
            let way = if couple.si > 0.0 {
                t("clockwise", "ตามเข็ม")
            } else {
                t("anticlockwise", "ทวนเข็ม")
            };
            (
                say!("{0} {1}", Torque.of(couple.si.abs()), way),
                plot.add(Ink::Series(3), Shape::Spot((row.get(&AT).si, 0.0))),
            )
        } else {
            (
                say!(
                    "{0} {1}",
                    if row.get(&INTENSITY).si < 0.0 { "↑" } else { "↓" },
                    LineLoad.of(row.get(&INTENSITY).si.abs())
                ),
                plot.add(Ink::Series(0), Shape::Area(rectangle((row.get(&FROM).si, DEPTH), (row.get(&TO).si, 0.36)))),
            )
        };
        if loads.len() <= MOST_LABELLED {
            mark.labelled(size);
        }
    }
    for (x, force) in diagrams::merged(
        loads.iter().filter_map(|row| Some((row.optional(&AT)?.si, -row.optional(&FORCE)?.si))).collect(),
    ) {
        diagrams::force(&mut plot, Ink::Alert, x, force, loads.len());
    }
    plot
}
