//! The messages that wait, so that the server can see past those that are out of date.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::{io, thread};

use lsp_server::{Message, RequestId};
use serde::Deserialize;

use super::content::Key;
use super::transport::Client;

pub struct Inbox {
    arriving: Receiver<Message>,
    waiting: VecDeque<Message>,
}

impl Inbox {
    /// Reads standard input on a thread of its own.
    pub fn open(client: Arc<Client>) -> io::Result<Self> {
        let (sender, arriving) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let mut input = io::stdin().lock();
            std::iter::from_fn(|| client.receive(&mut input))
                .try_for_each(|it| sender.send(it).ok())
        })?;
        Ok(Self { arriving, waiting: VecDeque::new() })
    }

    /// Waits for one. `None` once the client has gone.
    pub fn next(&mut self) -> Option<Message> {
        self.waiting.pop_front().or_else(|| self.arriving.recv().ok())
    }

    fn notifications(&mut self) -> impl Iterator<Item = &lsp_server::Notification> {
        self.waiting.extend(self.arriving.try_iter());
        self.waiting.iter().filter_map(|it| match it {
            Message::Notification(notice) => Some(notice),
            _ => None,
        })
    }

    /// Whether a newer text of the document is on its way.
    pub fn has_change_of(&mut self, key: &Key) -> bool {
        let (method, subject, uri) = match key {
            Key::Text(uri) => ("textDocument/didChange", "textDocument", uri),
            Key::Notebook(uri) => ("notebookDocument/didChange", "notebookDocument", uri),
        };
        self.notifications().any(|it| it.method == method && it.params[subject]["uri"] == *uri)
    }

    pub fn cancels(&mut self, id: &RequestId) -> bool {
        self.notifications().any(|it| {
            it.method == "$/cancelRequest"
                && RequestId::deserialize(&it.params["id"]).is_ok_and(|own| own == *id)
        })
    }
}
