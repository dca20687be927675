//! Fortran's declarations of what cbindgen has read.
//!
//! A C pointer does not say whether it is to one thing or many, or whether that is read. Here it is to
//! one thing, which is read and written unless it is `const`. A function states the exceptions in its
//! doc comment, and cbindgen leaves those lines out of the header:
//!
//! | Line | Lists the arguments that |
//! |---|---|
//! | `cbindgen:arrays=[a, b]` | point to many things |
//! | `cbindgen:intent-out=[a]` | are only written |
//! | `cbindgen:intent-in=[a]` | are only read, though they are not `const` |

use cbindgen::ir::{Field, Function, FunctionArgument, Type};

/// C's name for what is left after the pointers, their count, and whether it is constant.
fn unwrapped(c_type: &Type) -> (&str, usize, bool) {
    match c_type {
        Type::Ptr { ty, is_const, .. } => {
            let (name, depth, _) = unwrapped(ty);
            (name, depth + 1, *is_const)
        }
        Type::Path(path) => (path.export_name(), 0, false),
        Type::Primitive(primitive) => (primitive.to_repr_c(&Default::default()), 0, false),
        Type::Array(element, _) => unwrapped(element),
        Type::FuncPtr { .. } => ("sprng_function", 0, false),
    }
}

fn kind(c_name: &str) -> &'static str {
    match c_name {
        "char" => "character(kind=c_char)",
        "void" | "uint8_t" => "integer(c_int8_t)",
        "int" | "sprng_status" => "integer(c_int)",
        "uint32_t" | "int32_t" => "integer(c_int32_t)",
        "uint64_t" | "int64_t" => "integer(c_int64_t)",
        "uintptr_t" => "integer(c_size_t)",
        "double" => "real(c_double)",
        "float" => "real(c_float)",
        "sprng_function" => "type(c_funptr)",
        "sprng_name" => "type(sprng_private_name)",
        "sprng_description" => "type(c_description)",
        "sprng_particle" => "type(sprng_particle)",
        _ => panic!("{c_name} has no Fortran type"),
    }
}

fn value(c_type: &Type) -> &'static str {
    match unwrapped(c_type) {
        (name, 0, _) => kind(name),
        _ => "type(c_ptr)",
    }
}

fn declaration(function: &Function, argument: &FunctionArgument) -> String {
    let name = argument.name.as_deref().unwrap();
    let is_among = |list| {
        function
            .annotations
            .list(list)
            .is_some_and(|names| names.iter().any(|listed| listed == name))
    };
    let (base, depth, is_const) = unwrapped(&argument.ty);
    // A classic handle is an `int *`.
    let is_handle =
        matches!(base, "sprng_stream" | "sprng_table" | "int") || base == "void" && !is_const;
    let kind = match depth {
        0 => return format!("{}, value :: {name}", kind(base)),
        1 if is_handle => return format!("type(c_ptr), value :: {name}"),
        1 => kind(base),
        _ => "type(c_ptr)",
    };
    let intent = match (is_const || is_among("intent-in"), is_among("intent-out")) {
        (true, _) => "in",
        (_, true) => "out",
        _ => "inout",
    };
    format!("{kind}, intent({intent}) :: {name}{}", if is_among("arrays") { "(*)" } else { "" })
}

pub fn field(field: &Field) -> (&'static str, String) {
    let length = match &field.ty {
        Type::Array(_, length) => format!("({})", length.as_str()),
        _ => String::new(),
    };
    (value(&field.ty), format!("{}{length}", field.name).to_lowercase())
}

fn local_name(function: &Function) -> String {
    format!("c_{}", function.path.name().trim_start_matches("sprng_"))
}

fn interface(function: &Function) -> String {
    let c_name = function.path.name();
    let (result, word) = match unwrapped(&function.ret) {
        ("void", 0, _) => (String::new(), "subroutine"),
        _ => (format!("{} ", value(&function.ret)), "function"),
    };
    let purity = if c_name.starts_with("sprng_pure_") { "pure " } else { "" };
    let names: Vec<_> = function.args.iter().filter_map(|argument| argument.name.clone()).collect();
    let head = format!("{purity}{result}{word} {}({})", local_name(function), names.join(", "));
    let body: String = function
        .args
        .iter()
        .map(|argument| format!("         {}\n", declaration(function, argument)))
        .collect();
    format!("      {head} bind(c, name='{c_name}')\n         import\n{body}      end {word}\n")
}

/// An interface block for those of the functions that a module calls.
pub fn interfaces<'a>(module: &str, functions: impl Iterator<Item = &'a Function>) -> String {
    let words: Vec<_> = module.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let is_used = |function: &&Function| words.contains(&local_name(function).as_str());
    let mut block: String = functions.filter(is_used).map(interface).collect();
    if words.contains(&"c_free") {
        block += "      subroutine c_free(memory) bind(c, name='free')\n         import\n";
        block += "         type(c_ptr), value :: memory\n      end subroutine\n";
    }
    format!("   interface\n{block}   end interface")
}

/// Breaks a long statement after a comma or before `bind` or `call`, and never in a string.
pub fn folded(line: &str) -> String {
    const WIDTH: usize = 100;
    if line.len() <= WIDTH || line.trim_start().starts_with('!') {
        return format!("{line}\n");
    }
    let may_break = |&at: &usize| {
        let (front, back) = line.split_at(at);
        let is_joint = front.ends_with(',')
            || [" bind", " call", " return"].iter().any(|word| back.starts_with(word));
        is_joint
            && back.starts_with(' ')
            && front.matches('\'').count() % 2 == 0
            && !front.ends_with("bind(c,")
    };
    let (front, back) = line.split_at((0..WIDTH - 2).rfind(may_break).expect(line));
    let indent = &line[..line.len() - line.trim_start().len()];
    format!("{front} &\n{}", folded(&format!("{indent}  {back}")))
}
