//! The client's side of a session with the language server.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};
use url::Url;

use crate::support::{Project, text};

/// Only turns a hang into a failure.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Editor {
    pub project: Project,
    server: Child,
    messages: Receiver<Value>,
}

impl Editor {
    /// A session that is ready for documents.
    pub fn new(files: &[(&str, &str)]) -> Self {
        let mut editor = Self::start(Project::new(files));
        editor.initialize(json!({}));
        editor
    }

    pub fn start(project: Project) -> Self {
        let mut command = project.command(&["lsp"]);
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            std::iter::from_fn(|| read(&mut output)).try_for_each(|it| sender.send(it))
        });
        Self { project, server, messages }
    }

    pub fn initialize(&mut self, capabilities: Value) {
        self.request("initialize", json!({"capabilities": capabilities}));
        self.notify("initialized", json!({}));
    }

    pub fn uri(&self, path: &str) -> String {
        Url::from_file_path(self.project.root().join(path)).unwrap().into()
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.server.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()));
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string());
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let request = json!({"jsonrpc": "2.0", "id": method, "method": method, "params": params});
        self.send(&request.to_string());
        self.next(|message| message["id"] == method)
    }

    pub fn next(&self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        let mut messages = std::iter::repeat_with(|| self.messages.recv_timeout(PATIENCE).unwrap());
        messages.find(is_wanted).unwrap()
    }

    /// The next diagnostics that are published for `uri`.
    pub fn diagnostics(&self, uri: &str) -> Vec<Value> {
        let message = self.next(|message| message["params"]["uri"] == uri);
        message["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub fn open(&mut self, uri: &str, code: &str) -> Vec<Value> {
        let document = json!({"uri": uri, "languageId": "python", "version": 1, "text": code});
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
        self.diagnostics(uri)
    }

    pub fn change(&mut self, uri: &str, change: Value) -> Vec<Value> {
        let params =
            json!({"textDocument": {"uri": uri, "version": 2}, "contentChanges": [change]});
        self.notify("textDocument/didChange", params);
        self.diagnostics(uri)
    }

    /// The title of each action for the first finding in `code`, and what it makes of the code.
    pub fn actions(&mut self, path: &str, code: &str) -> Vec<(String, String)> {
        let uri = self.uri(path);
        let Some(first) = self.open(&uri, code).into_iter().next() else { return Vec::new() };
        let params = json!({"textDocument": {"uri": uri}, "range": first["range"]});
        let answer = self.request("textDocument/codeAction", params);
        let outcome = |action: &Value| {
            let edits = action["edit"]["changes"][&uri].as_array().unwrap();
            (text(action, "title").to_owned(), edited(code, edits))
        };
        answer["result"].as_array().unwrap().iter().map(outcome).collect()
    }

    /// The actions at the top of a buffer.
    pub fn actions_in(&mut self, uri: &str, context: Value) -> Vec<Value> {
        let top = json!({"line": 0, "character": 0});
        let range = json!({"start": top, "end": top});
        let params = json!({"textDocument": {"uri": uri}, "range": range, "context": context});
        self.request("textDocument/codeAction", params)["result"].as_array().unwrap().clone()
    }

    /// The edits of the action that an editor asks for on saving, by buffer.
    pub fn fix_all(&mut self, uri: &str) -> Option<Value> {
        let mut actions = self.actions_in(uri, json!({"only": ["source.fixAll.misnomer"]}));
        assert!(actions.len() <= 1, "{actions:?}");
        Some(actions.pop()?["edit"]["changes"].take())
    }

    pub fn exit(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    /// The server ends with its input.
    fn drop(&mut self) {
        self.server.wait().unwrap();
    }
}

fn read(output: &mut impl BufRead) -> Option<Value> {
    let header: Vec<_> =
        output.lines().map(Result::unwrap).take_while(|it| !it.is_empty()).collect();
    let length = header.first()?.strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    Some(serde_json::from_reader(output.take(length)).unwrap())
}

pub fn edited(code: &str, edits: &[Value]) -> String {
    let offset = |position: &Value| {
        let lines = code.split_inclusive('\n').take(position["line"].as_u64().unwrap() as usize);
        let start: usize = lines.map(|line| line.encode_utf16().count()).sum();
        start + position["character"].as_u64().unwrap() as usize
    };
    let mut units: Vec<_> = code.encode_utf16().collect();
    for edit in edits.iter().rev() {
        let range = offset(&edit["range"]["start"])..offset(&edit["range"]["end"]);
        units.splice(range, text(edit, "newText").encode_utf16());
    }
    String::from_utf16(&units).unwrap()
}
