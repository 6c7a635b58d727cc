#include "assembly.hpp"

#include <numbers>

#include "base/parallel.hpp"
#include "orders.hpp"
#include "split.hpp"

namespace geocut::symbol_map {

Task::Task(Assembly& assembly, int number)
    : piece(assembly.pieces_[number]),
      drawing(assembly.map_.instance.drawing),
      objective(assembly.map_.instance.objective),
      run(assembly.run_),
      assembly_(assembly),
      number_(number),
      value_(piece.value(assembly.layerings_[number], objective)),
      bound_(piece.simple_bound(objective)) {}

void Task::offer(const Layering& layering) {
  const double value = piece.value(layering, objective);
  const std::lock_guard lock(assembly_.mutex_);
  if (value < value_) return;
  value_ = value;
  assembly_.layerings_[number_] = layering;
  assembly_.unpublished_ = true;
  assembly_.publish(false);
}

void Task::report_bound(double bound) {
  const std::lock_guard lock(assembly_.mutex_);
  bound_ = std::min<double>(bound_, bound);
  if (objective == Objective::min) assembly_.least_bound_ = std::min<double>(assembly_.least_bound_, bound_);
  assembly_.publish(false);
}

bool Task::settled() const {
  // Under `min`, a piece need only reach the least bound of any.
  return value_ * (1 + 0.4 * relative_gap) >= std::min<double>(bound_, assembly_.least_bound_);
}

benders::Context Task::context() const {
  benders::Context context = benders::context_of(run);
  const auto open =
      std::count_if(assembly_.tasks_.begin(), assembly_.tasks_.end(), [](const Task& task) { return !task.settled(); });
  if (open > 1) context.settings.threads = 1;
  return context;
}

Assembly::Assembly(const MapInstance& instance, Run& run) : run_(run), map_(instance, run) {
  if (map_.is_large() && run.options().flag("greedy")) map_.offer(max_min_greedy(map_.whole).order, run);
  pieces_ = split(map_, run);
  for (const Piece& piece : pieces_) layerings_.push_back(layering_of(first_numbers(piece.size()), piece.overlaps));
  for (int number = 0; number < size(); ++number) tasks_.emplace_back(*this, number);
  if (instance.objective == Objective::min) {
    least_bound_ = map_.whole.simple_bound(Objective::min);
  } else {
    for (const geometry::Disk& disk : instance.disks) fixed_ += 2 * std::numbers::pi * disk.radius.approx();
    for (const Piece& piece : pieces_) {
      for (const Arc& arc : piece.arcs) fixed_ -= piece.worth(arc);
    }
    run.stats().measure("base", fixed_);
  }
  publish(true);
}

void Assembly::for_each_open(const std::function<void(Task&, int)>& work) {
  IntList open = first_numbers(size());
  std::erase_if(open, [&](int number) { return tasks_[number].settled(); });
  if (map_.instance.objective == Objective::min) sort_by(open, [&](int number) { return tasks_[number].best(); });
  try {
    for_each_in_parallel(length(open), run_.options().integer("threads"), [&](int k) {
      run_.deadline().check();
      if (!tasks_[open[k]].settled()) work(tasks_[open[k]], open[k]);
    });
  } catch (const std::exception&) {
    // What was found stands, whether time or memory ran out.
    publish(true);
    throw;
  }
  publish(true);
}

void Assembly::publish(bool now) {
  const double start = run_.deadline().elapsed();
  if (!now && start < next_publication_) return;
  if (std::exchange(unpublished_, false)) map_.offer(join(map_.whole, pieces_, layerings_), run_);
  double total = fixed_;
  for (const Task& task : tasks_) total += task.bound();
  run_.report_bound(map_.instance.objective == Objective::total ? total : least_bound_.load());
  const double taken = run_.deadline().elapsed() - start;
  next_publication_ = start + std::clamp(start / 2, 4 * taken, 20 * taken);
}

}  // namespace geocut::symbol_map
