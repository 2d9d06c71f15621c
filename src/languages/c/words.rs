//! What a word does in a declaration.

use super::tokens::{Class, Token};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Such as `static`.
    Specifier,
    /// Such as `const`, which may follow a function's parameters too.
    Qualifier,
    /// Such as `int`.
    Type,
    /// Such as `struct`.
    Tag,
    /// Any other keyword.
    Keyword,
    Name,
    /// It is no word.
    Other,
}

pub fn role(token: &Token<'_>, is_cpp: bool) -> Role {
    if token.class != Class::Word {
        return Role::Other;
    }
    match token.text {
        "static" | "extern" | "inline" | "register" | "typedef" | "constexpr" | "thread_local" => {
            Role::Specifier
        }
        "const" | "volatile" | "restrict" | "_Atomic" => Role::Qualifier,
        "void" | "char" | "short" | "int" | "long" | "float" | "double" | "signed" | "unsigned"
        | "__int8" | "__int16" | "__int32" | "__int64" | "bool" | "auto" | "typeof"
        | "__typeof" | "__typeof__" => Role::Type,
        "struct" | "union" | "enum" => Role::Tag,
        "if" | "else" | "for" | "while" | "do" | "switch" | "case" | "default" | "break"
        | "continue" | "goto" | "return" | "sizeof" | "offsetof" | "alignof" | "_Alignof"
        | "__alignof__" | "_Generic" => Role::Keyword,
        _ if !is_cpp => Role::Name,
        "virtual" | "explicit" | "friend" | "mutable" | "consteval" | "constinit" | "typename" => {
            Role::Specifier
        }
        "noexcept" | "override" | "final" => Role::Qualifier,
        "decltype" => Role::Type,
        "class" => Role::Tag,
        "namespace" | "using" | "template" | "operator" | "public" | "protected" | "private"
        | "new" | "delete" | "try" | "catch" | "throw" | "requires" | "concept" | "co_await"
        | "co_return" | "co_yield" | "and" | "or" | "not" | "xor" | "export" | "this" => {
            Role::Keyword
        }
        _ => Role::Name,
    }
}

/// Whether it is written as macros are: `API`, `__THROW`.
pub fn is_shouted(word: &str) -> bool {
    word.len() > 1
        && word.bytes().any(|byte| byte.is_ascii_uppercase())
        && !word.bytes().any(|byte| byte.is_ascii_lowercase())
}

/// A well-known extension or macro that adds nothing to the shape of a declaration.
pub enum Decoration {
    Bare,
    /// Parentheses after it are its own.
    WithArguments,
}

pub fn decoration(word: &str) -> Option<Decoration> {
    let Some(rest) = word.strip_prefix('_') else {
        return matches!(word, "alignas" | "static_assert" | "asm")
            .then_some(Decoration::WithArguments);
    };
    match rest.trim_matches('_') {
        "Pragma" | "Alignas" | "Static_assert" => Some(Decoration::WithArguments),
        "Noreturn" | "Thread_local" | "Complex" | "Nullable" | "Nonnull" | "Null_unspecified" => {
            Some(Decoration::Bare)
        }
        _ if is_source_annotation(rest) => Some(Decoration::WithArguments),
        _ if !rest.starts_with('_') => None,
        word if word.starts_with("attribute_") => Some(Decoration::WithArguments),
        "attribute" | "declspec" | "pragma" | "asm" | "aligned" | "section" | "printf"
        | "scanf" | "printflike" | "nonnull" | "acquires" | "releases" | "must_hold"
        | "counted_by" => Some(Decoration::WithArguments),
        "extension"
        | "restrict"
        | "inline"
        | "forceinline"
        | "always_inline"
        | "volatile"
        | "thread"
        | "cdecl"
        | "stdcall"
        | "fastcall"
        | "packed"
        | "maybe_unused"
        | "always_unused"
        | "must_check"
        | "noreturn"
        | "read_mostly"
        | "ro_after_init"
        | "initdata"
        | "initconst"
        | "randomize_layout"
        | "cacheline_aligned"
        | "cacheline_aligned_in_smp"
        | "iomem"
        | "percpu"
        | "rcu"
        | "wur"
        | "owur"
        | "bitwise"
        | "dead2" => Some(Decoration::Bare),
        // CUDA's.
        "global" | "device" | "host" | "shared" | "constant" | "managed" | "noinline"
        | "grid_constant"
            if word.ends_with("__") =>
        {
            Some(Decoration::Bare)
        }
        "launch_bounds" | "align" if word.ends_with("__") => Some(Decoration::WithArguments),
        _ => None,
    }
}

/// Microsoft's `_In_`, `_Out_writes_(n)` and their kin, without the first underscore.
fn is_source_annotation(word: &str) -> bool {
    const STARTS: [&str; 9] =
        ["In_", "Out_", "Inout_", "Outptr_", "Ret_", "Success_", "Pre_", "Post_", "Check_return_"];
    word.ends_with('_') && STARTS.iter().any(|start| word.starts_with(start))
}
