#include "files.hpp"

#include <pybind11/stl.h>

namespace geocut::python {
namespace {

template <class Number>
std::vector<Number> numbers_in(const py::buffer_info& buffer) {
  if (buffer.ndim != 1 || buffer.itemsize != sizeof(Number) ||
      (buffer.size > 1 && buffer.strides[0] != buffer.itemsize))
    throw py::type_error("a column of numbers must be one piece of memory");
  std::vector<Number> numbers(buffer.size);
  std::copy_n(static_cast<const char*>(buffer.ptr), buffer.size * buffer.itemsize,
              reinterpret_cast<char*>(numbers.data()));
  return numbers;
}

embed::Column column_of(py::handle pair) {
  const auto [title, cells] = pair.cast<std::pair<std::string, py::object>>();
  if (py::isinstance<py::list>(cells)) {
    std::vector<std::string> texts;
    texts.reserve(py::len(cells));
    for (const py::handle cell : cells) texts.push_back(py::reinterpret_borrow<py::str>(cell));
    return {title, std::move(texts)};
  }
  const py::buffer_info buffer = cells.cast<py::buffer>().request();
  if (buffer.format == "d") return {title, numbers_in<double>(buffer)};
  if (buffer.format == "f") return {title, numbers_in<float>(buffer)};
  return {title, numbers_in<std::int64_t>(buffer)};
}

}  // namespace

embed::File file_of(py::handle file) {
  const auto name = file.attr("name").cast<std::string>();
  if (!file.attr("content").is_none()) return {name, file.attr("content").cast<std::string>()};
  if (file.attr("columns").is_none()) return {name};
  embed::Frame frame{.geometry = static_cast<embed::Frame::Geometry>(file.attr("geometry").cast<int>()),
                     .system = file.attr("system").cast<std::string>()};
  for (const py::handle column : file.attr("columns")) frame.columns.push_back(column_of(column));
  return {name, std::move(frame)};
}

}  // namespace geocut::python
