#include "support/plain_staged_recursion.hpp"

namespace cutbed::test {

template class PlainStagedRecursion<BestValue<Value>>;
template class PlainStagedRecursion<CountVectors>;

}  // namespace cutbed::test
