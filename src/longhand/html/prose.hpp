/// \file
/// Running text as HTML. A formula stays TeX, in a `<span class="tex">`, until `src/web/reader/` hands it to KaTeX.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace longhand {

/// The ids of the places that a link may lead to.
using Anchors = std::set<std::string>;

/// A formula. A plain number needs no typesetting, and is written as text in the same type.
std::string html_math(std::string_view tex);

/// Prose. Code that is one of the `anchors` becomes a link to it.
std::string html_prose(std::string_view prose, const Anchors& anchors = {});

/// ` id="ANCHOR"`; nothing for an empty one.
std::string id_attribute(std::string_view anchor);

/// Prose without its markup, for a window's title or a screen reader.
std::string plain_text(std::string_view prose);

} // namespace longhand
