//! Tests of the real binary. They share one executable, since linking each would be slow.

mod baseline;
mod cache;
mod check;
mod config;
mod demands;
mod excuses;
mod fix;
mod fixtures;
mod git;
mod hooks;
mod init;
mod javascript;
mod limits;
mod lsp;
mod manual;
mod neovim;
mod output;
mod released;
mod remarks;
mod rule_folders;
mod saved_files;
mod suggestions;
mod support;
mod suppressions;
mod terminal;
mod watch;
