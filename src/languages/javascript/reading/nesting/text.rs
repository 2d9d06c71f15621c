//! Templates and JSX, whose text has code within it.

use memchr::{memchr, memchr2, memchr3};

use super::literals;
use super::load::Load;
use super::scanner::{Bracket, Scanner};

impl<'t> Scanner<'t> {
    pub(super) fn template(&mut self) {
        match self.pass(memchr3(b'`', b'\\', b'$', self.rest())) {
            [b'`', ..] => self.close(),
            [b'\\', ..] => self.at += 1,
            [b'$', b'{', ..] => {
                self.at += 1;
                self.open_child(Bracket::Curly);
            }
            _ => {}
        }
    }

    pub(super) fn open_tag(&mut self) {
        let is_in_name = |&&byte: &&u8| literals::is_word(byte) || b".-:".contains(&byte);
        let end = self.at + self.rest().iter().take_while(is_in_name).count();
        let name = &self.text[self.at..end];
        self.load.depth += name.matches('.').count();
        self.open(Bracket::Tag(name));
        self.at = end;
    }

    pub(super) fn tag(&mut self, name: &'t str) {
        let Some((byte, rest)) = self.next_token() else { return };
        match byte {
            b'"' | b'\'' => drop(self.pass(memchr(byte, rest))),
            b'{' => self.open_child(Bracket::Curly),
            b'<' => self.open_child(Bracket::Angle),
            b'/' => {
                self.pass(memchr(b'>', rest));
                self.close();
            }
            b'>' if !self.starts_signature(rest) => {
                if let Some(group) = self.groups.last_mut() {
                    group.bracket = Bracket::Element(name);
                }
            }
            // These were type parameters: `<T>(a: T) => T`, or `<T, U>`.
            b'>' | b',' => self.close(),
            // No tag holds these, so it was types after a name such as `await`.
            b'(' | b'[' if self.source_type.is_typescript() => {
                self.close();
                self.open_with(Bracket::Angle, Load::try_type);
                self.at -= 1;
            }
            _ => {}
        }
    }

    pub(super) fn children(&mut self) {
        match self.pass(memchr2(b'<', b'{', self.rest())) {
            [b'{', ..] => self.open_child(Bracket::Curly),
            [b'<', rest @ ..] if rest.trim_ascii_start().starts_with(b"/") => {
                self.pass(memchr(b'>', rest));
                self.close();
            }
            [b'<', ..] => {
                self.end_item();
                self.open_tag();
            }
            _ => {}
        }
    }

    /// Whether `rest` reads as typed parameters rather than as an element's text.
    fn starts_signature(&self, rest: &[u8]) -> bool {
        let Some(parameters) = rest.strip_prefix(b"(") else { return false };
        let parameters = parameters.trim_ascii_start();
        self.source_type.is_typescript()
            && matches!(parameters[literals::word(parameters)..], [b':' | b'?' | b'.' | b')', ..])
    }

    fn open_child(&mut self, bracket: Bracket<'t>) {
        self.end_item();
        self.open(bracket);
    }

    /// Passes the byte that was `found`, or all the text. Gives the text from that byte on.
    fn pass(&mut self, found: Option<usize>) -> &'t [u8] {
        let rest = self.rest();
        let distance = found.unwrap_or(rest.len());
        self.at += distance + 1;
        &rest[distance..]
    }
}
