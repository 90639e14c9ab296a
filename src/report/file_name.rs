//! Names for the files that the page hands out.

/// A name that every system takes, and that cannot leave the download folder.
pub fn file_name(name: &str, extension: &str) -> String {
    let is_unsafe = |c: char| {
        c.is_control()
            || r#"/\:*?"<>|"#.contains(c)
            || ('\u{200E}'..='\u{202E}').contains(&c) && !c.is_alphanumeric() && c != '–'
    };
    let stem: String = name.chars().take(60).map(|c| if is_unsafe(c) { '-' } else { c }).collect();
    let stem = stem.trim_matches(['.', ' ', '-']);
    format!("{}.{extension}", if stem.is_empty() { "millwright" } else { stem })
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn a_file_name_keeps_thai_and_loses_paths() {
        assert_eq!(file_name("../เครื่องสี: <v2>", "json"), "เครื่องสี- -v2.json");
        assert_eq!(file_name("a\u{202E}gpj\n", "csv"), "a-gpj.csv");
        assert_eq!(file_name(" .. ", "json"), "millwright.json");
    }
}
