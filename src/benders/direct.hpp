#pragma once

#include <functional>

#include "benders/decomposition.hpp"

namespace geocut::benders {

/// A model that holds nothing back. `accept` puts each of its solutions on the scoreboard.
class Direct final : public Decomposition {
 public:
  Direct(milp::Model model, std::function<void(milp::Point)> accept)
      : model_(std::move(model)), accept_(std::move(accept)) {}

  [[nodiscard]] milp::Model master() override { return model_; }
  milp::Rows check(milp::Point candidate) override {
    accept_(candidate);
    return {};
  }

 private:
  milp::Model model_;
  std::function<void(milp::Point)> accept_;
};

}  // namespace geocut::benders
