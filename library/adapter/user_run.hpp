#pragma once

#include "base/lists.hpp"
#include "user_instance.hpp"

namespace geocut {

/// A run as a user's functions see it.
class UserRun final : public lbbd::Run {
 public:
  /// Reads and verifies the record that the option `known` names.
  UserRun(const UserInstance& instance, geocut::Run& run);

  void offer(const Json& solution) override;
  IntList shrink(const IntList& conflict, const std::function<bool(const IntList&)>& feasible) override;
  void check_time() const override { run_.deadline().check(); }
  [[nodiscard]] const api::Options& options() const override { return options_; }
  [[nodiscard]] double seconds_left() const override { return run_.deadline().left(); }
  [[nodiscard]] std::optional<double> best() const override { return run_.best(); }
  void prove(double bound) override;
  void count(const std::string& name, double amount) override;
  void measure(const std::string& name, double value) override;
  [[nodiscard]] std::optional<double> bound() const override { return run_.bound(); }
  [[nodiscard]] int depth() const override { return depth_; }
  [[nodiscard]] std::optional<double> node_bound() const override { return node_bound_; }

  void enter_node(int depth, double bound);
  [[nodiscard]] long offers() const { return offers_; }
  /// Null without the option `known`.
  [[nodiscard]] const Json& known_solution() const { return known_solution_; }
  [[nodiscard]] double known_objective() const { return known_objective_; }

 private:
  geocut::Run& run_;
  OptionValues options_;
  double sign_;
  std::atomic<long> offers_ = 0;
  int depth_ = 0;
  std::optional<double> node_bound_;
  Json known_solution_;
  double known_objective_ = 0;
};

}  // namespace geocut
