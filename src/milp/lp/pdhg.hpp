#pragma once

#include <memory>

#include "base/deadline.hpp"
#include "milp/lp/tiles.hpp"

namespace geocut::milp {

/// The steps of restarted Halpern PDHG with reflection (Lu and Yang, 2024) and diagonal step sizes (Pock and Chambolle,
/// 2011), on a minimised LP that may grow. They run in single precision on the offset from an anchor, whose residuals
/// are doubles. So each restart refines the last, and rounding sets no floor.
class Pdhg {
 public:
  /// `in_tiles` is by rows too. It is for small integers in a local order, and its residuals have single precision.
  enum class Stored { by_rows, by_columns, in_tiles };

  /// The variables with their values, or the rows with their duals.
  struct Axis {
    void add(double least, double most, double start);
    [[nodiscard]] int size() const { return length(values); }

    std::vector<double> lower, upper;
    std::vector<double> values;  ///< after the last plain step, so within their bounds or of the right sign
    std::vector<double> anchor;
  };

  explicit Pdhg(Stored stored) : stored_(stored) {}

  /// Takes up what has been added or changed, and goes on without a restart.
  void load();
  /// Returns the length of the last step.
  double advance(int steps, int threads, const Deadline& deadline);
  /// By the rule of Lu and Yang, given that length.
  bool restart_is_due(double error);
  /// Sets the primal weight so that both sides would have moved alike since the last restart.
  void rebalance();
  /// Makes the values the anchor, and loads.
  void restart();
  /// For tiles, right after a restart: a line with more weight takes longer steps, and shortens those that cross it.
  void set_steps(const std::vector<double>& column_weights, const std::vector<double>& row_weights);
  /// Forgets the LP, but not the weight and the count of steps.
  void clear();

  [[nodiscard]] int tile_count() const { return primal_.tiles.size() + dual_.tiles.size(); }
  [[nodiscard]] long steps() const { return steps_; }
  [[nodiscard]] std::vector<double> reduced_costs(const std::vector<double>& duals) const;
  [[nodiscard]] std::vector<double> activities(const std::vector<double>& point) const;

  Axis columns, rows;
  std::vector<double> costs;
  Lines lines;
  double primal_weight = 1;

 private:
  /// A slice of either axis, less the anchor.
  struct alignas(64) Block {
    Floats lower, upper;  ///< the bounds, or the rows' sides less the anchor's activity
    Floats pull;          ///< the anchor's reduced costs, or the offset at which a dual is 0
    Floats step;
  };
  struct Lanes {
    std::shared_ptr<const Slices> slices = std::make_shared<Slices>();
    Tiles tiles;
    std::vector<float> products;  ///< of the tiles
    std::vector<Block> blocks;
    std::vector<float> now;
    std::vector<float> stepped;  ///< after the last plain step
  };

  void lay_out();
  void lay_out_tiles();
  template <bool IsPrimal, bool IsLast, bool IsTiled>
  double step_slices(int first, int end, float kept);
  template <bool IsPrimal, bool IsLast>
  double half_step(float kept, int threads);
  void read_values();

  Stored stored_;
  Lanes primal_, dual_;
  std::vector<float> reflected_;
  std::vector<std::int16_t> rounded_;
  long steps_ = 0;
  long since_restart_ = 0;
  double first_error_ = infinity;
  double last_error_ = infinity;
};

}  // namespace geocut::milp
