//! Arnold's names, on his normal forms.

use crate::{budget, common, disguised, germ, milnor, singular};

/// Each name with its modality and a normal form.
pub fn normal_forms() -> Vec<(String, i64, String)> {
    let fixed = [
        ("E_6", 0, "x^3 + y^4"),
        ("E_7", 0, "x^3 + x*y^3"),
        ("E_8", 0, "x^3 + y^5"),
        ("X_9", 1, "x^4 + 3*x^2*y^2 + y^4"),
        ("J_10", 1, "x^3 + x^2*y^2 + y^6"),
        ("E_12", 1, "x^3 + y^7 + x*y^5"),
        ("E_13", 1, "x^3 + x*y^5 + y^8"),
        ("E_14", 1, "x^3 + y^8 + x*y^6"),
        ("Z_11", 1, "x^3*y + y^5 + x*y^4"),
        ("Z_12", 1, "x^3*y + x*y^4 + x^2*y^3"),
        ("Z_13", 1, "x^3*y + y^6 + x*y^5"),
        ("W_12", 1, "x^4 + y^5 + x^2*y^3"),
        ("W_13", 1, "x^4 + x*y^4 + y^6"),
        ("J_{3,0}", 2, "x^3 + x^2*y^3 + y^9 + x*y^7"),
        ("Z_{1,0}", 2, "x^3*y + x^2*y^3 + x*y^6 + y^7"),
        ("W_{1,0}", 2, "x^4 + x^2*y^3 + y^6"),
        ("E_18", 2, "x^3 + y^10 + x*y^7"),
        ("E_19", 2, "x^3 + x*y^7 + y^11"),
        ("E_20", 2, "x^3 + y^11 + x*y^8"),
        ("Z_17", 2, "x^3*y + y^8 + x*y^6"),
        ("Z_18", 2, "x^3*y + x*y^6 + y^9"),
        ("Z_19", 2, "x^3*y + y^9 + x*y^7"),
        ("W_17", 2, "x^4 + x*y^5 + y^7"),
        ("W_18", 2, "x^4 + y^7 + x^2*y^4"),
    ];
    let mut forms: Vec<_> =
        (fixed.iter().map(|&(name, k, f)| (name.into(), k, f.into()))).collect();
    for p in 1..=4 {
        let tail = match p % 2 {
            1 => format!("x*y^{}", 5 + p / 2),
            _ => format!("x^2*y^{}", 3 + p / 2),
        };
        forms.extend([
            (format!("A_{p}"), 0, format!("x^2 + y^{}", p + 1)),
            (format!("D_{}", p + 3), 0, format!("x^2*y + y^{}", p + 2)),
            (
                format!("J_{{2,{p}}}"),
                1,
                format!("x^3 + x^2*y^2 + y^{}", 6 + p),
            ),
            (
                format!("X_{{1,{p}}}"),
                1,
                format!("x^4 + x^2*y^2 + y^{}", 4 + p),
            ),
            (
                format!("J_{{3,{p}}}"),
                2,
                format!("x^3 + x^2*y^3 + y^{}", 9 + p),
            ),
            (
                format!("Z_{{1,{p}}}"),
                2,
                format!("x^3*y + x^2*y^3 + y^{}", 7 + p),
            ),
            (
                format!("W_{{1,{p}}}"),
                2,
                format!("x^4 + x^2*y^3 + y^{}", 6 + p),
            ),
            (
                format!("W^#_{{1,{p}}}"),
                2,
                format!("(x^2 + y^3)^2 + {tail}"),
            ),
        ]);
        forms.extend((1..=p).map(|r| {
            let form = format!("x^{} + x^2*y^2 + y^{}", 4 + r, 4 + p);
            (format!("Y^1_{{{r},{p}}}"), 1, form)
        }));
    }
    forms
}

#[test]
fn a_normal_form_keeps_its_name_in_other_coordinates() {
    for ((name, modality, form), mut rng) in normal_forms().into_iter().zip(common::seeded(99)) {
        for text in [disguised(&form, &mut rng), form] {
            let class = germ(&text).arnold_class(&budget()).unwrap().unwrap();
            assert_eq!((&class.name, class.modality), (&name, modality), "{text}");
        }
    }
}

#[test]
fn the_first_classes_of_modality_three_have_no_name() {
    for text in [
        "x^5 + y^5",
        "x^3 + y^12",
        "x^3 + y^13",
        "x^3 + x^2*y^4 + y^15",
        "x^3*y + y^10",
        "x^3*y + y^11",
        "x^4 + y^8",
        "x^4 + y^9",
        "(x^2 + y^4)^2 + x*y^7",
    ] {
        assert_eq!(germ(text).arnold_class(&budget()).unwrap(), None, "{text}");
    }
}

/// `classify` is run on the normal form, since in other coordinates it stalls on some and misnames
/// others. `quickclass` takes any coordinates, and lists the classes that its invariants allow.
#[test]
fn the_names_are_those_of_classify_lib() {
    let forms = normal_forms().into_iter().zip(common::seeded(99));
    let forms = forms.map(|((_, _, form), mut rng)| (disguised(&form, &mut rng), form));
    let forms: Vec<_> = forms.collect();
    // On the series Y, `classify` fails after it has printed the name, and skips one statement.
    let call = |(moved, form): &(String, String)| {
        format!("\"result\"; g = classify({form});\n0;\n\"result\"; quickclass({moved});\n")
    };
    let script = format!("poly g; {}", forms.iter().map(call).collect::<String>());
    let Some(results) = singular("0", &["classify.lib"], &script) else {
        return;
    };
    assert_eq!(results.len(), 2 * forms.len());
    let mut wrong = Vec::new();
    for ((moved, form), printed) in forms.iter().zip(results.chunks(2)) {
        let germ = germ(moved);
        let name = germ.arnold_class(&budget()).unwrap().unwrap().name;
        let (letter, index) = name.split_once('_').unwrap();
        let index = index.trim_matches(['{', '}']);
        let [full, quick] = match letter {
            "J" if index == "10" => ["J[2,0]".into(), "J[2,0]".into()],
            "X" if index == "9" => ["X[9]".into(), "X[1,0]".into()],
            "Z" if !index.contains(',') => [format!("Z[{index}]"), format!("Z[1,{index}]")],
            "Y^1" => ["Y[1,p,q]".into(), format!("Y[1,{index}]")],
            "W^#" => [format!("W#[{index}]"), "W#[k,".into()],
            _ => [(); 2].map(|()| format!("{letter}[{index}]")),
        };
        if !printed[0].contains(&full) || !printed[1].contains(&quick) {
            wrong.push(format!(
                "{form}: {name}, of μ {}: {printed:?}",
                milnor(&germ)
            ));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
