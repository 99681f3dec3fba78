//! A link as a QR code.

use qrcodegen::{QrCode, QrCodeEcc};

use crate::drawing::block::Block;
use crate::drawing::picture::{Look, Scene};
use crate::words::prose::{Lang, Prose, Tone, say};

/// The longest link, in bytes. A longer one makes the squares too small to scan from the back of a classroom.
const LONGEST: usize = 600;
/// The width of the blank border that scanners need, in squares.
const QUIET: i32 = 4;

/// The QR code for `url` or the reason why there is none, and a warning if no phone could open the address.
pub fn blocks(url: &str, lang: Lang) -> Vec<Block> {
    let mut blocks = vec![code(url, lang).map_or_else(Block::Text, Block::Figure)];
    if is_local(url) {
        blocks.push(Block::Note(say!(
            lang,
            "This address works only on this computer." | "这个地址只能在本机打开。"
        )));
    }
    blocks
}

fn is_local(url: &str) -> bool {
    let address = url.split_once("//").map_or(url, |(_, address)| address);
    ["localhost", "127.", "[::1]"].iter().any(|host| address.starts_with(host))
}

/// Draws the QR code for `url`, with one unit for each square, or says why that is not possible.
pub fn code(url: &str, lang: Lang) -> Result<Scene, Prose> {
    if url.starts_with("file:") {
        return Err(say!(
            lang,
            "No QR code: this link points at a file on this computer, which a phone cannot open. Put the site on a web server to share it."
                | "无法生成二维码：这个链接指向本机的文件，手机打不开。把网站放到服务器上才能分享。"
        ));
    }
    let code = (url.len() <= LONGEST).then(|| QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low).ok());
    let Some(code) = code.flatten() else {
        return Err(say!(
            lang,
            "This link is too long for a QR code that scans well ({0} characters; the limit is {1}). Send the link itself, or shorten the text or the code."
                | "链接太长（{0} 个字符，上限 {1}），生成的二维码难以识别。请直接发送链接，或缩短主串、代码。",
            url.len(),
            LONGEST
        ));
    };
    let side = code.size() + 2 * QUIET;
    let mut scene = Scene::new(side, side, &say!(lang, "QR code of the link" | "链接的二维码"));
    let mut dark = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            dark += &format!("M{x} {y}h1v1h-1z");
        }
    }
    scene.draw((Look::Solid, Tone::Plain), QUIET, QUIET, dark);
    Ok(scene)
}
