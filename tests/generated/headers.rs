//! The committed prototypes are what cbindgen makes of the exports.

use std::path::Path;

use cbindgen::{Builder, Config, DocumentationStyle, ExportConfig, Language, Style};

fn check(header: &str, summary: &str, system_includes: &[&str], sources: &[&str]) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let guard = header.trim_start_matches("sprng_").replace('.', "_").to_uppercase();
    let config = Config {
        language: Language::C,
        header: Some(format!("/* {summary}\n * Made by cbindgen: `make regenerate`. */")),
        include_guard: Some(format!("SPRNG_{guard}")),
        no_includes: true,
        // Either of these two headers brings the other.
        includes: match header {
            "sprng_distributions.h" => vec!["sprng_stream.h".into()],
            "sprng_stream.h" => vec!["sprng_particle.h".into()],
            _ => Vec::new(),
        },
        export: ExportConfig {
            rename: [("Particle".into(), "sprng_particle".into())].into(),
            ..ExportConfig::default()
        },
        trailer: (header == "sprng_stream.h").then(|| "#include \"sprng_distributions.h\"".into()),
        sys_includes: system_includes.iter().map(ToString::to_string).collect(),
        cpp_compat: true,
        usize_is_size_t: true,
        style: Style::Both,
        documentation_style: DocumentationStyle::C,
        ..Config::default()
    };
    let builder = sources.iter().fold(Builder::new().with_config(config), |builder, source| {
        builder.with_src(root.join("src/ffi").join(source))
    });
    let mut bytes = Vec::new();
    builder.generate().unwrap().write(&mut bytes);
    // C89 has no line comments.
    let text: String = (String::from_utf8(bytes).unwrap().lines())
        .map(|line| match line.split_once("//") {
            Some((code, comment)) => format!("{} /*{comment} */\n", code.trim_end()),
            None => format!("{line}\n"),
        })
        .collect();
    keep_current(header, &text);
}

fn keep_current(header: &str, text: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("include").join(header);
    if std::env::var_os("SPRNG_REGENERATE").is_some() {
        std::fs::write(path, text).unwrap();
    } else {
        let committed = std::fs::read_to_string(path).unwrap();
        assert!(committed == text, "{header} is stale: run `make regenerate`");
    }
}

#[test]
fn interface_h_is_current() {
    let summary = "The functions behind the names of sprng.h.";
    check("interface.h", summary, &[], &["classic.rs", "simple.rs", "simple_mpi.rs", "checked.rs"]);
}

#[test]
fn sprng_stream_h_is_current() {
    let summary = "The stream interface of sprng-rs.";
    check(
        "sprng_stream.h",
        summary,
        &["stddef.h", "stdint.h"],
        &[
            "stream.rs",
            "stream_dividing.rs",
            "stream_saving.rs",
            "stream_catalogue.rs",
            "particles.rs",
        ],
    );
}

#[test]
fn sprng_shim_h_is_current() {
    let summary = "For the thin libraries and SPRNG 5's classes, and not for programs.";
    check("sprng_shim.h", summary, &[], &["linkage.rs", "shim.rs"]);
}

#[test]
fn sprng_distributions_h_is_current() {
    let summary = "Distributions on any stream.";
    check(
        "sprng_distributions.h",
        summary,
        &[],
        &["distributions.rs", "distribution_singles.rs", "distribution_tables.rs"],
    );
}

#[test]
fn sprng_particles_f90_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let template = "templates/sprng_particles.fypp";
    let mut fypp = std::process::Command::new("fypp");
    let made = fypp.current_dir(root).args(["-m", "itertools", "-l", "100", template]).output();
    let made = made.expect("fypp is missing; `make test` installs it");
    assert!(made.status.success(), "{}", String::from_utf8_lossy(&made.stderr));
    let text = String::from_utf8(made.stdout).unwrap();
    keep_current(
        "sprng_particles.f90",
        &format!("! `make regenerate` writes this file from {template}.\n{text}"),
    );
}

#[test]
fn sprng_names_h_is_current() {
    let summary = "For the Fortran modules, and not for programs.";
    check("sprng_names.h", summary, &["stdint.h"], &["names/mod.rs"]);
}
