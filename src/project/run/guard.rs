//! Keeps a bug that one file sets off from ending the run.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use anyhow::anyhow;

thread_local! {
    /// Present while guarded work runs; a panic leaves its description here.
    static REPORT: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs `work`, and turns a panic into an error.
pub fn guarded<Done>(work: impl FnOnce() -> anyhow::Result<Done>) -> anyhow::Result<Done> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            REPORT.with_borrow_mut(|report| match report {
                Some(report) => *report = panic.to_string().replace('\n', " "),
                None => usual(panic),
            });
        }));
    });
    let outer = REPORT.replace(Some(String::new()));
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    let report = REPORT.replace(outer).unwrap_or_default();
    outcome.unwrap_or_else(|_| Err(anyhow!("this is a bug in misnomer, which {report}")))
}
