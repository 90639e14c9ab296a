//! The table of values behind a figure, for those who cannot see it.

use super::axes;
use super::marks::extent;
use crate::units::{DIGITS, Locale, pretty};
use crate::worksheet::figure::{Axis, Frame, Plot, Scale, Shape};

const MOST_POINTS_A_LINE: usize = 24;

/// Rows of text. A chart's first row is its header; a drawing has just its labels.
pub fn values(plot: &Plot, locale: Locale) -> (Option<[String; 2]>, Vec<Vec<String>>) {
    let Frame::Axes(x, y) = &plot.frame else {
        return (None, plot.marks.iter().filter_map(|mark| Some(vec![mark.label.as_ref()?.show(locale)])).collect());
    };
    let cell = |axis: &Axis, si: f64| match &axis.scale {
        _ if !si.is_finite() => String::new(),
        Scale::Names(names) => names.get(si.round() as usize).map(|name| name.show(locale)).unwrap_or_default(),
        _ => pretty(axis.measure.of(si).number(locale.system), DIGITS),
    };
    let mut rows = Vec::new();
    for mark in plot.marks.iter().filter(|mark| !matches!(mark.shape, Shape::Place(_))) {
        let Some(name) = mark.name.as_ref().or(mark.label.as_ref()) else { continue };
        let points = extent(&mark.shape);
        let every = points.len().div_ceil(MOST_POINTS_A_LINE).max(1);
        let shown = points.iter().enumerate().filter(|(at, _)| at % every == 0 || at + 1 == points.len());
        rows.extend(shown.map(|(_, point)| vec![name.show(locale), cell(x, point.0), cell(y, point.1)]));
    }
    (Some([axes::title(x, locale), axes::title(y, locale)]), rows)
}
