//! The files of the checkout, and what they should hold.

use std::path::{Path, PathBuf};

pub fn path(file: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(file)
}

pub fn read(file: &str) -> String {
    std::fs::read_to_string(path(file)).unwrap_or_default()
}

pub struct Generated {
    pub file: String,
    /// If there is one, only the lines between "Made from the `source`" and "End of the `source`"
    /// are generated.
    source: Option<&'static str>,
    text: String,
}

impl Generated {
    pub fn whole(file: impl Into<String>, text: String) -> Self {
        Self { file: file.into(), source: None, text }
    }

    pub fn part(file: &str, source: &'static str, text: String) -> Self {
        Self { file: file.into(), source: Some(source), text }
    }

    fn contents(&self) -> String {
        let Some(source) = self.source else { return self.text.clone() };
        let old = read(&self.file);
        let find = |marker: &str| old.find(&format!("{marker} the {source}")).expect(&self.file);
        let start = find("Made from") + old[find("Made from")..].find('\n').unwrap() + 1;
        let end = old[..find("End of")].rfind('\n').unwrap() + 1;
        [&old[..start], &self.text, &old[end..]].concat()
    }

    pub fn is_stale(&self) -> bool {
        read(&self.file) != self.contents()
    }

    pub fn write(&self) {
        std::fs::write(path(&self.file), self.contents()).expect(&self.file);
    }
}
