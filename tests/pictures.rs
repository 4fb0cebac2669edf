//! Pictures as their readers take them. The geometry is tested beside the layout.

mod common;

use std::path::Path;

use basepoints::{Budget, Cluster, Diagram, PictureFormat, PictureOptions};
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
    for &diagram in Diagram::ALL {
        let path = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("docs/images/example-{}.svg", diagram.name()));
        let picture = draw(&resolve(EXAMPLE), diagram, PictureFormat::Svg, None);
        if std::env::var_os("BLESS").is_some() {
            std::fs::write(&path, &picture).unwrap();
        }
        assert_eq!(std::fs::read_to_string(path).unwrap(), picture);
    }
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
