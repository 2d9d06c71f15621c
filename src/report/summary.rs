//! The last line of a run.

use std::collections::BTreeMap;

use super::text::counted;
use crate::check::Level;
use crate::project::baseline::Tally;
use crate::project::run::Report;

pub fn summarize(report: &Report) -> String {
    let at_level = |level: Level| report.findings().filter(|(_, it)| it.level == level).count();
    let counts = [(at_level(Level::Error), "error"), (at_level(Level::Warn), "warning")];
    let found: Vec<_> =
        counts.iter().filter(|it| it.0 > 0).map(|&(count, noun)| counted(count, noun)).collect();
    let found = if found.is_empty() { "no findings".to_owned() } else { found.join(" and ") };
    let mut summary = format!("Checked {}: {found}.", counted(report.files.len(), "file"));

    let mut skipped = BTreeMap::<_, usize>::new();
    report.skipped.iter().for_each(|&(_, skip)| *skipped.entry(skip).or_default() += 1);
    let skipped: Vec<_> =
        skipped.into_iter().map(|(skip, count)| format!("{count} {}", skip.label())).collect();
    if !skipped.is_empty() {
        summary += &format!(" Skipped {}.", skipped.join(", "));
    }
    summary + &excuses(report)
}

/// All sorts where they were listed, and otherwise those that settings permit.
fn excuses(report: &Report) -> String {
    let mut counts = BTreeMap::<_, usize>::new();
    report.excused().for_each(|(_, it)| *counts.entry(it.excuse.ground).or_default() += 1);
    let counts = counts.into_iter().map(|(ground, count)| format!("{count} {}", ground.label()));
    match (counts.collect::<Vec<_>>().join(", "), report.permitted()) {
        (listed, _) if !listed.is_empty() => format!(" Excused {listed}."),
        (_, 0) => String::new(),
        (_, count) => format!(" Settings permit {count} more; `--excused` lists them."),
    }
}

/// What the baselines hid, if there is anything to say.
pub fn summarize_baselines(Tally { known, stale }: Tally) -> Option<String> {
    let entries = if stale == 1 { "entry" } else { "entries" };
    let advice = format!("; {stale} stale {entries} can be dropped with `--write-baseline`");
    (known + stale > 0).then(|| {
        format!(
            "the baseline hides {}{}",
            counted(known, "finding"),
            if stale > 0 { &advice } else { "" }
        )
    })
}

/// A line for each rule with findings, the commonest first.
pub fn statistics(report: &Report) -> String {
    let mut counts = BTreeMap::<_, usize>::new();
    report.findings().for_each(|(_, finding)| *counts.entry(finding.rule.id).or_default() += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let width = counts.first().map_or(0, |(_, count)| count.to_string().len());
    counts.into_iter().map(|(rule, count)| format!("{count:>width$}  {rule}\n")).collect()
}
