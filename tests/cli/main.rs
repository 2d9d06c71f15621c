//! Tests of the real binary. They share one executable, since linking each would be slow.

mod baseline;
mod cache;
mod check;
mod config;
mod demands;
mod embedded;
mod excuses;
mod fix;
mod fixtures;
mod git;
mod hooks;
mod inherited;
mod init;
mod javascript;
mod limits;
mod linters;
mod lsp;
mod manual;
mod neovim;
mod output;
mod paths;
mod presets;
mod released;
mod remarks;
#[cfg(unix)]
mod rename;
mod rule_folders;
mod saved_files;
mod suggestions;
mod support;
mod suppressions;
mod suspicious;
mod terminal;
mod tools;
mod vendored;
mod watch;
