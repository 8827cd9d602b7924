//! The modules of aliases, whose names must be free.

use super::names::{Names, declared_twice};
use crate::diagnostics::Diagnostics;
use crate::lists::Listed;
use crate::model::{Module, Target};
use crate::syntax::{Body, System};
use crate::tokens::{Attributes, Name};

pub fn of(system: &System) -> Vec<(Module, Attributes)> {
    let modules = system.declarations.iter().filter_map(|declaration| {
        let Body::Module(module) = &declaration.body else { return None };
        Some((module.clone(), declaration.attributes.within(&system.header.attributes)))
    });
    modules.listed()
}

pub fn check(names: &Names<'_>, diagnostics: &mut Diagnostics) {
    let (system, modules) = (names.system, of(names.system));
    let generated = names.generated.iter().map(|(name, _)| name);
    let headers = system.topics.iter().chain([&system.header]).map(|header| &header.name);
    let own = modules.iter().map(|(module, _)| &module.name);
    refuse_repeats(generated.clone().chain(headers).listed(), own, diagnostics);

    // What an alias of another system's item is cannot be known here, so it is in no module.
    let is_borrowed = |name: &Name| {
        let mut aliases = names.aliases.iter();
        aliases.any(|alias| {
            alias.name.text == name.text && matches!(alias.target, Target::External(_))
        })
    };
    for (module, _) in modules.iter().filter(|(module, _)| !module.with.is_empty()) {
        let added = module.with.iter().map(|path| &path.last);
        let is_added = |name: &&Name| added.clone().any(|added| added.text == name.text);
        let taken = generated.clone().filter(is_added).filter(|name| !is_borrowed(name));
        refuse_repeats(taken.listed(), added.clone(), diagnostics);
    }
}

fn refuse_repeats<'a>(
    mut taken: Vec<&'a Name>,
    new: impl Iterator<Item = &'a Name>,
    diagnostics: &mut Diagnostics,
) {
    for name in new {
        if taken.iter().any(|other| other.text == name.text) {
            declared_twice(name, diagnostics);
        }
        taken.push(name);
    }
}
