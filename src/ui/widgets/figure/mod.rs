//! A [`Scene`] as a Leptos view.
//!
//! `view!` would set every attribute of every shape again at each step, which makes a step ten times slower.
//! This view keeps the previous scene and updates only what differs. The new scene is put on the page
//! immediately, and its animation is played on top of it.

mod patch;
mod playback;

use leptos::attr::any_attribute::AnyAttribute;
use leptos::prelude::*;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::view::{Position, PositionState};
use web_sys::{Element, Node};

use self::patch::{DrawnLayer, create, set};
use self::playback::Playback;
pub use self::playback::Tempo;
use crate::drawing::motion::{self, Script};
use crate::drawing::picture::Scene;

/// Draws `scene`, and updates the picture whenever the signal changes.
#[component]
pub fn Figure(#[prop(into)] scene: Signal<Scene>) -> impl IntoView {
    move || figure(scene.get())
}

/// Draws `scene`. Changes are animated at the [`Tempo`] that the root component provides as context.
pub fn figure(scene: Scene) -> AnyView {
    SceneView { scene, tempo: expect_context::<Signal<Tempo>>().get_untracked() }.into_any()
}

struct SceneView {
    scene: Scene,
    tempo: Tempo,
}

/// The elements on the page, and what they show.
struct Drawn {
    svg: Element,
    scene: Scene,
    layers: Vec<DrawnLayer>,
    playback: Option<Playback>,
}

impl Render for SceneView {
    type State = Drawn;

    fn build(self) -> Drawn {
        let mut drawn =
            Drawn { svg: create("svg", None), scene: Scene::default(), layers: Vec::new(), playback: None };
        set(&drawn.svg, "class", Some("figure"));
        set(&drawn.svg, "aria-hidden", Some("true"));
        self.rebuild(&mut drawn);
        drawn
    }

    fn rebuild(self, drawn: &mut Drawn) {
        let Self { scene, tempo } = self;
        if scene == drawn.scene {
            return;
        }
        // Dropping the playback ends any animation that is still running.
        drawn.playback = None;
        let script = tempo.rate().and_then(|rate| Some((script(&drawn.scene, &scene)?, rate)));
        drawn.show(scene);
        drawn.playback =
            script.map(|(script, rate)| Playback::start(&drawn.svg, &drawn.layers, script, rate));
    }
}

/// The animation from `old` to `new`. There is one only if `new` comes directly after `old`.
fn script(old: &Scene, new: &Scene) -> Option<Script> {
    let (before, after) = old.motion.as_ref().zip(new.motion.as_ref())?;
    (before.position.checked_add(1) == Some(after.position))
        .then(|| motion::script(&old.layers, &after.keyframes))?
}

impl Drawn {
    fn show(&mut self, scene: Scene) {
        let Self { svg, scene: old, layers, .. } = self;
        let Scene { width, height, description, .. } = &scene;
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
        layers.resize_with(scene.layers.len(), || DrawnLayer::new(svg));
        for (drawn, layer) in layers.iter_mut().zip(&scene.layers) {
            drawn.update(layer);
        }
        *old = scene;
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

/// Leptos requires every view to support server-side rendering. This site never uses it, so these methods are
/// stubs.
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
