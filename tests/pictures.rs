//! Pictures as their readers take them. The geometry is tested beside the layout.

mod common;

use std::path::Path;

use basepoints::{Budget, Cluster, Condense, Diagram, PictureFormat, PictureLabel, PictureOptions};
use common::host::run_host;
use common::{EXAMPLE, resolve};

const AWKWARD: &str = r#"a_1 & 5% <b> "c" \d {e} $f$ #g ~^ α ≤ 漢"#;

fn draw(cluster: &Cluster, diagram: Diagram, format: PictureFormat, text: Option<&str>) -> String {
    let mut options = PictureOptions::default();
    (options.diagram, options.format) = (diagram, format);
    options.title = text.map(Into::into);
    options.custom_labels = text.map(|text| vec![text.into(); cluster.len()]);
    cluster.picture(&options, &Budget::default()).unwrap()
}

/// With `BLESS=1` it redraws them instead.
#[test]
fn the_manuals_pictures_are_current() {
    let examples = [("example", EXAMPLE), ("cusp", "y^2 - x^3")].into_iter();
    for ((name, ideal), &diagram) in
        examples.flat_map(|one| std::iter::repeat(one).zip(Diagram::ALL))
    {
        let path = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("docs/images/{name}-{}.svg", diagram.name()));
        let mut options = PictureOptions::default();
        options.diagram = diagram;
        if (name, diagram) == ("cusp", Diagram::Enriques) {
            options.label = PictureLabel::Multiplicity;
        }
        let picture = resolve(ideal)
            .picture(&options, &Budget::default())
            .unwrap();
        if std::env::var_os("BLESS").is_some() {
            std::fs::write(&path, &picture).unwrap();
        }
        assert_eq!(std::fs::read_to_string(path).unwrap(), picture);
    }
}

fn as_text(ideal: &str, condense: Condense) -> String {
    let mut options = PictureOptions::default();
    (options.format, options.condense) = (PictureFormat::Text, condense);
    resolve(ideal)
        .picture(&options, &Budget::default())
        .unwrap()
}

#[test]
fn the_dead_ends_of_a_branch_hang_from_one_spine() {
    let three_pairs = "((y^2 - x^3)^2 - x^5*y)^2 - x^10*(y^2 - x^3)";
    let picture = as_text(three_pairs, Condense::Auto);
    assert_eq!(picture.lines().next(), Some("8 ── 24 ── 52 ── 106 ──> (1)"));
}

#[test]
fn a_large_picture_is_condensed_unless_that_is_declined() {
    let ideal = "y^3 - 2*x^3, x^100";
    let condensed = "3 ── 4 ×3 ── 5 ── ┄(94 points)┄ ── [100]\n";
    assert_eq!(as_text(ideal, Condense::Auto), condensed);
    assert_eq!(
        as_text(ideal, Condense::Chains)
            .matches("(94 points)")
            .count(),
        3
    );
    assert_eq!(
        as_text(ideal, Condense::Conjugates).matches("57").count(),
        1
    );
    assert_eq!(as_text(ideal, Condense::None).matches("57").count(), 3);
    assert_eq!(as_text("y^2 - 2*x^2", Condense::All), "2 ──> (1) ×2\n");
    assert!(as_text("y, x^300000", Condense::Auto).contains("(299997 points)"));
}

#[test]
fn tex_compiles_small_large_and_awkward_pictures() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    let cases = [
        (EXAMPLE, None),
        ("1", None),
        ("x^2", None),
        ("y^2 - x^3 - x^4, x^150", None),
        ("x*y, x^3", Some(AWKWARD)),
    ];
    let pictures = cases.iter().flat_map(|&(ideal, text)| {
        Diagram::ALL
            .iter()
            .map(move |&diagram| draw(&resolve(ideal), diagram, PictureFormat::Tikz, text))
    });
    let source = format!("{folder}/pictures.tex");
    let body = pictures.collect::<String>();
    std::fs::write(
        &source,
        format!(
            "\\documentclass[tikz]{{standalone}}\\begin{{document}}\n{body}\\end{{document}}\n"
        ),
    )
    .unwrap();
    if let Some(log) = run_host(
        "pdflatex",
        &[
            "-interaction=nonstopmode",
            "-output-directory",
            folder,
            &source,
        ],
        "",
    ) {
        assert!(log.replace('\n', "").contains("(10 pages"), "{log}");
    }
}

#[test]
fn a_users_text_comes_through_each_format_unchanged() {
    let picture = |format| {
        draw(
            &resolve("y^2, x^3"),
            Diagram::DualGraph,
            format,
            Some(AWKWARD),
        )
    };
    assert_eq!(picture(PictureFormat::Text).matches(AWKWARD).count(), 4);
    let texts = "import sys, xml.etree.ElementTree as xml\n\
        for node in xml.parse(sys.stdin.buffer).iterfind('.//{*}text'): sys.stdout.buffer.write((node.text + '\\n').encode())";
    let by_graphviz = run_host("dot", &["-Tsvg"], &picture(PictureFormat::Dot));
    for svg in [Some(picture(PictureFormat::Svg)), by_graphviz]
        .into_iter()
        .flatten()
    {
        if let Some(printed) = run_host("python3", &["-c", texts], &svg) {
            assert_eq!(
                printed.lines().filter(|&line| line == AWKWARD).count(),
                4,
                "{printed}"
            );
        }
    }
}
