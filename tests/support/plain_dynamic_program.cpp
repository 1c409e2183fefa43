#include "support/plain_dynamic_program.hpp"

namespace cutbed::test {

template Value plain_optimum(const Instance& instance);

}  // namespace cutbed::test
