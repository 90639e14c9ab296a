//! An axis: its range in the units shown, and its ticks.

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use crate::units::{Locale, pretty};
use crate::worksheet::figure::{Axis, Scale};

#[derive(Clone, Copy, PartialEq)]
pub struct Ruler {
    /// The ends, in the unit shown; their logarithms on a log scale.
    low: f64,
    high: f64,
    unit: f64,
    is_log: bool,
}

pub struct Tick {
    /// From 0 to 1 along the axis.
    pub at: f64,
    pub label: String,
}

impl Ruler {
    /// Spans the axis's own range, or else `values`; a linear axis that is `grounded` takes in zero.
    pub fn new(axis: &Axis, values: impl Iterator<Item = f64>, grounded: bool, locale: Locale) -> Self {
        let ruler =
            Self { low: 0.0, high: 1.0, unit: axis.measure.scale(locale.system), is_log: axis.scale == Scale::Log };
        let values: Vec<f64> = axis.range.map_or_else(|| values.collect(), |(low, high)| vec![low, high]);
        let finite = values.into_iter().map(|si| ruler.warp(si)).filter(|value| value.is_finite());
        let (mut low, mut high) =
            finite.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0));
        if axis.range.is_none() {
            if grounded && axis.scale == Scale::Linear {
                (low, high) = (low.min(0.0), high.max(0.0));
            }
            let margin = (high - low) * if grounded { 0.14 } else { 0.04 };
            let pad = |end: f64| {
                if ruler.is_log {
                    margin.max(0.15)
                } else if end == 0.0 {
                    0.0
                } else {
                    margin
                }
            };
            (low, high) = (low - pad(low), high + pad(high));
        }
        if high - low <= 1e-6 * high.abs() || high - low < 1e-100 {
            let half = if high.abs() < 1e-90 { 1.0 } else { high.abs() / 10.0 };
            (low, high) = (low - half, high + half);
        }
        Self { low, high, ..ruler }
    }

    pub fn between(low: f64, high: f64) -> Self {
        Self { low, high, unit: 1.0, is_log: false }
    }

    /// Widens one of two rulers, each so many pixels long, until both have the same scale.
    pub fn match_scales(rulers: [(&mut Self, f64); 2]) {
        let per_pixel = rulers.iter().map(|(ruler, pixels)| (ruler.high - ruler.low) / pixels).fold(0.0, f64::max);
        for (ruler, pixels) in rulers {
            let (middle, half) = (ruler.low.midpoint(ruler.high), per_pixel * pixels / 2.0);
            (ruler.low, ruler.high) = (middle - half, middle + half);
        }
    }

    fn warp(&self, si: f64) -> f64 {
        if self.is_log { (si / self.unit).log10() } else { si / self.unit }
    }

    /// From 0 to 1 along the axis.
    pub fn place(&self, si: f64) -> f64 {
        (self.warp(si) - self.low) / (self.high - self.low)
    }

    /// The value so far along the axis, in SI.
    pub fn value(&self, share: f64) -> f64 {
        let warped = self.low + share * (self.high - self.low);
        self.unit * if self.is_log { 10_f64.powf(warped) } else { warped }
    }

    /// Where a log axis so many pixels long has room for a line at each whole multiple of a power of ten.
    pub fn minor_ticks(&self, pixels: f64) -> Vec<f64> {
        if !self.is_log || pixels / (self.high - self.low) < 28.0 {
            return Vec::new();
        }
        let multiples = |power: i32| (1..10).map(move |multiple| f64::from(multiple) * 10_f64.powi(power));
        let places = (self.low.floor() as i32..=self.high.floor() as i32)
            .flat_map(multiples)
            .map(|shown| self.place(shown * self.unit));
        places.filter(|at| (0.0..=1.0).contains(at)).collect()
    }

    pub fn ticks(&self, axis: &Axis, most: usize, locale: Locale) -> Vec<Tick> {
        let tick = |shown: f64| Tick { at: self.place(shown * self.unit), label: pretty(shown, 7) };
        let ticks: Vec<Tick> = match &axis.scale {
            Scale::Names(names) => names
                .iter()
                .enumerate()
                .map(|(at, name)| Tick { label: name.show(locale), ..tick(at as f64) })
                .collect(),
            Scale::Log => self.decades(most).into_iter().map(tick).collect(),
            _ => {
                // plotters rounds to a fixed precision, so it is given a span between 1 and 10.
                let size = 10_f64.powf((self.high - self.low).log10().floor());
                let points = RangedCoordf64::from(self.low / size..self.high / size).key_points(most.max(3));
                points.into_iter().map(|point| tick((point * 1e4).round() / 1e4 * size)).collect()
            }
        };
        ticks.into_iter().filter(|tick| (-1e-6..=1.0 + 1e-6).contains(&tick.at)).collect()
    }

    fn decades(&self, most: usize) -> Vec<f64> {
        let room = most as f64 / (self.high - self.low);
        let multiples: &[f64] = match room {
            8.0.. => &[1.0, 1.5, 2.0, 3.0, 5.0, 7.0],
            3.0.. => &[1.0, 2.0, 5.0],
            2.0.. => &[1.0, 3.0],
            _ => &[1.0],
        };
        let powers = (self.low.floor() as i32..=self.high.ceil() as i32).step_by((1.0 / room).ceil().max(1.0) as usize);
        powers.flat_map(|power| multiples.iter().map(move |multiple| multiple * 10_f64.powi(power))).collect()
    }
}

pub fn title(axis: &Axis, locale: Locale) -> String {
    match axis.measure.symbol(locale.system) {
        "" => axis.label.show(locale),
        unit => format!("{} ({unit})", axis.label.show(locale)),
    }
}

/// As `title`, for the picture.
pub fn caption(axis: &Axis, locale: Locale) -> String {
    title(axis, locale)
        + if axis.scale == Scale::Log {
            locale.t(", log scale", " สเกลลอการิทึม")
        } else {
            ""
        }
}
