//! `misnomer rename`

mod edits;
mod failures;
mod mock;
mod servers;

const DECLARED: &str = "def readAll(): ...\n";
const USED: &str = "from a import readAll\n\nreadAll()  # readAll\n";
const FILES: [(&str, &str); 2] = [("a.py", DECLARED), ("b.py", USED)];
