//! The Fortran modules declare what the C headers do. Both are written in a regular style, which
//! this reads.

use std::collections::BTreeMap;

fn text(file: &str) -> String {
    std::fs::read_to_string(format!("{}/include/{file}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn without_comments(header: &str) -> String {
    let text = text(header);
    text.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, code)| code)).collect()
}

/// The result's type, then each argument's type and name, as Fortran would write them.
type Signature = Vec<String>;

fn fortran_type(c_type: &str) -> String {
    let stars = c_type.matches('*').count();
    let base = c_type.replace('*', " ");
    let base = base.split_whitespace().rfind(|&word| word != "const").unwrap();
    let scalar = match (base, stars) {
        ("void", 0) => return String::new(),
        // A classic handle is an `int *`.
        ("sprng_stream" | "sprng_table" | "int", 1) => return "type(c_ptr), value".into(),
        ("void", 1) if !c_type.contains("const") => return "type(c_ptr), value".into(),
        ("sprng_name", _) => "type(sprng_private_name)",
        ("sprng_function", _) => "type(c_funptr)",
        (_, 2..) => "type(c_ptr)",
        ("sprng_description", _) => "type(c_description)",
        ("char", _) => "character(kind=c_char)",
        ("void" | "uint8_t", _) => "integer(c_int8_t)",
        ("int" | "sprng_status", _) => "integer(c_int)",
        ("int32_t", _) => "integer(c_int32_t)",
        ("uint64_t" | "int64_t", _) => "integer(c_int64_t)",
        ("size_t", _) => "integer(c_size_t)",
        ("double", _) => "real(c_double)",
        ("float", _) => "real(c_float)",
        _ => return format!("no Fortran for {c_type}"),
    };
    format!("{scalar}{}", if stars == 0 { ", value" } else { "" })
}

fn split_name(declaration: &str) -> (&str, &str) {
    let declaration = declaration.trim();
    declaration.split_at(declaration.rfind([' ', '*']).unwrap() + 1)
}

fn c_functions(header: &str) -> BTreeMap<String, Signature> {
    let code = without_comments(header);
    let signature = |statement: &str| {
        let (head, arguments) = statement.strip_suffix(')')?.rsplit_once('(')?;
        let (result, name) = split_name(head.lines().last()?);
        let result = if result.contains('*') { "type(c_ptr)".into() } else { fortran_type(result) };
        let arguments = arguments.split(',').filter(|&argument| argument != "void").map(split_name);
        let arguments =
            arguments.map(|(c_type, name)| format!("{} :: {name}", fortran_type(c_type)));
        Some((name.into(), [result.replace(", value", "")].into_iter().chain(arguments).collect()))
    };
    code.split(';')
        .filter(|statement| !statement.contains("typedef"))
        .filter_map(signature)
        .collect()
}

fn fortran_functions(module: &str) -> BTreeMap<String, Signature> {
    let code = text(module).replace("&\n", "");
    let mut lines = code.lines().map(str::trim);
    let mut functions = BTreeMap::new();
    while let Some(line) = lines.next() {
        let Some((head, name)) = line.split_once("bind(c, name='") else { continue };
        let body: Vec<_> = lines.by_ref().take_while(|line| !line.starts_with("end ")).collect();
        let declaration = |argument: &str| {
            let declares = |names: &str| {
                names.split(", ").any(|name| name.trim_end_matches("(*)") == argument)
            };
            let (kind, _) = body
                .iter()
                .filter_map(|line| line.split_once(" :: "))
                .find(|(_, names)| declares(names))
                .unwrap();
            format!("{} :: {argument}", kind.split(", intent").next().unwrap())
        };
        let result = head.split_once(" function ").map_or("", |(result, _)| result);
        let arguments = head.trim().trim_end_matches(')').rsplit_once('(').unwrap().1;
        let arguments = arguments.split_terminator(',').map(str::trim).map(declaration);
        functions
            .insert(name.replace("')", ""), [result.into()].into_iter().chain(arguments).collect());
    }
    functions
}

fn check_functions(module: &str, header: &str, not_for_fortran: &[&str]) {
    let (mut fortran, mut c) = (fortran_functions(module), c_functions(header));
    fortran.retain(|name, _| name != "free" && !name.starts_with("sprng_name_"));
    for name in not_for_fortran {
        c.remove(*name).expect("a function of the header");
    }
    assert!(fortran.keys().eq(c.keys()), "{:?}\n{:?}", fortran.keys(), c.keys());
    for (name, signature) in c {
        assert_eq!(fortran[&name], signature, "{name}");
    }
}

