//! Writes the inputs that each target starts from.

use std::fs;

use sprng::{SprngVersion, Stream, catalogue};

fn main() -> anyhow::Result<()> {
    let mut count = 0;
    let mut add = |target: &str, bytes: &[u8]| {
        count += 1;
        fs::create_dir_all(format!("corpus/{target}"))?;
        fs::write(format!("corpus/{target}/start-{count}"), bytes)
    };
    for entry in catalogue().iter().filter(|entry| entry.name() != "entropy") {
        let options = entry.options().to_string().replace(", ", ":").replace(":state=:", ":");
        add("name", format!("{}:{options}", entry.name()).as_bytes())?;
        let mut stream = Stream::open(entry.name(), 1, 0, 1)?;
        for _ in 0..2 {
            let bytes = stream.pack()?;
            add("native", &bytes[16..bytes.len() - 4])?;
            stream.leapfrog(1, 3)?;
            stream.seek_history(1)?;
        }
    }
    for name in ["lfg:param=1", "lcg", "lcg64", "cmrg", "mlfg", "pmlcg", "pmlcg:numbering=sprng5"] {
        let stream = Stream::open(name, 42, 3, 8)?.spawn(2)?.remove(1);
        for version in [SprngVersion::V1, SprngVersion::V2, SprngVersion::V5] {
            let bytes = stream.pack_for(version)?;
            add("classic", &bytes)?;
            add("file", &[&(bytes.len() as u32).to_le_bytes(), &bytes[..]].concat().repeat(2))?;
        }
        let path = sprng_fuzz::file_of(b"");
        sprng::save(&path, [&stream; 2], b"data")?;
        add("file", &fs::read(path)?)?;
    }
    for choice in 0..16 {
        for text in ["\u{FEFF}u, v\r\n0.5D+00,.25 # c\r\n0.5-100;1.0000\n", "01\n10", "0,5\t−0"] {
            add("input", &[&[choice], text.as_bytes()].concat())?;
        }
    }
    Ok(())
}
