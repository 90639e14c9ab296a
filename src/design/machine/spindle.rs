//! One axis of the machine: a shaft of the design with what is on it, or a line where the design has none.

use serde_json::Value as Json;

use super::sketch::{Fill, Sketch, fails};
use super::{is_source, number};
use crate::design::{Solution, Solved};
use crate::formula;
use crate::parts::on_shaft::{AT, BEARING_A, BEARING_B, LOADS, NAME, REACTION_A, REACTION_B};
use crate::parts::trade_size;
use crate::text::shorten;
use crate::units::{Message, close, say};
use crate::worksheet::figure::Ink;
use crate::worksheet::{Fitting, SeatRole};

/// In metres: beside a wheel on a shaft that is not in the design.
const GAP: f64 = 0.04;
const MOST_LOADS: usize = 12;

#[derive(Clone)]
pub struct Spindle<'a> {
    solution: &'a Solution,
    pub x: f64,
    /// The motor or stage that turns it.
    driver: Option<&'a Solved>,
    shaft: Option<&'a Solved>,
    /// The y of the shaft's own 0, and 1 or −1 for the way that its positions run.
    origin: f64,
    way: f64,
    /// The lowest and the highest y of its wheels, if it has any.
    taken: Option<(f64, f64)>,
    /// The speed of a first stage that nothing drives.
    own_speed: Option<Message>,
    is_below_a_box: bool,
}

/// Where a shaft's row of loads takes from a stage: a force of it for choice, and else its torque.
fn position_of(shaft: &Solved, stage: &Solved) -> Option<f64> {
    let typed = shaft.part.inputs.get(LOADS.key)?.as_array()?;
    let takes = |row: &Json, counts: &dyn Fn(&str) -> bool| {
        let cells = row.as_object().into_iter().flat_map(|cells| cells.values()).filter_map(Json::as_str);
        cells
            .filter(|typed| formula::is_formula(typed))
            .flat_map(formula::names)
            .any(|(id, key)| id == stage.part.id && counts(&key))
    };
    let with_force = typed.iter().position(|row| takes(row, &|key| !key.starts_with("output_")));
    let row = with_force.or_else(|| typed.iter().position(|row| takes(row, &|_| true)))?;
    Some(shaft.givens.rows(&LOADS).get(row)?.optional(&AT)?.si)
}

