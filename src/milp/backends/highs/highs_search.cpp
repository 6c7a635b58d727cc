// HiGHS as a master solver. It has no lazy rows (ERGO-Code/HiGHS #3078), so it serves the iterative driver alone.
#include <array>

#include "milp/backends/highs/highs_api.hpp"
#include "milp/lp/row_matrix.hpp"
#include "milp/model/tolerances.hpp"
#include "milp/search/solver_run.hpp"

namespace geocut::milp {
namespace {

class HighsRun final : public SolverRun {
 public:
  using SolverRun::SolverRun;

  MasterSolver::Ending search() {
    using enum MasterSolver::Ending;
    set_options();
    if (!load()) return failed;
    api_.set_callback(highs_.get(), on_event, this);
    api_.start_callback(highs_.get(), highs::Event::improving_solution);
    api_.start_callback(highs_.get(), highs::Event::may_interrupt);
    const bool has_run = api_.run(highs_.get()) != highs::error;
    guarded([&] { take_results(); });
    if (const std::optional<MasterSolver::Ending> early = early_ending()) return *early;
    switch (api_.status(highs_.get())) {
      case highs::Status::optimal:
      case highs::Status::infeasible:
      case highs::Status::objective_bound:
        return has_run ? finished : failed;
      case highs::Status::solution_limit:
        return MasterSolver::Ending::stopped;
      case highs::Status::unbounded:
      case highs::Status::unbounded_or_infeasible:
        return unbounded;
    }
    return failed;
  }

 private:
  void set_options() {
    highs::Handle* const highs = highs_.get();
    api_.set_bool(highs, "output_flag", 0);
    api_.set_int(highs, "threads", 1);
    api_.set_int(highs, "random_seed", settings_.seed);
    api_.set_real(highs, "time_limit", deadline_.left());
    api_.set_real(highs, "mip_rel_gap", 0);
    api_.set_real(highs, "mip_abs_gap", 0);
    api_.set_real(highs, "objective_bound", cutoff());
    api_.set_real(highs, "mip_feasibility_tolerance",
                  needs_fine_tolerances() ? tolerance::outside_fine_integrality : tolerance::outside_integrality);
    // It counts the root as a node.
    if (settings_.node_limit < std::numeric_limits<int>::max())
      api_.set_int(highs, "mip_max_nodes", settings_.node_limit + 1);
  }

  bool load() {
    std::vector<double> costs;
    std::array<std::vector<double>, 2> bounds;
    IntList integrality;
    for (const Variable& variable : model_.variables()) {
      costs.push_back(variable.objective * scale_.factor());
      bounds[0].push_back(variable.lower);
      bounds[1].push_back(variable.upper);
      integrality.push_back(variable.integer ? 1 : 0);
    }
    const RowMatrix matrix(model_.rows());
    return api_.pass_mip(highs_.get(), model_.size(), length(model_.rows()), length(matrix.columns), highs::row_wise,
                         highs::minimise, 0, costs.data(), bounds[0].data(), bounds[1].data(), matrix.lower.data(),
                         matrix.upper.data(), matrix.starts.data(), matrix.columns.data(), matrix.factors.data(),
                         integrality.data()) != highs::error;
  }

  template <class Value>
  Value item(const highs::Report* report, const char* name) const {
    const void* const address = api_.item(report, name);
    if (address == nullptr) throw InputError(std::string("HiGHS is too old: it does not report ") + name);
    return *static_cast<const Value*>(address);
  }

  static void on_event(highs::Event event, const char* /*message*/, const highs::Report* report, highs::Reply* reply,
                       void* own) {
    auto& run = *static_cast<HighsRun*>(own);
    run.guarded([&] { run.take_news(event, report); });
    if (event == highs::Event::may_interrupt) reply->interrupts = run.stopped() ? 1 : 0;
  }

  void take_news(highs::Event event, const highs::Report* report) {
    count(item<std::int64_t>(report, "mip_node_count") - 1, item<std::int64_t>(report, "mip_total_lp_iterations"));
    if (event == highs::Event::improving_solution) {
      // HiGHS will prune by that solution, so no proof can follow if it is refused.
      if (!take_solution(static_cast<const double*>(api_.item(report, "mip_solution")))) stop();
    } else if (item<double>(report, "mip_primal_bound") >= incumbent_cost() - increment(incumbent_cost()) ||
               item<double>(report, "mip_primal_bound") == infinity) {
      report_bound(item<double>(report, "mip_dual_bound"));
    }
  }

  /// A solution from its presolve raises no event.
  void take_results() {
    constexpr int has_solution = 2;
    std::int64_t nodes = 0;
    int iterations = 0;
    int solution_status = 0;
    api_.get_long(highs_.get(), "mip_node_count", &nodes);
    api_.get_int(highs_.get(), "simplex_iteration_count", &iterations);
    api_.get_int(highs_.get(), "primal_solution_status", &solution_status);
    count(nodes - 1, iterations);
    if (solution_status != has_solution && api_.status(highs_.get()) != highs::Status::optimal) return;
    std::vector<double> values(model_.size());
    api_.solution(highs_.get(), values.data(), nullptr, nullptr, nullptr);
    if (solution_status != has_solution || !take_solution(values.data())) stop();
  }

  const highs::Api& api_ = highs::api();
  std::unique_ptr<highs::Handle, void (*)(highs::Handle*)> highs_{api_.create(), api_.destroy};
};

class Highs final : public MasterSolver {
 public:
  [[nodiscard]] std::string version() const override { return version_; }
  [[nodiscard]] Abilities abilities() const override { return {}; }
  Ending search(const Model& model, const Basis& /*basis*/, const Settings& settings, const Deadline& deadline,
                Callbacks& callbacks, Counts& counts) const override {
    return HighsRun(model, settings, deadline, callbacks, counts).search();
  }

 private:
  std::string version_ = highs::api().version();
};

}  // namespace

const MasterSolver& highs_solver() {
  static const Highs solver;
  return solver;
}

}  // namespace geocut::milp
