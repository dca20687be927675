//! The C headers, which cbindgen makes of the exports.

use std::sync::LazyLock;

use cbindgen::{Bindings, Builder, Config, DocumentationStyle, ExportConfig, Language, Style};

use crate::files::{Generated, path};
use crate::rows;

#[derive(Default)]
pub struct Header {
    pub name: &'static str,
    summary: &'static str,
    includes: &'static [&'static str],
    /// Under `src/ffi`.
    sources: &'static [&'static str],
    /// Rust prototypes of the exports that a macro defines, which cbindgen cannot see.
    from_rows: String,
}

pub static HEADERS: LazyLock<[Header; 5]> = LazyLock::new(|| {
    [
        Header {
            name: "interface.h",
            summary: "The functions behind the names of sprng.h.",
            sources: &[
                "classic/default",
                "classic/simple",
                "classic/simple_mpi",
                "classic/checked",
            ],
            ..Header::default()
        },
        Header {
            name: "sprng_stream.h",
            summary: "The stream interface of sprng-rs.",
            includes: &["stddef.h", "stdint.h", "sprng_particle.h"],
            sources: &["shared/status", "stream/mod"],
            ..Header::default()
        },
        Header {
            name: "sprng_shim.h",
            summary: "For the thin libraries and SPRNG 5's classes, and not for programs.",
            sources: &["classic/linkage", "classic/as_built", "classic/shim", "shared/mpi/mod"],
            ..Header::default()
        },
        Header {
            name: "sprng_distributions.h",
            summary: "Distributions on any stream or particle.",
            includes: &["sprng_stream.h"],
            sources: &["distributions/custom", "distributions/tables", "distributions/banks"],
            from_rows: rows::all().iter().map(rows::Row::prototypes).collect(),
        },
        Header {
            name: "sprng_names.h",
            summary: "For the Fortran modules, and not for programs.",
            includes: &["stdint.h", "sprng_stream.h"],
            sources: &["names/mod", "distributions/pure"],
            from_rows: rows::all().iter().map(rows::Row::fortran_prototypes).collect(),
        },
    ]
});

impl Header {
    pub fn parse(&self) -> Bindings {
        let guard = self.name.trim_start_matches("sprng_").replace('.', "_").to_uppercase();
        let (includes, sys_includes) = self
            .includes
            .iter()
            .map(ToString::to_string)
            .partition(|name| name.starts_with("sprng"));
        let config = Config {
            language: Language::C,
            header: Some(format!("/* {}\n * `make regenerate` writes this file. */", self.summary)),
            include_guard: Some(format!("SPRNG_{guard}")),
            no_includes: true,
            includes,
            sys_includes,
            export: ExportConfig {
                rename: [("Particle".into(), "sprng_particle".into())].into(),
                ..ExportConfig::default()
            },
            // Either of these two headers brings the other.
            trailer: (self.name == "sprng_stream.h")
                .then(|| "#include \"sprng_distributions.h\"".into()),
            cpp_compat: true,
            usize_is_size_t: true,
            style: Style::Both,
            documentation_style: DocumentationStyle::C,
            ..Config::default()
        };
        let from_rows = tempfile::Builder::new().prefix("rows").suffix(".rs").tempfile().unwrap();
        std::fs::write(&from_rows, &self.from_rows).unwrap();
        let builder = Builder::new().with_config(config).with_src(&from_rows);
        let sources = self.sources.iter().map(|source| path(&format!("src/ffi/{source}.rs")));
        sources.fold(builder, Builder::with_src).generate().unwrap()
    }
}

pub fn headers() -> Vec<Generated> {
    let generate = |header: &Header| {
        let mut bytes = Vec::new();
        header.parse().write(&mut bytes);
        // C89 has no line comments.
        let text: String = (String::from_utf8(bytes).unwrap().lines())
            .map(|line| match line.split_once("//") {
                Some((code, comment)) => format!("{} /*{comment} */\n", code.trim_end()),
                None => format!("{line}\n"),
            })
            .collect();
        Generated::whole(format!("include/{}", header.name), text)
    };
    HEADERS.iter().map(generate).collect()
}
