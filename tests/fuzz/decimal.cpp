#include "base/rational.hpp"
#include "io/numbers.hpp"
#include "target.hpp"

/// A number keeps its exact value through its text, and compares as its fraction does.
void geocut::fuzz::take(const std::string& bytes) {
  const std::size_t bar = bytes.find('|');
  for (const io::DecimalMark mark : {io::DecimalMark::detect, io::DecimalMark::point, io::DecimalMark::comma}) {
    Decimal first;
    Decimal second;
    try {
      first = io::read_number(bytes.substr(0, bar), mark);
      second = io::read_number(bytes.substr(bar + 1), mark);
    } catch (const BadNumber&) {
      continue;
    }
    require(exact(Decimal::parse(first.text())) == exact(first));
    require(std::abs(exact(first).get_d() - first.approx()) <= 1e-15 * std::abs(first.approx()));
    require((first < second) == (exact(first) < exact(second)) && (first == second) == (exact(first) == exact(second)));
  }
}
