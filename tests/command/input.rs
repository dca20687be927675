//! Files of numbers, as people and programs save them.

use serde_json::Value;

use crate::{Run, sprng};

const TEST: &str = "test autocorrelation --input -";

/// A p-value that depends on every number, and on their order.
fn signature(options: &str, file: &[u8]) -> Value {
    let json = sprng(&format!("{TEST} {options}")).reading(file).json();
    Value::from([json["count"].clone(), json["tests"][0]["p_values"].clone()])
}

fn sample(count: usize) -> Vec<String> {
    let mut stream = sprng::Stream::open("philox4x32", 1, 0, 1).unwrap();
    (0..count).map(|_| format!("{:.8}", stream.next_f64())).collect()
}

#[test]
fn text_is_read_the_same_however_it_was_saved() {
    let numbers = sample(300);
    let plain = numbers.join("\n");
    let each =
        |line: fn(&String) -> String| numbers.iter().map(line).collect::<Vec<_>>().join("\n");
    let rows = |between| numbers.chunks(7).map(|row| row.join(between) + "\n").collect::<String>();
    let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("{mark}{plain}").replace('\n', "\r\n").encode_utf16().flat_map(order).collect()
    };
    let texts = [
        plain.replace('\n', "\r\n") + "\r\n\x1A",
        plain.replace('\n', "\r"),
        plain.replace('\n', "\n \t\n\n"),
        format!("\u{FEFF}{plain}"),
        format!("# from a run\n% 0.5\n// 0.5\n{}", plain.replace('\n', " ! 0.5\n")),
        format!("300 random numbers, seed 1\n\"u\"\n-----\n{plain}"),
        format!("[{}]", numbers.join(", ")),
        rows("  "),
        rows("\t"),
        rows(","),
        rows(";"),
        each(|number| format!("\"{number}\"")),
        each(|number| format!("  {number}D+00")),
        each(|number| {
            format!(
                "+{}q-1",
                &number[2..3]
                    .to_owned()
                    .chars()
                    .chain(['.'])
                    .chain(number[3..].chars())
                    .collect::<String>()
            )
        }),
        each(|number| format!("{}.-008", &number[2..]).replace(".-", ".0-")),
        each(|number| number[1..].into()),
    ];
    let files = texts.map(String::into_bytes).into_iter().chain([
        utf16("\u{FEFF}", u16::to_le_bytes),
        utf16("\u{FEFF}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        [b"\xC9chantillon\n", plain.as_bytes()].concat(),
    ]);
    let expected = signature("", plain.as_bytes());
    assert_eq!(expected[0], 300);
    for file in files {
        assert_eq!(signature("", &file), expected, "{:.80}", String::from_utf8_lossy(&file));
    }
    assert_eq!(signature("--decimal-comma", rows(";").replace('.', ",").as_bytes()), expected);
    assert_eq!(
        signature("--column 3", each(|number| format!("7,,{number},x")).as_bytes()),
        expected
    );
}

#[test]
fn a_line_of_any_length_is_read() {
    let numbers = sample(300_000);
    let expected = signature("", numbers.join("\n").as_bytes());
    let comment = format!("# {}\n", numbers.join(" "));
    for between in [" ", ","] {
        assert_eq!(signature("", (comment.clone() + &numbers.join(between)).as_bytes()), expected);
    }
}

