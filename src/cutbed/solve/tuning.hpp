// Every constant that decides how the solver spends its effort. Any value within the stated range
// gives valid patterns and bounds, but a change alters which optimal pattern is found.
//
// A step is the unit of counted work, and takes about a nanosecond or two (see budget.hpp).
#pragma once

#include <cstddef>
#include <cstdint>

#include "cutbed/model/instance.hpp"

namespace cutbed::tuning {

// Reduction and greedy pattern.

/// After this many steps, an item that fits the plate is assumed to fit between the defects.
inline constexpr Count reduction_max_steps = 50'000'000;
/// After this many steps, the greedy heuristic halves a region with many defects before it fills
/// it. After ten times as many, it leaves such a region empty.
inline constexpr Count greedy_max_steps = 100'000'000;
/// The number of defects that the greedy heuristic can afford in one region at any time.
inline constexpr std::size_t greedy_few_defects = 16;
/// The greedy heuristic halves a region in which this many items have found no position (from 1).
inline constexpr int greedy_max_failures = 32;

// Subgradient optimisation.

/// The weight of the newest subgradient in the search direction (above 0, at most 1).
inline constexpr double subgradient_newest_weight = 0.5;
/// The step size is halved after 1 / this of the iterations have brought no progress (from 1).
inline constexpr Count subgradient_patience_divisor = 12;
/// The optimisation ends once the step size has shrunk to this share of Polyak's step.
inline constexpr double subgradient_min_step_factor = 1.0 / 256;

// Bar relaxation. bar_knapsacks.cpp limits the ratio of the first two constants.

/// The relaxation is skipped for more oriented items than this.
inline constexpr std::size_t bar_max_items = 10'000;
/// Longer bars are measured in coarser units.
inline constexpr Length bar_max_units = 5000;
inline constexpr Count bar_max_steps = 200'000'000;
inline constexpr Count bar_max_iterations = 400;

// Guillotine patterns with unlimited copies.

/// The table joins two runs of strips that are at most this many columns apart, because one long
/// loop is faster than two short ones.
inline constexpr std::size_t table_max_gap = 16;
/// The number of items whose sides are tried first as cuts when a pattern is traced back.
inline constexpr std::size_t table_preferred_cuts = 64;
/// The positions per side of the first thinned table (from 4). Each later table has twice as many.
inline constexpr std::size_t thinned_first_positions = 512;
/// The exact table is built once it has fewer than this many times the positions of a thinned one.
inline constexpr std::size_t thinned_exact_ratio = 4;
/// A turn of the branch and bound takes this many steps plus 1 / `turn_divisor` of all earlier
/// ones.
inline constexpr std::uint64_t turn_min_steps = 20'000;
inline constexpr std::uint64_t turn_divisor = 32;
/// The first exact pass has its cutoff 1 / this of the upper bound below that bound (from 1).
inline constexpr int first_cutoff_divisor = 1000;
/// Heuristic passes end once they try more than this many cuts in each subplate.
inline constexpr std::uint32_t heuristic_pass_max_cuts = 1000;
/// For a subplate with more maximal spaces, the line bound waits until the subplate is searched.
inline constexpr std::size_t line_bound_max_spaces = 32;

// Limited stages, and cuts that avoid defects.

/// With more stages than this, the problem is first solved with unlimited stages.
inline constexpr int staged_few_stages = 6;
/// With more stages than this, it is only solved that way. This limits the depth of a recursion.
inline constexpr int staged_max_stages = 500;
/// The work after which a subproblem of the Lagrangian relaxation settles for a bound.
inline constexpr std::uint64_t staged_subproblem_steps = 30'000'000;
/// The later dives end at this number or after this much work.
inline constexpr Count dives_max_count = 500;
inline constexpr std::uint64_t dives_max_steps = 1'500'000'000;
/// A dive uses at most this many positions on each side (from 4), and this much work for a region.
inline constexpr std::size_t dive_max_positions = 512;
inline constexpr std::uint64_t dive_region_steps = 1'000'000;
/// A dive lowers values by at most this share of their multipliers, and then by at most this share
/// at random (each from 0 to 1).
inline constexpr double dive_multiplier_weight = 0.9;
inline constexpr double dive_max_noise = 0.1;
/// The shelf search is skipped for a longer side (at most 32,768), for more oriented items, or if
/// more copies of some item fit along the longer side (at most 1,000).
inline constexpr Length shelf_max_side = 20'000;
inline constexpr std::size_t shelf_max_items = 500;
inline constexpr Count shelf_max_pieces_per_side = 500;
/// The subgradient iterations of the shelf search at its root and at any other node (each from 1).
inline constexpr Count shelf_root_iterations = 100;
inline constexpr Count shelf_node_iterations = 10;
/// Each pass of the shelf search is this many times as wide as the one before (from 2).
inline constexpr std::size_t shelf_width_factor = 4;
/// The width of its last pass if more than two stages are allowed.
inline constexpr std::size_t shelf_heuristic_width = 16;

// Guillotine patterns with limited copies.

/// With more oriented items or greedy pieces, the searches would not improve the greedy pattern.
inline constexpr std::size_t search_max_size = 10'000;
/// The work of the first search, which gives the subgradient optimisation a value to aim at.
inline constexpr std::uint64_t first_search_steps = 10'000'000;
/// The work of the second search is this times the square of the number of pieces.
inline constexpr std::uint64_t second_search_steps = 100'000;
/// For each unit of the beam's width: the subpatterns that the best-first search closes, those of
/// them that the beam search may place, and the successors that it evaluates (each from 1).
inline constexpr std::size_t closed_per_width = 128;
inline constexpr std::size_t placeable_per_width = 16;
inline constexpr std::size_t successors_per_width = 16;
/// The longest greedy completion in the beam search, which keeps its time and memory small.
inline constexpr std::size_t completion_max_moves = 20'000;
/// The best-first search drops the worse half of its open list at this size (from 2).
inline constexpr std::size_t max_open_subpatterns = std::size_t{1} << 22U;
/// The Lagrangian table measures a longer side in coarser units.
inline constexpr Length lagrangian_table_max_side = 1000;
inline constexpr std::uint64_t lagrangian_table_max_steps = 600'000'000;
inline constexpr std::uint64_t lagrangian_table_max_iterations = 200;
inline constexpr Count lagrangian_exact_iterations = 60;

/// The LP that gives the Pareto search its prices runs if the defects' share of the plate is at
/// least this times the relative gap, and has these limits.
inline constexpr double pricing_min_defect_share = 0.1;
inline constexpr std::size_t pricing_max_placements = 4'000'000;
inline constexpr std::size_t pricing_max_restarts = 100;
inline constexpr std::uint64_t pricing_max_steps = 550'000'000;

/// The first pass of the Pareto search lowers the bound by about 1 / this of it (from 1).
inline constexpr Value pareto_first_drop_divisor = 1000;
/// Until it has taken this many steps, each pass lowers the bound by more than the one before.
inline constexpr std::uint64_t pareto_cheap_steps = 1'000'000;
/// The first Pareto search runs for up to this many pieces, and has this much work.
inline constexpr std::size_t pareto_first_max_pieces = 12;
inline constexpr std::uint64_t pareto_first_steps = 120'000'000;
/// With this many normal positions on a side, the Pareto search waits until a round of the beam
/// and best-first search takes `pareto_large_table_steps`.
inline constexpr std::size_t pareto_max_positions = 1024;
inline constexpr std::uint64_t pareto_large_table_steps = 10'000'000'000;
/// Up to this many pieces, the Pareto search gets most of the work.
inline constexpr std::size_t pareto_few_pieces = 18;
/// The work at which the Lagrangian relaxation with defects aims, and its limit for one subproblem.
inline constexpr std::uint64_t lagrangian_exact_steps = 100'000'000;

/// The work of the first subtree search is this times the square of the number of pieces, up to
/// `subtree_max_search_steps`.
inline constexpr std::uint64_t subtree_search_steps = 300'000;
inline constexpr std::uint64_t subtree_max_search_steps = 200'000'000;
/// The areas of the subtrees in a move and between two cycles, in average pieces (each from 1).
inline constexpr Count subtree_small_pieces = 3;
inline constexpr Count subtree_large_pieces = 7;
/// The work on one small subtree and on one large subtree.
inline constexpr std::uint64_t subtree_small_steps = 300'000;
inline constexpr std::uint64_t subtree_large_steps = 2'400'000;
/// A subtree's multipliers are this share of those of Dantzig's bound (from 0 to 1).
inline constexpr double subtree_multiplier_share = 0.6;
/// Large subtrees are tried until those without a gain could cover the plate this many times.
inline constexpr std::size_t subtree_patience = 2;
/// The k-th densest type that is not in a subtree is offered to it with probability this / k.
inline constexpr Count subtree_sure_types = 3;
/// The number of moves in the first cycle (from 2). Each later cycle is half as long again.
inline constexpr Count subtree_first_cycle = 500;
/// The most that an accepted move may lose, in percent of the value of an average piece.
inline constexpr Count subtree_max_loss_percent = 30;
/// The search forgets the subtrees that it has solved when they take this much memory.
inline constexpr std::size_t subtree_max_memo_bytes = 8'000'000;

/// How the interleaved searches divide their work (each from 1).
struct TurnShares {
    std::uint64_t beam;
    std::uint64_t subtree;
    std::uint64_t pareto;
};
inline constexpr TurnShares turns_for_few_pieces{1, 2, 16};
inline constexpr TurnShares turns_with_prices{1, 10, 8};
inline constexpr TurnShares turns_without_prices{4, 4, 1};
/// These apply only once the best-first search has truncated its open list.
inline constexpr TurnShares turns_without_defects{16, 2, 1};

// Non-guillotine patterns: the grid, and the order of the methods.

/// There is no grid with more normal positions on one side or more oriented items (each at most
/// 65,535), or with more points or placements.
inline constexpr std::size_t grid_max_positions = 20'000;
inline constexpr std::size_t grid_max_items = 2000;
inline constexpr std::size_t grid_max_points = 400'000;
inline constexpr std::size_t grid_max_placements = 12'000'000;
/// With at most this many placements and greedy pieces, the staircase search comes first.
inline constexpr std::size_t grid_small_placements = 150'000;
inline constexpr std::size_t staircase_few_pieces = 64;
/// The staircase search is not tried with more greedy pieces.
inline constexpr std::size_t staircase_max_pieces = 2000;
/// The work of the staircase search on a small and on a large grid, before other methods get a
/// turn.
inline constexpr std::uint64_t staircase_small_steps = 400'000'000;
inline constexpr std::uint64_t staircase_large_steps = 1'500'000'000;
/// The work of a guillotine search whose patterns only serve as a start.
inline constexpr std::uint64_t guillotine_heuristic_steps = 200'000'000;

// Non-guillotine patterns: the LP.

/// The iterations between two restarts grow by a tenth each time, from the first to the second.
inline constexpr std::size_t lp_first_iterations = 10;
inline constexpr std::size_t lp_max_iterations = 80;
/// A placement may join the working set if it covers prices of less than the first share of its
/// value. An unused one leaves if it covers more than the second.
inline constexpr float lp_add_ratio = 1.001F;
inline constexpr float lp_drop_ratio = 1.002F;
/// A restart adds at most this many placements, plus 1 / `lp_added_divisor` of the grid's points.
inline constexpr std::size_t lp_min_added = 1000;
inline constexpr std::size_t lp_added_divisor = 5;
/// The first primal weight of PDHG is this times the number of grid points (above 0).
inline constexpr float lp_first_primal_weight = 0.002F;
/// The weight then aims at this ratio of the squared primal and dual distances (above 0).
inline constexpr double lp_distance_ratio = 0.3;
/// In the step sizes, a limit on copies and a cell's waste are scaled by these (each above 0).
inline constexpr float lp_copies_scale = 4;
inline constexpr float lp_waste_scale = 2.5F;
/// The weight of the regions that remain during the search, in the LP's objective (below 1).
inline constexpr double lp_tilt = 0.9;
/// The LP gets this share of the work of the search so far.
inline constexpr std::uint64_t lp_work_percent = 50;
/// It also gets some restarts in each round, until it has had `max_steps`. With limited copies it
/// needs more of them before its bound falls.
struct LpStart {
    std::size_t restarts_per_round;
    std::uint64_t max_steps;
};
inline constexpr LpStart lp_unlimited_start{15, 700'000'000};
inline constexpr LpStart lp_limited_start{40, 1'200'000'000};
/// It never gets more than this share of the solver's allotted work.
inline constexpr std::uint64_t lp_max_percent = 90;
/// Its prices are evaluated after this many steps for each placement of the grid.
inline constexpr std::uint64_t lp_steps_per_evaluation = 20;
/// It gets a quarter more for as long as that closes this share of the gap (above 0).
inline constexpr double lp_min_gain = 0.05;

// Non-guillotine patterns: the search.

/// The least valuable piece advances a state by this many layers, unless there would be more layers
/// than the second number.
inline constexpr Value staircase_layers_per_piece = 2;
inline constexpr Value staircase_max_layers = 512;
/// Each corner lowers a state's rank by the mean value of a type over the first number, or by the
/// gap over the second if that is less. With limited copies, each piece lowers it by that amount
/// over the third.
inline constexpr Value staircase_corner_value_divisor = 18;
inline constexpr Value staircase_corner_gap_divisor = 10;
inline constexpr Value staircase_piece_divisor = 7;
/// Each defect that a state has yet to pass lowers its rank by the gap over the number of defects,
/// or by the mean value of a type over this number if that is less.
inline constexpr Value staircase_defect_value_divisor = 10;
/// The width of the first pass, and the factor from each round to the next (from 2).
inline constexpr std::size_t staircase_first_width = 8;
inline constexpr std::size_t staircase_growth = 4;
/// At this width, a round searches from all four corners of the plate and chooses one of them.
inline constexpr std::size_t staircase_choice_width = 128;
/// On a large grid, the rounds keep searching from all four corners, and choose only at this width.
inline constexpr std::size_t staircase_large_choice_width = 2048;
/// From this width on, the main pass of a round ranks its states by their bounds alone.
inline constexpr std::size_t staircase_bound_width = 32'768;

// Non-guillotine patterns: the enumeration of sets.

/// It runs if the incumbent has at most this many pieces and the problem this many copies in all.
inline constexpr std::size_t sets_max_pieces = 14;
inline constexpr Count sets_max_copies = 200;
inline constexpr std::uint64_t sets_max_steps = 300'000'000;
/// The width of the first pass that tests a set, and the factor from each to the next (from 2).
inline constexpr std::size_t packing_first_width = 4;
inline constexpr std::size_t packing_growth = 32;

// Non-guillotine patterns: windows and relaxations.

/// The numbers of pieces that a window takes out, in turn.
inline constexpr std::size_t window_min_pieces = 8;
inline constexpr std::size_t window_max_pieces = 16;
/// The limits for one window, and for all of them together.
inline constexpr std::size_t window_max_placements = 500'000;
inline constexpr std::uint64_t window_max_steps = 10'000'000;
inline constexpr std::uint64_t window_total_steps = 600'000'000;
/// The search ends after this many windows without an improvement for each piece of the pattern.
inline constexpr std::size_t window_failures_per_piece = 2;
/// It is skipped for a pattern with more pieces, because pushing them takes quadratic time.
inline constexpr std::size_t window_max_pattern = 2000;
/// The placements at which a coarse unit aims, for patterns and for a bound.
inline constexpr std::size_t coarse_search_placements = 6'000'000;
inline constexpr std::size_t coarse_bound_placements = 500'000;
inline constexpr std::uint64_t coarse_max_steps = 600'000'000;
/// There is no coarse bound if a side of an item has fewer coarse units (from 1).
inline constexpr Length coarse_min_side = 8;

}  // namespace cutbed::tuning
