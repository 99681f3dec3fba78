//! A [`Scene`] as a Leptos view.
//!
//! `view!` would set every attribute of every shape again at each step, which makes a step ten
//! times slower. This view keeps the last scene and touches only what differs. Layers stay
//! the same elements, so they can glide.

use leptos::attr::any_attribute::AnyAttribute;
use leptos::prelude::*;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::view::{Position, PositionState};

use web_sys::{Element, Node};

use crate::drawing::picture::{Layer, Scene, Shape};
use crate::words::keyed::Keyed;

/// How far ahead a shape's old self is looked for.
const LOOK_AHEAD: usize = 6;

/// A picture that keeps up with the state.
#[component]
pub fn Figure(#[prop(into)] scene: Signal<Scene>) -> impl IntoView {
    move || figure(scene.get())
}

pub fn figure(scene: Scene) -> AnyView {
    SceneView(scene).into_any()
}

struct SceneView(Scene);

/// The elements on the page, each with what it shows.
struct Drawn {
    svg: Element,
    scene: Scene,
    layers: Vec<DrawnLayer>,
}

struct DrawnLayer {
    group: Element,
    layer: Layer,
    shapes: Vec<DrawnShape>,
}

struct DrawnShape {
    group: Element,
    path: Option<Element>,
    text: Option<Element>,
    shape: Shape,
}

impl Render for SceneView {
    type State = Drawn;

    fn build(self) -> Drawn {
        let mut drawn = Drawn { svg: create("svg", None), scene: Scene::default(), layers: Vec::new() };
        set(&drawn.svg, "class", Some("figure"));
        set(&drawn.svg, "aria-hidden", Some("true"));
        self.rebuild(&mut drawn);
        drawn
    }

    fn rebuild(mut self, Drawn { svg, scene: old, layers: drawn }: &mut Drawn) {
        let layers = std::mem::take(&mut self.0.layers);
        let Scene { width, height, description, .. } = &self.0;
        if (*width, *height) != (old.width, old.height) {
            set(svg, "viewBox", Some(&format!("0 0 {width} {height}")));
            set(svg, "style", Some(&format!("--width:{width};--height:{height}")));
        }
        if description.is_empty() != old.description.is_empty() {
            set(svg, "role", (!description.is_empty()).then_some("img"));
            set(svg, "aria-hidden", description.is_empty().then_some("true"));
        }
        if *description != old.description {
            set(svg, "aria-label", Some(description));
        }
        *old = self.0;
        drawn.truncate(layers.len());
        for (index, layer) in layers.into_iter().enumerate() {
            if index == drawn.len() {
                drawn.push(DrawnLayer {
                    group: create("g", Some(svg)),
                    layer: Layer::default(),
                    shapes: Vec::new(),
                });
                set(&drawn[index].group, "class", Some("layer"));
            }
            drawn[index].update(layer);
        }
    }
}

impl DrawnLayer {
    /// When the window moves on by a column, most shapes are where they were in their layer. They
    /// are recognised by place, so that only the ones at the ends come and go.
    fn update(&mut self, mut layer: Layer) {
        let shapes = std::mem::take(&mut layer.shapes);
        if layer.row != self.layer.row {
            set(&self.group, "data-row", layer.row);
        }
        if (layer.x, layer.y) != (self.layer.x, self.layer.y) {
            set(&self.group, "style", Some(&format!("transform:translate({}px,{}px)", layer.x, layer.y)));
        }
        self.layer = layer;

        let same_place = |a: &Shape, b: &Shape| (a.x, a.y, a.size) == (b.x, b.y, b.size);
        let (mut new, drawn) = (shapes.into_iter(), &mut self.shapes);
        let mut at = 0;
        while let Some(shape) = new.next() {
            let comes_later = |old: &DrawnShape| {
                new.as_slice().iter().take(LOOK_AHEAD).any(|later| same_place(later, &old.shape))
            };
            match drawn[at..].iter().take(LOOK_AHEAD).position(|old| same_place(&old.shape, &shape)) {
                Some(gone) => (0..gone).for_each(|_| drop(drawn.remove(at))),
                None if drawn.get(at).is_none_or(comes_later) => {
                    let added = DrawnShape {
                        group: create("g", None),
                        path: None,
                        text: None,
                        shape: Shape::default(),
                    };
                    let _ = self.group.insert_before(&added.group, drawn.get(at).map(|next| &*next.group));
                    drawn.insert(at, added);
                    drawn[at].update(shape, true);
                    at += 1;
                    continue;
                }
                None => {}
            }
            drawn[at].update(shape, false);
            at += 1;
        }
        drawn.truncate(at);
    }
}

impl DrawnShape {
    fn update(&mut self, new: Shape, fresh: bool) {
        let Self { group, shape: old, .. } = self;
        if fresh || new.look != old.look {
            set(group, "class", Some(new.look.key()));
        }
        if fresh || new.tone != old.tone {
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
                // Centres the line; exported pictures cannot rely on `dominant-baseline`.
                set(text, "y", Some(&((new.size * 7 + 10) / 20).to_string()));
            }
            if new.spread != old.spread {
                set(text, "x", Some(&*new.spread).filter(|spread| !spread.is_empty()));
            }
            if new.text != old.text {
                text.set_text_content(Some(&new.text));
            }
        }
        *old = new;
    }
}

fn create(tag: &str, parent: Option<&Node>) -> Element {
    let element = document()
        .create_element_ns(Some("http://www.w3.org/2000/svg"), tag)
        .expect("the browser makes SVG elements");
    if let Some(parent) = parent {
        let _ = parent.append_child(&element);
    }
    element
}

fn set(element: &Element, name: &str, value: Option<&str>) {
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

impl Mountable for Drawn {
    fn unmount(&mut self) {
        self.svg.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.svg.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.svg.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.svg.elements()
    }
}

leptos::tachys::no_attrs!(SceneView);

/// Every view must offer rendering on a server, which this site never does.
impl RenderHtml for SceneView {
    type AsyncOutput = Self;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(self, _: &mut String, _: &mut Position, _: bool, _: bool, _: Vec<AnyAttribute>) {}

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> Drawn {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
