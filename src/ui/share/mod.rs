//! Share: the link, its QR code, a snippet for a course page, pictures, a handout, the offline file.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::HtmlElement;

use super::later::OFFLINE_FILE;
use super::saving::IfSavingWorks;
use super::state::{App, Overlay};
use super::widgets::{Blocks, Button, Check, CopyButton, Dialog, words};
use crate::browser::export::Picture;
use crate::browser::{address, page};
use crate::drawing::block::Block;
use crate::explain;
use crate::formats::link::{Link, LinkedProgram, LinkedStep, Source};
use crate::formats::notice::Notice;
use crate::formats::options::Options;
use crate::formats::qr;
use crate::words::keyed::Keyed;
use crate::words::prose::{Phrase, phrase, say};

const EMBED_HEIGHT: u32 = 520;

#[derive(Clone, Copy)]
enum Format {
    Svg,
    Png,
}

#[component]
pub fn Share() -> impl IntoView {
    let app = App::get();
    view! {
        <Dialog id="share" title=phrase!("Share" | "分享") closed=|| app.overlay.set(None)>
            <Ways />
        </Dialog>
    }
}

#[component]
fn Ways() -> impl IntoView {
    let app = App::get();
    let large = RwSignal::new(false);
    let has_code = RwSignal::new(true);
    let link = Signal::derive(move || url(app, false, has_code.get()));
    let code = move || code(app, &link.get());
    let too_long = phrase!(
        "This text is too long for a link. What is shared here carries only the pattern and the table; send the text as a file."
            | "主串太长，无法写入链接。分享的内容只含模式串和数组，主串请另以文件发送。"
    );
    view! {
        <div class="sheet-body share" class:large=large>
            <Show when=|| app.origin().long.is_some()>
                <p class="notice" role="alert">{words(too_long)}</p>
            </Show>
            <div class="qr">
                <Blocks blocks=code />
                <Show when=move || matches!(code()[0], Block::Figure(_))>
                    <Button
                        label=phrase!("Fill the screen" | "全屏显示")
                        pressed=large
                        press=move || large.set(!large.get())
                    />
                </Show>
            </div>
            <div class="ways">
                <Show when=|| app.options().is_coding()>
                    <Check
                        label=phrase!("Put my code in the link" | "把我的代码放进链接")
                        checked=has_code
                        toggle=move || has_code.set(!has_code.get())
                    />
                </Show>
                <Copyable
                    id="share-link"
                    label=phrase!("Link to this step" | "当前这一步的链接")
                    value=link
                />
                <Copyable
                    id="share-embed"
                    label=phrase!("For a course page" | "嵌入课程网页")
                    value=move || snippet(&url(app, true, has_code.get()))
                />
                <h3>{words(phrase!("For slides and paper" | "用于课件和打印"))}</h3>
                <IfSavingWorks>
                    <div class="row">
                        <Savers />
                        <Button label=phrase!("Handout" | "讲义") press=|| app.overlay.set(Some(Overlay::Handout)) />
                    </div>
                    <h3>{words(phrase!("For a room with no network" | "用于没有网络的教室"))}</h3>
                    <Offline />
                </IfSavingWorks>
            </div>
        </div>
    }
}

#[component]
fn Savers() -> impl IntoView {
    let app = App::get();
    let nothing = phrase!("What is on screen has no drawing to save." | "当前内容没有可保存的图。");
    view! {
        <Show when=|| picture(app).is_some() fallback=|| view! { <p class="note">{words(nothing)}</p> }>
            <Button label=phrase!("Save SVG" | "保存 SVG") press=|| save(app, Format::Svg) />
            <Button label=phrase!("Save PNG" | "保存 PNG") press=|| save(app, Format::Png) />
        </Show>
    }
}

fn code(app: &App, url: &str) -> Vec<Block> {
    let lang = app.lang();
    let mut blocks = vec![qr::code(url, lang).map_or_else(Block::Text, Block::Figure)];
    if ["//localhost", "//127.", "//[::1]"].iter().any(|host| address::page().contains(host)) {
        blocks.push(Block::Note(say!(
            lang,
            "This address works only on this computer." | "这个地址只能在本机打开。"
        )));
    }
    blocks
}

fn snippet(url: &str) -> String {
    let source = url.replace('&', "&amp;");
    let size = format!(r#"width="100%" height="{EMBED_HEIGHT}""#);
    format!(r#"<iframe src="{source}" title="KMP" {size} style="border:0" allowfullscreen></iframe>"#)
}

/// The link for someone else's screen: their theme, and not in Present.
fn url(app: &App, embed: bool, has_code: bool) -> String {
    let mut link = app.link();
    let source = (has_code && link.options.is_coding()).then(|| String::from(page::value("#my-code")));
    let reading =
        page::find("[data-reading]").and_then(|it| it.get_attribute("data-reading")).unwrap_or_default();
    link.program = source.filter(|source| !source.is_empty()).map(|source| LinkedProgram { source, reading });
    link.options = Options { embed, present: false, theme: None, ..link.options };
    if matches!(link.text, Source::Long(_)) {
        link = Link { text: Source::Inline(String::new()), step: LinkedStep::START, tick: 0, ..link };
    }
    address::page() + &link.fragment()
}

/// The stage, or the drawing of the card in use.
fn picture(app: &App) -> Option<HtmlElement> {
    let options = app.options();
    let cards = explain::cards(options.view);
    let card = options.card.filter(|card| cards.contains(card)).or(cards.first().copied());
    match card {
        Some(card) => page::find(&format!("#card-{} .diagram .figure", card.key())),
        None => page::find(".picture .figure"),
    }
}

fn save(app: &'static App, format: Format) {
    let name = format!("kmp-step-{}", app.position());
    let picture =
        picture(app).and_then(|svg| Picture::of(&svg, &page::style(&svg, "--paper"), "[data-passing]"));
    spawn_local(async move {
        let saved = match (picture, format) {
            (Some(picture), Format::Svg) => picture.save_svg(&format!("{name}.svg")),
            (Some(picture), Format::Png) => picture.save_png(&format!("{name}.png")).await,
            (None, _) => None,
        };
        if saved.is_none() {
            app.overlay.set(None);
            app.notices.set(vec![Notice::ExportFailed]);
        }
    });
}

#[component]
fn Copyable(id: &'static str, label: &'static Phrase, #[prop(into)] value: Signal<String>) -> impl IntoView {
    view! {
        <label for=id>{words(label)}</label>
        <div class="row copyable">
            <textarea id=id rows="2" readonly>{value}</textarea>
            <CopyButton source=format!("#{id}") value />
        </div>
    }
}

#[component]
fn Offline() -> impl IntoView {
    if address::page().starts_with("file:") {
        let here = phrase!(
            "This is the offline copy. Copy its file to a USB stick."
                | "你正在使用离线版，把这个文件复制到 U 盘即可。"
        );
        return view! { <p>{words(here)}</p> }.into_any();
    }
    let label = phrase!("Download the whole app as one file" | "下载单文件离线版");
    view! {
        <a href=OFFLINE_FILE download=OFFLINE_FILE>
            {words(label)}
        </a>
    }
    .into_any()
}
