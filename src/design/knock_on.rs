//! What an edit did to the parts that it did not touch.

use std::sync::Arc;

use super::{Solution, Solved};
use crate::parts::trade_size;
use crate::units::{Locale, Measure, Message, say};
use crate::worksheet::{Datum, Input};

const MOST_SIZES: usize = 2;

impl Solution {
    /// Each part but `edited` whose verdict or chosen sizes differ from `before`, with how.
    pub fn knock_ons<'a>(&'a self, before: &Self, edited: &str) -> Vec<(&'a Solved, Message)> {
        let others = self.parts.iter().enumerate().filter(|(_, now)| now.part.id != edited);
        let changed = others.filter_map(|(at, now)| {
            let was =
                before.parts.get(at).filter(|was| was.part.id == now.part.id).or_else(|| before.part(&now.part.id))?;
            (!Arc::ptr_eq(was, now)).then(|| difference(was, now))?.map(|how| (&**now, how))
        });
        changed.collect()
    }
}

fn difference(was: &Solved, now: &Solved) -> Option<Message> {
    let is_size = |input: &&Input| {
        use Measure::{Count, Length, Millimetres, Number, Power};
        let is_word = input.symbol.is_empty() && input.measure() == Number;
        input.may_be_auto()
            && !input.key.starts_with("trial_")
            && (is_word
                || matches!(input.measure(), Length | Millimetres | Count)
                || input.measure() == Power && input.key == "power")
    };
    let shown = |solved: &Solved, input: &Input| match solved.sheet.output(input.key)?.result {
        Datum::Number(value) if value.measure == Measure::Length => Some(trade_size(value.si)),
        ref other => Some(other.message()),
    };
    let resized = |input: &Input| {
        let (was, now) = shown(was, input).zip(shown(now, input))?;
        (was != now && was.show(Locale::default()) != now.show(Locale::default()))
            .then(|| say!("{0} {1} → {2}", input.label, was, now))
    };
    let verdict =
        (was.standing() != now.standing()).then(|| say!("{0} → {1}", was.standing().name(), now.standing().name()));
    let sizes = now.part.calculator()?.inputs().filter(is_size).filter_map(resized).take(MOST_SIZES);
    verdict.into_iter().chain(sizes).reduce(|before, next| say!("{0}, {1}", before, next))
}
