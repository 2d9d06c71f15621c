//! The `misnomer` binary.

use std::process::ExitCode;

// It replaces `malloc`, which makes tree-sitter a tenth to a quarter faster.
use mimalloc as _;

/// On Linux, Rust's own allocator comes to it by a shorter way, through `malloc`.
#[cfg(not(target_os = "linux"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    misnomer::main()
}
