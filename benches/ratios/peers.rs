//! The fastest linters of each language, held to their naming rules. Each is taken from the `PATH`.

use std::path::Path;
use std::process::Command;

/// The settings of the peers that need a file.
const SETTINGS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/ratios");

/// The languages of each, and its command line, in which `{}` stands for [`SETTINGS`].
const PEERS: [(&[&str], &str); 7] = [
    (&["python"], "ruff check --isolated --no-cache --select N --output-format json"),
    (
        &["javascript", "typescript"],
        "biome lint --only=style/useNamingConvention --reporter=github --max-diagnostics=none",
    ),
    // It has no rule for conventions, and `id-match` is the nearest.
    (&["javascript", "typescript"], "oxlint --config {}/oxlint.json --format json"),
    (&["java"], "checkstyle -f xml -c {}/checkstyle.xml"),
    (
        &["ruby"],
        "rubocop --force-default-config --cache false --format json --only \
         Naming/MethodName,Naming/VariableName,Naming/ConstantName,Naming/ClassAndModuleCamelCase",
    ),
    (&["rust"], "ast-grep scan --json=stream --rule {}/ast-grep-rust.yml"),
    (&["go"], "ast-grep scan --json=stream --rule {}/ast-grep-go.yml"),
];

pub fn commands(language: &str, path: &Path) -> impl Iterator<Item = Command> {
    PEERS.iter().filter(move |(languages, _)| languages.contains(&language)).filter_map(
        move |(_, line)| {
            let mut words = line.split(' ').map(|word| word.replace("{}", SETTINGS));
            let mut command = Command::new(words.next()?);
            command.args(words).arg(path).current_dir(if path.is_dir() {
                path
            } else {
                path.parent()?
            });
            Some(command)
        },
    )
}
