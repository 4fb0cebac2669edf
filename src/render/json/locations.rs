//! The locations of a cluster's orbits as text.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::budget::Budget;
use crate::cluster::{Cluster, Direction, Location, Point};
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::{Field, Ring};
use crate::syntax::{format_number, format_univariate, parse_number, parse_univariate};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Written {
    Origin,
    Vertical,
    Slope(String),
    /// The slopes are the roots of this irreducible polynomial.
    RootOf(String),
}

/// The names of the roots of `field` from the bottom up, and then of one more.
fn root_names<F: Field>(ring: &Ring, field: &F) -> Vec<String> {
    let generator = ring.field_generator().filter(|_| ring.field_degree() > 1);
    let taken: Vec<_> = generator.into_iter().chain(ring.parameters()).collect();
    let mut letters = ('r'..='z').chain('A'..='Z');
    let letter = letters
        .find(|&letter| !taken.iter().any(|name| name.starts_with(letter)))
        .unwrap_or('r');
    let added = field
        .tower()
        .filter(|subfield| subfield.degree() >= ring.field_degree())
        .zip(1..)
        .map(|(_, k)| format!("{letter}_{k}"));
    generator
        .map(String::from)
        .into_iter()
        .chain(added)
        .collect()
}

pub(super) fn written<F: Field>(
    cluster: &Cluster,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Written>> {
    let (ring, locations) = (
        &cluster.equations()?.ring,
        cluster.locations(field, budget)?,
    );
    let write = |(orbit, members): (usize, std::ops::Range<usize>)| {
        let location = locations.of(orbit)?;
        let Some(parent) = cluster.parent(Point::at(members.start)) else {
            return Ok(Written::Origin);
        };
        let base = &locations.of(cluster.orbit(parent))?.field;
        let mut names = root_names(ring, base);
        let new = names.pop().unwrap_or_default();
        Ok(
            match (
                &location.direction,
                location
                    .field
                    .extension()
                    .filter(|_| location.field.degree() > base.degree()),
            ) {
                (_, Some(top)) => Written::RootOf(format_univariate(
                    &top.minimal_polynomial,
                    &new,
                    base,
                    &names,
                    budget,
                )?),
                (Direction::Slope(slope), None) => {
                    budget.spend(256)?;
                    Written::Slope(format_number(slope, base, &names, budget)?)
                }
                _ => Written::Vertical,
            },
        )
    };
    cluster.orbits().enumerate().map(write).collect()
}

/// Checks that the locations are those of distinct points with the cluster's proximities.
pub(super) fn read<F: Field>(
    written: &[Written],
    cluster: &Cluster,
    ring: &Ring,
    ground: &F,
    budget: &Budget,
) -> Result<Vec<Location<F>>> {
    let tree = cluster.orbit_tree(budget)?;
    let refuse = |message: String| Err(Error::new(ErrorKind::InvalidCluster, message));
    if written.len() != tree.nodes().len() {
        return refuse(format!(
            "{} orbits need as many locations, not {}",
            tree.nodes().len(),
            written.len()
        ));
    }
    // For each orbit, the exceptional curves x = 0 and y = 0 through its points.
    let (mut locations, mut axes, mut taken) = (
        Vec::<Location<F>>::new(),
        Vec::<[Option<Point>; 2]>::new(),
        BTreeSet::new(),
    );
    for (orbit, (node, text)) in tree.nodes().iter().zip(written).enumerate() {
        budget.spend(256)?;
        let parent = node.proximity.parent();
        let (base, before, size) = match parent.map(Point::index) {
            Some(k) => (&locations[k].field, axes[k], tree.nodes()[k].size),
            None => (ground, [None; 2], 1),
        };
        let mut names = root_names(ring, base);
        let new = names.pop().unwrap_or_default();
        let at_orbit = |error: Error| error.within(format!("the location of orbit {orbit}"));
        let (field, direction, polynomial) = match text {
            Written::Origin => (base.clone(), Direction::Origin, None),
            Written::Vertical => (base.clone(), Direction::Vertical, None),
            Written::Slope(text) => (
                base.clone(),
                Direction::Slope(parse_number(text, base, &names, budget).map_err(at_orbit)?),
                None,
            ),
            Written::RootOf(text) => {
                let polynomial = parse_univariate(text, &new, base, &names, budget)
                    .map_err(at_orbit)?
                    .monic(base, budget)?;
                if polynomial.degree() < 2 || !polynomial.is_irreducible(base, budget)? {
                    return refuse(format!(
                        "the polynomial of orbit {orbit} must be irreducible, of degree 2 or more"
                    ));
                }
                let (field, root) = base.adjoin_root(&polynomial, budget)?;
                (field, Direction::Slope(root), Some(polynomial))
            }
        };
        let (here, other) = match &direction {
            Direction::Vertical => ([before[0], parent], before[0]),
            Direction::Slope(slope) if *slope == F::ZERO => ([parent, before[1]], before[1]),
            _ => ([parent, None], None),
        };
        let fits = other == node.proximity.other()
            && parent.is_none() == (direction == Direction::Origin)
            && (node.size / size) as usize == field.degree() / base.degree();
        if !fits {
            return refuse(format!(
                "the location of orbit {orbit} does not fit its proximities or its number of points"
            ));
        }
        if !taken.insert((parent, direction.clone(), polynomial)) {
            return refuse(format!(
                "orbit {orbit} has the location of an earlier orbit"
            ));
        }
        axes.push(here);
        locations.push(Location { field, direction });
    }
    Ok(locations)
}
