//! A link between parts, in words.

use std::cmp::Reverse;

use super::draft::Draft;
use super::prose::Prose;
use crate::design::Solved;
use crate::formula;
use crate::units::say;

impl Draft<'_> {
    /// What a part calls its output or input.
    pub fn name_in(&self, id: &str, key: &str) -> Option<String> {
        let source = self.solution.part(id)?;
        let of_input = || Some(source.part.calculator()?.input(key)?.label.into());
        let of_cell = || {
            let (list, row, column) = source.part.calculator()?.cell(key)?;
            Some(say!("{0} {1}, {2}", "{0} {1} {2}", list.label, row + 1, column.label))
        };
        Some(
            source
                .sheet
                .output(key)
                .map(|step| step.label.clone())
                .or_else(of_input)
                .or_else(of_cell)?
                .show(self.locale),
        )
    }

    /// Its section, or else its name.
    pub fn place_of(&self, id: &str) -> Prose {
        let name = || self.solution.part(id).map_or(id, |source| source.part.heading(self.locale.language));
        match self.sections.get(id) {
            Some(section) => Prose::default().cite(*section),
            None => Prose::of(&format!("“{}”", name())),
        }
    }

    /// Such as “Reaction at B, from Section 3.4”.
    pub fn link(&self, user: &Solved, id: &str, key: &str) -> Prose {
        let name = Prose::of(&self.name_in(id, key).unwrap_or_default());
        if id == user.part.id {
            name
        } else {
            name.words(self.locale.t(", from ", " จาก")).then(self.place_of(id))
        }
    }

    /// A formula with its links in words, if it takes what a student is asked to find.
    pub fn withheld(&self, typed: &str) -> Option<String> {
        let is_asked = self.is_asked.filter(|_| formula::is_formula(typed))?;
        let mut names = formula::names(typed);
        names.iter().find(|(id, key)| is_asked(id, key))?;
        // The longest first, since one key may begin another.
        names.sort_unstable_by_key(|(id, key)| Reverse(id.len() + key.len()));
        let in_words = |formula: String, (id, key): &(String, String)| {
            let source = self.solution.part(id);
            let told = source
                .filter(|_| !is_asked(id, key))
                .and_then(|source| source.datum(key))
                .map(|datum| datum.show(self.locale));
            let named = || {
                let place = source.map_or(&**id, |source| source.part.heading(self.locale.language));
                self.locale.show(say!(
                    "{0}, which you find in “{1}”",
                    "{0} ที่หาได้ใน “{1}”",
                    self.name_in(id, key).unwrap_or_default(),
                    place
                ))
            };
            formula.replace(&format!("{id}.{key}"), &format!("[{}]", told.unwrap_or_else(named)))
        };
        Some(names.iter().fold(typed.trim().trim_start_matches('=').into(), in_words))
    }

    /// All that some formulas take, with one entry for each part that they take from.
    pub fn takings<'t>(&self, formulas: impl Iterator<Item = &'t str>) -> Vec<Prose> {
        let mut sources: Vec<(String, Vec<String>)> = Vec::new();
        for (id, key) in formulas.flat_map(formula::names) {
            let name = self.name_in(&id, &key).unwrap_or_default();
            match sources.iter_mut().find(|(source, _)| *source == id) {
                Some((_, names)) if names.contains(&name) => {}
                Some((_, names)) => names.push(name),
                None => sources.push((id, vec![name])),
            }
        }
        let taking = |(id, names): (String, Vec<String>)| {
            Prose::of(&names.join(", ")).words(self.locale.t(", from ", " จาก")).then(self.place_of(&id))
        };
        sources.into_iter().map(taking).collect()
    }
}
