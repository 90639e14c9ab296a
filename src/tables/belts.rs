//! Classical V-belts: sections, stock sizes, ratings and their correction factors.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use super::{Curve, Edge, Entry, Row, Span, each_row, load, load_some, table};
use crate::units::{at_least, close, exceeds};

const INCH: f64 = 0.0254;

pub struct Section {
    pub min_pulley: f64,
    pub groove_spacing: f64,
    pub groove_edge: f64,
    /// k₂, in kg/m.
    pub centrifugal_factor: f64,
    pub inside_lengths: Vec<f64>,
    /// The inside lengths that are sold by their number of inches. Only A, B and C have any.
    pub numbered_lengths: Vec<f64>,
    /// A pulley's outside radius less its pitch radius.
    pub rim: f64,
    /// Pitch length less inside length.
    pub pitch_excess: f64,
    pub length_factors: Curve,
    /// The diameters that the rating table has, rising.
    pub rated_pulleys: Vec<f64>,
    /// For each rated pulley and each of `RATIOS`, power against speed.
    pub ratings: Vec<[Curve; RATIOS.len()]>,
}

pub const RATIOS: [f64; 5] = [1.0, 1.05, 1.2, 1.5, 3.0];

pub static SECTIONS: LazyLock<Vec<Entry<Section>>> = LazyLock::new(|| {
    let mut sections = load(table!("vbelt_sections"), |row| row.keyed("section", bare_section(row)));
    let mut add_rows = |table: &str, add: fn(&mut Section, &Row)| {
        each_row(table, &mut |row| {
            if let Some(section) = sections.iter_mut().find(|section| section.key == row.cell("section")) {
                add(&mut section.value, row);
            }
        });
    };
    add_rows(table!("vbelt_lengths"), |section, row| {
        section.inside_lengths.push(row.millimetres("inside_length_mm"));
        section.pitch_excess = (row.number("pitch_length_mm") - row.number("inside_length_mm")) / 1000.0;
    });
    add_rows(table!("vbelt_length_factors"), |section, row| {
        section.length_factors.xs.push(row.millimetres("pitch_length_mm"));
        section.length_factors.ys.push(row.number("factor"));
    });
    add_rows(table!("vbelt_numbers"), |section, row| {
        let numbers = row.number("from_in") as u16..=row.number("to_in") as u16;
        section.numbered_lengths.extend(numbers.map(|inches| f64::from(inches) * INCH));
    });
    add_rows(table!("vbelt_rims"), |section, row| section.rim = row.millimetres("rim_mm"));
    add_rows(table!("vbelt_ratings"), add_rating);
    sections
});

fn bare_section(row: &Row) -> Section {
    Section {
        min_pulley: row.millimetres("min_pulley_mm"),
        groove_spacing: row.millimetres("groove_spacing_mm"),
        groove_edge: row.millimetres("groove_edge_mm"),
        centrifugal_factor: row.number("centrifugal_k2"),
        inside_lengths: Vec::new(),
        numbered_lengths: Vec::new(),
        rim: 0.0,
        pitch_excess: 0.0,
        length_factors: Curve::default(),
        rated_pulleys: Vec::new(),
        ratings: Vec::new(),
    }
}

fn add_rating(section: &mut Section, row: &Row) {
    let pulley = row.millimetres("small_pulley_mm");
    let at = section.rated_pulleys.iter().position(|&known| close(known, pulley)).unwrap_or_else(|| {
        section.rated_pulleys.push(pulley);
        section.ratings.push(Default::default());
        section.ratings.len() - 1
    });
    let curve = &mut section.ratings[at][Span::find(&RATIOS, row.number("ratio")).low];
    curve.xs.push(row.number("speed_rpm") * TAU / 60.0);
    curve.ys.push(row.number("power_kW") * 1000.0);
}

pub static PULLEYS: LazyLock<Vec<f64>> =
    LazyLock::new(|| load(table!("pulley_diameters"), |row| row.millimetres("pitch_diameter_mm")));

