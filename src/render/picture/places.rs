//! The diagrams of several places, side by side in one picture.

use super::geometry::{Edge, Figure, Frame, xy};
use super::layout::Drawing;
use super::options::{PictureFormat, PictureOptions, invalid};
use super::tree::Tree;
use super::{BYTES_PER_NODE, dot, lettering, svg, text, tikz};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::plane::Place;

/// A row of diagrams is about as wide as a printed page, or as the widest of them.
const ROW_WIDTH: f64 = 480.0;
/// A place whose coordinates take more letters is named by its index.
const LONGEST_CAPTION: usize = 60;

fn caption(place: &Place, index: usize, budget: &Budget) -> Result<String> {
    let count = match place.conjugates() {
        1 => String::new(),
        count => format!("{count} points "),
    };
    Ok(match place.text(budget)? {
        short if short.len() <= LONGEST_CAPTION => format!("{count}{short}"),
        _ if count.is_empty() => format!("place {index}"),
        _ => format!("{count}of place {index}"),
    })
}

impl Place {
    /// The diagram of each place under its coordinates, all in one picture.
    ///
    /// It is otherwise as [`Cluster::picture`](crate::Cluster::picture). Custom labels are for the
    /// points of all the clusters, one cluster after another.
    pub fn picture(places: &[Self], options: &PictureOptions, budget: &Budget) -> Result<String> {
        budget.enter("drawing");
        if places.is_empty() {
            return crate::Cluster::from_multiplicities(&[[0; 0]; 0], &[], budget)?
                .picture(options, budget);
        }
        let points: usize = places.iter().map(|place| place.shape().len()).sum();
        let mut labels = options.custom_labels.as_deref();
        if let Some(given) = labels.map(<[_]>::len).filter(|&given| given != points) {
            return Err(invalid(format!(
                "{points} points need as many labels, not {given}"
            )));
        }
        let mut own = PictureOptions {
            custom_labels: None,
            ..options.clone()
        };
        let (mut panels, mut nodes) = (Vec::new(), 0);
        for (place, index) in places.iter().zip(options.first_index as usize..) {
            let ours = labels
                .as_mut()
                .and_then(|all| all.split_off(..place.shape().len()));
            own.custom_labels = ours.map(Into::into);
            place.shape().admit_picture(&own, budget)?;
            let tree = Tree::new(place.shape(), &own, budget)?;
            nodes += tree.nodes.len() as u64;
            budget.admit(Limit::Memory, nodes * BYTES_PER_NODE)?;
            panels.push((tree, caption(place, index, budget)?));
        }
        let title = lettering::printable(options.title.as_deref().unwrap_or_default());
        let write = match options.format {
            PictureFormat::Svg => svg::image,
            PictureFormat::Tikz => tikz::fragment,
            PictureFormat::Tex => tikz::document,
            PictureFormat::Dot => dot::graph,
            PictureFormat::Text => {
                let heading = (!title.is_empty()).then(|| Ok(format!("{title}\n")));
                let panels = panels
                    .iter()
                    .map(|(tree, caption)| text::lines(tree, caption, budget));
                let parts = heading.into_iter().chain(panels);
                return Ok(parts.collect::<Result<Vec<_>>>()?.join("\n"));
            }
        };
        let all = Tree {
            diagram: options.diagram,
            nodes: panels
                .iter()
                .flat_map(|(tree, _)| tree.nodes.clone())
                .collect(),
            chains: Vec::new(),
        };
        let drawings = panels
            .iter()
            .map(|(tree, caption)| Drawing::new(tree, caption, budget));
        let page = side_by_side(&all, &title, drawings.collect::<Result<_>>()?);
        write(&page, budget)
    }
}

/// `tree` has the nodes of all the drawings.
fn side_by_side<'a>(tree: &'a Tree, title: &'a str, drawings: Vec<Drawing<'a>>) -> Drawing<'a> {
    let area: f64 = drawings.iter().map(|one| one.size.x * one.size.y).sum();
    let widths = drawings.iter().map(|one| one.size.x);
    let limit = widths.fold(area.sqrt().max(ROW_WIDTH), f64::max);
    let lines = lettering::wrapped(title, limit);
    let leading = 1.5 * lettering::LINE_HEIGHT;
    let widest = lines.iter().map(|line| lettering::width(line) + leading);
    let mut size = xy(widest.fold(0.0, f64::max), leading * lines.len() as f64);
    let (mut page, mut captions, mut corner) = (Figure::default(), Vec::new(), xy(0.0, size.y));
    for mut drawing in drawings {
        if corner.x + drawing.size.x > limit {
            corner = xy(0.0, size.y);
        }
        let first = page.vertices.len();
        (drawing.vertices.iter_mut()).for_each(|vertex| vertex.node += first);
        (drawing.edges.iter_mut())
            .for_each(|edge: &mut Edge| edge.nodes = edge.nodes.map(|k| k + first));
        let figure = Figure {
            vertices: drawing.vertices,
            edges: drawing.edges,
            ..Figure::default()
        };
        page.absorb(figure, Frame::shift(corner));
        captions.extend(
            drawing
                .title
                .iter()
                .map(|&(line, centre)| (line, centre + corner)),
        );
        corner.x += drawing.size.x;
        size = xy(size.x.max(corner.x), size.y.max(corner.y + drawing.size.y));
    }
    let centres = (0..).map(|line| xy(size.x / 2.0, leading * (f64::from(line) + 0.5)));
    captions.extend(lines.into_iter().zip(centres));
    Drawing {
        tree,
        size,
        vertices: page.vertices,
        edges: page.edges,
        title: captions,
    }
}
