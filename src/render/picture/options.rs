//! What to draw, and in which format.

use std::path::Path;

use crate::error::{Error, ErrorKind, Result};

/// Gives a choice its names, by which C, the command and the wrappers pass it.
macro_rules! named {
    ($choice:ident, $noun:literal, { $($variant:ident => $name:literal),+ $(,)? }) => {
        impl $choice {
            #[doc = concat!("Every ", $noun, ".")]
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// The name used in C, on the command line and in the wrappers.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name),+
                }
            }

            #[doc = concat!("The ", $noun, " with this name.")]
            pub fn from_name(name: &str) -> Result<Self> {
                match name {
                    $($name => Ok(Self::$variant),)+
                    _ => Err(invalid(format!(
                        "no {} is named `{name}`; the names are {}",
                        $noun,
                        [$($name),+].join(", ")
                    ))),
                }
            }
        }
    };
}

pub(super) fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

/// A way to draw a cluster.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Diagram {
    /// A vertex for each exceptional curve, and an edge where two meet.
    #[default]
    DualGraph,
    /// The tree of the points, whose edges show the proximities.
    Enriques,
}

named!(Diagram, "diagram", { DualGraph => "dual-graph", Enriques => "enriques" });

/// The language in which a picture is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PictureFormat {
    /// An SVG image.
    #[default]
    Svg,
    /// A `tikzpicture` to `\input`. It needs the package `tikz` and no library.
    Tikz,
    /// A whole LaTeX document that holds the `tikzpicture`.
    Tex,
    /// A Graphviz graph. For the dual graph only.
    Dot,
    /// Lines for a terminal. For the dual graph only.
    Text,
}

named!(PictureFormat, "picture format", {
    Svg => "svg",
    Tikz => "tikz",
    Tex => "tex",
    Dot => "dot",
    Text => "text",
});

impl PictureFormat {
    /// The format that a file's extension stands for: `.svg`, `.tikz`, `.tex`, `.dot` or `.gv`,
    /// and `.txt`, in either case.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        match extension.to_ascii_lowercase().as_str() {
            "gv" => Ok(Self::Dot),
            "txt" => Ok(Self::Text),
            name => Self::from_name(name).map_err(|_| {
                invalid(format!(
                    "the name `{}` does not tell the picture's format; \
                     end it in .svg, .tikz, .tex, .dot, .gv or .txt",
                    path.display()
                ))
            }),
        }
    }
}

/// The number written beside each point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PictureLabel {
    /// The virtual value.
    #[default]
    Value,
    /// The virtual multiplicity.
    Multiplicity,
    /// The self-intersection of the exceptional curve.
    SelfIntersection,
    /// The point's index, counted from [`PictureOptions::first_index`].
    Index,
    /// Nothing.
    None,
}

named!(PictureLabel, "label", {
    Value => "value",
    Multiplicity => "multiplicity",
    SelfIntersection => "self-intersection",
    Index => "index",
    None => "none",
});

/// What a picture leaves out, to stay legible.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Condense {
    /// As `All` for more than 60 points and arrows without custom labels, and otherwise as `None`.
    #[default]
    Auto,
    /// Both of the next two.
    All,
    /// The middle of each long chain, which becomes a dotted edge with its number of points.
    Chains,
    /// All but one of the conjugate subtrees at a vertex. That one is marked with their number.
    Conjugates,
    /// Nothing.
    None,
}

named!(Condense, "way to condense", {
    Auto => "auto",
    All => "all",
    Chains => "chains",
    Conjugates => "conjugates",
    None => "none",
});

/// What [`Cluster::picture`](crate::Cluster::picture) draws. The default is the dual graph with
/// its values, as SVG.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PictureOptions {
    /// Which diagram.
    pub diagram: Diagram,
    /// Which format.
    pub format: PictureFormat,
    /// Which number stands beside each point.
    pub label: PictureLabel,
    /// Plain text for each point, of at most 200 characters, in place of `label`.
    pub custom_labels: Option<Vec<String>>,
    /// The index of the origin: 0, or 1 for hosts that count from there.
    pub first_index: u32,
    /// What is left out.
    pub condense: Condense,
    /// Plain text above the picture.
    pub title: Option<String>,
}
