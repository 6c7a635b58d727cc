#pragma once

#include <memory>
#include <set>
#include <string>

#include "milp/cover/case_log.hpp"

namespace geocut::proving {

/// Keeps what a cover's tree does at a node and below it, and writes that as a case of a certificate.
class CaseRecord final : public milp::CaseLog {
 public:
  /// The checker's number for each name of a column, and of a row that is no half.
  struct Numbers {
    const IntList& variables;
    const IntList& rows;
  };

  void bound(const milp::DualProof& proof) override;
  void fix(const milp::DualProof& proof) override;
  void force(int row) override;
  void half(int name, const IntList& rows) override;
  std::array<CaseLog*, 2> split(int column) override;

  /// The weakest proof of any leaf.
  [[nodiscard]] const milp::DualProof& weakest() const;
  [[nodiscard]] std::string text(Numbers numbers) const;

 private:
  struct Step {
    enum class Kind { fix, force, half };

    Kind kind;
    int row = 0;
    IntList rows{};
    std::shared_ptr<const milp::DualProof> proof{};
  };

  /// Appends the case's lines from the last to the first. `used` has the rows that later lines name, so a half that
  /// none does is left out.
  void write_backwards(Numbers numbers, std::set<int>& used, std::vector<std::string>& lines) const;

  std::vector<Step> steps_;
  /// A child starts with its parent's, which holds for it too.
  std::shared_ptr<const milp::DualProof> best_ = std::make_shared<milp::DualProof>();
  int column_ = -1;
  std::array<std::unique_ptr<CaseRecord>, 2> children_;
};

}  // namespace geocut::proving
