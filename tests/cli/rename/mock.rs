//! A server in a thread of the test, which a shell joins to the binary through named pipes.

use std::fs::File;
use std::io::BufReader;
use std::process::Command;
use std::thread;

use lsp_server::{Message, Response};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::{Project, Run};

/// Runs `rename` with a server that gives `edit` for every rename, and knows no definitions.
pub fn rename(project: &Project, edit: Value, flags: &[&str]) -> Run {
    let folder = TempDir::new().unwrap();
    let [questions, answers] = ["in", "out"].map(|it| folder.path().join(it));
    assert!(Command::new("mkfifo").args([&questions, &answers]).status().unwrap().success());
    let server = format!("sh -c 'cat {} & exec cat > {}'", answers.display(), questions.display());
    thread::spawn(move || {
        let mut input = BufReader::new(File::open(questions).unwrap());
        let mut output = File::options().write(true).open(answers).unwrap();
        while let Ok(Some(message)) = Message::read(&mut input) {
            let Message::Request(request) = message else { continue };
            let result = match &*request.method {
                "initialize" => json!({"capabilities": {"renameProvider": true}}),
                "textDocument/rename" => edit.clone(),
                _ => Value::Null,
            };
            Message::from(Response::new_ok(request.id, result)).write(&mut output).unwrap();
        }
    });
    project.run(&[&["rename", "--server", &server], flags].concat())
}

/// Puts `new` for the first `readAll` on each line of `paths`.
pub fn edit(project: &Project, paths: &[&str], new: &str) -> Value {
    let of_file = |path: &&str| {
        let text = project.read(path);
        let edits = text.lines().enumerate().filter_map(|(line, text)| {
            let start = text.find("readAll")?;
            let [start, end] = [start, start + 7].map(|it| json!({"line": line, "character": it}));
            Some(json!({"range": {"start": start, "end": end}, "newText": new}))
        });
        (format!("file://{}", project.root().join(path).display()), edits.collect::<Value>())
    };
    json!({"changes": Value::Object(paths.iter().map(of_file).collect())})
}
