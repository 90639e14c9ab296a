//! The segments of a stepped shaft, placed along it.

use super::inputs::*;
use crate::parts::prelude::*;
use crate::units::DUST;

pub struct Segment {
    pub from: f64,
    pub to: f64,
    pub length: Value,
    pub diameter: Value,
    pub fillet: Option<Value>,
}

pub struct Outline {
    /// At least one.
    pub segments: Vec<Segment>,
    pub length: f64,
}

impl Outline {
    pub fn read(sheet: &Sheet) -> Outcome<Self> {
        let (mut segments, mut end) = (Vec::new(), 0.0);
        for row in sheet.rows(&SEGMENTS) {
            let [length, diameter] = row.get_all([&LENGTH, &DIAMETER])?;
            segments.push(Segment { from: end, to: end + length.si, length, diameter, fillet: row.optional(&FILLET) });
            end += length.si;
        }
        if segments.is_empty() {
            return Err(sheet.error(&SEGMENTS, t("Add a segment.", "กรุณาเพิ่มช่วงของเพลา")));
        }
        Ok(Self { segments, length: end })
    }

    /// Positions that differ by less are one.
    pub fn dust(&self) -> f64 {
        2.0 * DUST * self.length
    }

    /// The segment that a place is in; at a step, the thinner.
    pub fn at(&self, x: f64) -> &Segment {
        let last = self.segments.len() - 1;
        let [before, after] = [x - self.dust(), x + self.dust()]
            .map(|x| &self.segments[self.segments.partition_point(|segment| segment.to < x).min(last)]);
        if after.diameter.si < before.diameter.si { after } else { before }
    }

    /// `None` for a place that is on the shaft.
    pub fn complaint(&self, x: f64) -> Option<Message> {
        (x < -self.dust() || x > self.length + self.dust()).then(|| {
            say!(
                "{0} is off the shaft, which runs from 0 to {1}.",
                "ตำแหน่ง {0} อยู่นอกเพลา ซึ่งยาวจาก 0 ถึง {1}",
                Length.of(x),
                Length.of(self.length)
            )
        })
    }

    pub fn keep_loads_on(&self, sheet: &Sheet) -> Outcome {
        for bearing in [&BEARING_A, &BEARING_B] {
            if let Some(why) = self.complaint(sheet.get(bearing)?.si) {
                return Err(sheet.error(bearing, why));
            }
        }
        for (list, column) in [(&LOADS, &AT), (&TORQUES, &FROM), (&TORQUES, &TO)] {
            for row in sheet.rows(list) {
                if let Some(why) = self.complaint(row.get(column)?.si) {
                    return Err(sheet.cell_error(list, row, column, why));
                }
            }
        }
        Ok(())
    }
}

impl Segment {
    pub fn area(&self) -> f64 {
        std::f64::consts::FRAC_PI_4 * self.diameter.si.powi(2)
    }

    pub fn second_moment(&self) -> f64 {
        self.area() * self.diameter.si.powi(2) / 16.0
    }
}

/// Every diameter larger by so many steps: of 5 mm, as bearings come, or of 1 mm on a thin shaft.
pub fn thickened(givens: &Givens, steps: f64) -> Option<Vec<Edit>> {
    let rows = givens.rows(&SEGMENTS);
    let diameters: Vec<f64> = rows.iter().map(|row| Some(row.optional(&DIAMETER)?.si)).collect::<Option<_>>()?;
    let least = diameters.iter().copied().reduce(f64::min)?;
    let added = steps * if at_least(least, 0.015) { 0.005 } else { 0.001 };
    let edited = |(row, diameter): (&Givens, f64)| row.clone().edited(&[DIAMETER.to(diameter + added)]);
    exceeds(least, -added).then(|| vec![SEGMENTS.to(Given::Rows(rows.iter().zip(diameters).map(edited).collect()))])
}

/// The thinner segments brought up to each of the other diameters in turn.
pub fn thinnest_thickened(givens: &Givens) -> Vec<Vec<Edit>> {
    const MOST_TRIED: usize = 8;
    let rows = givens.rows(&SEGMENTS);
    let mut sizes: Vec<f64> = rows.iter().filter_map(|row| Some(row.optional(&DIAMETER)?.si)).collect();
    sizes.sort_by(f64::total_cmp);
    sizes.dedup_by(|a, b| close(*a, *b));
    let at_least = |size: f64| {
        let raised = |row: &Givens| {
            row.clone()
                .edited(&Vec::from_iter(row.optional(&DIAMETER).filter(|own| own.si < size).map(|_| DIAMETER.to(size))))
        };
        vec![SEGMENTS.to(Given::Rows(rows.iter().map(raised).collect()))]
    };
    sizes.into_iter().skip(1).take(MOST_TRIED).map(at_least).collect()
}
