//! Messages to and from a server's process, with a limit on how long it may take.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{BufReader, Read as _, Seek as _, SeekFrom};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context as _, anyhow};
use lsp_server::{ErrorCode, Message, Notification, Request, Response, ResponseError};
use serde_json::{Value, json};
use tempfile::TempDir;

use super::launch::Launch;

/// A server that has been silent for this long, with no work announced, is ready.
const QUIET: Duration = Duration::from_millis(300);

pub struct Client {
    name: String,
    settings: Value,
    timeout: Duration,
    child: Child,
    /// Its current folder, so that no tool finds a project's files by starting there.
    _home: TempDir,
    complaints: File,
    outbox: Sender<Message>,
    inbox: Receiver<std::io::Result<Message>>,
    last_id: i32,
    /// The tokens of the work that it has announced.
    busy: BTreeSet<String>,
}

impl Client {
    pub fn start(launch: &Launch, timeout: Duration) -> anyhow::Result<Self> {
        let (home, complaints) = (TempDir::new()?, tempfile::tempfile()?);
        let mut command = launch.command();
        command.current_dir(home.path()).stdin(Stdio::piped()).stdout(Stdio::piped());
        let started = command.stderr(complaints.try_clone()?).spawn();
        let mut child = started.with_context(|| format!("cannot start `{}`", launch.name))?;
        let pipes = child.stdin.take().zip(child.stdout.take());
        let (mut input, output) = pipes.context("the server has no pipes")?;
        let ((outbox, unsent), (received, inbox)) = (mpsc::channel::<Message>(), mpsc::channel());
        // Each pipe has a thread, so that a server which stops reading cannot block us.
        thread::Builder::new()
            .spawn(move || unsent.iter().try_for_each(|it| it.write(&mut input)))?;
        thread::Builder::new().spawn(move || {
            let mut output = BufReader::new(output);
            std::iter::from_fn(|| Message::read(&mut output).transpose())
                .try_for_each(|it| received.send(it).ok())
        })?;
        Ok(Self {
            name: launch.name.clone(),
            settings: launch.server.settings.clone(),
            timeout,
            child,
            _home: home,
            complaints,
            outbox,
            inbox,
            last_id: 0,
            busy: BTreeSet::new(),
        })
    }

    pub fn notify(&self, method: &str, params: Value) {
        self.send(Notification { method: method.to_owned(), params }.into());
    }

    /// The outer error says that the server has failed, and the inner that it has declined.
    pub fn ask(&mut self, method: &str, params: &Value) -> anyhow::Result<Result<Value, String>> {
        let deadline = Instant::now() + self.timeout;
        loop {
            self.last_id += 1;
            self.send(Request::new(self.last_id.into(), method.to_owned(), params).into());
            match self.answer(method, deadline)? {
                Err(error) if error.code == ErrorCode::ContentModified as i32 => self.settle()?,
                answer => return Ok(answer.map_err(|it| it.message)),
            }
        }
    }

    pub fn is_busy(&self) -> bool {
        !self.busy.is_empty()
    }

    /// Waits for the end of the work that the server has announced, such as loading the project.
    pub fn settle(&mut self) -> anyhow::Result<()> {
        let (deadline, mut last_work) = (Instant::now() + self.timeout, Instant::now());
        while !self.busy.is_empty() || last_work.elapsed() < QUIET {
            if Instant::now() > deadline {
                return Err(self.too_slow("finish loading"));
            }
            self.receive(QUIET)?;
            last_work = if self.busy.is_empty() { last_work } else { Instant::now() };
        }
        Ok(())
    }

    fn answer(
        &mut self,
        method: &str,
        deadline: Instant,
    ) -> anyhow::Result<Result<Value, ResponseError>> {
        loop {
            let left = deadline.checked_duration_since(Instant::now());
            let left = left.ok_or_else(|| self.too_slow(&format!("answer `{method}`")))?;
            if let Some(response) = self.receive(left)?.filter(|it| it.id == self.last_id.into()) {
                return Ok(response.response_result);
            }
        }
    }

    fn receive(&mut self, patience: Duration) -> anyhow::Result<Option<Response>> {
        match self.inbox.recv_timeout(patience) {
            Ok(Ok(Message::Response(response))) => return Ok(Some(response)),
            Ok(Ok(Message::Request(request))) => self.reply(request),
            Ok(Ok(Message::Notification(it))) if it.method == "$/progress" => self.note(&it.params),
            Ok(Ok(Message::Notification(_))) | Err(RecvTimeoutError::Timeout) => {}
            Ok(Err(error)) => {
                return Err(self.failure(&format!("sent what is no message ({error})")));
            }
            Err(RecvTimeoutError::Disconnected) => return Err(self.failure("stopped")),
        }
        Ok(None)
    }

    /// A server may ask for settings. It is never let edit a file.
    fn reply(&self, Request { id, method, params }: Request) {
        let section = |item: &Value| {
            let keys = item["section"].as_str().into_iter().flat_map(|it| it.split('.'));
            keys.fold(&self.settings, |table, key| &table[key]).clone()
        };
        let result = match &*method {
            "workspace/configuration" => {
                params["items"].as_array().into_iter().flatten().map(section).collect()
            }
            "workspace/applyEdit" => json!({"applied": false}),
            _ => Value::Null,
        };
        self.send(Response::new_ok(id, result).into());
    }

    fn note(&mut self, progress: &Value) {
        let token = progress["token"].to_string();
        match progress["value"]["kind"].as_str() {
            Some("begin") => drop(self.busy.insert(token)),
            Some("end") => drop(self.busy.remove(&token)),
            _ => {}
        }
    }

    /// A server that is gone shows when its answer is awaited.
    fn send(&self, message: Message) {
        self.outbox.send(message).ok();
    }

    fn too_slow(&self, what: &str) -> anyhow::Error {
        let seconds = self.timeout.as_secs();
        anyhow!("`{}` did not {what} within {seconds} s; `--timeout` allows more", self.name)
    }

    /// With the last that it has said.
    fn failure(&mut self, what: &str) -> anyhow::Error {
        const TAIL: u64 = 2048;
        let (file, mut said) = (&mut self.complaints, Vec::new());
        let start = file.metadata().map_or(0, |it| it.len().saturating_sub(TAIL));
        file.seek(SeekFrom::Start(start)).and_then(|_| file.take(TAIL).read_to_end(&mut said)).ok();
        let said = String::from_utf8_lossy(&said);
        let mut lines = said.lines().filter(|it| !it.trim().is_empty());
        let telling = lines.clone().find(|it| it.to_lowercase().starts_with("error"));
        let last = telling.or(lines.next_back()).map(|it| format!(": {}", it.trim()));
        anyhow!("`{}` {what}{}", self.name, last.unwrap_or_default())
    }
}

impl Drop for Client {
    /// It gets a moment to take its own helpers with it.
    fn drop(&mut self) {
        self.timeout = Duration::from_secs(1);
        if self.ask("shutdown", &Value::Null).is_ok() {
            self.notify("exit", Value::Null);
            self.receive(QUIET).ok();
        }
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}