/// The outside diameters of pulleys that are sold in inches.
pub static INCH_PULLEYS: LazyLock<Vec<f64>> =
    LazyLock::new(|| load(table!("pulley_inch_sizes"), |row| row.number("outside_in") * INCH));

pub static ARC_FACTORS: LazyLock<Curve> = LazyLock::new(|| {
    let point = |row: &Row| (row.number("diameter_difference_over_centre"), row.number("factor"));
    Curve::new(load(table!("vbelt_arc_factors"), point))
});

/// The factors for up to 10, up to 16 and over 16 hours a day.
pub fn service_factors(duty: &str, driver: &str) -> Vec<f64> {
    let factors = |row: &Row| ["up_to_10_h", "up_to_16_h", "over_16_h"].map(|hours| row.number(hours));
    let wanted = |row: &Row| row.cell("duty") == duty && row.cell("driver") == driver;
    load_some(table!("vbelt_service_factors"), |row| wanted(row).then(|| factors(row))).concat()
}

/// Why the table cannot rate a drive.
#[derive(Debug)]
pub enum Unrated {
    PulleyBelow(f64),
    SpeedAbove(f64),
}

pub struct Rating {
    pub power: f64,
    /// The pulley and speed at which the table was read: the largest pulley stands in for any larger.
    pub pulley: f64,
    pub speed: f64,
    /// The table's lowest speed, when the rating was scaled down from it.
    pub scaled_from: Option<f64>,
}

impl Section {
    /// The rated pulleys that are not under the section's minimum.
    pub fn usable_pulleys(&self) -> impl Iterator<Item = f64> {
        self.rated_pulleys.iter().copied().filter(|&pulley| at_least(pulley, self.min_pulley))
    }

    /// The speeds tabulated for the larger of the rated pulleys around `pulley`, which has the fewest.
    pub fn rated_speeds(&self, pulley: f64) -> &[f64] {
        &self.ratings[Span::find(&self.rated_pulleys, pulley).high][0].xs
    }

    /// The power that one belt carries at 180° of wrap.
    pub fn rating(&self, small_pulley: f64, ratio: f64, small_speed: f64) -> Result<Rating, Unrated> {
        let pulleys = Span::find(&self.rated_pulleys, small_pulley);
        let pulley = match pulleys.edge {
            Some(Edge::Below) => return Err(Unrated::PulleyBelow(self.rated_pulleys[0])),
            Some(Edge::Above) => self.rated_pulleys[pulleys.high],
            None => small_pulley,
        };
        let speed = small_speed * small_pulley / pulley;
        let speeds = self.rated_speeds(pulley);
        let (lowest, highest) = (speeds[0], speeds[speeds.len() - 1]);
        if exceeds(speed, highest) {
            return Err(Unrated::SpeedAbove(highest * pulley / small_pulley));
        }
        let (ratios, at_speed) = (Span::find(&RATIOS, ratio), Span::find(speeds, speed));
        let tabulated = pulleys.blend(|p| ratios.blend(|r| at_speed.blend(|s| self.ratings[p][r].ys[s])));
        let scaled_from = exceeds(lowest, speed).then_some(lowest);
        Ok(Rating { power: tabulated * (speed / lowest).min(1.0), pulley, speed, scaled_from })
    }

    /// The rows behind a rating: pulley, ratio, speed, power.
    pub fn rating_rows(&self, rating: &Rating, ratio: f64) -> Vec<[f64; 4]> {
        let (pulleys, ratios) = (Span::find(&self.rated_pulleys, rating.pulley), Span::find(&RATIOS, ratio));
        let speeds = Span::find(self.rated_speeds(rating.pulley), rating.speed);
        let mut rows = Vec::new();
        for p in pulleys.low..=pulleys.high {
            for (curve, ratio) in self.ratings[p].iter().zip(RATIOS).take(ratios.high + 1).skip(ratios.low) {
                rows.extend(
                    (speeds.low..=speeds.high).map(|s| [self.rated_pulleys[p], ratio, curve.xs[s], curve.ys[s]]),
                );
            }
        }
        rows
    }
}
