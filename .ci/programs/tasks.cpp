// Coroutines that yield, wait for each other, throw and move to another thread, with thread-local variables and atomics.
#include <atomic>
#include <coroutine>
#include <cstdio>
#include <exception>
#include <pthread.h>

thread_local int mine = 1;
std::atomic<long> total;
std::atomic<float> weight;
pthread_t worker;

struct Noisy {
  int id;
  ~Noisy() { std::printf("dropped %d\n", id); }
};

struct Task {
  struct promise_type;
  using Handle = std::coroutine_handle<promise_type>;
  struct HandOver {
    bool await_ready() noexcept { return false; }
    std::coroutine_handle<> await_suspend(Handle done) noexcept { return done.promise().waiting; }
    void await_resume() noexcept {}
  };
  struct promise_type {
    int value = 0;
    std::exception_ptr error;
    std::coroutine_handle<> waiting = std::noop_coroutine();
    Task get_return_object() { return {Handle::from_promise(*this)}; }
    std::suspend_always initial_suspend() { return {}; }
    HandOver final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(int next) { return value = next, std::suspend_always{}; }
    void return_value(int last) { value = last; }
    void unhandled_exception() { error = std::current_exception(); }
  };
  Handle handle;
  ~Task() { handle.destroy(); }
  bool await_ready() { return false; }
  Handle await_suspend(std::coroutine_handle<> outer) { return handle.promise().waiting = outer, handle; }
  int await_resume() { return handle.promise().value; }
};

struct Migrate {
  bool await_ready() { return false; }
  bool await_suspend(std::coroutine_handle<> task) {
    auto resume = [](void *frame) -> void * { return std::coroutine_handle<>::from_address(frame).resume(), nullptr; };
    return pthread_create(&worker, nullptr, resume, task.address()) == 0;
  }
  void await_resume() {}
};

Task squares(int count) {
  Noisy guard{count};
  for (int i = 1; i <= count; i++) co_yield i * i;
  throw count;
}

Task twice(int number) { co_return 2 * number; }

Task travel() {
  int *before = &mine;
  *before = co_await twice(21);
  co_await Migrate{};
  total.fetch_add(*before);
  weight.fetch_add(0.5f);
  co_return *before * 100 + mine;
}

int main() {
  Task numbers = squares(4);
  try {
    while (numbers.handle.resume(), !numbers.handle.done()) total += numbers.handle.promise().value;
    std::rethrow_exception(numbers.handle.promise().error);
  } catch (int count) {
    std::printf("caught %d at %ld\n", count, total.load());
  }
  Task traveller = travel();
  traveller.handle.resume();
  pthread_join(worker, nullptr);
  long expected = 72;
  bool swapped = total.compare_exchange_strong(expected, -1);
  std::printf("%d %d %ld %g\n", traveller.handle.promise().value, swapped, total.load(), weight.load());
}
