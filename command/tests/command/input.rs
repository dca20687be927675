//! Files of numbers, as people and programs save them.

use serde_json::Value;

use crate::{Run, sprng};

pub const TEST: &str = "test autocorrelation --input -";

/// A p-value that depends on every number, and on their order.
pub fn signature(options: &str, file: &[u8]) -> Value {
    let json = sprng(&format!("{TEST} {options}")).reading(file).json();
    Value::from([json["count"].clone(), json["tests"][0]["p_values"].clone()])
}

/// As Windows saves it.
pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.replace('\n', "\r\n").encode_utf16().flat_map(order).collect()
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
    let utf16 = |mark: &str, order| utf16(&format!("{mark}{plain}"), order);
    let texts = [
        plain.replace('\n', "\r\n") + "\r\n\x1A",
        plain.replace('\n', "\r"),
        plain.replace('\n', "\n \t\n\n"),
        format!("\u{FEFF}{plain}"),
        format!("# from a run\n% 0.5\n// 0.5\n{}", plain.replace('\n', " ! 0.5\n")),
        format!("300 random numbers, seed 1\n\"u\"\n-----\n{plain}"),
        format!("Type: B\nCount: 7\n{plain}"),
        format!("type: f\ncount: 300\nnumbit: 32\n{plain}"),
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

/// Fractions that a float holds exactly.
fn floats(count: usize) -> Vec<f64> {
    let mut stream = sprng::Stream::open("philox4x32", 1, 0, 1).unwrap();
    (0..count).map(|_| stream.next_f32().into()).collect()
}

fn as_text(numbers: &[f64]) -> Vec<u8> {
    numbers.iter().flat_map(|number| format!("{number}\n").into_bytes()).collect()
}

fn word(value: u64, size: usize, is_big_endian: bool) -> Vec<u8> {
    if is_big_endian {
        value.to_be_bytes()[8 - size..].into()
    } else {
        value.to_le_bytes()[..size].into()
    }
}

fn reals(numbers: &[f64], size: usize, is_big_endian: bool) -> Vec<u8> {
    let bits = |u: f64| if size == 4 { (u as f32).to_bits().into() } else { u.to_bits() };
    numbers.iter().flat_map(|&u| word(bits(u), size, is_big_endian)).collect()
}

/// One record with markers of this size, in subrecords of at most `most` bytes.
fn record(contents: &[u8], size: usize, is_big_endian: bool, most: usize) -> Vec<u8> {
    let last = contents.len().div_ceil(most) - 1;
    let subrecord = |(index, part): (usize, &[u8])| {
        let marker = |is_negative: bool| {
            word((part.len() as i64 * if is_negative { -1 } else { 1 }) as u64, size, is_big_endian)
        };
        [marker(index < last), part.into(), marker(index > 0)].concat()
    };
    contents.chunks(most).enumerate().flat_map(subrecord).collect()
}

fn plain_record(contents: &[u8]) -> Vec<u8> {
    record(contents, 4, false, usize::MAX)
}

fn npy(version: u8, dtype: &str, order: &str, shape: &str, items: &[u8]) -> Vec<u8> {
    let header = format!("{{'descr': {dtype}, 'fortran_order': {order}, 'shape': {shape}, }}  \n");
    let length = word(header.len() as u64, if version == 1 { 2 } else { 4 }, false);
    [b"\x93NUMPY", &[version, 0][..], &length, header.as_bytes(), items].concat()
}

#[test]
fn binary_files_give_what_their_numbers_give_as_text() {
    // One record of these is longer than the command looks ahead.
    let numbers = floats(18_000);
    let expected = signature("", &as_text(&numbers));
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("numbers");
    let from_file = |options: &str, file: &[u8]| {
        std::fs::write(&path, file).unwrap();
        let json = sprng(&format!("test autocorrelation {options} -i")).arg(&path).json();
        Value::from([json["count"].clone(), json["tests"][0]["p_values"].clone()])
    };
    for (size, is_big_endian) in [(4, false), (4, true), (8, false), (8, true)] {
        let (bytes, format) = (reals(&numbers, size, is_big_endian), format!("-f f{}", 8 * size));
        let order = if is_big_endian { "--big-endian" } else { "" };
        assert_eq!(signature(&format!("{format} {order}"), &bytes), expected);
        for marker in [4, 8] {
            let of = |contents: &[u8], most| record(contents, marker, is_big_endian, most);
            let cut = |count| bytes.chunks(count * size).flat_map(|part| of(part, !0)).collect();
            let counted = [of(&word(18_000, 4, is_big_endian), !0), of(&bytes, !0)].concat();
            let with_empty = [vec![0; 2 * marker], cut(10_000), vec![0; 2 * marker]].concat();
            for (case, file) in
                [of(&bytes, !0), cut(1), cut(7), of(&bytes, 1001), counted, with_empty]
                    .iter()
                    .enumerate()
            {
                let case = format!("{format} {order}, markers of {marker}, case {case}");
                assert_eq!(from_file("", file), expected, "{case}");
                assert_eq!(from_file(&format, file), expected, "{case}");
                // In a pipe, half of a long marker could be a first float of 0.
                let help = if (size, marker) == (4, 8) { "--records 8" } else { "" };
                assert_eq!(signature(help, file), expected, "{case}");
            }
        }

        let dtype = format!("'{}f{size}'", if is_big_endian { '>' } else { '<' });
        let place = |i: usize| i % 20 * 900 + i / 20 % 30 * 30 + i / 600;
        let by_columns: Vec<_> = (0..18_000).map(|i| numbers[place(i)]).collect();
        let arrays = [
            npy(1, &dtype, "False", "(18000,)", &bytes),
            npy(2, &dtype, "False", "(9000L, 2L)", &bytes),
            npy(3, &dtype, "True", "(20, 30, 1, 30)", &reals(&by_columns, size, is_big_endian)),
        ];
        for (options, array) in ["", &format, "-f npy"].iter().zip(arrays) {
            assert_eq!(signature(options, &array), expected, "{dtype} {options}");
        }
    }
}

#[test]
fn words_are_read_the_same_in_records_and_arrays() {
    for (format, size) in [("bytes", 1), ("u32", 4), ("u64", 8)] {
        let (bare, options) =
            (sprng(&format!("generate lcg64 -f {format} -n 1000")).bytes(), format!("-f {format}"));
        let swapped: Vec<_> =
            bare.chunks(size).flat_map(|word| word.iter().rev()).copied().collect();
        let expected = signature(&options, &bare);
        assert_eq!(signature(&options, &plain_record(&bare)), expected);
        assert_eq!(signature(&format!("{options} --big-endian"), &swapped), expected);
        assert_eq!(
            signature("", &npy(1, &format!("'>u{size}'"), "False", "(1000,)", &swapped)),
            expected
        );
    }
    assert_eq!(signature("-f u32 --records none", &plain_record(&[7; 800]))[0], 202);
    assert_eq!(signature("-f u32", &4u32.to_le_bytes().repeat(300))[0], 300);
}

#[test]
fn a_double_that_rounded_to_a_float_of_one_is_read() {
    let numbers = [floats(200), vec![1.0]].concat();
    let text = [as_text(&numbers[..200]), b"1.000000".into()].concat();
    assert_eq!(signature("-f f32", &reals(&numbers, 4, false)), signature("", &text));
}

#[test]
fn a_doubtful_binary_file_is_refused_with_its_remedy() {
    let [single, double] = [4, 8].map(|size| reals(&floats(300), size, false));
    let (count, whole) = (300u32.to_le_bytes(), plain_record(&double));
    let array = |dtype, shape| npy(1, dtype, "False", shape, &double);
    let cases = [
        ("", double.clone(), "give --format f64"),
        ("-f f64", single.clone(), "give --format f32"),
        ("-f f32", double.clone(), "give --format f64"),
        ("-f f64", reals(&floats(300), 8, true), "give --format f64 --big-endian"),
        ("-f f32", [&single[..], &1.5f32.to_le_bytes()].concat(), "float at byte 1200 is 1.5"),
        ("-f f32", [&single[..], &f32::NAN.to_le_bytes()].concat(), "is NaN"),
        ("-f f64", plain_record(&single), "give --format f32"),
        ("", plain_record(&[0xFF; 800]), "give the --format"),
        ("", whole[..2000].into(), "record 1 is cut short"),
        ("", [&whole.repeat(5)[..], &whole[..2404], &count].concat(), "record 6 starts with"),
        ("-f f64", plain_record(&[&count[..], &double].concat()), "not a whole number of 8-byte"),
        ("-f f32", plain_record(&[&count[..], &single].concat()), "the integer 300"),
        ("", record(&single.repeat(60), 8, false, !0), "--records 8"),
        ("--column 1", whole.clone(), "is binary"),
        ("-f f32", array("'<f8'", "(300,)"), "leave out --format"),
        ("-f npy", double.clone(), "does not start as a .npy"),
        ("", array("'<f8'", "(301,)"), "2400 of 2408 bytes"),
        ("", array("'<f8'", "(299,)"), "more follows"),
        ("", array("'<f8'", "(4294967296, 4294967296)"), "header is damaged"),
        ("", array("'<i8'", "(300,)"), "is signed"),
        ("", array("'<c16'", "(150,)"), "save float32, float64"),
        ("", array("[('u', '<f8')]", "(300,)"), "has fields"),
        ("", npy(4, "'<f8'", "False", "(300,)", &double), "version 4"),
        ("", b"PK\x03\x04\x14\0\0\0".into(), "unzip -p"),
    ];
    for (options, file, cause) in cases {
        sprng(&format!("{TEST} {options}")).reading(&file).refuses(cause);
    }
}
