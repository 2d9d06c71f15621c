//! The styles in use, for each language and kind.

use super::census::{Census, Tally, by_style};

const BAR_WIDTH: usize = 20;
/// Rarer styles get no row.
const LEAST_PERCENT: usize = 2;

pub fn render(census: &Census) -> String {
    let mut table = String::new();
    for (language, files) in census.languages() {
        let tally = &Tally::of(files.items());
        for (is_test, place) in [(false, ""), (true, ", in tests")] {
            let rows = rows(tally, is_test);
            if !rows.is_empty() {
                table += &format!("{language}{place}\n{rows}\n");
            }
        }
    }
    table
}

fn rows(tally: &Tally, is_test: bool) -> String {
    let mut rows = String::new();
    for (kind, sorts) in &tally.kinds {
        let styles = by_style(sorts.iter().filter(|(sort, _)| sort.is_test == is_test));
        let total: usize = styles.iter().map(|(_, count)| count).sum();
        let mut label = kind.id();
        for (style, count) in styles {
            let share = |whole: usize| (count * whole + total / 2) / total;
            if share(100) >= LEAST_PERCENT {
                let bar = "█".repeat(share(BAR_WIDTH).max(1));
                let (style, percent) = (style.label(), share(100));
                rows += &format!(
                    "  {label:<15} {style:<17} {bar:░<BAR_WIDTH$} {percent:>3}% {count:>7}\n"
                );
                label = "";
            }
        }
    }
    rows
}
