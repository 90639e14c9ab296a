//! What a student needs for a step that is asked, out of the steps that are not.

use crate::design::Solved;
use crate::text::Text;
use crate::worksheet::expr::Value;
use crate::worksheet::{Reference, Step, Working};

pub struct Needs<'a> {
    pub step: &'a Step,
    /// Sizes that were chosen, and values with no table to read them from. No earlier question has them.
    pub taken: Vec<&'a Step>,
    /// To be worked or looked up on the way. No earlier question has them.
    pub on_the_way: Vec<&'a Step>,
    /// Such as which way is positive.
    pub premises: Vec<Text>,
    pub tables: Vec<&'a Reference>,
}

impl<'a> Needs<'a> {
    /// For each of `asked`. With no `references`, as on paper, whatever is looked up on the way is given.
    pub fn of_each(solved: &'a Solved, asked: &[&'a Step], references: &'a [Reference]) -> Vec<Self> {
        let steps: Vec<&Step> = solved.questions().collect();
        let is_asked = |step: &Step| asked.iter().any(|own| std::ptr::eq(*own, step));
        let is_read = |step: &Step| {
            matches!(&step.working, Working::Lookup(lookup) if !lookup.at.is_empty())
                && references.iter().any(|table| table.step == step.key)
        };
        let is_worked = |step: &Step| step.formula().is_some() || is_read(step);
        let mut is_told = vec![false; steps.len()];
        let needs = |step: &&'a Step| {
            let mut is_needed = vec![false; steps.len()];
            let mut waiting = vec![*step];
            while let Some(user) = waiting.pop() {
                for at in rests_on(user, &steps) {
                    if !is_asked(steps[at]) && !std::mem::replace(&mut is_needed[at], true) && is_worked(steps[at]) {
                        waiting.push(steps[at]);
                    }
                }
            }
            let needed = || (0..steps.len()).filter(|at| is_needed[*at]);
            let is_consulted = |key| step.key == key || needed().any(|at| steps[at].key == key && is_read(steps[at]));
            let tables = references.iter().filter(|table| is_consulted(table.step)).collect();
            let untold = needed().filter(|at| !std::mem::replace(&mut is_told[*at], true)).map(|at| steps[at]);
            let (on_the_way, taken): (Vec<&Step>, _) = untold.partition(|step| is_worked(step));
            let is_here = |key: &str| step.key == key || on_the_way.iter().any(|other| other.key == key);
            let stated = solved.part.calculator().map_or(&[][..], |kind| kind.write_up.premises);
            let premises = stated.iter().filter(|(key, _)| is_here(key)).map(|(_, premise)| *premise).collect();
            Self { step, taken, on_the_way, premises, tables }
        };
        asked.iter().map(needs).collect()
    }
}

/// The places among `steps` of those that a step is found from.
fn rests_on(user: &Step, steps: &[&Step]) -> Vec<usize> {
    let own = steps.iter().position(|step| std::ptr::eq(*step, user)).unwrap_or(0);
    let place = |used: Value, is_renamed: bool| {
        let gives = |value: Value| {
            value.si.to_bits() == used.si.to_bits()
                && (is_renamed && value.measure == used.measure || (value.symbol, value.row) == (used.symbol, used.row))
        };
        steps.iter().position(|step| !std::ptr::eq(*step, user) && step.result.value().is_some_and(gives))
    };
    // A section or a size that was chosen decides which table is read, though no formula names it.
    let choices = (0..own).filter(|at| steps[*at].result.value().is_none());
    let named: Vec<usize> = match (&user.working, user.formula()) {
        (_, Some(formula)) => formula.values().into_iter().filter_map(|used| place(used, false)).collect(),
        // A table has its own symbols for what it is entered at.
        (Working::Lookup(lookup), _) => lookup
            .at
            .iter()
            .filter_map(|used| place(*used, false).or_else(|| place(*used, true)).filter(|at| *at < own))
            .collect(),
        // A size is chosen for the value worked out just before it.
        _ => Vec::from_iter(
            own.checked_sub(1).filter(|before| steps[*before].formula().is_some() && user.heading.is_none()),
        ),
    };
    named.into_iter().chain(choices).collect()
}
