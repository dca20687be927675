//! Integers as text, and files that are not what `--format` says.

use serde_json::Value;

use crate::input::{TEST, signature, utf16};
use crate::{Run, list, sprng};

/// More than the command looks at before it settles on a width.
const COUNT: usize = 20_000;

fn generated(arguments: &str) -> Vec<u64> {
    let text = sprng(&format!("generate {arguments} -n {COUNT}")).text();
    text.lines().map(|line| line.parse().unwrap()).collect()
}

fn lines<T>(items: impl IntoIterator<Item = T>, line: impl Fn(T) -> String) -> String {
    items.into_iter().map(|item| line(item) + "\n").collect()
}

fn plain(integers: &[u64]) -> String {
    lines(integers, u64::to_string)
}

/// As `dieharder -o` writes it.
fn header(kind: char, count: usize, bits: u32) -> String {
    let rule = format!("#{}\n", "=".repeat(66));
    format!(
        "{rule}# generator mt19937  seed = 1\n{rule}type: {kind}\ncount: {count}\nnumbit: {bits}\n"
    )
}

/// The result of the same numbers as binary words, each at the top of 64 bits.
fn expected(integers: &[u64], width: u32) -> Value {
    let words: Vec<_> = integers.iter().flat_map(|n| (n << (64 - width)).to_le_bytes()).collect();
    signature("-f u64", &words)
}

fn notes(options: &str, file: &str) -> String {
    sprng(&format!("{TEST} {options}")).reading(file.as_bytes()).json()["notes"].to_string()
}

#[test]
fn our_own_integers_and_words_are_read_at_their_width() {
    let cases = [
        ("philox4x32", "integers", 31),
        ("mt19937", "words", 32),
        ("ranlux24", "words", 24),
        ("minstd", "words", 31),
        ("mixmax17", "words", 61),
        ("philox4x64", "words", 64),
    ];
    for (generator, format, width) in cases {
        let integers = generated(&format!("{generator} -f {format}"));
        let (file, expected) = (plain(&integers), expected(&integers, width));
        for options in ["", "-f text", &format!("-f {format}"), &format!("--bits {width}")] {
            assert_eq!(signature(options, file.as_bytes()), expected, "{generator} {options}");
        }
        assert!(notes("", &file).contains(&format!("integers of {width} bits")), "{generator}");
    }
}

#[test]
fn integers_are_read_the_same_however_they_were_saved() {
    let mut words = generated("mt19937 -f words");
    // A first 0 could be a fraction, and these hexadecimal digits could be a title.
    (words[0], words[1]) = (0, 0xDEAD_BEEF);
    let each = |line: fn(&u64) -> String| lines(&words, line);
    let files = [
        ("", header('d', COUNT, 32) + &each(|word| format!("{word:10}"))),
        ("", (header('u', COUNT, 32) + &plain(&words)).replace('\n', "\r\n")),
        ("", header('x', COUNT, 32) + &each(|word| format!("{word:x}"))),
        ("", header('o', COUNT, 32) + &each(|word| format!("{word:o}"))),
        ("", header('b', COUNT, 32) + &each(|word| format!("{word:032b}"))),
        ("", each(|word| format!("{word:#010X}"))),
        ("", each(|word| format!("{word:010}"))),
        ("", each(|&word| (word as i32).to_string())),
        ("", each(|word| format!("{word}.0"))),
        ("", each(|&word| format!("{:.18e}", word as f64))),
        ("", lines(words.chunks(5), |row| plain(row).replace('\n', " "))),
        ("", format!("{words:?}")),
        ("", format!("{COUNT} words, seed 1\n{}", plain(&words))),
        ("--column 2", format!("name,value\n{}", each(|word| format!("draw,{word}")))),
        ("-f words", lines(words.chunks(5), |row| plain(row).replace('\n', ","))),
        ("--column 2", lines(words.iter().zip(0..), |(word, index)| format!("{index},{word}"))),
    ];
    let expected = expected(&words, 32);
    for (options, file) in files {
        assert_eq!(signature(options, file.as_bytes()), expected, "{file:.300}");
    }
    let from_a_word = header('x', COUNT - 1, 32) + &lines(&words[1..], |word| format!("{word:x}"));
    assert_eq!(signature("", from_a_word.as_bytes())[0], COUNT - 1);
}

#[test]
fn every_bit_of_an_integer_reaches_the_tests_of_bits() {
    let p_values = |test: &str, options: &str, file: &[u8]| -> Vec<Value> {
        let results = sprng(&format!("test {test} -i - {options}")).reading(file).json();
        list(&results["tests"]).iter().map(|test| test["p_values"].clone()).collect()
    };
    let words = generated("philox4x64 -f words");
    for width in [1, 8, 15, 31, 64] {
        let integers: Vec<_> = words.iter().map(|word| word >> (64 - width)).collect();
        let (file, bits) = (plain(&integers), lines(&integers, |n| format!("{n:0width$b}")));
        // Narrow integers are joined into numbers, as bits are.
        for test in ["nist-runs", "mean"].into_iter().take(if width < 16 { 2 } else { 1 }) {
            let expected = p_values(test, "-f bits", bits.as_bytes());
            for options in ["", &format!("--bits {width}")] {
                assert_eq!(p_values(test, options, file.as_bytes()), expected, "{test}, {width}");
            }
        }
    }
    let [text, raw] = ["words -n 3e6", "raw -n 24e6"]
        .map(|format| sprng(&format!("generate lcg64 -f {format}")).bytes());
    assert_eq!(p_values("deep -n 2.6e6", "", &text), p_values("deep -n 2.6e6", "-f u64", &raw));
}

