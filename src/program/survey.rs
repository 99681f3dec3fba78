//! What can be learnt about a program by reading it, without running it.

use std::collections::HashSet;

use super::Program;
use super::syntax::{Action, Binary, Expression, Form, Function, Name, Statement, Type};
use super::walk::{Node, statements};

/// The parts of the survey that every run needs, so they are worked out only once.
#[derive(Debug)]
pub struct Survey {
    written_strings: Vec<WrittenString>,
    /// For each statement outside the functions, whether some function may depend on it.
    is_needed: Vec<bool>,
}

/// A string in the source that may be the text or the pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct WrittenString {
    pub content: String,
    pub line: usize,
    /// The variable that it is given to.
    pub name: Option<String>,
}

/// Every KMP has the numbers up to this in it, so they do not show that a length is written in.
const LARGEST_COMMON_NUMBER: usize = 2;

impl WrittenString {
    /// The number of characters, without the [filler](Self::filler).
    pub fn length(&self) -> usize {
        self.content.len() - usize::from(self.filler().is_some())
    }

    /// The character that only fills index 0, as in `" abab"` or `"#abab"`.
    pub fn filler(&self) -> Option<char> {
        let mut characters = self.content.chars();
        let first = characters.next().filter(|first| !first.is_ascii_alphabetic())?;
        (self.content.len() > 1 && characters.all(|other| other.is_ascii_alphabetic())).then_some(first)
    }
}

fn body(function: &Function) -> Vec<Node<'_>> {
    statements(function.body.iter().flatten())
}

