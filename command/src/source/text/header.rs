//! The header of dieharder's files: lines such as `type: d`, `count: 1000` and `numbit: 32`.

#[derive(Clone, Copy, Default)]
pub struct Header {
    /// The base of the digits, if the type is one of integers.
    pub radix: Option<u32>,
    pub count: Option<u64>,
    /// The bits in an integer.
    pub width: Option<u32>,
}

impl Header {
    pub fn base(self) -> u32 {
        self.radix.unwrap_or(10)
    }

    /// Any other title changes nothing.
    pub fn read(&mut self, title: &str) {
        let Some((key, value)) = title.split_once(':') else { return };
        let plain = |text: &str| {
            text.trim_matches(|character: char| !character.is_alphanumeric()).to_ascii_lowercase()
        };
        match (plain(key).as_str(), plain(value).as_str()) {
            ("type", "d" | "i" | "u") => self.radix = Some(10),
            ("type", "x") => self.radix = Some(16),
            ("type", "o") => self.radix = Some(8),
            ("type", "b") => self.radix = Some(2),
            ("count", count) => self.count = count.parse().ok(),
            ("numbit", width) => self.width = width.parse().ok(),
            _ => {}
        }
    }
}
