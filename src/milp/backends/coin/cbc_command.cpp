#include "milp/backends/coin/cbc_command.hpp"

#include <pthread.h>

#include <CbcSolver.hpp>
#include <mutex>

#include "base/lists.hpp"

/// The place of the next argument that the command reads.
extern int CbcOrClpRead_mode;

namespace geocut::milp {
namespace {

/// The stages at which the command calls back.
constexpr int before_search = 3;
constexpr int after_search = 4;

std::mutex& globals() {
  static std::mutex mutex;
  // The child of a fork has no thread that could give it back.
  [[maybe_unused]] static const int freed = ::pthread_atfork(nullptr, nullptr, [] { new (&mutex) std::mutex; });
  return mutex;
}

/// One call's turn at the globals.
class Turn {
 public:
  Turn() : outer_(std::exchange(current, this)) {}
  Turn(const Turn&) = delete;
  ~Turn() { current = outer_; }

  [[nodiscard]] bool is_held() const { return lock_.owns_lock(); }
  void pause() {
    next_argument_ = CbcOrClpRead_mode;
    lock_.unlock();
  }
  void resume() {
    lock_.lock();
    CbcOrClpRead_mode = next_argument_;
  }

  static inline thread_local Turn* current = nullptr;

 private:
  std::unique_lock<std::mutex> lock_{globals()};
  Turn* outer_;
  int next_argument_ = 0;
};

int at_stage(CbcModel* /*model*/, int stage) {
  if (stage == before_search) Turn::current->pause();
  if (stage == after_search) Turn::current->resume();
  return 0;
}

}  // namespace

void run_cbc_command(CbcModel& cbc, Words options) {
  options.insert(options.begin(), "geocut");
  options.insert(options.end(), {"-solve", "-quit"});
  std::vector<const char*> arguments;
  for (const std::string& word : options) arguments.push_back(word.c_str());
  Turn turn;
  CbcSolverUsefulData data;
  CbcMain0(cbc, data);
  data.noPrinting_ = true;
  data.useSignalHandler_ = false;
  cbc.setPrintFrequency(nodes_between_bounds);
  CbcMain1(length(arguments), arguments.data(), cbc, at_stage, data);
}

bool holds_cbc_command() { return Turn::current != nullptr && Turn::current->is_held(); }

}  // namespace geocut::milp
