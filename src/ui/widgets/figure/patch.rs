//! The SVG elements of a layer. An update changes only the elements and attributes that differ.

use leptos::prelude::document;
use web_sys::{Element, Node};

use crate::drawing::picture::{Layer, Shape};
use crate::words::keyed::Keyed;

/// How many shapes to look ahead when matching a new shape with an existing element.
const LOOK_AHEAD: usize = 6;

pub struct DrawnLayer {
    pub group: Element,
    row: Option<&'static str>,
    place: (i32, i32),
    /// The drawn shapes, in the same order as the shapes of the [`Layer`].
    pub shapes: Vec<DrawnShape>,
}

pub struct DrawnShape {
    pub group: Element,
    path: Option<Element>,
    text: Option<Element>,
    shape: Shape,
}

impl DrawnLayer {
    pub fn new(svg: &Node) -> Self {
        let group = create("g", Some(svg));
        set(&group, "class", Some("layer"));
        Self { group, row: None, place: (0, 0), shapes: Vec::new() }
    }

    /// Updates the elements to show `layer`. When the visible window moves by a column, most shapes keep
    /// their position within the layer. Shapes are matched by position, so only those at the two ends are
    /// added or removed.
    pub fn update(&mut self, layer: &Layer) {
        if layer.row != self.row {
            self.row = layer.row;
            set(&self.group, "data-row", layer.row);
        }
        if (layer.x, layer.y) != self.place {
            self.place = (layer.x, layer.y);
            set(&self.group, "style", Some(&format!("transform:{}", translation(self.place))));
        }
        let same_place = |a: &Shape, b: &Shape| (a.x, a.y, a.size) == (b.x, b.y, b.size);
        let drawn = &mut self.shapes;
        for (at, shape) in layer.shapes.iter().enumerate() {
            let comes_later = |old: &DrawnShape| {
                layer.shapes[at + 1..].iter().take(LOOK_AHEAD).any(|later| same_place(later, &old.shape))
            };
            match drawn[at..].iter().take(LOOK_AHEAD).position(|old| same_place(&old.shape, shape)) {
                Some(gone) => drop(drawn.drain(at..at + gone)),
                None if drawn.get(at).is_none_or(comes_later) => {
                    let added = DrawnShape::new(shape, &self.group, drawn.get(at).map(|next| &*next.group));
                    drawn.insert(at, added);
                }
                None => {}
            }
            drawn[at].update(shape);
        }
        drawn.truncate(layer.shapes.len());
    }
}

pub fn translation((x, y): (i32, i32)) -> String {
    format!("translate({x}px,{y}px)")
}

impl DrawnShape {
    /// Draws `shape` in `layer`, before the element `next` or else last.
    pub fn new(shape: &Shape, layer: &Node, next: Option<&Node>) -> Self {
        let blank = Shape::default();
        let group = create("g", None);
        set(&group, "class", Some(blank.look.key()));
        set(&group, "data-tone", Some(blank.tone.key()));
        let _ = layer.insert_before(&group, next);
        let mut drawn = Self { group, path: None, text: None, shape: blank };
        drawn.update(shape);
        drawn
    }

    fn update(&mut self, new: &Shape) {
        let Self { group, shape: old, .. } = self;
        if new == old {
            return;
        }
        if new.look != old.look {
            set(group, "class", Some(new.look.key()));
        }
        if new.tone != old.tone {
            set(group, "data-tone", Some(new.tone.key()));
        }
        if (new.x, new.y) != (old.x, old.y) {
            set(group, "transform", Some(&format!("translate({} {})", new.x, new.y)));
        }
        for (name, new, old) in [
            ("data-index", new.index, old.index),
            ("data-entry", new.entry, old.entry),
            ("data-pick", new.pick, old.pick),
        ] {
            if new != old {
                set(group, name, new.map(|number| number.to_string()).as_deref());
            }
        }
        if new.path != old.path {
            let outline = self.path.get_or_insert_with(|| {
                let outline = create("path", None);
                let _ = group.insert_before(&outline, self.text.as_deref());
                outline
            });
            set(outline, "d", Some(&new.path));
        }
        if (&new.text, new.size, &new.spread) != (&old.text, old.size, &old.spread) {
            let text = self.text.get_or_insert_with(|| create("text", Some(group)));
            if new.size != old.size {
                set(text, "font-size", Some(&new.size.to_string()));
                // This centres the text vertically, because exported pictures cannot rely on
                // `dominant-baseline`.
                set(text, "y", Some(&((new.size * 7 + 10) / 20).to_string()));
            }
            if new.spread != old.spread {
                set(text, "x", Some(&*new.spread).filter(|spread| !spread.is_empty()));
            }
            if new.text != old.text {
                text.set_text_content(Some(&new.text));
            }
        }
        old.clone_from(new);
    }
}

pub fn create(tag: &str, parent: Option<&Node>) -> Element {
    let element = document()
        .create_element_ns(Some("http://www.w3.org/2000/svg"), tag)
        .expect("the browser makes SVG elements");
    if let Some(parent) = parent {
        let _ = parent.append_child(&element);
    }
    element
}

pub fn set(element: &Element, name: &str, value: Option<&str>) {
    let _ = match value {
        Some(value) => element.set_attribute(name, value),
        None => element.remove_attribute(name),
    };
}

impl Drop for DrawnLayer {
    fn drop(&mut self) {
        self.group.remove();
    }
}

impl Drop for DrawnShape {
    fn drop(&mut self) {
        self.group.remove();
    }
}
