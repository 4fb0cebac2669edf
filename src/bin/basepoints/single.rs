//! One request, made from the command line.

use std::ffi::OsString;
use std::io::{Read, Write, stderr, stdout};
use std::path::{Path, PathBuf};

use basepoints::operations::{Argument, EXTRAS, Given, Operation, Report};
use basepoints::{
    Budget, Condense, Diagram, Limit, Limits, PictureFormat, PictureLabel, PictureOptions,
    decode_text,
};
use clap::ArgMatches;

use crate::failure::{Failure, Outcome};
use crate::lines::too_long;
use crate::progress::Progress;
use crate::request::{self, Request, finish};

pub struct Single {
    pub operation: &'static Operation,
    pub matches: ArgMatches,
    pub limits: Limits,
}

/// Whether the request had an answer.
pub fn run(single: &Single) -> std::io::Result<bool> {
    let mut warnings = Vec::new();
    let answer = single.answer(&mut warnings);
    for warning in &warnings {
        writeln!(stderr(), "basepoints: warning: {warning}")?;
    }
    let is_answered = answer.is_ok();
    let report = match answer {
        Ok(report) => report,
        Err(failure) if single.wants_json() => {
            let mut report = Report::json(String::new());
            report.raw_member("error", &failure.to_json());
            report
        }
        Err(Failure { message, .. }) => {
            return writeln!(stderr(), "basepoints: {message}").map(|()| false);
        }
    };
    stdout().write_all(finish(report, &warnings).as_bytes())?;
    Ok(is_answered)
}

/// An argument as it was found, before any time is spent on it.
enum Source {
    Text(Option<String>),
    Cluster(String),
    Topology(String),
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

    fn source(&self, argument: &Argument) -> Outcome<Source> {
        if !argument.is_subject() {
            return Ok(match self.file(&format!("{}-cluster", argument.name))? {
                Some(json) => Source::Cluster(json),
                None => Source::Text(self.get(argument.name)),
            });
        }
        if let Some(argument) = self.get::<OsString>("ideal") {
            let text = decode_text(argument.as_encoded_bytes())?;
            let unspaced = text.strip_prefix(' ').filter(|rest| rest.starts_with('-'));
            return Ok(Source::Text(Some(unspaced.unwrap_or(&text).into())));
        }
        let topology = self.file("topology")?.or(self.file("topology-file")?);
        Ok(match (self.file("cluster")?, topology) {
            (Some(json), _) => Source::Cluster(json),
            (_, Some(json)) => Source::Topology(json),
            _ => Source::Text(self.file("file")?),
        })
    }

    fn answer(&self, warnings: &mut Vec<String>) -> Outcome<Report> {
        let arguments = self.operation.command_arguments.iter();
        let sources = arguments.map(|argument| Ok((argument, self.source(argument)?)));
        let sources = sources.collect::<Outcome<Vec<_>>>()?;
        // The deadline does not count the wait for standard input.
        let mut progress = Progress::on_terminal();
        let budget = Budget::new(self.limits.clone()).observed_by(|state| {
            progress.show(|| state.stage.into());
            true
        });
        let given = sources.into_iter().map(|(argument, source)| match source {
            Source::Text(text) => Ok(text.map_or(Given::Absent, |text| Given::Text(text.into()))),
            Source::Cluster(json) => request::cluster(&json, argument, &budget),
            Source::Topology(json) => request::topology(&json, &budget),
        });
        let request = Request {
            operation: self.operation,
            given: given.collect::<Outcome<_>>()?,
            field: self.get::<String>("field").map(Into::into),
            variables: self.get("variables"),
        };
        let report = self.report(&request, &budget);
        *warnings = budget.take_warnings();
        report
    }

    fn report(&self, request: &Request, budget: &Budget) -> Outcome<Report> {
        let mut report = Report::default();
        if self.wants_json() {
            report = Report::json(String::new());
            report.include.extend(["equations", "divisor"]);
        }
        let named = self.matches.try_get_many::<String>("include");
        let named: Vec<_> = named.ok().flatten().into_iter().flatten().collect();
        let is_named = |extra| named.iter().any(|name| *name == extra);
        let is_flag = |extra| self.get::<bool>(extra) == Some(true);
        (report.include).extend(EXTRAS.into_iter().filter(|e| is_named(*e) || is_flag(*e)));

        let (save, picture) = (self.get::<PathBuf>("save"), self.get::<PathBuf>("picture"));
        let mut picture = picture.map(|path| self.picture(path)).transpose()?;
        let inline = picture.take_if(|(path, _)| path == Path::new("-"));
        report.picture = inline.map(|(_, options)| options);
        report.keeps_cluster = save.is_some() || picture.is_some();
        request.answer(&mut report, budget)?;

        let write = |path: &Path, text: String| {
            std::fs::write(path, text).map_err(|error| Failure::of_file("write", path, &error))
        };
        if let Some(path) = save
            && let Some(json) = report.saved(budget)?
        {
            write(&path, json + "\n")?;
        }
        if let Some((path, options)) = picture
            && let Some(picture) = report.drawn(&options, budget)?
        {
            write(&path, picture)?;
        }
        Ok(report)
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
        options.diagram =
            name("diagram").map_or(Ok(options.diagram), |n| Diagram::from_name(&n))?;
        options.label = name("label").map_or(Ok(options.label), |n| PictureLabel::from_name(&n))?;
        options.condense =
            name("condense").map_or(Ok(options.condense), |n| Condense::from_name(&n))?;
        options.title = name("title");
        Ok((path, options))
    }
}
