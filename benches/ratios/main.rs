//! Times whole processes in turn, and prints their ratios. `docs/performance.md` has the method.

mod peers;
mod sample;
mod timing;

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context as _, Result};
use tempfile::TempDir;

use self::sample::Sample;
use self::timing::{check, misnomer, peak_mebibytes, ratio, run};

/// The bare parse gets the allocator that misnomer has.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const USAGE: &str = "usage: cargo bench --bench ratios -- LANGUAGE=FOLDER...";
/// A whole folder takes long enough to time a few times; one file must be timed often.
const FOLDER_ROUNDS: usize = 7;
const FILE_ROUNDS: usize = 41;
const TENFOLD_ROUNDS: usize = 3;

fn main() -> Result<()> {
    let arguments = env::args().skip(1).filter(|argument| argument != "--bench");
    let sample = |argument: String| {
        let (language, folder) = argument.split_once('=').context(USAGE)?;
        Sample::new(language, Path::new(folder))
    };
    let samples = arguments.map(sample).collect::<Result<Vec<_>>>()?;
    if samples.is_empty() {
        println!("{USAGE}");
    }
    let python_file =
        samples.iter().find(|it| it.language == "python").map(|it| it.typical.as_path());
    for sample in &samples {
        println!("{}: {} files", sample.language, sample.files.len());
        for mut peer in peers::commands(&sample.language, &sample.folder) {
            for (rules, flags) in [("naming", &["--select", "naming"][..]), ("all rules", &[])] {
                let label = format!("{} / ours, {rules}", peer.get_program().display());
                let ours = || run(&mut uncached(&sample.folder, flags));
                print(&label, ratio(FOLDER_ROUNDS, || run(&mut peer), ours));
            }
        }
        let measures = [
            ("earlier / ours", against_earlier(&sample.folder, FOLDER_ROUNDS)),
            ("one file, earlier / ours", against_earlier(&sample.typical, FILE_ROUNDS)),
            ("ours / bare parse", against_bare_parse(sample)),
            ("one file, ours / Ruff's", cold_start(sample, python_file)),
            ("one thread / two", threads(sample)),
            ("no cache / warm cache", cache(sample)),
            ("tenfold / once", tenfold(sample)),
        ];
        measures.into_iter().for_each(|(label, measure)| print(label, measure));
    }
    Ok(())
}

fn print(label: &str, measure: Result<String>) {
    println!("  {label:<30}{}", measure.unwrap_or_else(|error| format!("- ({error:#})")));
}

fn uncached(path: &Path, flags: &[&str]) -> Command {
    let mut command = misnomer(path);
    command.arg("--no-cache").args(flags);
    command
}

fn against_earlier(path: &Path, rounds: usize) -> Result<String> {
    let earlier = env::var_os("MISNOMER_EARLIER").context("MISNOMER_EARLIER names no build")?;
    ratio(rounds, || run(check(&earlier, path).arg("--no-cache")), || run(&mut uncached(path, &[])))
}

fn against_bare_parse(sample: &Sample) -> Result<String> {
    let grammar = sample.grammar.as_deref().and_then(misnomer::grammar);
    let mut parser = tree_sitter::Parser::new();
    parser.set_language(&grammar.context("no tree-sitter grammar")?)?;
    let parse = || {
        sample
            .files
            .iter()
            .try_for_each(|path| parser.parse(fs::read(path)?, None).map(drop).context("no tree"))
    };
    ratio(FOLDER_ROUNDS, || run(&mut uncached(&sample.folder, &["--jobs", "1"])), parse)
}

fn cold_start(sample: &Sample, python_file: Option<&Path>) -> Result<String> {
    let mut ruff = python_file
        .and_then(|file| peers::commands("python", file).next())
        .context("needs a python folder")?;
    let ratio = ratio(FILE_ROUNDS, || run(&mut uncached(&sample.typical, &[])), || run(&mut ruff))?;
    Ok(format!("{ratio}, on {} lines", sample::lines(&sample.typical)))
}

fn threads(sample: &Sample) -> Result<String> {
    let with = |jobs: &str| run(&mut uncached(&sample.folder, &["--jobs", jobs]));
    ratio(FOLDER_ROUNDS, || with("1"), || with("2"))
}

fn cache(sample: &Sample) -> Result<String> {
    let cache = TempDir::new()?;
    let cached = || run(misnomer(&sample.folder).env("MISNOMER_CACHE", cache.path()));
    ratio(FOLDER_ROUNDS, || run(&mut uncached(&sample.folder, &[])), cached)
}

fn tenfold(sample: &Sample) -> Result<String> {
    let copies = TempDir::new()?;
    (0..10).try_for_each(|number| sample.copy_to(&copies.path().join(number.to_string())))?;
    let mut all = uncached(copies.path(), &[]);
    let ratio = ratio(
        TENFOLD_ROUNDS,
        || run(&mut all),
        || run(&mut uncached(&copies.path().join("0"), &[])),
    )?;
    Ok(format!("{ratio}, peak memory {} MiB", peak_mebibytes(&mut all)?))
}
