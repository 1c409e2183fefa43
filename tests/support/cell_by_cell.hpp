// An exact solver for non-guillotine patterns on plates of at most 8 by 8. It has no bound, no grid
// and no dominance rule: the first undecided cell is either waste or the corner of a piece.
#pragma once

#include "cutbed/model/instance.hpp"

namespace cutbed::test {

/// The instance may have at most 8 item types.
Value cell_by_cell_optimum(const Instance& instance);

}  // namespace cutbed::test
