//! <https://fetch.spec.whatwg.org/#data-urls>

use data_url::DataUrl;

pub struct MediaType {
    pub is_css: bool,
    /// Whether it names an encoding other than UTF-8.
    pub has_other_encoding: bool,
}

pub fn is_data_url(url: &str) -> bool {
    url.trim_ascii_start().get(..5).is_some_and(|scheme| scheme.eq_ignore_ascii_case("data:"))
}

/// `None` if `url` is not a well-formed `data:` URL.
pub fn decode(url: &str) -> Option<(MediaType, Vec<u8>)> {
    let url = DataUrl::process(url).ok()?;
    let mime = url.mime_type();
    let media_type = MediaType {
        is_css: mime.type_ == "text" && mime.subtype == "css",
        has_other_encoding: mime
            .get_parameter("charset")
            .is_some_and(|name| !name.eq_ignore_ascii_case("utf-8")),
    };
    Some((media_type, url.decode_to_vec().ok()?.0))
}
