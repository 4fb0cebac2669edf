//! Any bytes are refused, or give an ideal that is read back from its printed form.
//! What follows an `@` is the field.

#![no_main]

use basepoints::{Budget, Curve, Ideal, Rational, Ring, decode_text};
use basepoints_fuzz::{accepted, small_budget};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(text) = accepted(decode_text(bytes)) else {
        return;
    };
    let (text, field) = match text.split_once('@') {
        Some((text, field)) => (text, Some(field)),
        None => (&*text, None),
    };
    // `FromStr` has the default limits, under which a long power of ten is slow.
    if let Some(number) = (text.len() < 7)
        .then(|| accepted(text.parse::<Rational>()))
        .flatten()
    {
        assert_eq!(number.to_string().parse(), Ok(number));
    }
    let inferred = accepted(Ring::infer(&[text], field, &small_budget()));
    let default = Some(Ring::default()).filter(|ring| inferred.as_ref() != Some(ring));
    for ring in inferred.iter().chain(&default) {
        let field = ring.field_text();
        let again = Ring::new(ring.variables(), field.as_deref(), &Budget::default()).unwrap();
        // A generator that the library chose, as for `GF(4)`, is the user's own once it is written out.
        let may_be_chosen = ring.characteristic() > 0 && ring.field_degree() > 1;
        assert!(again == *ring || may_be_chosen && again.field_text() == field);
        if text.matches('=').count() == 2 && text.len() < 40 {
            let mut limits = basepoints_fuzz::small_limits();
            limits.set(basepoints::Limit::Exponent, 20).unwrap();
            accepted(Curve::parse(ring, text, &Budget::new(limits)));
        }
        let list = accepted(Ideal::parse(ring, text, &small_budget()));
        let single = accepted(Ideal::parse_generators(ring, &[text], &small_budget()));
        for ideal in list.iter().chain(&single) {
            let again = Ideal::parse(ring, &ideal.to_string(), &Budget::default());
            assert_eq!(again.as_ref(), Ok(ideal));
        }
    }
});
