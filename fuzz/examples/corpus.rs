//! Writes the inputs that each target starts from, under the directory that is named.

use std::fs;

use sprng::{Stream, catalogue};
use sprng_fuzz::VERSIONS;
use sprng_fuzz::forgery::{self, STREAM_MARK};

fn main() -> anyhow::Result<()> {
    let (corpus, mut count) = (std::env::args().nth(1).unwrap_or("corpus".into()), 0);
    let mut add = |target: &str, bytes: &[u8]| {
        count += 1;
        fs::create_dir_all(format!("{corpus}/{target}"))?;
        fs::write(format!("{corpus}/{target}/start-{count}"), bytes)
    };
    for entry in catalogue().iter().filter(|entry| entry.name() != "entropy") {
        let options = entry.options().to_string().replace(", ", ":").replace(":state=:", ":");
        add("name", format!("{}:{options}", entry.name()).as_bytes())?;
        let mut stream = Stream::open(entry.name(), 1, 0, 1)?;
        for _ in 0..2 {
            let bytes = stream.pack()?;
            let input = forgery::input_for(&bytes);
            assert!(forgery::stream(&input) == bytes);
            add("native", &input)?;
            add("native", &[&[1, 140], &input[2..]].concat())?;
            if input.len() < 200 {
                add(
                    "file",
                    &[b"F", &input[..], STREAM_MARK, &input, STREAM_MARK, b"data"].concat(),
                )?;
            }
            stream.leapfrog(1, 3)?;
            stream.seek_history(1)?;
        }
    }
    for name in ["lfg:param=1", "lcg", "lcg64", "cmrg", "mlfg", "pmlcg", "pmlcg:numbering=sprng5"] {
        let stream = Stream::open(name, 42, 3, 8)?.spawn(2)?.remove(1);
        for version in VERSIONS {
            let bytes = stream.pack_for(version)?;
            add("classic", &bytes)?;
            add("file", &[&(bytes.len() as u32).to_le_bytes(), &bytes[..]].concat().repeat(2))?;
        }
        let path = sprng_fuzz::file_of(b"");
        sprng::save(&path, [&stream; 2], b"data")?;
        let parts = [&stream.pack()?[..], STREAM_MARK].concat().repeat(2);
        let parts = [&parts[..], b"data"].concat();
        assert!(forgery::file(&parts) == fs::read(&path)?);
        add("file", &fs::read(path)?)?;
        add("file", &[b"F", &parts[..]].concat())?;
    }
    let wide = Stream::open("sobol:dim=21201:scramble=1", 1, 0, 1)?.pack()?;
    add(
        "file",
        &[&b"F"[..], &[&forgery::input_for(&wide), STREAM_MARK].concat().repeat(30)].concat(),
    )?;

    let doubles: Vec<_> = (1..13).flat_map(|n| (f64::from(n) / 13.0).to_le_bytes()).collect();
    let record = |marker: &[u8]| [marker, &doubles, marker].concat().repeat(2);
    let header = b"\x93NUMPY\x01\0\x37\0{'descr': '<f8', 'fortran_order': True, 'shape': (3,4)}";
    let integers: String =
        (0..80).map(|n| format!("{} {}\n", n * 53_687_091u32, -(n as i32))).collect();
    for choice in (0..32).chain(224..228).chain(240..244) {
        for file in [
            record(&96u32.to_le_bytes()),
            record(&96u64.to_le_bytes()),
            [&header[..], &doubles].concat(),
        ] {
            add("input", &[&[choice], &file[..]].concat())?;
        }
        for text in [
            "\u{FEFF}u, v\r\n0.5D+00,.25 # c\r\n0.5-100;1.0000\n",
            "01\n10",
            "0,5\t−0",
            "type: x\ncount: 2\nnumbit: 32\nabcdef01\n0x1F\n",
            "a 1\n0 0\n17.0 1.7e1\n",
            &integers,
        ] {
            add("input", &[&[choice], text.as_bytes()].concat())?;
        }
    }
    Ok(())
}
