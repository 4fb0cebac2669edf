//! One request, made from the command line.

use std::borrow::Cow;
use std::ffi::OsString;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use basepoints::{
    Budget, Diagram, Limit, Limits, PictureFormat, PictureLabel, PictureOptions, decode_text,
};
use clap::ArgMatches;

use crate::commands;
use crate::failure::{Failure, Outcome};
use crate::lines::too_long;
use crate::progress::Progress;
use crate::report::{Files, Report};
use crate::request::{Request, Texts};

pub struct Single {
    pub command: String,
    pub matches: ArgMatches,
    pub limits: Limits,
}

/// Whether the request had an answer.
pub fn run(single: &Single) -> std::io::Result<bool> {
    let answer = || -> Outcome<Report> {
        let request = single.request()?;
        let mut progress = Progress::on_terminal();
        let budget = Budget::new(single.limits.clone()).observed_by(|state| {
            progress.show(|| state.stage.into());
            true
        });
        let mut report = single.report()?;
        commands::answer(&request, &mut report, &budget)?;
        Ok(report)
    };
    let mut stdout = std::io::stdout();
    match answer() {
        Ok(report) => stdout.write_all(&report.finish()).map(|()| true),
        Err(failure) if single.wants_json() => stdout
            .write_all(&Report::failure(None, &failure, Vec::new()))
            .map(|()| false),
        Err(Failure { message, .. }) => {
            writeln!(std::io::stderr(), "basepoints: {message}").map(|()| false)
        }
    }
}

impl Single {
    /// The value of an option, if this command has it and it is given.
    fn get<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Option<T> {
        self.matches.try_get_one(name).ok().flatten().cloned()
    }

    fn wants_json(&self) -> bool {
        self.matches.get_flag("json")
    }

    fn file(&self, name: &str) -> Outcome<Option<String>> {
        let Some(path) = self.get::<PathBuf>(name) else {
            return Ok(None);
        };
        let (most, mut bytes) = (self.limits.get(Limit::TextSize), Vec::new());
        let source: std::io::Result<Box<dyn Read>> = if path == Path::new("-") {
            Ok(Box::new(std::io::stdin()))
        } else {
            std::fs::File::open(&path).map(|file| Box::new(file) as _)
        };
        source
            .and_then(|source| source.take(most + 1).read_to_end(&mut bytes))
            .map_err(|error| Failure::of_file("read", &path, &error))?;
        let text = if bytes.len() as u64 > most {
            Err(too_long(most))
        } else {
            decode_text(&bytes).map_err(Failure::from)
        };
        text.map(|text| Some(text.into_owned()))
            .map_err(|failure| failure.within(path.display()))
    }

    fn request(&self) -> Outcome<Request<'static>> {
        let (mut generators, mut topology) = (self.file("file")?, self.file("topology")?);
        if let Some(argument) = self.get::<OsString>("ideal") {
            let text = decode_text(argument.as_encoded_bytes())?;
            generators = Some(
                text.strip_prefix(' ')
                    .filter(|rest| rest.starts_with('-'))
                    .unwrap_or(&text)
                    .into(),
            );
        }
        if self.command == "from-topology" {
            topology = topology.or(generators.take());
        }
        let mut include: Vec<String> = self
            .matches
            .try_get_many("include")
            .ok()
            .flatten()
            .into_iter()
            .flatten()
            .cloned()
            .collect();
        include.extend(
            self.get::<bool>("steps")
                .filter(|&steps| steps)
                .map(|_| "steps".into()),
        );
        if self.wants_json() {
            include.extend(["equations".into(), "divisor".into()]);
        }
        Ok(Request {
            command: Some(self.command.clone()),
            generators: generators.map(Texts::Whole),
            field: self.get("field"),
            variables: self.get("variables").map(Texts::Whole),
            method: self.get("method"),
            include,
            order: self.get("order"),
            stage: self.get("stage"),
            below: self.get("below").map(Cow::Owned),
            at: self.get("at").map(Cow::Owned),
            with: self.get("second").map(Texts::Whole),
            cluster: self.file("cluster")?.map(Cow::Owned),
            with_cluster: self.file("with-cluster")?.map(Cow::Owned),
            topology: topology.map(Cow::Owned),
            ..Request::default()
        })
    }

    fn picture(&self, path: PathBuf) -> Outcome<(PathBuf, PictureOptions)> {
        let (mut options, name) = (PictureOptions::default(), |option| {
            self.get::<String>(option)
        });
        options.format = match name("picture-format") {
            Some(format) => PictureFormat::from_name(&format)?,
            None if path == Path::new("-") => PictureFormat::Text,
            None => PictureFormat::from_path(&path)?,
        };
        options.diagram = name("diagram")
            .as_deref()
            .map(Diagram::from_name)
            .transpose()?
            .unwrap_or_default();
        options.label = name("label")
            .as_deref()
            .map(PictureLabel::from_name)
            .transpose()?
            .unwrap_or_default();
        options.title = name("title");
        Ok((path, options))
    }

    fn report(&self) -> Outcome<Report> {
        let mut report = if self.wants_json() {
            Report::json(None, Vec::new())
        } else {
            Report::text()
        };
        report.files = Files {
            save: self.get("save"),
            picture: self
                .get("picture")
                .map(|path| self.picture(path))
                .transpose()?,
        };
        Ok(report)
    }
}