#[test]
fn a_width_in_doubt_is_asked_for() {
    let words = generated("mt19937 -f words");
    let changed = |change: fn(&u64) -> u64| plain(&words.iter().map(change).collect::<Vec<_>>());
    let narrow = changed(|word| word >> 8);
    let cases = [
        ("", changed(|word| word % 1_000_000), "width in doubt; give it with --bits"),
        ("-f integers", changed(|word| word % 6 + 1), "run from 1 to 6"),
        ("", plain(&words[..10]), "width in doubt"),
        ("", header('d', COUNT, 32) + &narrow, "says 32 bits, but its first 16384 integers use 24"),
        ("", header('d', COUNT, 31) + &plain(&words), "says 31 bits"),
        ("", header('d', COUNT, 99) + &plain(&words), "says 99 bits"),
        ("--bits 31", plain(&words), "line 2: 4282876139 is outside 0 to 2147483647"),
        ("", narrow.clone() + "16777216\n", "line 20001: 16777216 is outside 0 to 16777215"),
        ("", narrow.clone() + "-1\n", "line 20001: -1 is outside"),
    ];
    for (options, file, cause) in cases {
        sprng(&format!("{TEST} {options}")).reading(file.as_bytes()).refuses(cause);
    }
    let file = header('d', COUNT + 1, 32) + &narrow;
    assert_eq!(signature("--bits 24", file.as_bytes()), signature("", narrow.as_bytes()));
    assert!(notes("--bits 24", &file).contains("counts 20001 integers, and there are 20000"));
    let results = sprng("test mean -i - --bits 32").reading(narrow.as_bytes()).json();
    assert!(results["verdict"] == "reject" && results["notes"].to_string().contains("--bits 24"));
}

#[test]
fn what_is_not_a_random_integer_is_refused() {
    let words = generated("mt19937 -f words");
    let grouped =
        |n: &u64| format!("{} {:03} {:03}", n / 1_000_000 % 1000, n / 1000 % 1000, n % 1000);
    let cases = [
        (lines(words.iter().zip(1..), |(word, line)| format!("{line} {word}")), "the --column"),
        (lines(&words, grouped), "grouped in thousands"),
        (lines(&words, |word| format!("{word:032b}")), "give --format bits"),
        (lines(&words, |word| format!("{:08b}", word >> 24)), "give --format bits"),
        (plain(&words) + "1.79E+09\n", "line 20001: \"1.79E+09\" is not an exact integer"),
        (plain(&words) + "1.844674407370955162e19\n", "is not an exact integer"),
        (plain(&words) + "18446744073709551616\n", "more than 64 bits"),
        ("300\n0.5\n".into(), "if line 1 is not one of the numbers"),
        ("n/a,77\n4282876139,55\n".into(), "line 1: \"n/a\" is not an exact integer"),
        ("4282876139,,55\n".into(), "line 1: a cell is empty"),
        ("1 0.5\n".into(), "line 1: 1 is outside [0, 1)"),
    ];
    for (file, cause) in cases {
        sprng(TEST).reading(file.as_bytes()).refuses(cause);
    }
    let quoted = lines(&words, |word| format!("7,\"{}\"", grouped(word).replace(' ', ",")));
    sprng(&format!("{TEST} --column 2")).reading(quoted.as_bytes()).refuses("grouped in thousands");
}

#[test]
fn text_that_is_given_as_binary_is_refused_with_the_option_that_fits() {
    let text = |format| sprng(&format!("generate lcg64 -f {format} -n 4000")).text();
    let fractions = text("text");
    let files = [
        (fractions.clone().into_bytes(), "text"),
        (format!("\u{FEFF}Échantillon 乱数\n{fractions}\x1A").into_bytes(), "text"),
        (utf16(&format!("\u{FEFF}{fractions}"), u16::to_le_bytes), "text"),
        (fractions.replace('\n', &"\u{A0}".repeat(9)).into_bytes(), "text"),
        ([b"\xC9chantillon\n", fractions.as_bytes()].concat(), "text"),
        (utf16(&fractions, u16::to_be_bytes), "text"),
        (fractions.replace('.', ",").into_bytes(), "text --decimal-comma"),
        (text("words").into_bytes(), "integers"),
        ((header('d', 4000, 31) + &text("integers")).into_bytes(), "integers"),
        (text("bits").into_bytes(), "bits"),
    ];
    for (file, fitting) in files {
        for format in ["bytes", "u32", "u64", "f32", "f64", "u32 --big-endian"] {
            let cause = format!("looks like text, not binary numbers; give --format {fitting}");
            sprng(&format!("{TEST} -f {format}")).reading(&file).refuses(&cause);
        }
        assert!(signature(&format!("-f {fitting}"), &file)[0].as_u64() >= Some(125));
    }
    for command in ["test nist", "test deep", "plot pairs"] {
        sprng(&format!("{command} -i - -f u32")).reading(fractions.as_bytes()).refuses("like text");
    }
}

#[test]
fn reals_that_are_given_as_words_are_refused_but_a_stuck_generator_is_rejected() {
    let doubles = sprng("generate lcg64 -f f64 -n 1000").bytes();
    let in_a_record = [&8000u32.to_le_bytes()[..], &doubles, &8000u32.to_le_bytes()].concat();
    for format in ["bytes", "u32", "u64"] {
        for file in [&doubles, &in_a_record] {
            sprng(&format!("{TEST} -f {format}")).reading(file).refuses("give --format f64");
        }
        for word in [*b"1234", 0.5f32.to_le_bytes()] {
            sprng(&format!("test mean -i - -f {format}")).reading(&word.repeat(500)).ends_with(1);
        }
    }
}
