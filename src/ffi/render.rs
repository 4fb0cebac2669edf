//! JSON, tables and pictures.

use libc::{c_char, size_t};

use super::call::call;
use super::cluster::bp_cluster;
use super::context::Context;
use super::status::{Failure, Outcome, bp_status};
use super::text::bp_text;
use super::topology::bp_topology;
use crate::cluster::Cluster;
use crate::puiseux::Topology;
use crate::render::{Condense, Diagram, PictureFormat, PictureLabel, PictureOptions};

/// The cluster as a new JSON text, which bp_cluster_from_json of this and every later release
/// reads.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_to_json(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(cluster).to_json(budget)?))
    })
}

/// A new cluster from JSON.
/// Errors: SYNTAX, INVALID_CLUSTER, and for its equations INVALID_RING and ZERO_IDEAL. The caller
/// frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_from_json(
    ctx: Context,
    text: *const c_char,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(Cluster::from_json(
            string!(text, budget),
            budget,
        )?))
    })
}

/// The topology as a new JSON text, which bp_topology_from_json of this and every later release
/// reads.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_to_json(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(topology).to_json(budget)?))
    })
}

/// A new topology from JSON.
/// Errors: SYNTAX, INVALID_TOPOLOGY. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_topology_from_json(
    ctx: Context,
    text: *const c_char,
    out: Option<&mut *mut bp_topology>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_topology(Topology::from_json(
            string!(text, budget),
            budget,
        )?))
    })
}

/// A table of the points for a terminal, as a new text. The origin has the number `first_index`.
/// Errors: INVALID_ARGUMENT (that is not 0 or 1). The caller frees `out`. One thread for each
/// `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_table(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    first_index: size_t,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(cluster).table(first_index, budget)?))
    })
}

pub(super) fn picture_options(settings: &[&str]) -> Outcome<PictureOptions> {
    let mut options = PictureOptions::default();
    for setting in settings {
        match setting.split_once('=') {
            Some(("diagram", name)) => options.diagram = Diagram::from_name(name)?,
            Some(("format", name)) => options.format = PictureFormat::from_name(name)?,
            Some(("format-of", path)) => options.format = PictureFormat::from_path(path)?,
            Some(("condense", name)) => options.condense = Condense::from_name(name)?,
            Some(("label", name)) => options.label = PictureLabel::from_name(name)?,
            Some(("text", text)) => options
                .custom_labels
                .get_or_insert_default()
                .push(text.into()),
            Some(("first-index", index @ ("0" | "1"))) => {
                options.first_index = (index == "1").into()
            }
            Some(("title", title)) => options.title = Some(title.into()),
            _ => {
                return Err(Failure::invalid(format!(
                    "`{setting:.80}` is no option of a picture; the options are diagram=, format=, \
                     format-of=, label=, text=, condense=, title=, and first-index= with 0 or 1"
                )));
            }
        }
    }
    Ok(options)
}

/// A picture of the cluster, as a new text. Each of the `count` options is "name=value":
///
///   diagram      dual-graph (the default) or enriques
///   format       svg (the default), tikz, tex (a whole document), and for the dual graph dot, text
///   format-of    a file name, whose extension gives the format; no file is touched
///   label        value (the default), multiplicity, self-intersection, index or none
///   text         a label of your own; give it once for each point, in order
///   condense     auto (the default: all, above 60 points), all, chains, conjugates or none
///   first-index  the origin's number, 0 (the default) or 1
///   title        plain text
///
/// Errors: INVALID_ARGUMENT. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_picture(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    options: *const *const c_char,
    count: size_t,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        let options = picture_options(&strings!(options, count, budget))?;
        Ok(bp_text::new(inner!(cluster).picture(&options, budget)?))
    })
}
