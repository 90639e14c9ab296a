//! Numbers as text.

/// Significant digits on the page.
pub const DIGITS: usize = 4;

/// `value` to so many significant digits, in a form that can be typed back. Whole digits are never dropped.
pub fn digits(value: f64, significant: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    let scientific = format!("{value:.*e}", significant - 1);
    let Some((mantissa, Ok(power))) = scientific.split_once('e').map(|(m, e)| (m, e.parse::<i32>())) else {
        return "–".into();
    };
    if (-4..7).contains(&power) {
        let decimals = (significant as i32 - 1 - power).max(0) as usize;
        without_trailing_zeros(&format!("{value:.decimals$}")).into()
    } else {
        format!("{}e{power}", without_trailing_zeros(mantissa))
    }
}

fn without_trailing_zeros(number: &str) -> &str {
    if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { number }
}

/// A decimal number, written so that its point cannot be taken for a thousands mark.
pub fn beyond_doubt(number: &str) -> String {
    match number.trim_start_matches('-').split_once('.') {
        Some((units, decimals)) if may_part_thousands(units, decimals) => format!("{number}0"),
        _ => number.into(),
    }
}

/// Whether a lone mark could stand between these as a thousands mark.
pub fn may_part_thousands(before: &str, after: &str) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&before.len())
        && !before.starts_with('0')
        && after.len() == 3
        && is_digits(before)
        && is_digits(after)
}

/// The number that `digits` shows.
pub fn rounded(value: f64, significant: usize) -> f64 {
    digits(value, significant).parse().unwrap_or(value)
}

/// As `digits`, set for reading: a true minus, and a raised power of ten.
pub fn pretty(value: f64, significant: usize) -> String {
    let plain = digits(value, significant);
    let Some((mantissa, power)) = plain.split_once('e') else { return plain.replace('-', "−") };
    format!("{}×10{}", mantissa.replace('-', "−"), raised(power))
}

/// A whole number as a superscript.
pub fn raised(power: &str) -> String {
    let raise = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    power.chars().map(raise).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shows_four_digits_without_noise() {
        let shown = [399.26, 9.9996, 22_322.4, 0.000_123_44, -0.0, 1500.0, -1.6312e9, 2.83e-8].map(|v| pretty(v, 4));
        assert_eq!(shown, ["399.3", "10", "22322", "0.0001234", "0", "1500", "−1.631×10⁹", "2.83×10⁻⁸"]);
    }
}
