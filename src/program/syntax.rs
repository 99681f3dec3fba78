//! The syntax tree that all the languages share.

use std::sync::OnceLock;

use super::survey::Survey;
use super::{Language, Refusal};

/// An index into [`Program::names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name(pub u32);

/// A piece of the source, in bytes, and the line on which it starts.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub line: u32,
    pub start: u32,
    pub end: u32,
}

#[derive(Debug)]
pub struct Program {
    pub language: Language,
    pub(super) source: String,
    pub(super) names: Vec<String>,
    pub(super) functions: Vec<Function>,
    pub(super) classes: Vec<Class>,
    pub(super) aliases: Vec<(Name, Type)>,
    /// The statements outside all functions.
    pub(super) top: Vec<Statement>,
    /// Why each skipped part of the source could not be parsed. Such a part matters only if a run reaches it.
    pub skipped: Vec<Refusal>,
    pub(super) survey: OnceLock<Survey>,
}

#[derive(Debug)]
pub struct Function {
    pub name: Name,
    pub class: Option<Name>,
    /// The name by which a method refers to its object, such as `this` or `self`.
    pub receiver: Option<Name>,
    pub parameters: Vec<Variable>,
    pub returns: Type,
    pub body: Result<Vec<Statement>, Refusal>,
    /// Whether it is inside another function.
    pub is_nested: bool,
    /// A constructor has the name of its class, but so may an ordinary method.
    pub is_constructor: bool,
    /// Whether a subclass's method of the same name replaces this one. In C++ that needs `virtual`.
    pub is_overridable: bool,
    /// Whether the method works on a copy of its object, as a Go method with a value receiver does.
    pub copies_receiver: bool,
    /// Whether Python's `lru_cache` or `cache` remembers its results.
    pub is_memoised: bool,
    /// Whether it is a Python function that has `yield` in it.
    pub is_generator: bool,
    /// Whether it is a JavaScript function that is called where it is defined, to wrap other definitions.
    pub is_wrapper: bool,
    /// The wrapper that it is directly inside. Such a function does not count as nested.
    pub wrapper: Option<usize>,
    pub captures: Captures,
}

/// The variables that a C++ lambda holds itself. It shares all others with the code around it.
#[derive(Debug, Default)]
pub struct Captures {
    /// The names whose values are copied when the lambda is created, if they are local variables.
    pub copied: Vec<Name>,
    /// The new variables, as in `[n = p.size()]`.
    pub created: Vec<Variable>,
    pub are_mutable: bool,
}

#[derive(Debug)]
pub struct Class {
    pub name: Name,
    /// The class that it inherits from.
    pub base: Option<Name>,
    pub fields: Vec<Variable>,
}

/// A variable, a parameter or a field, with its first value.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub ty: Type,
    pub value: Option<Expression>,
    /// A static variable in a C function starts as zero, and keeps its value between calls.
    pub is_static: bool,
    /// Whether it is a JavaScript `const`.
    pub is_constant: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
/// The integer types, from narrow to wide. C converts both operands to the later of their two types.
pub enum Width {
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
}

#[derive(Clone, Debug)]
pub enum Type {
    Any,
    Bool,
    /// C's `char`, which is signed.
    Char,
    Byte,
    /// Java's `char` and Go's `rune`.
    Rune,
    Int(Width),
    Float,
    /// A string that cannot be changed.
    Text,
    /// A string that can be changed.
    Buffer,
    List(Box<Type>),
    Map(Box<Type>),
    /// A Go slice.
    Slice(Box<Type>),
    Array(Box<Type>, Option<Box<Expression>>),
    /// A pointer. A Java array has this type too.
    Pointer(Box<Type>),
    Reference(Box<Type>),
    Named(Name),
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub action: Action,
    pub line: u32,
}

#[derive(Clone, Debug)]
pub enum Action {
    Do(Expression),
    Declare(Vec<Variable>),
    /// Declares names for the parts of a value.
    Bind(Vec<Name>, Expression),
    Block(Vec<Statement>),
    /// Each condition with its branch, and then the `else` branch.
    If(Vec<(Expression, Statement)>, Option<Box<Statement>>),
    Loop(Box<Loop>),
    Switch(Expression, Vec<Case>),
    Try(Box<Statement>, Box<Statement>),
    Return(Option<Expression>),
    Yield(Expression),
    Break(Option<Name>),
    Continue(Option<Name>),
    Throw,
    /// Stands for a statement that could not be parsed.
    Refuse(Refusal),
}

#[derive(Clone, Debug)]
pub struct Loop {
    pub head: Head,
    pub body: Statement,
    pub label: Option<Name>,
    /// Python's `else`.
    pub otherwise: Option<Statement>,
}

#[derive(Clone, Debug)]
pub enum Head {
    While { test: Option<Expression>, step: Option<Expression> },
    DoWhile(Expression),
    Each { index: Option<Expression>, item: Option<Expression>, source: Expression },
}