#[test]
fn what_is_doubtful_is_refused_with_its_line() {
    let cases: [(_, &[u8], _); 20] = [
        ("", b"0.5\r\n\r\n1.5\r\n", "line 3: 1.5 is outside [0, 1)"),
        ("", b"0.5\n1\n", "line 2: 1 is outside"),
        ("", b"0.5\n-0.25\n", "line 2: -0.25 is outside"),
        ("", b"NaN\n0.5\n", "line 1: NaN is outside"),
        ("", b"0.5\n********\n", "line 2: \"********\" is not a number"),
        ("", b"0.5 abc\n0.5\n", "line 1: \"abc\" is not"),
        ("", b"0.5\ntotal\n", "line 2: \"total\" is not"),
        ("", b"0.5,0.5\n#N/A,0.5\n", "line 2: \"#N/A\" is not"),
        ("", b"0.5\n0.#QNAN\n", "line 2: \"0.#QNAN\" is not"),
        ("", b"0.5,0.5,\n,,\n0.5,,0.5\n", "line 3: a cell is empty"),
        ("", b"0.5%\n", "line 1: \"0.5%\" is not"),
        ("", b"0,1\n0,25\n", "line 1: 0,1 is ambiguous"),
        ("", b"0.5\n\0\x01\x02", "line 2: this is not text"),
        ("", b"\xFF\xFE\0\0", "UTF-32"),
        ("", b"", "needs at least 100 numbers, and stdin has 0"),
        ("--column 2", b"1,0.5\n2,\n", "line 2: column 2 is empty"),
        ("-f bits", b"0101\n0121\n", "line 2: '2' is neither 0 nor 1"),
        ("-f u32", b"1234567", "7 bytes are not a whole number of 4-byte words"),
        ("-f f64", &[0f64, 1.0].map(f64::to_le_bytes).concat(), "byte 8 is 1.0"),
        ("-n 200", &b"0.5\n".repeat(150), "200 numbers are needed, and stdin has 150"),
    ];
    for (options, file, cause) in cases {
        sprng(&format!("{TEST} {options}")).reading(file).refuses(cause);
    }
}

#[test]
fn a_number_that_printing_rounded_to_one_is_read() {
    assert_eq!(signature("", (sample(200).join("\n") + "\n1.000000").as_bytes())[0], 201);
}

#[test]
fn a_file_of_a_generators_output_tests_as_the_generator_does() {
    let p_values = |json: Value| {
        json["tests"]
            .as_array()
            .unwrap()
            .iter()
            .map(|test| test["p_values"].clone())
            .collect::<Vec<_>>()
    };
    let formats = [
        ("quick", "text", "600000", "--bits 32"),
        ("quick", "f64", "600000", ""),
        ("nist", "bits", "1e6", ""),
        ("nist", "bytes", "125000", ""),
        ("nist", "u32", "31250", ""),
        ("nist", "u64", "15625", ""),
        ("nist", "f64", "31250", ""),
    ];
    for (suite, format, items, options) in formats {
        let count = if suite == "nist" { "1e6" } else { items };
        let file = sprng(&format!("generate mt19937 -f {format} -n {items}")).bytes();
        let read = sprng(&format!("test {suite} -i - -f {format} {options}")).reading(&file).json();
        let direct = sprng(&format!("test {suite} mt19937 -n {count}")).json();
        assert_eq!(p_values(read), p_values(direct), "{suite}, {format}");
    }
}

#[test]
fn data_is_never_reused_for_a_repeat() {
    let direct = |seed| sprng(&format!("test classic philox4x32 --seed {seed} -n 1e4")).json();
    let has_repeats =
        |json: &Value| crate::list(&json["tests"]).iter().any(|test| test["repeats"][0].is_array());
    let seed = (1..).find(|&seed| has_repeats(&direct(seed))).unwrap();
    let read = |count| {
        let file = sprng(&format!("generate philox4x32 --seed {seed} -f f64 -n {count}")).bytes();
        sprng("test classic -i - -f f64 -n 1e4").reading(&file).json()
    };
    assert_eq!(read(30_000)["tests"], direct(seed)["tests"]);
    let short = read(19_999);
    assert!(!has_repeats(&short) && short["notes"][0].as_str().unwrap().contains("too few fresh"));
}

/// It reads more than it may keep.
#[test]
fn endless_input_is_tested_in_bounded_memory() {
    let script = r#""$0" generate lcg64 -f f64 |
        (ulimit -v 500000; "$0" test gap -i - -f f64 -n 1e8 --threads 2 --json)"#;
    let mut shell = std::process::Command::new("sh");
    shell.env("MALLOC_ARENA_MAX", "1").args(["-c", script, env!("CARGO_BIN_EXE_sprng")]);
    assert_eq!(shell.json()["count"], 100_000_000);
}
