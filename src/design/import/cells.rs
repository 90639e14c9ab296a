//! Splitting a sheet's text into cells.

/// A line of the sheet: its number there, and its trimmed cells.
pub type Line = (usize, Vec<String>);

/// After a space, the reader takes quotes for part of the cell. A lone one is an inch mark.
fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

/// A table writes a dash where it has nothing.
fn without_dash(cell: &str) -> &str {
    if ["-", "--", "–", "—", "−", "n/a", "N/A"].contains(&cell) { "" } else { cell }
}

pub fn split(text: &str, delimiter: u8, most: usize) -> Vec<Line> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut lines, mut record) = (Vec::new(), csv::StringRecord::new());
    while lines.len() < most && reader.read_record(&mut record).is_ok_and(|more| more) {
        // The reader's position is before any blank lines that it skipped.
        let line = record.position().map_or(0, |at| {
            at.line() as usize + text.as_bytes()[at.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count()
        });
        let mut cells: Vec<String> =
            record.iter().map(|cell| without_dash(unquoted(cell.trim())).replace('\u{A0}', " ")).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        lines.extend((!cells.is_empty()).then_some((line, cells)));
    }
    lines
}
