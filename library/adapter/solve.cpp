#include "problem/solve.hpp"
#include "adapter.hpp"
#include "base/errors.hpp"
#include "io/files.hpp"
#include "problem/certificate.hpp"
#include "problem/record.hpp"

namespace geocut::api {

Json solve(const std::string& problem, const std::string& path, const std::map<std::string, std::string>& options,
           const std::vector<Problem>& problems) {
  try {
    const Problems all = with_built_in(problems);
    const geocut::Problem& chosen = find_problem(all, problem);
    geocut::Options values = chosen.default_options();
    for (const auto& [name, value] : options) values.set(name, value);
    chosen.resolve(values);
    Result result = geocut::solve(chosen, path, values, {}, Overrun::wait).result;
    if (const std::string& file = values.text(values.common_name("certificate")); !file.empty()) {
      certify(
          chosen, values, result, [] { return true; }, Overrun::wait);
      if (!result.certificate->text.empty()) io::write_atomically(file, result.certificate->text);
    }
    return make_record(chosen, path, values, result);
  } catch (const InputError& error) {
    throw BadInput(error.what());
  }
}

}  // namespace geocut::api
