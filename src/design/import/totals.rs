//! Finding the rows that only add up those above them.

use super::vocabulary::{is_mean, is_only_total, mentions_total};

/// A subtotal is sought over at most this many rows, besides the whole run since the last.
const LONGEST_GROUP: usize = 200;
/// Of a sum that is labelled as one, and may have been rounded; and of any other.
const LABELLED: f64 = 0.01;
const UNLABELLED: f64 = 1e-4;

/// A line of the sheet, as far as totals go.
pub struct Entry<'a> {
    /// Its cells that are not numbers.
    pub labels: Vec<&'a str>,
    /// One for each column.
    pub numbers: Vec<Option<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Data,
    Total,
    Mean,
    /// It equals the sum above it, but is labelled as any other row.
    Suspect,
    /// It is called a total, but is not the sum above it.
    WrongTotal,
}

/// `is_taken` says which columns are imported.
pub fn find(entries: &[Entry], is_taken: &[bool]) -> Vec<Finding> {
    // The sums of the first so many rows of data.
    let mut sums = vec![vec![0.0; is_taken.len()]];
    let (mut run_from, mut had_label) = (0, false);
    let finding = |entry: &Entry| {
        let count = sums.len() - 1;
        let agreements = |from: usize, tolerance: f64| {
            let filled = entry
                .numbers
                .iter()
                .enumerate()
                .filter_map(|(at, number)| Some((at, number.filter(|number| *number != 0.0)?)));
            let agrees = |(at, number): (usize, f64)| {
                (at, (sums[count][at] - sums[from][at] - number).abs() <= tolerance * number.abs())
            };
            filled.map(agrees).collect::<Vec<_>>()
        };
        let is_labelled_sum = || {
            let starts = [0, run_from].into_iter().chain(count.saturating_sub(LONGEST_GROUP)..count);
            starts.into_iter().any(|from| agreements(from, LABELLED).iter().any(|(_, agrees)| *agrees))
        };
        let is_sum = |from: usize| {
            let all = agreements(from, UNLABELLED);
            let taken: Vec<_> = all.iter().filter(|(at, _)| is_taken[*at]).collect();
            let judged = if taken.is_empty() { all.iter().collect() } else { taken };
            count >= from + 2 && !judged.is_empty() && judged.iter().all(|(_, agrees)| *agrees)
        };
        let says = |test: fn(&str) -> bool| entry.labels.iter().any(|label| test(label));
        let finding = if says(is_mean) {
            Finding::Mean
        } else if says(mentions_total) && is_labelled_sum() {
            Finding::Total
        } else if says(is_only_total) {
            Finding::WrongTotal
        } else if !is_sum(0) && !is_sum(run_from) {
            Finding::Data
        } else if entry.labels.is_empty() && had_label {
            Finding::Total
        } else {
            Finding::Suspect
        };
        if matches!(finding, Finding::Data | Finding::Suspect) {
            had_label = !entry.labels.is_empty();
            sums.push(
                sums[count].iter().zip(&entry.numbers).map(|(sum, number)| sum + number.unwrap_or(0.0)).collect(),
            );
        } else {
            run_from = count;
        }
        finding
    };
    entries.iter().map(finding).collect()
}
