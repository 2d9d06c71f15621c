//! Messages on the standard streams. The reader of `lsp-server` gives up at a malformed message,
//! and allocates whatever length a header claims, so this one takes its place.

use std::borrow::Cow;
use std::io::{self, BufRead, Read, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use lsp_server::{ErrorCode, Message};
use regex::{Captures, Regex};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::limits::FILE_BYTES;

/// Leaves room for the largest file, with each of its bytes escaped.
const LONGEST_MESSAGE: u64 = 8 * FILE_BYTES;

#[derive(Default)]
pub struct Client {
    is_gone: AtomicBool,
}

impl Client {
    /// The next sound message, or `None` once the client has closed either stream.
    pub fn receive(&self, input: &mut impl BufRead) -> Option<Message> {
        while !self.is_gone() {
            let body = next_body(input).ok()??;
            let body = String::from_utf8_lossy(&body);
            let parse = serde_json::from_str::<Value>;
            match parse(&body).or_else(|_| serde_json::from_str(&without_lone_surrogates(&body))) {
                Ok(value) => match Message::deserialize(&value) {
                    Ok(message) => return Some(message),
                    // An answer calls for none, however odd it is.
                    Err(_) if value.get("result").or(value.get("error")).is_some() => {}
                    Err(_) => self.refuse(&value["id"], ErrorCode::InvalidRequest, "not a message"),
                },
                Err(error) => self.refuse(&Value::Null, ErrorCode::ParseError, &error.to_string()),
            }
        }
        None
    }

    pub fn is_gone(&self) -> bool {
        self.is_gone.load(Ordering::Relaxed)
    }

    /// Many diagnostics would take longer to turn into a `Value` than to find.
    pub fn notify(&self, method: &str, params: impl Serialize) {
        #[derive(Serialize)]
        struct Notice<'n, Params> {
            jsonrpc: &'n str,
            method: &'n str,
            params: Params,
        }
        self.write(&Notice { jsonrpc: "2.0", method, params });
    }

    pub fn send(&self, message: impl Into<Message>) {
        self.note(message.into().write(&mut io::stdout().lock()));
    }

    /// Unlike a `Response`, this one can say that the id is unknown.
    fn refuse(&self, id: &Value, code: ErrorCode, message: &str) {
        let error = json!({"code": code as i32, "message": message});
        self.write(&json!({"jsonrpc": "2.0", "id": id, "error": error}));
    }

    fn write(&self, message: &impl Serialize) {
        self.note(serde_json::to_string(message).map_err(io::Error::other).and_then(|body| {
            let mut out = io::stdout().lock();
            write!(out, "Content-Length: {}\r\n\r\n{body}", body.len()).and(out.flush())
        }));
    }

    fn note(&self, written: io::Result<()>) {
        self.is_gone.store(written.is_err(), Ordering::Relaxed);
    }
}

/// An editor's buffer may hold half of a pair. What replaces it is as long, so positions hold.
fn without_lone_surrogates(json: &str) -> Cow<'_, str> {
    let escape = r"\\\\|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|(\\u[dD][89a-fA-F]..)";
    Regex::new(escape).expect("the pattern is sound").replace_all(json, |found: &Captures<'_>| {
        found.get(1).map_or(&found[0], |_| r"\ufffd").to_owned()
    })
}

/// Passes over everything up to a header with a length, and reads the body below it.
fn next_body(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut line, mut length) = (Vec::new(), None);
    loop {
        line.clear();
        if input.take(LONGEST_MESSAGE).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        if let Some(length) = length.filter(|_| line.trim_ascii().is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            return Ok(Some(body));
        }
        length = content_length(&line).or(length);
    }
}

/// The header need not start its line: what is left of a malformed message has no line end.
fn content_length(line: &[u8]) -> Option<u64> {
    let line = String::from_utf8_lossy(line).to_ascii_lowercase();
    let (_, number) = line.rsplit_once("content-length:")?;
    number.trim().parse().ok().filter(|&length| length <= LONGEST_MESSAGE)
}