fn check_constants(module: &str, header: &str, not_for_fortran: &[&str]) {
    let (code, module) = (without_comments(header), text(module));
    let defines = code.lines().filter_map(|line| line.strip_prefix("#define ")?.split_once(' '));
    let defines: BTreeMap<_, _> =
        defines.filter(|(name, _)| !not_for_fortran.contains(name)).collect();
    assert!(defines.len() > 3);
    let parameters = module.lines().filter(|line| line.contains("parameter"));
    let parameters: Vec<_> =
        parameters.flat_map(|line| line.split_once(":: ").unwrap().1.split(", ")).collect();
    for (name, value) in &defines {
        let expected = format!("{} = {}", name.to_lowercase(), defines.get(value).unwrap_or(value));
        assert!(parameters.contains(&expected.as_str()), "{expected}");
    }
}

fn check_structure(fortran_name: &str, header: &str, c_name: &str) {
    let within = |text: &str, start: &str, end: &str| {
        text.split_once(start).unwrap().1.split_once(end).unwrap().0.trim().to_owned()
    };
    let c = within(&without_comments(header), &format!("struct {c_name} {{"), "}");
    let c = c.split_terminator(';').map(split_name).map(|(c_type, name)| {
        let name = name.to_lowercase().replace('[', "(").replace(']', ")");
        let kind = if c_type.contains('*') { "type(c_ptr)".into() } else { fortran_type(c_type) };
        (kind.replace(", value", ""), name)
    });
    let start = format!("bind(c) :: {fortran_name}\n");
    let fortran = within(&text("sprng_streams.f90"), &start, "end type");
    let fortran = fortran.lines().filter_map(|line| line.trim().split_once(" :: "));
    let fortran = fortran.flat_map(|(kind, names)| {
        names
            .split(", ")
            .map(|name| (kind.to_owned(), name.split(" = ").next().unwrap().to_owned()))
    });
    assert_eq!(fortran.collect::<Vec<_>>(), c.collect::<Vec<_>>());
}

#[test]
fn sprng_streams_matches_its_header() {
    let not_for_fortran = [
        "sprng_next_u32",
        "sprng_simd_level",
        "sprng_generator",
        "sprng_generator_count",
        "sprng_branch",
        "sprng_particles_start",
        "sprng_particles_f64",
    ];
    check_functions("sprng_streams.f90", "sprng_stream.h", &not_for_fortran);
    let of_the_catalogue =
        ["RECOMMENDED", "SOUND", "LEGACY", "UNFIT"].map(|name| format!("SPRNG_FITNESS_{name}"));
    let of_the_catalogue: Vec<_> =
        of_the_catalogue.iter().map(String::as_str).chain(["SPRNG_TEXT_CAPACITY"]).collect();
    check_constants("sprng_streams.f90", "sprng_stream.h", &of_the_catalogue);
    check_structure("c_description", "sprng_stream.h", "sprng_description");
}

#[test]
fn sprng_classic_matches_its_headers() {
    check_functions(
        "sprng_classic.f90",
        "interface.h",
        &[
            "addID",
            "checkID",
            "deleteID",
            "cputime",
            "get_proc_info_mpi",
            "get_rn_int_simple_mpi",
            "get_rn_flt_simple_mpi",
            "get_rn_dbl_simple_mpi",
        ],
    );
    check_constants("sprng_classic.f90", "sprng_constants.h", &["CHECK"]);
}

#[test]
fn sprng_distributions_matches_its_header() {
    check_functions("sprng_distributions.f90", "sprng_distributions.h", &["sprng_table_free"]);
}

#[test]
fn the_modules_match_sprng_names_h() {
    let mut fortran = fortran_functions("sprng_streams.f90");
    fortran.extend(fortran_functions("sprng_distributions.f90"));
    fortran.retain(|name, _| name.starts_with("sprng_name_"));
    assert_eq!(fortran, c_functions("sprng_names.h"));
    check_constants("sprng_streams.f90", "sprng_names.h", &[]);
    check_structure("sprng_private_name", "sprng_names.h", "sprng_name");
}
