#pragma once

#include <string>

namespace geocut::io {

/// Text as people save it, made UTF-8 with "\n" line ends: from UTF-8, UTF-16 or UTF-32, with or without a byte-order
/// mark, or else from Windows-1252. A file with no such mark may be given another `encoding`. `name` is for messages.
std::string decode(std::string bytes, const std::string& name, const std::string& encoding = "");
/// From UTF-8 or Windows-1252, whichever the bytes are.
std::string as_utf8(std::string bytes);

/// Whether the bytes are UTF-8, or start as UTF-16 or UTF-32.
bool is_unicode(std::string_view bytes);
/// Of the common encodings of Windows, the one in which the text looks most like words.
std::string likeliest_encoding(std::string_view bytes);
std::string encoding_warning(const std::string& name, const std::string& guessed);

}  // namespace geocut::io