/// The least and the greatest position on a shaft.
fn ends(shaft: &Solved) -> Option<(f64, f64)> {
    let bearings = [&BEARING_A, &BEARING_B].map(|bearing| shaft.givens.optional(bearing));
    let positions = shaft.givens.rows(&LOADS).iter().map(|row| row.optional(&AT)).chain(bearings).flatten();
    positions.map(|x| (x.si, x.si)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

impl<'a> Spindle<'a> {
    fn turned_by(solution: &'a Solution, driver: Option<&'a Solved>, x: f64) -> Self {
        let shaft = driver.and_then(|driver| solution.shaft_of(driver, Fitting::DrivenWheel));
        Self { solution, x, driver, shaft, origin: 0.0, way: 1.0, taken: None, own_speed: None, is_below_a_box: false }
    }

    pub fn first(solution: &'a Solution, driver: Option<&'a Solved>, stage: Option<&'a Solved>) -> Self {
        let mut first = Self::turned_by(solution, driver, 0.0);
        first.shaft = first.shaft.or_else(|| solution.shaft_of(stage?, Fitting::DriverWheel));
        first.own_speed =
            stage.and_then(|stage| Some(stage.datum(stage.part.calculator()?.drive?.takes.speed.key)?.message()));
        first
    }

    /// With the driven wheel of `stage` at a point. Its shaft runs the way that clears the other wheels, and else keeps the drawing small.
    pub fn after(solution: &'a Solution, stage: &'a Solved, (x, y): (f64, f64), width: f64, sketch: &Sketch) -> Self {
        let mut next =
            Self { taken: Some((y - width / 2.0, y + width / 2.0)), ..Self::turned_by(solution, Some(stage), x) };
        if let Some((shaft, (low, high))) = next.shaft.zip(next.shaft.and_then(ends)) {
            let wheel = position_of(shaft, stage).unwrap_or(high + GAP);
            let cost = |way: f64| {
                let middle = y + way * (low.midpoint(high) - wheel);
                (sketch.meets((x, middle), (0.02, high - low)), middle.abs())
            };
            next.way = if cost(-1.0) < cost(1.0) { -1.0 } else { 1.0 };
            next.origin = y - next.way * wheel;
        }
        next
    }

    /// In line with a stage whose box ends at a point.
    pub fn below(solution: &'a Solution, stage: &'a Solved, (x, y): (f64, f64)) -> Self {
        let mut next = Self { taken: Some((y, y)), is_below_a_box: true, ..Self::turned_by(solution, Some(stage), x) };
        if let Some((shaft, (low, high))) = next.shaft.zip(next.shaft.and_then(ends)) {
            let is_coupled_high = position_of(shaft, stage).is_none_or(|coupling| coupling > low.midpoint(high));
            (next.way, next.origin) = if is_coupled_high { (1.0, y - GAP - high) } else { (-1.0, y - GAP + low) };
        }
        next
    }

    pub fn is_turned_by(&self, stage: &Solved) -> bool {
        self.driver.is_some_and(|driver| driver.part.id == stage.part.id)
    }

    fn y(&self, position: f64) -> f64 {
        self.origin + self.way * position
    }

    /// The lowest and the highest y of all that is on it.
    fn reach(&self) -> Option<(f64, f64)> {
        let own =
            self.shaft.and_then(ends).map(|(low, high)| (self.y(low).min(self.y(high)), self.y(low).max(self.y(high))));
        own.into_iter().chain(self.taken).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    fn take(&mut self, low: f64, high: f64) {
        self.taken = Some(self.taken.map_or((low, high), |taken| (taken.0.min(low), taken.1.max(high))));
    }

    /// The y of the driving wheel of `stage`: where its shaft has it, or else beyond all the rest.
    pub fn seat(&mut self, stage: &Solved, width: f64) -> f64 {
        let placed = self.shaft.and_then(|shaft| position_of(shaft, stage)).map(|position| self.y(position));
        let y = placed.unwrap_or_else(|| self.reach().map_or(0.0, |(low, _)| low - GAP - width / 2.0));
        self.take(y - width / 2.0, y + width / 2.0);
        y
    }

    /// Where a stage in line with it begins.
    pub fn end(&mut self) -> f64 {
        let y = self.reach().map_or(0.0, |(low, _)| low - GAP);
        self.take(y, y);
        y
    }

    pub fn draw(&self, sketch: &mut Sketch) {
        let (x, (low, high)) = (self.x, self.reach().unwrap_or_default());
        let (low, high) = (low - if self.is_below_a_box { GAP } else { GAP / 2.0 }, high + GAP / 2.0);
        let shown = |key: &str| Some(self.driver?.sheet.output(key)?.result.message());
        let running = self
            .driver
            .and_then(|driver| driver.part.outlet())
            .and_then(|outlet| shown(outlet.speed.key).zip(shown(outlet.torque.key)));
        let mut running =
            running.map(|(speed, torque)| say!("{0} · {1}", speed, torque)).or_else(|| self.own_speed.clone());
        if let Some(motor) = self.driver.filter(|driver| is_source(driver)) {
            // About the frame of a four-pole motor.
            let size = 0.165 * (number(motor, &["power"]).unwrap_or(1000.0) / 1000.0).powf(0.25).clamp(0.6, 4.0);
            sketch.block(motor, Fill::Symbol, (x, high + 0.65 * size), (size, 1.3 * size));
            sketch.name(motor, (x, high + 0.65 * size), shown("power"), running.take());
        }
        // The end that is further from its wheels has room for a leader.
        let wheels = self.taken.map_or(high, |taken| taken.0.midpoint(taken.1));
        let free_end = (x, if wheels < low.midpoint(high) { high } else { low });
        match self.shaft {
            Some(shaft) => {
                sketch.name(shaft, free_end, shaft.seat_diameter().map(|d| say!("Ø{0}", trade_size(d))), running);
                self.draw_shaft(sketch, shaft, (low, high));
            }
            None => {
                sketch.line(Fill::Shaft, Ink::Faint, vec![(x, low), (x, high)]);
                if let Some(running) = running {
                    sketch.label(1, free_end, running);
                }
            }
        }
    }

    fn draw_shaft(&self, sketch: &mut Sketch, shaft: &Solved, (low, high): (f64, f64)) {
        let (x, d) = (self.x, shaft.seat_diameter().unwrap_or(0.02));
        sketch.block(shaft, Fill::Shaft, (x, low.midpoint(high)), (d, high - low));
        let own: Vec<&Solved> =
            self.solution.parts.iter().filter(|other| other.belongs_to(shaft)).map(|other| &**other).collect();
        for (place, reaction) in [(&BEARING_A, REACTION_A), (&BEARING_B, REACTION_B)] {
            let Some(y) = shaft.givens.optional(place).map(|position| self.y(position.si)) else { continue };
            let is_here = |other: &&&Solved| {
                other.has_role(SeatRole::Bearing)
                    && other.part.formulas().any(|(_, typed)| typed.contains(reaction.key))
            };
            let bearing = own.iter().find(is_here).copied().unwrap_or(shaft);
            for side in [-1.0, 1.0] {
                sketch.block(bearing, Fill::Bearing, (x + side * 0.8 * d, y), (0.6 * d, 0.7 * d));
            }
        }
        for failing in own.iter().filter(|other| fails(other)) {
            sketch.name(failing, (x, low.midpoint(high)), None, None);
        }
        let named = shaft.givens.rows(&LOADS).iter().take(MOST_LOADS).filter(|row| !row.words(&NAME).is_empty());
        let stages: Vec<f64> = shaft
            .sources
            .iter()
            .filter_map(|id| self.solution.part(id))
            .filter(|source| super::wheels(source).is_some())
            .filter_map(|stage| position_of(shaft, stage))
            .collect();
        for (name, position) in named.filter_map(|row| Some((row.words(&NAME), row.optional(&AT)?.si))) {
            // A wheel is named by its stage.
            if !stages.iter().any(|&wheel| close(wheel, position)) {
                sketch.block(shaft, Fill::Load, (x, self.y(position)), (2.0 * d, 0.3 * d));
                sketch.label(2, (x, self.y(position)), Message::of(shorten(name, 24)));
            }
        }
    }
}