/// A case of a `switch`. The default case has no values.
#[derive(Clone, Debug)]
pub struct Case {
    pub values: Vec<Expression>,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub struct Expression {
    pub form: Form,
    pub at: Span,
}

type Inner = Box<Expression>;

#[derive(Clone, Debug)]
pub enum Form {
    Null,
    Undefined,
    Bool(bool),
    Int(i64, Width),
    Float(f64),
    Char(char),
    Text(String),
    /// A string with expressions in it.
    Template(Vec<Expression>),
    Name(Name),
    List(Vec<Expression>),
    Tuple(Vec<Expression>),
    Map(Vec<(Expression, Expression)>),
    /// An initialiser such as `{1, 2}`. Its meaning depends on the type that it initialises.
    Braces(Vec<Expression>),
    Comprehension {
        item: Inner,
        target: Inner,
        source: Inner,
        filter: Option<Inner>,
    },
    Spread(Inner),
    Keyword(Name, Inner),
    Function(usize),
    Index(Inner, Inner),
    /// A container, with the start, the end and the step of the slice.
    Slice(Inner, [Option<Inner>; 3]),
    Member(Inner, Name),
    Call(Inner, Vec<Expression>),
    Unary(Unary, Inner),
    Binary(Binary, Inner, Inner),
    /// Python's `a < b < c`.
    Chain(Inner, Vec<(Binary, Expression)>),
    Conditional(Inner, Inner, Inner),
    Assign(Option<Binary>, Inner, Inner),
    Step {
        target: Inner,
        by: i64,
        gives_old: bool,
    },
    Cast(Type, Inner),
    /// A constructor's call, `new` or `make`.
    Make(Type, Vec<Expression>),
    SizeOf(Inner),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    Minus,
    Plus,
    Not,
    Invert,
    Contents,
    Address,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Power,
    Left,
    Right,
    /// The `>>>` of Java and JavaScript.
    UnsignedRight,
    BitAnd,
    BitOr,
    BitXor,
    Equal,
    Unequal,
    /// JavaScript's `===`.
    Same,
    NotSame,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    NotIn,
    And,
    Or,
    /// JavaScript's `??`.
    OrIfAbsent,
    /// The comma operator.
    Then,
}

impl Program {
    /// Returns a line of the source. Lines are numbered from 1.
    pub fn line(&self, number: usize) -> &str {
        self.source.lines().nth(number.saturating_sub(1)).unwrap_or_default()
    }

    pub(super) fn spelling(&self, name: Name) -> &str {
        &self.names[name.0 as usize]
    }

    pub(super) fn quote(&self, at: Span) -> &str {
        self.source.get(at.start as usize..at.end as usize).unwrap_or_default()
    }

    pub(super) fn class(&self, name: Name) -> Option<&Class> {
        self.classes.iter().rfind(|class| class.name == name)
    }

    /// `class`, then its base class, and so on. The length is limited, because the bases may form a cycle.
    pub(super) fn ancestry(&self, class: Name) -> impl Iterator<Item = Name> {
        std::iter::successors(Some(class), |&class| self.class(class)?.base).take(self.classes.len() + 1)
    }

    /// The nearest class in the ancestry of `class` that has a constructor.
    pub(super) fn constructing_class(&self, class: Name) -> Option<Name> {
        self.ancestry(class).find(|&class| {
            self.functions.iter().any(|function| function.is_constructor && function.class == Some(class))
        })
    }

    /// Follows type aliases to the real type. Each alias is used at most once, so a cycle cannot hang.
    pub(super) fn resolved<'a>(&'a self, mut ty: &'a Type) -> &'a Type {
        for (alias, meaning) in self.aliases.iter().rev() {
            if matches!(ty, Type::Named(name) if name == alias) {
                ty = meaning;
            }
        }
        ty
    }

    /// Whether `name` is a textbook's string type, such as `SString`, that the program uses but does not
    /// define.
    pub(super) fn is_book_string(&self, name: Name) -> bool {
        self.language.is_c()
            && self.class(name).is_none()
            && self.spelling(name).to_lowercase().contains("str")
    }
}

impl Type {
    /// The type of the items of a container, or of the target of a pointer.
    pub fn inner(&self) -> Option<&Self> {
        match self {
            Self::List(inner)
            | Self::Map(inner)
            | Self::Slice(inner)
            | Self::Array(inner, _)
            | Self::Pointer(inner)
            | Self::Reference(inner) => Some(inner),
            _ => None,
        }
    }

    pub fn is_character(&self) -> bool {
        matches!(self, Self::Char | Self::Byte | Self::Rune)
    }
}

impl Variable {
    pub fn new(name: Name, ty: Type, value: Option<Expression>) -> Self {
        Self { name, ty, value, is_static: false, is_constant: false }
    }
}

impl Expression {
    /// The variables that get a value when this expression is the target of an assignment.
    pub fn targets(&self) -> Vec<Name> {
        match &self.form {
            Form::Name(name) => vec![*name],
            Form::Tuple(parts) | Form::List(parts) => parts.iter().flat_map(Self::targets).collect(),
            _ => Vec::new(),
        }
    }
}
