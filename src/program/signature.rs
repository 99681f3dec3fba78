//! The functions of a program that can be called from outside, and their parameters.

use super::syntax::{Function, Name, Type, Variable};
use super::{Language, Program};

/// A function that can be called from outside. A method's parameters follow those of its constructor.
#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub function: usize,
    pub name: String,
    pub parameters: Vec<Parameter>,
    /// Whether it is declared to return a number, or yes or no.
    pub returns_number: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub name: String,
    /// This is `None` in a language without declared types.
    pub sort: Option<Sort>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sort {
    String,
    Number,
    /// An array that cannot tell its own length.
    RawArray,
    Numbers,
    Other,
}

impl Program {
    /// Parameters with default values are left out.
    pub fn signatures(&self) -> Vec<Signature> {
        let signature = |(index, function): (usize, &Function)| {
            let name = self.spelling(function.name);
            let is_entry = !function.is_nested && !name.is_empty() && name != "main";
            (is_entry && !function.is_constructor).then(|| Signature {
                function: index,
                name: name.to_owned(),
                parameters: (self.constructor_for(function).into_iter().chain([index]))
                    .flat_map(|index| self.functions[index].required())
                    .map(|variable| Parameter {
                        name: self.spelling(variable.name).to_owned(),
                        sort: (!self.language.is_dynamic()).then(|| self.sort(&variable.ty)),
                    })
                    .collect(),
                returns_number: matches!(self.resolved(&function.returns), Type::Int(_) | Type::Bool),
            })
        };
        self.functions.iter().enumerate().filter_map(signature).collect()
    }

    /// Whether the program can be run as a whole.
    pub fn has_start(&self) -> bool {
        self.language.is_dynamic() || self.main().is_some()
    }

    pub(super) fn main(&self) -> Option<usize> {
        self.functions.iter().rposition(|function| self.spelling(function.name) == "main")
    }

    /// The class of the object on which `method` is called from outside. If only one subclass inherits the
    /// method, that subclass is used, because it may supply what the base class leaves out.
    pub(super) fn object_class(&self, method: &Function) -> Option<Name> {
        let mut class = method.class.filter(|_| method.receiver.is_some())?;
        for _ in &self.classes {
            let mut subclasses = self.classes.iter().filter(|subclass| subclass.base == Some(class));
            let (Some(only), None) = (subclasses.next(), subclasses.next()) else { break };
            if self.functions.iter().any(|other| other.class == Some(only.name) && other.name == method.name)
            {
                break;
            }
            class = only.name;
        }
        Some(class)
    }

    /// The constructor that creates the object for `method`. It prefers one that brings the number of strings
    /// to two, and then the one with the fewest parameters.
    pub(super) fn constructor_for(&self, method: &Function) -> Option<usize> {
        let class = self.constructing_class(self.object_class(method)?);
        let strings = |function: &Function| {
            let is_string = |ty| self.language.is_dynamic() || self.sort(ty) == Sort::String;
            function.required().filter(|variable| is_string(&variable.ty)).count()
        };
        let constructors = (0..self.functions.len()).filter(|&index| {
            let function = &self.functions[index];
            match self.language {
                Language::Go => {
                    let name = self.spelling(function.name).to_lowercase();
                    function.class.is_none()
                        && strings(method) < 2
                        && ["new", "compile"].iter().any(|verb| name.starts_with(verb))
                }
                _ => function.is_constructor && function.class == class,
            }
        });
        constructors.min_by_key(|&index| {
            let constructor = &self.functions[index];
            ((strings(constructor) + strings(method)).abs_diff(2), constructor.required().count())
        })
    }

    pub(super) fn sort(&self, ty: &Type) -> Sort {
        let ty = match self.resolved(ty) {
            Type::Reference(inner) => self.resolved(inner),
            ty => ty,
        };
        let inner = ty.inner().map(|inner| self.resolved(inner));
        match (ty, inner) {
            (Type::Int(_), _) => Sort::Number,
            (Type::Text | Type::Buffer, _) => Sort::String,
            (Type::Named(name), _) | (Type::Pointer(_), Some(Type::Named(name))) => {
                let holds_string = |field: &Variable| self.holds_characters(&field.ty);
                let is_string = self.class(*name).is_some_and(|class| class.fields.iter().any(holds_string));
                if is_string || self.is_book_string(*name) { Sort::String } else { Sort::Other }
            }
            (Type::Map(_), _) => Sort::Other,
            _ if self.holds_characters(ty) => Sort::String,
            (Type::Pointer(_) | Type::Array(..), Some(Type::Int(_))) if self.language.is_c() => {
                Sort::RawArray
            }
            (_, Some(Type::Int(_))) => Sort::Numbers,
            _ => Sort::Other,
        }
    }

    pub(super) fn holds_characters(&self, ty: &Type) -> bool {
        self.resolved(ty).inner().is_some_and(|inner| self.resolved(inner).is_character())
    }
}

impl Function {
    pub fn required(&self) -> impl Iterator<Item = &Variable> {
        self.parameters.iter().filter(|parameter| parameter.value.is_none())
    }
}
