// A block of variables of the restarted and reflected Halpern iteration of Lu and Yang (2024).
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace cutbed {

struct HalpernIterate {
    explicit HalpernIterate(std::size_t size = 0)
        : current(size), anchor(size), estimate(size), step_size(size), gradient(size) {}

    void restart() { current = anchor = estimate; }

    /// Takes a gradient step that is clipped at `min`, reflects `current` in its result, and
    /// moves that point towards the anchor by the share `pull`. The loops have no branch and no
    /// sum, so that the compiler vectorises them.
    void update(float pull, float min) {
        for (std::size_t index = 0; index < current.size(); ++index) {
            estimate[index] = std::max(current[index] + step_size[index] * gradient[index], min);
        }
        for (std::size_t index = 0; index < current.size(); ++index) {
            gradient[index] = estimate[index] + estimate[index] - current[index];
            current[index] = gradient[index] + pull * (anchor[index] - gradient[index]);
        }
    }

    /// The squared distance moved since the restart, in the norm of the step sizes.
    double squared_distance() const {
        double sum = 0;
        for (std::size_t index = 0; index < estimate.size(); ++index) {
            const double distance = estimate[index] - anchor[index];
            sum += step_size[index] > 0 ? distance * distance / step_size[index] : 0;
        }
        return sum;
    }

    std::vector<float> current;
    /// The point of the last restart, towards which each iteration is pulled.
    std::vector<float> anchor;
    /// The result of the last gradient step.
    std::vector<float> estimate;
    /// A variable whose step size is 0 stays fixed.
    std::vector<float> step_size;
    /// The caller sets it before each `update`, which replaces it by the reflected point.
    std::vector<float> gradient;
};

}  // namespace cutbed
