//! Every name that the system declares or generates, and what a path refers to.

use super::prefixes::{Families, prefixed_name, recased};
use crate::diagnostics::{Diagnostics, Error, suggestion};
use crate::map::Map;
use crate::model::{Alias, Target, UnitRef};
use crate::syntax::{Body, Declaration, Name, Path, Prefix, Remains, System};
use std::cell::RefCell;

pub struct Names<'a> {
    pub declarations: &'a [Declaration],
    families: Families<'a>,
    extends: bool,
    /// `None` for a name whose declaration has a mistake.
    targets: Map<String, Option<Target>>,
    /// Every generated name with the declaration it comes from, in order.
    pub generated: Vec<(Name, usize)>,
    pub prefixed: Map<usize, Vec<(&'a Prefix, Name)>>,
    pub aliases: Vec<Alias>,
    /// The declarations with their indices, but for those whose name was taken.
    pub live: Vec<(usize, &'a Declaration)>,
    /// The units whose prefixes are not known, for a mistake in them or in their list.
    unfinished: Vec<&'a Name>,
    externals: RefCell<Vec<Path>>,
}

/// A path that means nothing. The error is absent if the cause has been reported already.
pub type Unknown = Option<Error>;

impl<'a> Names<'a> {
    pub fn collect(system: &'a System, diagnostics: &mut Diagnostics) -> Self {
        let mut names = Self {
            declarations: &system.declarations,
            families: Families::collect(system, diagnostics),
            extends: !system.header.parents.is_empty(),
            targets: Map::default(),
            generated: Vec::new(),
            prefixed: Map::default(),
            aliases: Vec::new(),
            live: Vec::new(),
            unfinished: Vec::new(),
            externals: RefCell::default(),
        };
        names.declare_all(&system.header.name, diagnostics);
        for (index, declaration) in names.live.clone() {
            names.generate(index, declaration, diagnostics);
        }
        names.follow_aliases(diagnostics);
        names
    }

    fn declare_all(&mut self, system: &Name, diagnostics: &mut Diagnostics) {
        for (index, declaration) in self.declarations.iter().enumerate() {
            self.live.push((index, declaration));
            let Some(name) = declaration.name() else { continue };
            let target = match &declaration.body {
                Body::Unit(_) => Some(Target::Unit(UnitRef { unit: index, prefix: None })),
                Body::Broken(_) => {
                    self.unfinished.push(name);
                    None
                }
                _ => Some(Target::Item(index)),
            };
            if name.text == system.text || ["pi", "π"].contains(&name.text.as_str()) {
                let owner = if name.text == system.text { "the system" } else { "the number π" };
                diagnostics.at(
                    name.span,
                    format!("`{}` is the name of {owner}; choose another", name.text),
                );
                self.targets.insert(name.text.clone(), None);
                self.live.pop();
            } else if !self.declare(name, index, target) {
                diagnostics.at(
                    name.span,
                    format!("`{}` is declared twice; rename or remove one", name.text),
                );
                self.live.pop();
                self.unfinished.push(name);
            }
        }
    }

    /// Whether the name was free.
    fn declare(&mut self, name: &Name, index: usize, target: Option<Target>) -> bool {
        let free = !self.targets.contains_key(&name.text);
        if free {
            self.targets.insert(name.text.clone(), target);
            self.generated.push((name.clone(), index));
        }
        free
    }

    /// Declares the prefixed forms and the aliases that a declaration brings.
    fn generate(
        &mut self,
        index: usize,
        declaration: &'a Declaration,
        diagnostics: &mut Diagnostics,
    ) {
        let Some(name) = declaration.name() else { return };
        if let Body::Broken(remains) = &declaration.body {
            return self.generate_unknown(index, name, remains);
        }
        let prefixes =
            declaration.unit().map_or(Some(Vec::new()), |unit| self.families.of(unit, diagnostics));
        if prefixes.is_none() {
            self.unfinished.push(name);
            self.unfinished.extend(declaration.aliases());
        }
        let (prefixes, mut taken) = (prefixes.unwrap_or_default(), Vec::new());
        let mut stems = vec![name];
        stems.extend(declaration.aliases());
        for (place, stem) in stems.into_iter().enumerate() {
            let add = |names: &mut Self, name: Name, target| {
                let free = names.declare(&name, index, Some(target));
                if free && place > 0 {
                    names.aliases.push(Alias { name, target, declared_by: index });
                }
                free
            };
            if place > 0
                && let Some(target) = self.targets[&name.text]
                && !add(self, stem.clone(), target)
            {
                diagnostics.at(
                    stem.span,
                    format!("`{}` is declared twice; rename or remove one", stem.text),
                );
                continue;
            }
            for (position, prefix) in prefixes.iter().enumerate() {
                let name = prefixed_name(prefix, stem);
                if name.is_reserved() {
                    diagnostics.at(
                        stem.span,
                        format!("its prefixed form `{}` is not a valid name", name.text),
                    );
                } else if !add(
                    self,
                    name.clone(),
                    Target::Unit(UnitRef { unit: index, prefix: Some(position) }),
                ) {
                    let other = self.generated.iter().find(|(held, _)| held.text == name.text);
                    let span = other.map_or(stem.span, |other| other.0.span);
                    let (name, stem, prefix) = (&name.text, &stem.text, &prefix.name.text);
                    let message = format!(
                        "`{name}` is also the name that `{stem}` gets from its prefixes; remove it, or add `, except {prefix}` to `{stem}`"
                    );
                    diagnostics.at(span, message);
                }
                if place == 0 {
                    taken.push((*prefix, name));
                }
            }
        }
        if !taken.is_empty() {
            self.prefixed.insert(index, taken);
        }
    }

    /// Declares what a statement with a mistake would have brought, with no meaning.
    fn generate_unknown(&mut self, index: usize, name: &Name, remains: &Remains) {
        let mut stems = remains.aliases.clone();
        stems.push(name.clone());
        for stem in &stems {
            self.declare(stem, index, None);
            for prefix in self.families.guess(remains) {
                self.declare(&prefixed_name(prefix, stem), index, None);
            }
        }
    }

    /// Points each `alias New = Old;` at what it ends in.
    fn follow_aliases(&mut self, diagnostics: &mut Diagnostics) {
        for (index, declaration) in self.live.clone() {
            let Body::Alias(name, path) = &declaration.body else { continue };
            let (mut chain, mut found) = (vec![name.text.as_str()], self.find(path));
            while let Ok(Target::Item(next)) = found
                && let Body::Alias(link, path) = &self.declarations[next].body
            {
                let seen = chain.contains(&link.text.as_str());
                chain.push(&link.text);
                found = match seen {
                    true => Err((next == index)
                        .then(|| Error::new(name.span, super::order::cycle_message(&chain)))),
                    // That alias reports its own mistake.
                    false => self.find(path).map_err(|_| None),
                };
            }
            if matches!(found, Ok(Target::External(_))) && path.is_bare && self.own(path).is_none()
            {
                // An import is private, so the alias could not pass it on.
                found = Err(Some(path.error(format!(
                    "`{0}` is not declared here; if it belongs to another system, an alias needs its path, as in `si::{0}`",
                    path.text
                ))));
            }
            let target = found.map_err(|error| diagnostics.push_any(error)).ok();
            self.targets.insert(name.text.clone(), target);
            self.aliases.extend(target.map(|target| Alias {
                name: name.clone(),
                target,
                declared_by: index,
            }));
        }
    }

    /// What a path refers to in this system, if it does.
    pub fn own(&self, path: &Path) -> Option<Target> {
        path.is_bare.then(|| self.targets.get(&path.text).copied().flatten()).flatten()
    }

    pub fn find(&self, path: &Path) -> Result<Target, Unknown> {
        if path.is_bare {
            if let Some(target) = self.targets.get(&path.text) {
                return target.ok_or(None);
            }
            self.explain_prefixed(path)?;
            if !self.extends {
                let mut known = Vec::new();
                for (name, _) in &self.generated {
                    known.push(name.text.as_str());
                }
                let mut help = suggestion(&path.text, &known);
                if help.is_empty() {
                    help =
                        "; declare it, or give its path if it belongs to another system".to_owned();
                }
                return Err(Some(Error::new(
                    path.last.span,
                    format!("unknown name `{}`{help}", path.text),
                )));
            }
        }
        let paths = &mut *self.externals.borrow_mut();
        let place = paths.iter().position(|held| held.text == path.text).unwrap_or(paths.len());
        if place == paths.len() {
            paths.push(path.clone());
        }
        Ok(Target::External(place))
    }

    /// Refuses an unknown name that is one of the system's units with a prefix.
    fn explain_prefixed(&self, path: &Path) -> Result<(), Unknown> {
        if self
            .unfinished
            .iter()
            .any(|name| path.text.to_lowercase().ends_with(&name.bare().to_lowercase()))
        {
            return Err(None);
        }
        for prefix in self.families.all() {
            let stem = recased(
                path.text.strip_prefix(prefix.name.bare()).unwrap_or_default(),
                str::to_uppercase,
            );
            if let Some(Some(Target::Unit(UnitRef { unit, prefix: None }))) =
                self.targets.get(&stem)
            {
                let prefix = &prefix.name.text;
                let elsewhere =
                    if self.extends { ", or write the path of another system's" } else { "" };
                let message = match self.prefixed.get(unit) {
                    None => format!(
                        "`{stem}` takes no prefixes; add `, prefixes {prefix}` to its declaration"
                    ),
                    Some(taken) if taken.iter().any(|(taken, _)| taken.name.text == *prefix) => {
                        continue;
                    }
                    Some(_) => format!(
                        "`{stem}` does not take `{prefix}`; add it to the unit's `prefixes`"
                    ),
                };
                return Err(Some(Error::new(
                    path.last.span,
                    format!("there is no `{}`: {message}{elsewhere}", path.text),
                )));
            }
        }
        Ok(())
    }

    pub fn externals(&self) -> Vec<Path> {
        self.externals.borrow().clone()
    }

    pub fn external_name(&self, external: usize) -> String {
        self.externals.borrow()[external].last.text.clone()
    }

    /// The name of a declaration.
    pub fn of(&self, index: usize) -> &'a str {
        self.declarations[index].name().map_or("", |name| &name.text)
    }

    pub fn of_unit(&self, unit: UnitRef) -> &str {
        unit.prefix.map_or(self.of(unit.unit), |place| &self.prefixed[&unit.unit][place].1.text)
    }

    pub fn has_broken_unit(&self) -> bool {
        !self.unfinished.is_empty()
    }
}
