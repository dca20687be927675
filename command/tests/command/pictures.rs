//! Plots, and the report.

use std::collections::BTreeSet;
use std::fs;
use std::io::Cursor;

use crate::{Run, sprng};

fn plot(arguments: &str, extension: &str, stdin: &[u8]) -> Vec<u8> {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("plot").with_extension(extension);
    sprng(&format!("plot {arguments} -o")).arg(&path).reading(stdin).ends_with(0);
    fs::read(path).unwrap()
}

/// The column of each blue pixel.
fn ink(png: Vec<u8>) -> Vec<usize> {
    let mut reader = png::Decoder::new(Cursor::new(png)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut pixels).unwrap().width as usize;
    let pixels = pixels.chunks(3).enumerate();
    pixels
        .filter(|(_, rgb)| rgb[2].saturating_sub(rgb[0]) > 100)
        .map(|(index, _)| index % width)
        .collect()
}

#[test]
fn every_kind_is_drawn_in_both_formats_and_depends_on_the_numbers() {
    for kind in ["bitmap", "pairs", "triples", "histogram", "autocorrelation"] {
        let [one, other] =
            [1, 2].map(|seed| ink(plot(&format!("{kind} ranlux --seed {seed}"), "png", b"")));
        assert!(one.len() > 5000 && one != other, "{kind}");
        let svg = String::from_utf8(plot(&format!("{kind} ranlux"), "svg", b"")).unwrap();
        assert!(svg.starts_with("<svg") && svg.matches("<rect").count() > 60, "{kind}");
    }
}

#[test]
fn randus_planes_are_seen_edge_on_even_in_a_file() {
    let stripes = |png| {
        let columns: BTreeSet<_> = ink(png).into_iter().collect();
        columns.iter().filter(|&&column| !columns.contains(&(column + 1))).count()
    };
    assert_eq!(stripes(plot("triples randu", "png", b"")), 15);
    assert_eq!(stripes(plot("triples -i -", "png", &sprng("generate randu -n 1e4").bytes())), 15);
}

#[test]
fn the_report_stands_alone_and_keeps_a_users_text_as_text() {
    let directory = tempfile::tempdir().unwrap();
    let [input, page, svg] = ["<img src=x onerror=\"go()\">&.txt", "page.html", "plot.svg"]
        .map(|name| directory.path().join(name));
    let numbers =
        [b"Title <script>go()</script>\n".to_vec(), sprng("generate randu -n 1e5").bytes()]
            .concat();
    fs::write(&input, &numbers).unwrap();
    sprng("test quick --input").arg(&input).arg("--report").arg(&page).ends_with(1);
    sprng("plot pairs --input").arg(&input).arg("-o").arg(&svg).ends_with(0);

    let html = fs::read_to_string(page).unwrap();
    assert!(html.contains("&lt;img src=x onerror=&quot;go()&quot;&gt;&amp;.txt"));
    assert!(html.contains("&lt;script&gt;") && !html.contains("<script") && !html.contains("://"));
    assert_eq!(
        [html.matches("<img").count(), html.matches("src=\"data:image/png").count()],
        [5, 5]
    );
    assert!(html.contains("<tr class=reject><td>cube</td>"));
    assert!(!fs::read_to_string(svg).unwrap().contains("<img"));

    sprng("test mean --input").arg(&input).arg("--report").arg(&input).refuses("is the input");
    assert_eq!(fs::read(input).unwrap(), numbers);
}
