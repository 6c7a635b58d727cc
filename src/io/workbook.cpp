#include "io/workbook.hpp"

#include <zlib.h>

namespace geocut::io {
namespace {

/// Texts stand in the elements `t` of xlsx, with any prefix, and `text:p` of ods.
void append_marked(std::string_view xml, std::string& copy) {
  for (std::size_t end = xml.find('>'); end != std::string_view::npos; end = xml.find('>')) {
    const std::size_t start = xml.rfind('<', end);
    const std::string_view tag = start == std::string_view::npos ? "" : xml.substr(start + 1, end - start - 1);
    const std::string_view name = tag.substr(0, tag.find(' '));
    copy.append(xml.substr(0, end + 1));
    xml.remove_prefix(end + 1);
    const bool opens_text = name == "text:p" || name == "t" || (name.ends_with(":t") && !name.starts_with('/'));
    if (opens_text && !tag.ends_with('/') && !xml.starts_with("</")) copy.append(text_mark);
  }
  copy.append(xml);
}

/// The lowest byte first.
std::string in_bytes(std::size_t number, int count) {
  std::string bytes;
  for (; count > 0; --count, number >>= 8U) bytes += static_cast<char>(number & 0xFFU);
  return bytes;
}

}  // namespace

// The layout is that of PKWARE's application note, sections 4.3.7, 4.3.12 and 4.3.16.
void MarkedWorkbook::add(const std::string& member, std::string_view content) {
  constexpr std::size_t header_size = 30;
  const std::size_t header_at = members_.size();
  members_.append(header_size, '\0').append(member);
  const std::size_t start = members_.size();
  append_marked(content, members_);
  const std::size_t size = members_.size() - start;
  const std::string version = in_bytes(10, 2);
  const std::string facts = version + in_bytes(0, 8) +
                            in_bytes(crc32_z(0, reinterpret_cast<const Bytef*>(members_.data() + start), size), 4) +
                            in_bytes(size, 4) + in_bytes(size, 4) + in_bytes(member.size(), 2) + in_bytes(0, 2);
  members_.replace(header_at, header_size, "PK\x03\x04" + facts);
  directory_ += "PK\x01\x02" + version + facts + in_bytes(0, 10) + in_bytes(header_at, 4) + member;
  ++count_;
}

std::string MarkedWorkbook::finish() && {
  members_ += directory_ + "PK\x05\x06" + in_bytes(0, 4) + in_bytes(count_, 2) + in_bytes(count_, 2) +
              in_bytes(directory_.size(), 4) + in_bytes(members_.size(), 4) + in_bytes(0, 2);
  return std::move(members_);
}

}  // namespace geocut::io