fn everything_in(nodes: Vec<Node<'_>>) -> impl Iterator<Item = Node<'_>> {
    nodes.into_iter().flat_map(Node::descendants)
}

fn loops(nodes: Vec<Node<'_>>) -> Vec<Node<'_>> {
    let is_loop = |node: &Node| matches!(node, Node::Statement(Statement { action: Action::Loop(_), .. }));
    everything_in(nodes).filter(is_loop).collect()
}

/// The two sides of each test for equality.
fn comparisons(nodes: Vec<Node<'_>>) -> impl Iterator<Item = [&Expression; 2]> {
    everything_in(nodes).filter_map(|node| match node.form()? {
        Form::Binary(Binary::Equal | Binary::Unequal | Binary::Same | Binary::NotSame, left, right) => {
            Some([&**left, &**right])
        }
        _ => None,
    })
}

fn names_in(nodes: Vec<Node<'_>>) -> impl Iterator<Item = u32> {
    everything_in(nodes)
        .filter_map(|node| if let Form::Name(name) = node.form()? { Some(name.0) } else { None })
}

impl Program {
    fn survey(&self) -> &Survey {
        self.survey
            .get_or_init(|| Survey { written_strings: self.find_strings(), is_needed: self.find_needed() })
    }

    /// The strings that the program may search, each once, in the order of the source.
    pub fn written_strings(&self) -> &[WrittenString] {
        &self.survey().written_strings
    }

    /// The statements outside the functions that a call of a function may depend on.
    pub(super) fn needed_top(&self) -> impl Iterator<Item = &Statement> {
        self.top.iter().zip(&self.survey().is_needed).filter(|(_, is_needed)| **is_needed).map(|it| it.0)
    }

    /// The lengths of these two written strings, if the source has either of them as a number. Such a number
    /// has to change together with its string.
    pub fn written_lengths(&self, places: [usize; 2]) -> Option<[usize; 2]> {
        let lengths = places.map(|place| self.written_strings()[place].length());
        lengths.into_iter().any(|length| self.mentions_uncommon_number(length)).then_some(lengths)
    }

    /// Whether other strings can take the place of these two. If their lengths are written in, it must be
    /// clear which number is which, and no other number may have been worked out from them.
    pub fn can_replace(&self, places: [usize; 2]) -> bool {
        self.written_lengths(places).is_none_or(|[n, m]| {
            let derived = [n - 1, m - 1, n.abs_diff(m), n.abs_diff(m) + 1, n + m];
            let is_written = |number| number != n && number != m && self.mentions_uncommon_number(number);
            n != m && n.min(m) > 1 && !derived.into_iter().any(is_written)
        })
    }

    fn mentions_uncommon_number(&self, number: usize) -> bool {
        number > LARGEST_COMMON_NUMBER && self.mentions_number(number)
    }

    pub fn mentions_number(&self, number: usize) -> bool {
        everything_in(self.all_code())
            .any(|node| matches!(node.form(), Some(&Form::Int(value, _)) if value == number as i64))
    }

    /// The functions that have a loop which compares elements, as a search or a table builder does. `None`
    /// stands for the code outside all functions.
    pub fn comparing_functions(&self) -> Vec<Option<usize>> {
        let bodies = self.functions.iter().enumerate().map(|(index, function)| (Some(index), body(function)));
        let all = bodies.chain([(None, statements(&self.top))]);
        all.filter(|(_, code)| self.compares_in_a_loop(code.clone())).map(|it| it.0).collect()
    }

    /// Whether the source compares elements of two different arrays, as a search does and a table builder does not.
    pub fn compares_two_strings(&self) -> bool {
        self.compares_two_arrays(self.all_code())
    }

    /// Whether `function` has a loop that compares elements of two different arrays.
    pub fn has_search_loop(&self, function: usize) -> bool {
        self.compares_two_arrays(loops(body(&self.functions[function])))
    }

    fn compares_two_arrays(&self, code: Vec<Node>) -> bool {
        let array = |operand: &Expression| match &operand.form {
            Form::Index(array, _) => Some(self.quote(array.at)),
            Form::Call(callee, _) if self.is_element(operand) => Some(self.quote(callee.at)),
            _ => None,
        };
        comparisons(code).any(|[left, right]| array(left).zip(array(right)).is_some_and(|(a, b)| a != b))
    }

    pub fn function_name(&self, function: usize) -> &str {
        self.spelling(self.functions[function].name)
    }

    /// The other methods of `method`'s class that take no arguments and compare nothing. One of them may hand out its result.
    pub fn getters_beside(&self, method: usize) -> Vec<usize> {
        let class = self.functions[method].class;
        let is_getter = |&index: &usize| {
            let function = &self.functions[index];
            index != method
                && class.is_some_and(|class| function.class == Some(class) && function.name != class)
                && function.receiver.is_some()
                && function.required().count() == 0
                && !self.compares_in_a_loop(body(function))
        };
        (0..self.functions.len()).filter(is_getter).collect()
    }

    /// The function that copies a C string into the program's own type of string, such as `StrAssign`.
    pub fn string_loader(&self) -> Option<usize> {
        let is_loader = |function: &Function| {
            let types: Vec<_> = function.parameters.iter().map(|parameter| &parameter.ty).collect();
            let is_plain = |ty: &Type| self.holds_characters(ty) && self.own_string_type(ty).is_none();
            let has_shape = match types[..] {
                [to, from] => self.own_string_type(to).is_some() && is_plain(from),
                [from] => self.own_string_type(&function.returns).is_some() && is_plain(from),
                _ => false,
            };
            let is_refused =
                |node| matches!(node, Node::Statement(Statement { action: Action::Refuse(_), .. }));
            let can_run = function.body.is_ok() && !everything_in(body(function)).any(is_refused);
            has_shape && can_run && function.class.is_none() && !self.compares_in_a_loop(body(function))
        };
        self.functions.iter().position(is_loader).filter(|_| self.language.is_c())
    }

    /// Whether `function` has a parameter of the program's own type of string.
    pub fn takes_own_string(&self, function: usize) -> bool {
        self.functions[function].parameters.iter().any(|it| self.own_string_type(&it.ty).is_some())
    }

    /// The program's own type of string, if `ty` is that, or a pointer or a reference to it.
    pub(super) fn own_string_type<'a>(&self, ty: &'a Type) -> Option<&'a Type> {
        let named = if let Type::Pointer(inner) | Type::Reference(inner) = ty { inner } else { ty };
        (matches!(named, Type::Named(_)) && self.sort(named) == super::Sort::String).then_some(named)
    }

    fn all_code(&self) -> Vec<Node<'_>> {
        statements(&self.top).into_iter().chain(self.functions.iter().flat_map(body)).collect()
    }

    fn compares_in_a_loop(&self, code: Vec<Node>) -> bool {
        let is_constant = |operand: &Expression| {
            matches!(operand.form, Form::Char(_) | Form::Int(..) | Form::Text(_) | Form::Unary(..))
        };
        comparisons(loops(code))
            .any(|pair| pair.iter().any(|it| self.is_element(it)) && !pair.into_iter().any(is_constant))
    }

    fn is_element(&self, operand: &Expression) -> bool {
        match &operand.form {
            Form::Index(..) | Form::Slice(..) => true,
            Form::Call(callee, _) => {
                matches!(callee.form, Form::Member(_, name) if ["charAt", "at"].contains(&self.spelling(name)))
            }
            _ => false,
        }
    }

    /// A script may build large inputs for its own tests. Those would only use up the steps of a run.
    fn find_needed(&self) -> Vec<bool> {
        let defaults = self.functions.iter().flat_map(|function| &function.parameters);
        let fields = self.classes.iter().flat_map(|class| &class.fields);
        let code = self.functions.iter().flat_map(body).chain(defaults.chain(fields).map(Node::Variable));
        let mut used: HashSet<u32> = names_in(code.collect()).collect();
        let mut is_needed = vec![true; self.top.len()];
        for (place, statement) in self.top.iter().enumerate().rev().filter(|_| self.language.is_dynamic()) {
            let defined: Vec<Name> = match &statement.action {
                Action::Do(Expression { form: Form::Assign(_, target, _), .. }) => target.targets(),
                Action::Declare(variables) => variables.iter().map(|variable| variable.name).collect(),
                _ => Vec::new(),
            };
            is_needed[place] = defined.is_empty() || defined.iter().any(|name| used.contains(&name.0));
            used.extend(
                names_in(statements([statement])).filter(|_| is_needed[place] && !defined.is_empty()),
            );
        }
        is_needed
    }

    fn find_strings(&self) -> Vec<WrittenString> {
        let mut found = Vec::new();
        let mut waiting: Vec<_> = self.all_code().into_iter().rev().map(|node| (node, None)).collect();
        while let Some((node, name)) = waiting.pop() {
            let name = match (node, node.form()) {
                (Node::Variable(variable), _) => Some(variable.name),
                (_, Some(Form::Assign(_, target, _))) => {
                    Some(target.targets()).filter(|all| all.len() == 1).map(|all| all[0])
                }
                _ => name,
            };
            match node {
                Node::Expression(Expression { form: Form::Text(content), at }) => {
                    let is_data =
                        content.chars().any(char::is_alphanumeric) && !content.contains(['%', '\n']);
                    if is_data && !found.iter().any(|known: &WrittenString| known.content == *content) {
                        let name = name.map(|name| self.spelling(name).to_owned());
                        found.push(WrittenString { content: content.clone(), line: at.line as usize, name });
                    }
                }
                _ => {
                    let is_message = self.takes_messages(node);
                    let is_call = matches!(node.form(), Some(Form::Call(..))) && node.children().len() > 1;
                    let children = node.children().into_iter().rev();
                    let wanted =
                        children.filter(|child| !is_message || !matches!(child.form(), Some(Form::Text(_))));
                    waiting.extend(wanted.map(|child| (child, name.filter(|_| !is_call))));
                }
            }
        }
        found.sort_by_key(|string| string.line);
        found
    }

    /// Whether a string directly inside `node` is a message or a format, and not something to search.
    fn takes_messages(&self, node: Node) -> bool {
        match node.form() {
            Some(Form::Call(callee, _)) => match callee.form {
                Form::Name(name) | Form::Member(_, name) => {
                    let is_own = self.class(name).is_some()
                        || self.functions.iter().any(|function| function.name == name);
                    !is_own && !["strcpy", "list"].contains(&self.spelling(name))
                }
                _ => true,
            },
            Some(Form::Binary(..) | Form::Template(_) | Form::Conditional(..) | Form::Keyword(..)) => true,
            _ => matches!(node, Node::Statement(Statement { action: Action::Do(_) | Action::Return(_), .. })),
        }
    }
}
