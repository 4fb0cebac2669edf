//! The commands: what each is called, what it takes, and who answers it.

mod clusters;
mod curves;
mod ideals;
mod invariants;

use basepoints::Budget;

use crate::failure::Outcome;
use crate::report::{Report, joined};
use crate::request::{Request, invalid};

/// What a command works on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Ideal,
    /// An ideal, a saved cluster or branch data.
    Cluster,
    Topology,
}

pub struct Command {
    pub name: &'static str,
    pub about: &'static str,
    pub subject: Subject,
    /// Its own options, by their names in `arguments`. `output` stands for those that save and draw.
    pub options: &'static [&'static str],
    run: fn(&Request, &mut Report, &Budget) -> Outcome<()>,
}

/// What `include` can ask for.
pub const EXTRAS: [&str; 5] = ["equations", "divisor", "matrices", "coordinates", "steps"];

macro_rules! commands {
    ($($name:literal, $subject:ident, $options:expr, $run:path, $about:literal;)*) => {
        &[$(Command { name: $name, about: $about, subject: Subject::$subject, options: &$options, run: $run }),*]
    };
}

pub const COMMANDS: &[Command] = commands! {
    "resolve", Cluster, ["method", "steps", "output"], clusters::resolve, "The weighted cluster of base points";
    "from-topology", Topology, ["steps", "output"], clusters::from_topology, "The base points from branch data alone";
    "branches", Ideal, ["order", "output"], curves::branches, "The branches of the product of the generators";
    "generic", Cluster, [], curves::generic, "The equisingularity class of a generic element";
    "intersection", Ideal, ["with"], curves::intersection, "The intersection number of two curves";
    "newton-polygon", Ideal, [], curves::newton_polygon, "The vertices of the Newton polygon";
    "closure", Ideal, [], ideals::closure, "Generators of the integral closure";
    "complete-ideal", Cluster, [], ideals::complete_ideal, "Generators of the complete ideal of a cluster";
    "multiplier-ideal", Cluster, ["at", "output"], ideals::multiplier_ideal, "A multiplier ideal, as a cluster and by generators";
    "is-integral", Ideal, ["element"], ideals::is_integral, "Whether a polynomial is integral over the ideal";
    "is-closed", Ideal, [], ideals::is_closed, "Whether the ideal is integrally closed";
    "is-reduction", Ideal, ["of"], ideals::is_reduction, "Whether the ideal is a reduction of another";
    "values", Cluster, ["of"], ideals::values, "The values of polynomials at the points of the cluster";
    "invariants", Cluster, [], invariants::summary, "Multiplicity, colength, thresholds and Zariski's factors";
    "jumping-numbers", Cluster, ["below"], invariants::jumping_numbers, "The jumping numbers below a bound";
    "zeta", Cluster, [], invariants::zeta, "The local topological zeta function and its poles";
    "mixed-multiplicity", Ideal, ["with"], invariants::mixed_multiplicity, "The mixed multiplicity of two ideals";
    "unload", Cluster, ["output"], clusters::unload, "The consistent cluster with the same complete ideal";
    "add", Cluster, ["partner", "output"], clusters::add, "The sum of two clusters";
    "compare", Cluster, ["partner"], clusters::compare, "Whether two clusters are equal up to renumbering";
};

pub fn answer(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    if let Some(extra) = request
        .include
        .iter()
        .find(|extra| !EXTRAS.contains(&extra.as_str()))
    {
        return Err(invalid(format!(
            "`include` has no `{extra}`; it has {}",
            EXTRAS.join(", ")
        )));
    }
    match COMMANDS
        .iter()
        .find(|command| Some(command.name) == request.command.as_deref())
    {
        Some(command) => (command.run)(request, report, budget),
        None => Err(invalid(format!(
            "the `command` must be one of {}",
            joined(COMMANDS.iter().map(|command| command.name), ", ")
        ))),
    }
}
