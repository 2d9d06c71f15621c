//! The progress bar of a long run.

use std::io::{self, IsTerminal};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::terminal::is_dumb;

/// A shorter run would only flicker.
const DELAY: Duration = Duration::from_secs(1);

/// A bar that shows on a terminal once the run has taken a while.
pub fn progress(unit: &str) -> Option<ProgressBar> {
    if !io::stderr().is_terminal() || is_dumb() {
        return None;
    }
    let style = ProgressStyle::with_template(&format!("{{bar:30}} {{pos}}/{{len}} {unit}")).ok()?;
    let bar =
        ProgressBar::with_draw_target(Some(0), ProgressDrawTarget::hidden()).with_style(style);
    let waiting = bar.downgrade();
    let reveal = move || {
        thread::sleep(DELAY);
        if let Some(bar) = waiting.upgrade().filter(|bar| !bar.is_finished()) {
            bar.set_draw_target(ProgressDrawTarget::stderr());
            bar.tick();
        }
    };
    thread::Builder::new().spawn(reveal).ok().map(|_| bar)
}
