//! Visiting the statements and expressions of a syntax tree.

use super::syntax::{Action, Expression, Form, Head, Statement, Type, Variable};

#[derive(Clone, Copy)]
pub enum Node<'a> {
    Statement(&'a Statement),
    Variable(&'a Variable),
    Expression(&'a Expression),
}

impl<'a> Node<'a> {
    /// The nodes directly inside this one, in the order of the source. The body of an inner function is
    /// not among them, because the program lists every function separately.
    pub fn children(self) -> Vec<Self> {
        match self {
            Self::Statement(statement) => inside_statement(statement),
            Self::Variable(variable) => expressions(&variable.value),
            Self::Expression(expression) => inside_expression(expression),
        }
    }

    /// This node and all that are inside it, at any depth.
    pub fn descendants(self) -> Vec<Self> {
        let (mut found, mut waiting) = (Vec::new(), vec![self]);
        while let Some(node) = waiting.pop() {
            found.push(node);
            waiting.extend(node.children().into_iter().rev());
        }
        found
    }

    pub fn form(self) -> Option<&'a Form> {
        if let Self::Expression(expression) = self { Some(&expression.form) } else { None }
    }
}

fn expressions<'a>(all: impl IntoIterator<Item = &'a Expression>) -> Vec<Node<'a>> {
    all.into_iter().map(Node::Expression).collect()
}

pub fn statements<'a>(all: impl IntoIterator<Item = &'a Statement>) -> Vec<Node<'a>> {
    all.into_iter().map(Node::Statement).collect()
}

fn inside_statement(statement: &Statement) -> Vec<Node<'_>> {
    match &statement.action {
        Action::Do(value) | Action::Yield(value) | Action::Bind(_, value) => expressions([value]),
        Action::Declare(variables) => variables.iter().map(Node::Variable).collect(),
        Action::Block(body) => statements(body),
        Action::If(branches, otherwise) => {
            let tested =
                branches.iter().flat_map(|(test, body)| [Node::Expression(test), Node::Statement(body)]);
            tested.chain(statements(otherwise.as_deref())).collect()
        }
        Action::Loop(repeat) => {
            let head = match &repeat.head {
                Head::While { test, step } => expressions(test.iter().chain(step)),
                Head::DoWhile(test) => expressions([test]),
                Head::Each { source, .. } => expressions([source]),
            };
            [head, statements([&repeat.body]), statements(&repeat.otherwise)].concat()
        }
        Action::Switch(value, cases) => {
            [expressions([value]), statements(cases.iter().flat_map(|case| &case.body))].concat()
        }
        Action::Try(body, handler) => statements([&**body, &**handler]),
        Action::Return(value) => expressions(value),
        Action::Break(_) | Action::Continue(_) | Action::Throw | Action::Refuse(_) => Vec::new(),
    }
}

fn inside_expression(expression: &Expression) -> Vec<Node<'_>> {
    match &expression.form {
        Form::Null
        | Form::Undefined
        | Form::Bool(_)
        | Form::Int(..)
        | Form::Float(_)
        | Form::Char(_)
        | Form::Text(_)
        | Form::Name(_)
        | Form::Function(_) => Vec::new(),
        Form::Template(parts) | Form::List(parts) | Form::Tuple(parts) | Form::Braces(parts) => {
            expressions(parts)
        }
        Form::Make(Type::Array(_, size), parts) => expressions(size.as_deref().into_iter().chain(parts)),
        Form::Make(_, parts) => expressions(parts),
        Form::Map(pairs) => expressions(pairs.iter().flat_map(|(key, value)| [key, value])),
        Form::Comprehension { item, source, filter, .. } => {
            expressions([&**item, &**source].into_iter().chain(filter.as_deref()))
        }
        Form::Spread(inner)
        | Form::Keyword(_, inner)
        | Form::Member(inner, _)
        | Form::Unary(_, inner)
        | Form::Step { target: inner, .. }
        | Form::Cast(_, inner)
        | Form::SizeOf(inner) => expressions([&**inner]),
        Form::Index(left, right) | Form::Binary(_, left, right) | Form::Assign(_, left, right) => {
            expressions([&**left, &**right])
        }
        Form::Slice(whole, bounds) => {
            expressions([whole].into_iter().chain(bounds.iter().flatten()).map(|it| &**it))
        }
        Form::Call(callee, arguments) => expressions([&**callee].into_iter().chain(arguments)),
        Form::Chain(first, rest) => {
            expressions([&**first].into_iter().chain(rest.iter().map(|(_, next)| next)))
        }
        Form::Conditional(test, yes, no) => expressions([&**test, &**yes, &**no]),
    }
}
