//! Saving a picture on the page as a file that looks the same anywhere.
//!
//! Presentation software ignores style sheets, so the exported SVG has the computed styles that it needs as an attribute.

use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, XmlSerializer};

use super::download;
use super::page::style;

const PATH_STYLES: [&str; 7] =
    ["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin", "opacity"];
const TEXT_STYLES: [&str; 5] = ["fill", "font-family", "font-weight", "text-anchor", "opacity"];
/// The width of a PNG, in pixels.
const PNG_WIDTH: u32 = 2400;

pub struct Picture {
    url: String,
    width: u32,
    height: u32,
}

impl Picture {
    /// Copies `svg` onto a `background` colour, leaving out the elements that match the selector `excluded`.
    pub fn of(svg: &Element, background: &str, excluded: &str) -> Option<Self> {
        let copy: Element = svg.clone_node_with_deep(true).ok()?.unchecked_into();
        let originals = svg.query_selector_all("*").ok()?;
        let copies = copy.query_selector_all("*").ok()?;
        for index in 0..originals.length() {
            let part: Element = copies.item(index)?.unchecked_into();
            inline_style(originals.item(index)?.unchecked_ref(), &part)?;
            if part.matches(excluded).ok()? {
                part.remove();
            }
        }
        let view_box = svg.get_attribute("viewBox")?;
        let mut size = view_box.split(' ').skip(2);
        let width = size.next()?;
        let height = size.next()?;
        copy.remove_attribute("style").ok()?;
        copy.set_attribute("width", width).ok()?;
        copy.set_attribute("height", height).ok()?;
        let backdrop = document().create_element_ns(svg.namespace_uri().as_deref(), "rect").ok()?;
        for (name, value) in [("width", width), ("height", height), ("fill", background)] {
            backdrop.set_attribute(name, value).ok()?;
        }
        copy.prepend_with_node_1(&backdrop).ok()?;
        let markup = XmlSerializer::new().ok()?.serialize_to_string(&copy).ok()?;
        let url = format!(
            "data:image/svg+xml;charset=utf-8,{}",
            String::from(js_sys::encode_uri_component(&markup))
        );
        Some(Self { url, width: width.parse().ok()?, height: height.parse().ok()? })
    }

    pub fn save_svg(&self, name: &str) -> Option<()> {
        download::save(&self.url, name)
    }

    pub async fn save_png(&self, name: &str) -> Option<()> {
        let image = HtmlImageElement::new().ok()?;
        image.set_src(&self.url);
        JsFuture::from(image.decode()).await.ok()?;
        download::save(&rasterise(&image, PNG_WIDTH * self.height / self.width)?, name)
    }
}

fn inline_style(from: &Element, to: &Element) -> Option<()> {
    let properties = match &*from.tag_name() {
        "path" => &PATH_STYLES[..],
        "text" => &TEXT_STYLES,
        _ => &[],
    };
    for property in properties {
        to.set_attribute(property, &style(from, property)).ok()?;
    }
    // A layer's `style` attribute holds its final position, even while the layer is being animated.
    if let Some(position) = from.get_attribute("style") {
        let transform = position.trim_start_matches("transform:").replace("px", "").replace(';', "");
        to.set_attribute("transform", &transform).ok()?;
        to.remove_attribute("style").ok()?;
    }

    Some(())
}

fn rasterise(image: &HtmlImageElement, height: u32) -> Option<String> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(PNG_WIDTH);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, PNG_WIDTH.into(), height.into())
        .ok()?;
    canvas.to_data_url().ok()
}
