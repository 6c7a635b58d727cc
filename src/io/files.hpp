#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace geocut::io {

constexpr std::size_t max_file_bytes = std::size_t{1} << 30U;

/// The bytes of a file, or of standard input for "-".
std::string read_bytes(const std::string& path);
std::string read_text(const std::string& path);
/// How messages call a path.
std::string display_name(const std::string& path);

/// Readers see the old content or the new, never a part. Throws InputError and then leaves the old content.
void write_atomically(const std::filesystem::path& path, std::string_view content);
/// Removes what killed processes left of such writes in a folder.
void remove_stale_parts(const std::filesystem::path& folder);
/// Throws InputError unless write_atomically can be expected to work.
void check_writable(const std::filesystem::path& path);
bool same_file(const std::filesystem::path& a, const std::filesystem::path& b);

/// A file of geocut's data folder: under $GEOCUT_DATA, installed with the program or library, or in the source tree.
std::filesystem::path data_file(const std::string& name);

}  // namespace geocut::io
