//! Dual graphs and Enriques diagrams.
//!
//! `condense` chooses what to draw, `tree` cuts that into chains, `parallel_chains`, `row` and `layout`
//! place them in the plane, and each format writes the result down. Floating point decides only where
//! things lie on the page.

mod condense;
mod dot;
mod geometry;
mod layout;
mod lettering;
mod options;
mod parallel_chains;
mod places;
mod row;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod tikz;
mod tree;

use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;
use crate::error::Result;
use layout::Drawing;
use options::invalid;
pub use options::{Condense, Diagram, PictureFormat, PictureLabel, PictureOptions};
use tree::Tree;

/// An estimate of what a point or an arrow takes, in the layout and in the output together.
const BYTES_PER_NODE: u64 = 2048;
/// The same for one that is left out.
const BYTES_PER_POINT: u64 = 128;
/// A bound on what a byte of the user's text takes once it is escaped.
const BYTES_PER_LETTER: u64 = 32;
const LONGEST_LABEL: usize = 200;

impl Cluster {
    /// The dual graph or the Enriques diagram, as the contents of a file.
    ///
    /// The origin is a square. Dicritical points, whose excess is more than the fixed part accounts
    /// for, are ringed. Each branch of the fixed part is an arrow, with its exponent in parentheses.
    ///
    /// ```
    /// use basepoints::{Budget, Cluster, PictureFormat, PictureOptions};
    ///
    /// let budget = Budget::default();
    /// let cusp = Cluster::from_values(&[&[][..], &[0], &[1, 0]], &[2, 3, 6], &budget)?;
    /// let mut options = PictureOptions::default();
    /// options.format = PictureFormat::Text;
    /// assert_eq!(cusp.picture(&options, &budget)?, "2 ── [6] ── 3\n");
    /// # Ok::<(), basepoints::Error>(())
    /// ```
    pub fn picture(&self, options: &PictureOptions, budget: &Budget) -> Result<String> {
        budget.enter("drawing");
        self.admit_picture(options, budget)?;
        let tree = Tree::new(self, options, budget)?;
        let title = lettering::printable(options.title.as_deref().unwrap_or_default());
        let drawing = || Drawing::new(&tree, &title, budget);
        match options.format {
            PictureFormat::Svg => svg::image(&drawing()?, budget),
            PictureFormat::Tikz => tikz::fragment(&drawing()?, budget),
            PictureFormat::Tex => tikz::document(&drawing()?, budget),
            PictureFormat::Dot => dot::graph(&drawing()?, budget),
            PictureFormat::Text => text::lines(&tree, &title, budget),
        }
    }

    fn admit_picture(&self, options: &PictureOptions, budget: &Budget) -> Result<()> {
        if options.diagram == Diagram::Enriques
            && matches!(options.format, PictureFormat::Dot | PictureFormat::Text)
        {
            return Err(invalid(format!(
                "the format `{}` cannot show the curves and right angles of an Enriques diagram; \
                 use svg, tikz or tex",
                options.format.name()
            )));
        }
        if options.first_index > 1 {
            return Err(invalid(format!(
                "the first index is 0 or 1, not {}",
                options.first_index
            )));
        }
        let labels = options.custom_labels.as_deref().unwrap_or_default();
        if options.custom_labels.is_some() && labels.len() != self.len() {
            return Err(invalid(format!(
                "{} points need as many labels, not {}",
                self.len(),
                labels.len()
            )));
        }
        let nodes = (self.len() + self.fixed_branches().len()) as u64;
        let texts = labels.iter().chain(&options.title);
        let letters: u64 = texts.map(|text| text.len() as u64).sum();
        let bytes = nodes * BYTES_PER_POINT + letters.saturating_mul(BYTES_PER_LETTER);
        budget
            .admit(Limit::Memory, bytes)
            .map_err(|error| error.within(format!("a picture of {} points", self.len())))?;
        let too_long = |label: &String| label.chars().nth(LONGEST_LABEL).is_some();
        match labels.iter().position(too_long) {
            Some(point) => Err(invalid(format!(
                "the label of point {} has more than {LONGEST_LABEL} characters",
                point + options.first_index as usize
            ))),
            None => Ok(()),
        }
    }
}
